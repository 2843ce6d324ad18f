import { type Activation, activations } from '../../machine/inspection/activations';
import type { Program } from '../../machine/program';
import type { State } from '../../machine/state/state';
import type { Routine } from '../../syntax/tree';

/** Follows a run, and knows the innermost call of some routines. It does not go through a deep recursion for each row. */
export class InnermostCalls {
  private calls = new Map<Routine, Activation>();
  /** The calls up to this serial that still run were there at the last look. */
  private seen = -1;

  constructor(
    private readonly program: Program,
    private readonly routines: readonly Routine[],
  ) {}

  /** The state must be no earlier than the last. */
  at(state: State): ReadonlyMap<Routine, Activation> {
    const wanted = new Set(this.routines);
    const calls = new Map<Routine, Activation>();
    let { seen } = this;
    for (const call of activations(this.program, state)) {
      seen = Math.max(seen, call.serial);
      if (wanted.delete(call.routine)) calls.set(call.routine, call);
      // All that lies further out is as it was.
      if (call.serial <= this.seen) {
        for (const routine of wanted) {
          const earlier = this.calls.get(routine);
          if (earlier && earlier.depth >= call.depth) continue;
          wanted.delete(routine);
          if (earlier) calls.set(routine, earlier);
        }
      }
      if (wanted.size === 0) break;
    }
    this.seen = seen;
    return (this.calls = calls);
  }
}
