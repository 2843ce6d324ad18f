// What a statement or a place of the old text has become in the edited one.
import type { Instruction } from '../../machine/instructions/instruction';
import type { Program } from '../../machine/program';
import type { Source, Span } from '../../syntax/source';
import type { BreakpointRequest } from '../breakpoints';
import { align } from './alignment';

/** The statement that begins with this instruction, if one does. A function's return at its end counts as one. */
export const statementBegunBy = ({ statement, node }: Instruction): Span | undefined =>
  statement ?? (node.kind === 'return' ? node : undefined);

/** The statement that is running at a position. */
export function statementAt({ instructions }: Program, pc: number): Span {
  for (let at = pc; ; at--) {
    const statement = statementBegunBy(instructions[at]);
    if (statement) return statement;
  }
}

const wordsOf = (text: string): RegExpExecArray[] => [...text.matchAll(/\w+|\S/g)];

/** Each statement with a text to compare it by: its own words, without its body's, and its function's name. */
function statementsOf({ instructions, source }: Program): Map<Span, string> {
  const texts = new Map<Span, string>();
  for (const instruction of instructions) {
    const statement = statementBegunBy(instruction);
    if (!statement || texts.has(statement)) continue;
    const end = 'body' in statement ? (statement.body as Span).start : statement.end;
    const routine = instruction.owner.routine.name?.text ?? '';
    texts.set(statement, `${wordsOf(source.text.slice(statement.start, end)).join(' ')}\n${routine}`);
  }
  return texts;
}

/** Undefined if the statement was deleted. */
export function counterpartOf(statement: Span, before: Program, after: Program): Span | undefined {
  const [old, edited] = [statementsOf(before), statementsOf(after)];
  const at = align([...old.values()], [...edited.values()])[[...old.keys()].indexOf(statement)];
  return at === undefined ? undefined : [...edited.keys()][at];
}

function columnAfterEdit(column: number, before: string, after: string): number {
  const [old, edited] = [before, after].map(wordsOf);
  const word = old.findIndex(({ 0: text, index }) => index + text.length >= column);
  const moved = align(
    old.map(([text]) => text),
    edited.map(([text]) => text),
  )[word];
  return moved === undefined ? column : edited[moved].index + 1;
}

/** Moves breakpoints along with their text. One on a line that was deleted goes to the line that follows. */
export function breakpointsAfterEdit(
  requests: readonly BreakpointRequest[],
  before: Source,
  after: Source,
): BreakpointRequest[] {
  if (requests.length === 0 || before.text === after.text) return [...requests];
  const linesOf = (source: Source): string[] => source.lineStarts.map((_, at) => source.lineText(at + 1).trim());
  const lines = align(linesOf(before), linesOf(after));
  return requests.map((request) => {
    if (request.kind !== 'source') return request;
    const { line, column } = request;
    const at = lines[line - 1];
    if (at !== undefined)
      return {
        ...request,
        line: at + 1,
        column: column && columnAfterEdit(column, before.lineText(line), after.lineText(at + 1)),
      };
    const above = lines.slice(0, line).findLast((each) => each !== undefined) ?? -1;
    return { ...request, line: above + 2, column: undefined };
  });
}
