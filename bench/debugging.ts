// The adapter, driven over its standard input as an editor drives it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { DapClient } from '../test/support/dap';
import { fileWith } from '../test/support/files';
import { ms, report, reportRatio, sideBySide, timed, typical } from './measuring';
import { adapterSpends, printing, program, python, startNode, unroll } from './processes';

const COUNT = program('count.cs280');
const COUNTED = '30000000\n';

const COLUMNS = { statement: 24, operator: 30 };

/** Runs the counting program to its first stop: at its entry, at its end, or where a condition holds in its last pass. */
export const countUnder = (stop: 'entry' | 'end' | keyof typeof COLUMNS) => async (client: DapClient) => {
  const column = stop === 'entry' || stop === 'end' ? undefined : COLUMNS[stop];
  const breakpoints = column ? [{ line: 4, column, condition: 'x == 29999999' }] : [];
  await client.launch({ program: COUNT, stopOnEntry: stop === 'entry' }, breakpoints);
  assert.equal((await client.stopped()).reason, column ? 'breakpoint' : stop);
  if (column) assert.equal((await client.values()).x, '29999999');
  if (stop === 'end') assert.equal(client.output(), COUNTED);
};

const timeOf = (converse: (client: DapClient) => Promise<unknown>) => async () => (await adapterSpends(converse)).time;

export async function underTheDebugger() {
  const [run, recorded, conditional, cpython, firstStop, node] = await sideBySide(
    () => printing(COUNTED, unroll('run', COUNT)),
    timeOf(countUnder('end')),
    timeOf(countUnder('statement')),
    () => printing(COUNTED, python(program('count.py'))),
    timeOf(countUnder('entry')),
    startNode,
  );
  reportRatio('counting under the debugger, whole process, over `unroll run`', recorded, run, 1.25);
  reportRatio('with a condition that holds only at the end, over CPython', conditional, cpython, 1);
  reportRatio('the adapter, to its first stop, over `node -e 0`', firstStop, node, 3);
}

export async function reload() {
  const path = program('loops.shank');
  const source = readFileSync(path, 'utf8').replace('sum := 0', 'sum := 1');
  const session = (goesTo?: 'point' | 'reload') =>
    timeOf(async (client) => {
      await (await client.launch({ program: path })).stopped();
      if (!goesTo) return;
      await client.move('unroll/seek', { step: 100_000_000 });
      const { i, j } = await client.values();
      assert.ok(Number(i) > 2000);
      if (goesTo === 'point') return;
      assert.equal((await client.move('unroll/reload', { source })).reason, 'reload');
      const now = await client.values();
      assert.deepEqual([now.i, now.j], [i, j]);
    });
  const [launched, there, reloaded] = await sideBySide(session(), session('point'), session('reload'));
  reportRatio('a reload after 10^8 steps, over the run to there', reloaded - there, there - launched, 2.5);
}

export const LONG_RUN = (passes: number) =>
  fileWith(
    'long.limp',
    `first := 6 * 7; n := ${passes}; sum := 0; while n do sum := sum + n / 1000000; n := n - 1 endwhile`,
  );

async function afterLongRun(passes: number, then: (client: DapClient, steps: number, perMillion: number) => unknown) {
  const { peak } = await adapterSpends(async (client) => {
    await (await client.launch({ program: LONG_RUN(passes) })).stopped();
    const time = await timed(async () => assert.equal((await client.move('continue')).reason, 'end'));
    const { step: steps } = await client.state();
    assert.ok(steps > 10 * passes);
    await then(client, steps, (time * 1e6) / steps);
  });
  return peak;
}

export async function timeTravel() {
  const short = await afterLongRun(10_000_000, async (client, steps, perMillion) => {
    const back = await typical(() => client.move('stepBack'));
    const why = await typical(async () => assert.match(await client.type(':why first'), /^first = 42 {2}step 2,/));
    const chain = await typical(async () => assert.match(await client.type(':why sum'), /^sum = 45000010 /));
    const seek = await typical((round) => client.move('unroll/seek', { step: (round * 61_803_399) % steps }));
    assert.equal((await client.state()).step, (41 * 61_803_399) % steps);
    reportRatio('a step back after 10^8 steps, over a million rewrites', back, perMillion, 1.5);
    reportRatio('a seek anywhere in that run, likewise', seek, perMillion, 3);
    report('`:why` of a value from step 2, in ms', ms(why), why);
    report('`:why` with a chain of 16 causes, in ms', ms(chain), chain);
  });
  report('peak memory of that run, in MiB', '', short, 120);
  const long = await afterLongRun(100_000_000, () => undefined);
  report('what a run ten times as long adds, in MiB', `${long.toFixed(0)} − ${short.toFixed(0)}`, long - short, 64);
}
