import { isStuck, type Rewrite } from '../machine/inspection/rewrite';
import type { Outcome } from '../machine/machine';
import type { Program } from '../machine/program';
import { isSlow } from '../machine/state/slow-step';
import type { State } from '../machine/state/state';
import type { Proof, Task } from '../timeline';
import { ForwardRun } from './forward-run';
import type { RunSettings } from './start';

export interface TracedSteps {
  /** The first and the last step to describe. To reach the last is to finish, while `maxSteps` is a limit. */
  readonly from?: number;
  readonly to?: number;
  readonly maxSteps?: number;
}

export interface Tracer {
  /** Called before the first rewrite, and again after each wait for input. */
  begin(state: State): void;
  rewritten(rewrite: Rewrite, after: State): void;
}

/** To look at the clock costs a good part of a row. */
const ROWS_AT_ONCE = 8;

/** A run that describes each rewrite in a range of steps. Its output shows only in those. */
export class TracedRun extends ForwardRun {
  constructor(
    program: Program,
    settings: RunSettings,
    private readonly steps: TracedSteps,
    private readonly tracer: Tracer,
  ) {
    super(program, settings, { maxSteps: steps.maxSteps, print: () => undefined });
  }

  protected override *advance(): Task<Outcome | Proof> {
    const { timeline, tracer } = this;
    const { present, program } = timeline;
    const { from = 1, to = Infinity } = this.steps;
    // Whoever names a last step wants to see it, endless loop or not.
    const prover = to === Infinity ? this.prover : undefined;
    const last = Math.min(to, this.maxSteps);
    const skipped = Math.min(from - 1, last);
    if (present.step < skipped) {
      const outcome = yield* prover?.run(skipped) ?? timeline.run(present, skipped);
      if (outcome !== 'budget') return outcome;
    }
    tracer.begin(present);
    while (present.step < last) {
      const proof = prover && (yield* prover.proofAtPresent());
      if (proof) return proof;
      const rewrite = timeline.rewrite(present);
      if (!rewrite || isStuck(rewrite)) return rewrite?.cause ?? 'end';
      tracer.rewritten(rewrite, present);
      if (isSlow(present) || present.step % ROWS_AT_ONCE === 0) yield present.step;
    }
    return present.pc === program.end || present.step === to ? 'end' : 'budget';
  }
}
