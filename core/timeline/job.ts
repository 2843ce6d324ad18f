import { type Clock, slice, SLICE_MS, type Task } from './task';

export interface JobListener<T> {
  done(result: T): void;
  failed(thrown: unknown): void;
  /** Called after each slice that did not finish the task. */
  working?(step: number, elapsedMs: number): void;
}

/** Drives a task in slices, so that the host stays responsive. */
export class Job<T> {
  private stopped = false;
  private readonly began: number;

  constructor(
    private readonly task: Task<T>,
    private readonly clock: Clock,
    private readonly listener: JobListener<T>,
  ) {
    this.began = clock.now();
  }

  /** The first slice runs at once, so a short task is done when this returns. */
  start(firstSliceMs = SLICE_MS): void {
    this.work(firstSliceMs);
  }

  /** The listener hears nothing more. */
  stop(): void {
    this.stopped = true;
  }

  private work(ms: number): void {
    if (this.stopped) return;
    let progress: IteratorResult<number, T>;
    try {
      progress = slice(this.task, this.clock, ms);
    } catch (thrown) {
      return this.listener.failed(thrown);
    }
    if (progress.done) return this.listener.done(progress.value);
    this.listener.working?.(progress.value, this.clock.now() - this.began);
    this.clock.later(() => this.work(SLICE_MS));
  }
}
