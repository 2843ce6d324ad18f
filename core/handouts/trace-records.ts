// A trace's rows with each part as text, for any format to lay out.
import { innermost, outermost } from '../machine/inspection/activations';
import { printShort } from '../machine/inspection/memory';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { evaluate, parseExpression, remainingText, type Row } from '../run';
import { isError } from '../syntax/diagnostic';
import { attempt, Fault } from '../syntax/fault';
import { printNode, type PrintOptions } from '../syntax/printer';
import { quoted, shorten } from '../syntax/text';
import { type Expression, isTarget, rootOf, type Routine } from '../syntax/tree';
import { BLANK, type Blanks } from './blanks';

export interface TraceRecord {
  readonly step: number;
  readonly rule: string;
  readonly line: number;
  readonly column: number;
  readonly redex: string;
  readonly result: string;
  readonly program: string;
  readonly changes: Readonly<Record<string, string>>;
  readonly output: string;
  /** Only if variables have columns. One without a value has null. */
  readonly table?: Readonly<Record<string, string | null>>;
}

/** How much of each kind of text a format has room for. */
export interface Room {
  readonly redex: PrintOptions;
  readonly result: PrintOptions;
  readonly program?: PrintOptions;
  readonly output?: number;
}

/** A column's variable or element, as each routine that knows it reads its name. */
type Meanings = ReadonlyMap<Routine, Expression>;

function meaningsOf(name: string, program: Program): Meanings {
  // A name that does not even parse gets the parser's own message.
  parseExpression(program, name, undefined);
  const meanings = new Map<Routine, Expression>();
  for (const routine of program.tree.routines) {
    const { node, diagnostics } = program.language.query(name, routine);
    if (node && isTarget(node) && rootOf(node).variable && !diagnostics.some(isError)) meanings.set(routine, node);
  }
  if (meanings.size > 0) return meanings;
  throw new Fault('unknown-name', `The program has no variable ${quoted(name)}.`, 'Check the names after --table.');
}

export class RecordBuilder {
  private readonly columns: readonly (readonly [string, Meanings])[];
  /** What stands for a result, wherever one shows, if results are hidden. */
  private readonly blank?: string;

  constructor(
    private readonly program: Program,
    private readonly room: Room,
    private readonly blanks: Blanks,
    variables: readonly string[],
  ) {
    this.blank = blanks.hides('result') ? BLANK : undefined;
    this.columns = variables.map((name) => [name, meaningsOf(name, program)]);
  }

  remaining(state: State): string {
    return this.room.program ? remainingText(this.program, state, { ...this.room.program, blank: this.blank }) : '';
  }

  record({ rewrite, changes, output }: Row, after: State): TraceRecord {
    const { language, source } = this.program;
    const { blank, blanks, room } = this;
    const printed = blanks.takeSecretOutput() ? BLANK : shorten(output, room.output ?? Infinity);
    const stored = [...changes].map(([name, { place, value }]) => [
      name,
      blanks.hidesValueAt(place) ? BLANK : printShort(value, place.variable.type, language),
    ]);
    return {
      step: after.step,
      rule: blanks.hides('rule') ? BLANK : rewrite.rule.name,
      ...source.position(rewrite.instruction.token.start),
      redex: printNode(rewrite.redex, language, { ...room.redex, blank }),
      result: blank ?? printNode(rewrite.result, language, room.result),
      program: this.remaining(after),
      changes: Object.fromEntries(stored) as Record<string, string>,
      output: printed,
      table:
        this.columns.length === 0
          ? undefined
          : Object.fromEntries(this.columns.map(([name, meanings]) => [name, this.cell(meanings, after)])),
    };
  }

  /** The running call's variable of that name, or else the outermost one's. */
  private cell(meanings: Meanings, state: State): string | null {
    const { program } = this;
    const activation = [innermost(program, state), outermost(program)].find(({ routine }) => meanings.has(routine));
    const node = activation && meanings.get(activation.routine);
    const found = node && attempt(() => evaluate(node, program, state, activation));
    if (!found || found instanceof Fault) return null;
    return this.blanks.hidesValueAt(found.place) ? BLANK : printShort(found.value, found.type, program.language);
  }
}
