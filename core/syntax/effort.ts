/**
 * One rewrite on a huge value can take as long as a million others. Operations that are slow raise this flag,
 * and the run loop then returns early, so that its caller can look at the clock. It never changes a result.
 */
export const effort = { heavy: false };

/** From this many characters or elements on, work on a string or an array counts as heavy. */
const LARGE = 4096;

export function exertOn(size: number): void {
  if (size > LARGE) effort.heavy = true;
}
