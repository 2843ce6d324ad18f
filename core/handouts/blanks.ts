// An exercise: a trace with its answers left out.
import type { Rewrite } from '../machine/inspection/rewrite';
import { type Instruction, rulesOf, stackedCount } from '../machine/instructions/instruction';
import type { Reference, State } from '../machine/state/state';
import { listed } from '../syntax/text';
import type { Node } from '../syntax/tree';

/** A blank in JSON, which has no room to size. */
export const BLANK = '____';

export const fillIn = (questions: readonly string[]): string =>
  `Fill in the blanks. For each step, give ${listed(questions, 'and')}.`;

export const BLANKABLE = ['rule', 'redex', 'result', 'memory', 'program'] as const;

export type Blankable = (typeof BLANKABLE)[number];

export type TracePart = Blankable | 'output';

/** For each answer, the parts from which it could be read off. */
const GIVEN_AWAY_BY: Readonly<Record<Blankable, readonly TracePart[]>> = {
  rule: [],
  redex: ['rule', 'result', 'memory', 'output', 'program'],
  result: ['program'],
  memory: [],
  program: ['result'],
};

/** These store or print what they are given as it is. Whatever else does either may have computed it. */
const PASSES_ON: readonly Node['kind'][] = ['assign', 'declare', 'read', 'write'];

/** Knows what to leave out: the parts that were asked for, and all that would give them away. */
export class Blanks {
  /** Every answer but a rule's name has computed values in it, which later rows would repeat. */
  readonly hidesValues: boolean;
  /** The addresses that hold such a value. */
  private readonly secret = new Set<number>();
  private secretOutput = false;

  constructor(private readonly parts: readonly Blankable[]) {
    this.hidesValues = parts.some((part) => part !== 'rule');
  }

  get isExercise(): boolean {
    return this.parts.length > 0;
  }

  asks(part: TracePart): boolean {
    return this.parts.some((asked) => asked === part);
  }

  /** Whether the part would give an answer away, and is no question itself. It then gets no column. */
  omits(part: TracePart): boolean {
    return this.isExercise && !this.asks(part) && this.parts.some((asked) => GIVEN_AWAY_BY[asked].includes(part));
  }

  hides(part: TracePart): boolean {
    return this.isExercise && (this.asks(part) || this.omits(part));
  }

  /** Where a value chooses between two rules, as between `if-true` and `if-false`, the name would tell it. */
  hidesRuleOf(instruction: Instruction): boolean {
    return this.hides('rule') || (this.hidesValues && rulesOf(instruction).length > 1);
  }

  hidesValueAt(place: Reference | undefined): boolean {
    return this.hides('memory') || (place !== undefined && this.secret.has(place.address));
  }

  /** Whether a hidden value has been printed since this was last asked. */
  takeSecretOutput(): boolean {
    const { secretOutput } = this;
    this.secretOutput = false;
    return secretOutput;
  }

  /** Must see every rewrite, shown or not: a stored or printed value gives away the result that it came from. */
  notice({ instruction: { operands, node }, change, output }: Rewrite, after: State): void {
    if (!this.hidesValues) return;
    const computed = stackedCount(operands) > 0 || !PASSES_ON.includes(node.kind);
    if (change && computed) this.secret.add(change.place.address);
    else if (change && change.place.index === undefined) this.secret.delete(change.place.address);
    if (node.kind === 'call' && node.routine)
      for (let address = after.base; address < after.top; address++) this.secret.add(address);
    this.secretOutput ||= output !== '' && (computed || after.finished);
  }
}
