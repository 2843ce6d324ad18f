// Where the rows of the table begin and end. A row can be millions of steps long, so none of them is described here.
import type { Instruction } from '../../machine/instructions/instruction';
import type { State } from '../../machine/state/state';
import { endsRow, type Grain } from '../../run';
import type { Task, Timeline } from '../../timeline';

export interface Bounds {
  /** The step at which the first row begins, and then the step at which each ends. */
  readonly steps: readonly number[];
  /** Whether the first row really begins earlier, or the last ends later: further away than is searched. */
  readonly openStart: boolean;
  readonly openEnd: boolean;
  /** Whether the run goes on after the last row. */
  readonly more: boolean;
}

/** How far a row's bound is looked for, each way. */
const REACH = 2 ** 22;

/** The first `wanted` steps after `from`, up to `to`, at which a row ends. A run that cannot go on ends its row. */
function* endsAfter(
  timeline: Timeline,
  grain: Grain,
  from: number,
  to: number,
  wanted = Infinity,
): Task<{ ends: number[]; more: boolean }> {
  const state = yield* timeline.stateAt(from);
  const ends: number[] = [];
  let previous: Instruction | undefined;
  const probe =
    (instruction: Instruction) =>
    ({ step }: State): boolean => {
      if (previous && endsRow(grain, previous, instruction)) ends.push(step);
      previous = instruction;
      return ends.length >= wanted;
    };
  // A run tests only the steps before its limit.
  const outcome = yield* timeline.run(state, to + 1, probe);
  const more = outcome === 'budget' || outcome === 'breakpoint' || state.step > to;
  if (!more && state.step > (ends.at(-1) ?? from)) ends.push(state.step);
  return { ends, more };
}

/** The last `wanted` steps, up to `step`, at which a row begins. */
function* startsBefore(timeline: Timeline, grain: Grain, step: number, wanted: number): Task<number[]> {
  for (let reach = 64; ; reach *= 4) {
    const from = Math.max(0, step - reach);
    const { ends } = yield* endsAfter(timeline, grain, from, step);
    if (from === 0) ends.unshift(0);
    if (from === 0 || ends.length >= wanted || reach >= REACH) return ends.slice(-wanted);
  }
}

/** The rows that end after `from`, up to `to`. */
export function* boundsBetween(timeline: Timeline, grain: Grain, from: number, to: number): Task<Bounds> {
  const start = (yield* startsBefore(timeline, grain, from, 1)).at(0);
  const { ends, more } = yield* endsAfter(timeline, grain, from, to);
  return { steps: [start ?? from, ...ends], openStart: start === undefined, openEnd: false, more };
}

/** Up to `count` rows on either side of the step. */
export function* boundsAround(timeline: Timeline, grain: Grain, step: number, count: number): Task<Bounds> {
  const starts = yield* startsBefore(timeline, grain, step, count);
  const { ends, more } = yield* endsAfter(timeline, grain, step, step + REACH, count);
  const openStart = starts.length === 0;
  const openEnd = more && ends.length === 0;
  const steps = [...(openStart ? [step - REACH] : starts), ...(openEnd ? [step + REACH] : ends)];
  return { steps, openStart, openEnd, more };
}
