// A trace's rows as text, with an exercise's answers left blank.
import { evaluate, parseExpression } from '../run/expressions';
import type { Row } from '../run/rows';
import { remainingText } from '../run/remaining-text';
import { type Activation, innermost, outermost } from '../machine/frames';
import { stackedCount } from '../machine/instruction';
import { printShort } from '../machine/memory';
import type { Program } from '../machine/program';
import type { Rewrite } from '../machine/rewrite';
import type { Reference, State } from '../machine/state';
import { isError } from '../syntax/diagnostic';
import { attempt, Fault } from '../syntax/fault';
import { printNode, type PrintOptions } from '../syntax/printer';
import { quoted, shorten } from '../syntax/text';
import { type Expression, isTarget, rootOf, type Routine } from '../syntax/tree';

export const BLANK = '____';

export const BLANKABLE = ['rule', 'result', 'memory'];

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
  /** With `--table`. A variable without a value has null. */
  readonly table?: Readonly<Record<string, string | null>>;
}

/** How much of each kind of text a format has room for. */
export interface Room {
  readonly redex: PrintOptions;
  readonly result: PrintOptions;
  readonly program?: PrintOptions;
  readonly output?: number;
}

function columnIn(program: Program, name: string, routine: Routine): Expression | undefined {
  const { node, diagnostics } = program.language.query(name, routine);
  return node && isTarget(node) && rootOf(node).variable && !diagnostics.some(isError) ? node : undefined;
}

export class Recorder {
  private readonly columns: ReadonlyMap<string, ReadonlyMap<Routine, Expression | undefined>>;
  private readonly blank?: string;
  /** The slots that hold a blanked result, and whether one has been printed since the last row. */
  private readonly secret = new Set<number>();
  private secretOutput = false;

  constructor(
    private readonly program: Program,
    private readonly room: Room,
    private readonly blanks: readonly string[],
    names: readonly string[],
  ) {
    this.blank = blanks.includes('result') ? BLANK : undefined;
    this.columns = new Map(
      names.map((name) => {
        parseExpression(program, name, undefined);
        const nodes = new Map(program.tree.routines.map((routine) => [routine, columnIn(program, name, routine)]));
        if ([...nodes.values()].some(Boolean)) return [name, nodes];
        throw new Fault(
          'unknown-name',
          `The program has no variable ${quoted(name)}.`,
          'Check the names after --table.',
        );
      }),
    );
  }

  /** Must see every rewrite, shown or not: a stored or printed value gives away the result that it came from. */
  notice({ instruction: { operands, node }, change, output }: Rewrite, after: State): void {
    if (!this.blank) return;
    const computed = stackedCount(operands) > 0 || node.kind === 'call' || node.kind === 'for';
    if (change && computed) this.secret.add(change.place.address);
    else if (change && change.place.index === undefined) this.secret.delete(change.place.address);
    if (node.kind === 'call' && node.routine)
      for (let address = after.base; address < after.top; address++) this.secret.add(address);
    this.secretOutput ||= output !== '' && (computed || after.finished);
  }

  remaining(state: State): string {
    return this.room.program ? remainingText(this.program, state, { ...this.room.program, blank: this.blank }) : '';
  }

  record({ rewrite, changes, output }: Row, after: State): TraceRecord {
    const { language, source } = this.program;
    const { blank, room } = this;
    const printed = this.secretOutput ? BLANK : shorten(output, room.output ?? Infinity);
    this.secretOutput = false;
    const stored = [...changes].map(([name, { place, value }]) => [
      name,
      this.hides(place) ? BLANK : printShort(value, place.variable.type, language),
    ]);
    return {
      step: after.step,
      rule: this.blanks.includes('rule') ? BLANK : rewrite.rule.name,
      ...source.position(rewrite.instruction.token.start),
      redex: printNode(rewrite.redex, language, { ...room.redex, blank }),
      result: blank ?? printNode(rewrite.result, language, room.result),
      program: this.remaining(after),
      changes: Object.fromEntries(stored) as Record<string, string>,
      output: printed,
      table:
        this.columns.size === 0
          ? undefined
          : Object.fromEntries([...this.columns.keys()].map((name) => [name, this.cell(name, after)])),
    };
  }

  private hides(place: Reference | undefined): boolean {
    return this.blanks.includes('memory') || (place !== undefined && this.secret.has(place.address));
  }

  /** The running call's variable of that name, or else the outermost one's. */
  private cell(name: string, state: State): string | null {
    const { program } = this;
    const nodeIn = ({ routine }: Activation): Expression | undefined => this.columns.get(name)?.get(routine);
    const activation = [innermost(program, state), outermost(program)].find(nodeIn);
    const node = activation && nodeIn(activation);
    const found = node && attempt(() => evaluate(node, program, state, activation));
    if (!found || found instanceof Fault) return null;
    return this.hides(found.place) ? BLANK : printShort(found.value, found.type, program.language);
  }
}
