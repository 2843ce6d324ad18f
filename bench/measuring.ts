import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { CLI } from '../test/support/files';

export const PYTHON = process.env.PYTHON ?? (process.platform === 'win32' ? 'python' : 'python3');

const ROUNDS = Number(process.env.ROUNDS ?? 9);

export const program = (name: string) => join(__dirname, 'programs', name);

/** Node's options for a process that tells its peak memory on stderr as it exits. */
export const TELLS_PEAK = ['--require', join(__dirname, 'peak.cjs')];

export const peakMiB = (stderr: string) => Number(/peak (\d+)/.exec(stderr)![1]) / 1024;

export function execute(command: string, args: string[], statuses = [0]) {
  const { stdout, stderr, status, error } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  assert.ok(statuses.includes(status!), `${command} ${args.slice(0, 3).join(' ')}: ${error?.message ?? stderr}`);
  return { stdout: stdout.replaceAll('\r\n', '\n'), stderr };
}

export const unroll = (...args: string[]) => execute(process.execPath, [CLI, ...args]).stdout;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The best time of each piece of work, in ms. They take turns, so a slow spell of the machine hits all alike. */
export async function sideBySide(...works: (() => unknown)[]): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of works.entries()) times[at].push(await timed(work));
  }
  return times.map((each) => Math.min(...each));
}

export const ms = (time: number) => `${time.toFixed(time < 10 ? 2 : 0)} ms`;

export let misses = 0;

/** One row of the report. Without a target, it is there for comparison. */
export function report(what: string, measured: string, figure: number, target?: number) {
  const verdict = target === undefined ? '' : figure <= target ? 'met' : 'MISSED';
  if (verdict === 'MISSED') misses++;
  console.log(`| ${what} | ${measured} | ${figure.toFixed(figure < 100 ? 2 : 0)} | ${target ?? ''} | ${verdict} |`);
}
