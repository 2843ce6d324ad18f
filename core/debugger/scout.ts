import { type Clock, slice, type Task } from '../timeline/task';
import type { Timeline } from '../timeline/timeline';
import type { Debugger } from './debugger';

export interface Extent {
  /** The step at which the run ends, fails or waits for input, if that is known. */
  readonly steps?: number;
  /** Whether asking again may tell more. */
  readonly searching: boolean;
}

const SLICE_MS = 25;
const MOST_SLICES = 160;

function* lastStep(timeline: Timeline): Task<number> {
  const state = yield* timeline.stateAt(timeline.furthest);
  yield* timeline.run(state, Infinity);
  return state.step;
}

/** Runs ahead in silence, a little at each request, to learn how long a slider over the whole run must be. */
export class Scout {
  private search?: { future: string; task: Task<number>; slices: number; steps?: number };

  constructor(
    private readonly session: Debugger,
    private readonly clock: Clock,
  ) {}

  extent(): Extent {
    const { timeline, coming, running } = this.session;
    const future = timeline.journal;
    if (this.search?.future !== future) this.search = { future, task: lastStep(timeline), slices: 0 };
    const { search } = this;
    if (!running && !coming) search.steps = timeline.present.step;
    if (search.steps === undefined && search.slices++ < MOST_SLICES) {
      const progress = slice(search.task, this.clock, SLICE_MS);
      if (progress.done) search.steps = progress.value;
    }
    return { steps: search.steps, searching: search.steps === undefined && search.slices < MOST_SLICES };
  }
}
