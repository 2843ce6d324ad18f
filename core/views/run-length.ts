import type { Debugger } from '../debugger';
import { withHint } from '../syntax/fault';
import { type Clock, endlessLoop, isProof, Prover, slice, type Task, type Timeline } from '../timeline';

export interface Extent {
  /** The step at which the run ends, fails or waits for input, if that is known. */
  readonly steps?: number;
  /** Whether it waits there, so that more steps may follow. */
  readonly waits?: boolean;
  /** Set if it never ends: the step at which that is proved, and the proof in words. */
  readonly endless?: { readonly step: number; readonly proof: string };
  /** Whether asking again may tell more. */
  readonly searching: boolean;
}

const SLICE_MS = 25;
const MOST_SLICES = 160;

function* extentOf(timeline: Timeline): Task<Extent> {
  const { step, outcome } = yield* new Prover(timeline).lookAhead();
  if (isProof(outcome)) return { endless: { step, proof: withHint(endlessLoop(outcome, timeline)) }, searching: false };
  return { steps: step, waits: outcome === 'input', searching: false };
}

/** Runs ahead in silence, a little at each request, to learn how long a slider over the whole run must be. */
export class RunLength {
  private search?: { futureKey: string; task: Task<Extent>; slices: number; found?: Extent };

  constructor(
    private readonly session: Debugger,
    private readonly clock: Clock,
  ) {}

  extent(): Extent {
    const { timeline, program } = this.session;
    const { futureKey, present } = timeline;
    if (this.search?.futureKey !== futureKey) this.search = { futureKey, task: extentOf(timeline), slices: 0 };
    const { search } = this;
    if (present.pc === program.end) search.found = { steps: present.step, waits: false, searching: false };
    if (!search.found && search.slices++ < MOST_SLICES) {
      const progress = slice(search.task, this.clock, SLICE_MS);
      if (progress.done) search.found = progress.value;
    }
    return search.found ?? { searching: search.slices < MOST_SLICES };
  }
}
