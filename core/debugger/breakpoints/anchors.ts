// Which rewrites a line, a column or a name stands for.
import { goesOnAt } from '../../machine/instructions/blueprint';
import { type Instruction, isImmediate, rulesOf } from '../../machine/instructions/instruction';
import type { Probe, Test } from '../../machine/probe';
import type { Program } from '../../machine/program';
import { Fault } from '../../syntax/fault';
import type { Position, Range, Span } from '../../syntax/source';
import { misspelt, quoted } from '../../syntax/text';
import { type Routine, routineAt } from '../../syntax/tree';

export interface Anchor {
  readonly probe: Probe;
  /** Where it came to lie. A whole line has no column. */
  readonly position?: { readonly line: number; readonly column?: number };
  /** The function that it lies in, if it lies in only one. */
  readonly routine?: Routine;
}

export const ALWAYS: Test = () => true;

const where =
  (holds: (instruction: Instruction) => boolean): Probe =>
  (instruction) =>
    holds(instruction) ? ALWAYS : undefined;

/** Among the spans that `reaches` accepts, the earliest. It never lies in a function after the one that holds `from`. */
function earliest(
  program: Program,
  from: number,
  spanOf: (instruction: Instruction) => Span | undefined,
  reaches: (span: Span) => boolean,
): Anchor & { start: number } {
  const { routines } = program.tree;
  const home = routineAt(routines, from) ?? routines[0];
  let found: Instruction | undefined;
  let start = Infinity;
  for (const instruction of program.instructions) {
    const span = instruction.owner.routine === home ? spanOf(instruction) : undefined;
    if (span && span.start < start && reaches(span)) [found, start] = [instruction, span.start];
  }
  if (!found)
    throw new Fault(
      'nothing-to-stop-at',
      `No rewrite lies at or after this place${home.name ? ` in ${home.name.text}` : ''}.`,
      'Move the breakpoint to a statement.',
    );
  return { start, probe: where((instruction) => spanOf(instruction)?.start === start), routine: home };
}

/** The first rewrite on a line that goes on with a statement from above: one that has its token or a literal there. */
function continuationOn({ instructions }: Program, { start, end }: Span): Instruction | undefined {
  const isHere = (span: Span): boolean => span.start >= start && span.start < end;
  let begunAbove = false;
  return instructions.find((instruction) => {
    const { statement, node, token, operands } = instruction;
    if (statement) begunAbove = statement.start < start;
    if (!begunAbove || node.kind === 'return') return false;
    return isHere(token) || operands.some((operand) => isImmediate(operand) && isHere(operand));
  });
}

/** The line's first rewrite, else the first statement below it. */
export function lineAnchor(program: Program, line: number): Anchor {
  const [from, end] = [1, Infinity].map((column) => program.source.offset({ line, column }));
  const continuation = continuationOn(program, { start: from, end });
  if (continuation)
    return { probe: where((each) => each === continuation), position: { line }, routine: continuation.owner.routine };
  const anchor = earliest(
    program,
    end,
    ({ statement }) => statement,
    ({ start }) => start >= from,
  );
  return { ...anchor, position: { line: program.source.position(anchor.start).line } };
}

/** The token at or after the column. */
export function tokenAnchor(program: Program, position: Position): Anchor {
  const from = program.source.offset(position);
  const anchor = earliest(
    program,
    from,
    ({ token }) => token,
    ({ end }) => end > from,
  );
  return { ...anchor, position: program.source.position(anchor.start) };
}

/** Whether a token that owns a rewrite lies at the place, or later on its line. */
export function hasTokenFrom({ instructions, source }: Program, position: Position): boolean {
  const [from, end] = [position.column, Infinity].map((column) => source.offset({ line: position.line, column }));
  return instructions.some(({ token }) => token.end > from && token.start < end);
}

/** The tokens that own a rewrite and start within the span, in order. */
export function breakableTokens({ instructions, source }: Program, { start, end }: Span): Range[] {
  const tokens = new Map<number, Span>();
  for (const { token } of instructions) if (token.start >= start && token.start <= end) tokens.set(token.start, token);
  return [...tokens.values()].sort((a, b) => a.start - b.start).map((token) => source.range(token));
}

/** The first rewrite in the body of each function and named loop, by name. */
function bodiesOf(program: Program): Map<string, Instruction[]> {
  const bodies = new Map<string, Instruction[]>();
  const add = (name: string, first: number): unknown =>
    bodies.set(name, [...(bodies.get(name) ?? []), program.instructions[first]]);
  for (const routine of program.tree.routines)
    if (routine.name) add(routine.name.text, program.layoutOf(routine).entry);
  for (const { index, node, loop, next } of program.instructions)
    if (node.kind === 'loop' && index === loop?.first) add(node.label.text, next);
  return bodies;
}

const RULE_PREFIX = 'rule:';

/** A function or a loop of that name, else a rule. `rule:add` is the rule even where a function is called add. */
export function namedAnchor(program: Program, name: string): Anchor {
  const { language } = program;
  const bodies = bodiesOf(program);
  const firsts = bodies.get(name);
  if (firsts)
    return {
      probe: where((instruction) => firsts.includes(instruction)),
      routine: firsts.length === 1 ? firsts[0].owner.routine : undefined,
    };

  const plain = (text: string): string => text.replaceAll('-', '').toLowerCase();
  const wanted = plain(name.startsWith(RULE_PREFIX) ? name.slice(RULE_PREFIX.length).trim() : name);
  const rule = language.rules.find((each) => plain(each.name) === wanted)?.name;
  if (rule === undefined) {
    const rules = language.rules.map((each) => each.name);
    const meant = misspelt(name, [...bodies.keys(), ...rules]);
    const hint = meant ? `Did you mean ${meant}?` : `The rules of ${language.name} are ${rules.join(', ')}.`;
    throw new Fault('unknown-name', `No rule, loop or function is named ${quoted(name)}.`, hint);
  }
  return {
    probe(instruction) {
      const which = rulesOf(instruction).indexOf(rule);
      if (which < 0) return undefined;
      const goesOn = goesOnAt(instruction, program);
      return (state) => goesOn(state) === (which === 0);
    },
  };
}
