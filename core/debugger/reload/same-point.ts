// Taking the run of an edited text to where the old run stood.
import type { Outcome, Probe } from '../../machine/machine';
import type { State } from '../../machine/state';
import type { Span } from '../../syntax/source';
import type { Proof, Prover } from '../../timeline/prover';
import type { Task } from '../../timeline/task';
import type { Timeline } from '../../timeline/timeline';
import { counterpartOf, statementAt, statementBegunBy } from './counterparts';
import { firstDifference } from './divergence';

/** Where the old run stood. */
export interface Origin {
  readonly timeline: Timeline;
  readonly state: State;
  /** Whether it could not go on: it was at its end, at an error, or in a loop that was proved endless. */
  readonly final: boolean;
  /** The step of the first edit to memory that the user made on the way there. */
  readonly editedAt?: number;
}

export type Landing =
  /** The statement that was running begins for the `count`th time. */
  | { readonly kind: 'arrival'; readonly count: number }
  | { readonly kind: 'difference' }
  /** The run went as far as it goes. */
  | { readonly kind: 'final'; readonly outcome: Outcome | Proof };

const atBeginningOf =
  (statement: Span, stops: () => boolean): Probe =>
  (instruction) =>
    statementBegunBy(instruction) === statement ? stops : undefined;

/** How often the statement had begun, the time that it was running included. */
function* arrivalsAt(statement: Span, { timeline, state }: Origin): Task<number> {
  let count = 0;
  const probe = atBeginningOf(statement, () => ++count < 0);
  yield* timeline.run(timeline.checkpoints.before(0).copy(), state.step, probe);
  // A run tests only the steps before its limit.
  probe(timeline.program.instructions[state.pc])?.(state);
  return count;
}

/** Moves the present of a new timeline. Without a prover, only a pause ends the search in an endless loop. */
export function* toSamePoint(origin: Origin, timeline: Timeline, prover: Prover | undefined): Task<Landing> {
  const run = (probe?: Probe): Task<Outcome | Proof> =>
    prover ? prover.run(Infinity, probe) : timeline.run(timeline.present, Infinity, probe);
  if (origin.final) return { kind: 'final', outcome: yield* run() };

  const running = statementAt(origin.timeline.program, origin.state.pc);
  const statement = counterpartOf(running, origin.timeline.program, timeline.program);
  if (statement) {
    const count = yield* arrivalsAt(running, origin);
    let seen = 0;
    if ((yield* run(atBeginningOf(statement, () => ++seen === count))) === 'breakpoint')
      return { kind: 'arrival', count };
  }
  yield* timeline.seek(yield* firstDifference(origin.timeline, timeline, origin.editedAt ?? origin.state.step));
  timeline.branch();
  return { kind: 'difference' };
}
