// Getting the present to a goal.
import type { Outcome } from '../machine/machine';
import type { Probe, Test } from '../machine/probe';
import type { State } from '../machine/state/state';
import type { Fault } from '../syntax/fault';
import type { Proof, Prover, Task, Timeline } from '../timeline';
import { either, type Hit, type HitCounter } from './breakpoints';
import type { Goal } from './moves';

/** Why a move ended: it arrived, ran into the start, met breakpoints, or the program stopped it. */
export type Arrival = 'arrived' | 'start' | 'end' | 'input' | Fault | Proof | readonly Hit[];

export interface Journey {
  readonly timeline: Timeline;
  readonly hitCounter: HitCounter;
  /** Lacking where endless loops are not to be proved. */
  readonly prover?: Prover;
  log(text: string, step: number): void;
}

export const arrivalAfter = (outcome: Outcome | Proof): Arrival =>
  outcome === 'budget' || outcome === 'breakpoint' ? 'arrived' : outcome;

function* forward({ from, step, arrival }: Goal, journey: Journey): Task<Arrival> {
  const { timeline, hitCounter, prover } = journey;
  const counts = yield* hitCounter.countsBefore(timeline.present.step);
  const hits: Hit[] = [];
  const breakpoints = hitCounter.probe(counts, (hit, state) => {
    if (hit.message) journey.log(hit.message(state), state.step);
    else if (state.step !== from && step === undefined) hits.push(hit);
    return hits.length > 0;
  });
  const probe: Probe = (instruction) => {
    const arrived = arrival?.(instruction);
    return either(breakpoints(instruction), arrived && ((state) => state.step !== from && arrived(state)));
  };

  const watched = arrival || hitCounter.breakpoints.length > 0 ? probe : undefined;
  const run =
    prover && step === undefined
      ? prover.run(Infinity, watched)
      : timeline.run(timeline.present, step ?? Infinity, watched);
  let progress = run.next();
  for (; !progress.done; progress = run.next()) {
    hitCounter.note(timeline.present.step, counts);
    yield timeline.present.step;
  }
  // A run tests only the steps before its limit, and a message may be due at the limit itself.
  if (progress.value === 'budget') probe(timeline.program.instructions[timeline.present.pc])?.(timeline.present);
  return hits.length > 0 ? hits : arrivalAfter(progress.value);
}

/** Replays one stretch after another, from the present backwards, and takes the last stop that going forward would make. */
function* backward({ arrival }: Goal, { timeline, hitCounter }: Journey): Task<Arrival> {
  let found: { step: number; hits: Hit[] } | undefined;
  const mark = ({ step }: State, hit?: Hit): boolean => {
    if (found?.step !== step) found = { step, hits: [] };
    if (hit) found.hits.push(hit);
    return false;
  };
  const counts: number[] = [];
  const breakpoints = hitCounter.probe(counts, (hit, state) => !hit.message && mark(state, hit));
  const marking = (arrived: Test | undefined): Test | undefined =>
    arrived && ((state) => arrived(state) && mark(state));
  const probe: Probe = (instruction) => either(breakpoints(instruction), marking(arrival?.(instruction)));
  const searching = arrival !== undefined || hitCounter.breakpoints.length > 0;

  while (searching && timeline.present.step > 0) {
    const end = timeline.present.step;
    const start = timeline.checkpoints.before(end - 1);
    Object.assign(counts, yield* hitCounter.countsBefore(start.step));
    yield* timeline.run(start.copy(), end, probe);
    // The present follows the search, so that a pause leaves it where the search had come to.
    yield* timeline.seek(found?.step ?? start.step);
    if (found) return found.hits.length > 0 ? found.hits : 'arrived';
    yield start.step;
  }
  yield* timeline.seek(0);
  return 'start';
}

export function* travel(goal: Goal, journey: Journey): Task<Arrival> {
  if (goal.direction === 'exact') return arrivalAfter(yield* journey.timeline.seek(goal.step ?? 0));
  return yield* goal.direction === 'forward' ? forward(goal, journey) : backward(goal, journey);
}
