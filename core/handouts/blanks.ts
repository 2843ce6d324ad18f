// An exercise: a trace with its answers left out.
import type { Rewrite } from '../machine/inspection/rewrite';
import { stackedCount } from '../machine/instructions/instruction';
import type { Reference, State } from '../machine/state/state';
import type { Node } from '../syntax/tree';

export const BLANK = '____';

export const BLANKABLE = ['rule', 'result', 'memory'] as const;

export type Blankable = (typeof BLANKABLE)[number];

/** These store or print what they are given as it is. Whatever else does either may have computed it. */
const PASSES_ON: readonly Node['kind'][] = ['assign', 'read', 'write'];

/** Knows what to leave out: the parts that were asked for, and all that would give them away. */
export class Blanks {
  /** The addresses that hold a blanked result. */
  private readonly secret = new Set<number>();
  private secretOutput = false;

  constructor(private readonly parts: readonly Blankable[]) {}

  hides(part: Blankable): boolean {
    return this.parts.includes(part);
  }

  hidesValueAt(place: Reference | undefined): boolean {
    return this.hides('memory') || (place !== undefined && this.secret.has(place.address));
  }

  /** Whether a blanked result has been printed since this was last asked. */
  takeSecretOutput(): boolean {
    const { secretOutput } = this;
    this.secretOutput = false;
    return secretOutput;
  }

  /** Must see every rewrite, shown or not: a stored or printed value gives away the result that it came from. */
  notice({ instruction: { operands, node }, change, output }: Rewrite, after: State): void {
    if (!this.hides('result')) return;
    const computed = stackedCount(operands) > 0 || !PASSES_ON.includes(node.kind);
    if (change && computed) this.secret.add(change.place.address);
    else if (change && change.place.index === undefined) this.secret.delete(change.place.address);
    if (node.kind === 'call' && node.routine)
      for (let address = after.base; address < after.top; address++) this.secret.add(address);
    this.secretOutput ||= output !== '' && (computed || after.finished);
  }
}
