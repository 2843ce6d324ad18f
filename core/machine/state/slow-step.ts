// One rewrite on a huge value can take as long as a million others. It then marks its state as slow, and the run loop
// returns early, so that its caller can look at the clock. That never changes a result.
import type { Pace } from '../../syntax/value';

/** From this many characters or elements on, work on a string or an array counts as slow. */
const LARGE = 4096;

/** So does work on an integer beyond this one. */
export const SLOW_INTEGER = 1n << 4096n;

export function noteWork(pace: Pace, size: number): void {
  if (size > LARGE) pace.slow = true;
}
