/** Long work. It yields often, giving the step that it has come to, so that its driver can pause or cancel it. */
export type Task<T> = Generator<number, T, undefined>;

/** What the core needs from the world around it in order to share its time. */
export interface Clock {
  /** Milliseconds since any fixed moment. */
  now(): number;
  /** Calls back once the host has had the chance to handle what is waiting. */
  later(callback: () => void): void;
}

export const SLICE_MS = 10;

/** Works on a task for about `ms`, and gives its last yield or its result. */
export function slice<T>(task: Task<T>, clock: Clock, ms = SLICE_MS): IteratorResult<number, T> {
  const deadline = clock.now() + ms;
  for (;;) {
    const progress = task.next();
    if (progress.done || clock.now() >= deadline) return progress;
  }
}

/** Runs a task to its end without a break. */
export function complete<T>(task: Task<T>): T {
  for (;;) {
    const progress = task.next();
    if (progress.done) return progress.value;
  }
}
