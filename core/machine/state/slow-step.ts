// One rewrite on a huge value can take as long as a million others. Such rewrites add up the sizes that they work on,
// and past a sum the run loop returns early, so that its caller can look at the clock. That never changes a result.
import type { Pace } from '../../syntax/value';

/** Work on no more characters, bytes or elements than this takes about as long as any rewrite. */
const SMALL = 256;

export const SLOW_WORK = 2 ** 19;

export const isSlow = ({ work }: Pace): boolean => work > SLOW_WORK;

export function noteWork(pace: Pace, size: number): void {
  if (size > SMALL) pace.work += size;
}
