// Taking the run of an edited text to where the old run stood.
import type { Outcome } from '../../machine/machine';
import { counting, type Probe, type Tally } from '../../machine/probe';
import type { State } from '../../machine/state/state';
import type { Span } from '../../syntax/source';
import type { Proof, Prover, Task, Timeline } from '../../timeline';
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
  (statement: Span, tally: Tally): Probe =>
  (instruction) =>
    statementBegunBy(instruction) === statement ? counting(tally) : undefined;

/** The new run gets one stretch for so many of the old one's, to show whether it ends early. */
const SCOUT_EVERY = 16;

/**
 * How often the statement had begun, the time that it was running included. Undefined if the new run is seen to end
 * with fewer arrivals at its counterpart: a runaway loop that has been mended is not replayed to its billionth pass.
 */
function* arrivalsAt(running: Span, origin: Origin, counterpart: Span, timeline: Timeline): Task<number | undefined> {
  const [old, renewed] = [
    { count: 0, goal: 0 },
    { count: 0, goal: 0 },
  ];
  let newEnded = false;
  const probe = atBeginningOf(running, old);
  const fromStart = (of: Timeline, step: number, watching: Probe): Task<Outcome> =>
    of.run(of.checkpoints.before(0).copy(), step, watching);
  const scout = fromStart(timeline, Infinity, atBeginningOf(counterpart, renewed));
  let stretches = 0;
  for (const step of fromStart(origin.timeline, origin.state.step, probe)) {
    if (++stretches % SCOUT_EVERY === 0) newEnded = scout.next().done ?? false;
    if (newEnded && old.count > renewed.count) return undefined;
    yield step;
  }
  // A run tests only the steps before its limit.
  probe(origin.timeline.program.instructions[origin.state.pc])?.(origin.state);
  return old.count;
}

/** Moves the present of a new timeline. Without a prover, only a pause ends the search in an endless loop. */
export function* toSamePoint(origin: Origin, timeline: Timeline, prover: Prover | undefined): Task<Landing> {
  const run = (probe?: Probe): Task<Outcome | Proof> =>
    prover ? prover.run(Infinity, probe) : timeline.run(timeline.present, Infinity, probe);
  if (origin.final) return { kind: 'final', outcome: yield* run() };

  const running = statementAt(origin.timeline.program, origin.state.pc);
  const statement = counterpartOf(running, origin.timeline.program, timeline.program);
  const count = statement && (yield* arrivalsAt(running, origin, statement, timeline));
  if (statement && count) {
    if ((yield* run(atBeginningOf(statement, { count: 0, goal: count }))) === 'breakpoint')
      return { kind: 'arrival', count };
  }
  yield* timeline.seek(yield* firstDifference(origin.timeline, timeline, origin.editedAt ?? origin.state.step));
  timeline.branch();
  return { kind: 'difference' };
}
