// Taking turns, and the rows of the report.
const ROUNDS = Number(process.env.ROUNDS ?? 7);

/** The target for a time over the release's. */
export const NO_SLOWER = 1.1;

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time that a round trip takes, in ms. */
export async function typical(roundTrip: (round: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 1; round <= 41; round++) times.push(await timed(() => roundTrip(round)));
  return times.sort((a, b) => a - b)[times.length >> 1];
}

/** The least that each measurement gives. They take turns, so a slow spell of the machine hits all alike. */
export async function sideBySide(...measurements: (() => number | Promise<number>)[]): Promise<number[]> {
  const least = measurements.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, measure] of measurements.entries()) least[at] = Math.min(least[at], await measure());
  }
  return least;
}

export const ms = (time: number) => `${time.toFixed(time < 10 ? 2 : 0)} ms`;

export let misses = 0;

/** One row of the report. Without a target, it is there for comparison. */
export function report(what: string, measured: string, figure: number, target?: number) {
  const verdict = target === undefined ? '' : figure <= target ? 'met' : 'MISSED';
  if (verdict === 'MISSED') misses++;
  console.log(`| ${what} | ${measured} | ${figure.toFixed(figure < 100 ? 2 : 0)} | ${target ?? ''} | ${verdict} |`);
}

export const reportRatio = (what: string, time: number, other: number, target?: number) =>
  report(what, `${ms(time)} / ${ms(other)}`, time / other, target);
