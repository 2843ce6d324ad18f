import type { Instruction } from '../../machine/instructions/instruction';
import type { Probe, Test } from '../../machine/probe';
import type { State } from '../../machine/state/state';
import { Fault } from '../../syntax/fault';
import type { Task, Timeline } from '../../timeline';
import { ALWAYS } from './anchors';
import type { Breakpoint } from './breakpoint';

/** A breakpoint that applies at some step. */
export interface Hit {
  readonly breakpoint: Breakpoint;
  /** Its condition could not be evaluated. */
  readonly fault?: Fault;
  /** Set if it logs instead of stopping. */
  readonly message?: (state: State) => string;
}

/** How often each breakpoint has been reached with its condition true, by its position in the list. */
export type Counts = number[];

/** Says whether the run should stop at a hit. */
export type Listener = (hit: Hit, state: State) => boolean;

/** Both tests always run, since either may count something. */
export const either = (first: Test | undefined, second: Test | undefined): Test | undefined =>
  first && second ? (state) => Number(first(state)) + Number(second(state)) > 0 : (first ?? second);

/**
 * One unchanging set of breakpoints, laid over a run. Hit counts are no part of the state: they are noted at
 * checkpoints, and counted again by replay from there.
 */
export class HitCounter {
  private readonly ledger = new WeakMap<State, Counts>();

  constructor(
    private readonly timeline: Timeline,
    readonly breakpoints: readonly Breakpoint[],
  ) {}

  private get needsCounts(): boolean {
    return this.breakpoints.some(({ acceptsHit }) => acceptsHit);
  }

  /** A probe that adds to `counts` as it goes. It must see every step, and each only once. */
  probe(counts: Counts, listener: Listener): Probe {
    return (instruction) =>
      this.breakpoints.reduce<Test | undefined>(
        (test, _, at) => either(test, this.test(at, instruction, counts, listener)),
        undefined,
      );
  }

  /** Notes the counts of all hits before the step, if a checkpoint lies there. */
  note(step: number, counts: Counts): void {
    if (!this.needsCounts) return;
    const checkpoint = this.timeline.checkpoints.before(step);
    if (checkpoint.step === step) this.ledger.set(checkpoint, [...counts]);
  }

  /** The counts of all hits before the step. */
  *countsBefore(step: number): Task<Counts> {
    const none = this.breakpoints.map(() => 0);
    if (!this.needsCounts) return none;
    const { checkpoints } = this.timeline;
    let known = checkpoints.before(step);
    while (known.step > 0 && !this.ledger.has(known)) known = checkpoints.before(known.step - 1);
    const counts = [...(this.ledger.get(known) ?? none)];
    const probe = this.probe(counts, () => false);
    const state = known.copy();
    while (state.step < step) {
      yield* this.timeline.run(state, Math.min(step, checkpoints.after(state.step)), probe);
      this.note(state.step, counts);
      yield state.step;
    }
    return counts;
  }

  private test(at: number, instruction: Instruction, counts: Counts, listener: Listener): Test | undefined {
    const breakpoint = this.breakpoints[at];
    const reached = breakpoint.anchor.probe(instruction);
    if (!reached) return undefined;
    const { acceptsHit } = breakpoint;
    const holds = breakpoint.conditionIn(instruction.owner.routine);
    const hit = { breakpoint, message: breakpoint.messageIn(instruction.owner.routine) };
    const test: Test = (state) => {
      if (reached !== ALWAYS && !reached(state)) return false;
      try {
        if (holds !== undefined && !holds(state)) return false;
        return (acceptsHit === undefined || acceptsHit(++counts[at])) && listener(hit, state);
      } catch (thrown) {
        if (thrown instanceof Fault) return listener({ breakpoint, fault: thrown }, state);
        throw thrown;
      }
    };
    return Object.assign(test, { onlyIf: holds?.node });
  }
}
