// The adapter, driven over its standard input as an editor drives it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { DapClient } from '../test/support/dap';
import { CLI, fileWith } from '../test/support/files';
import { execute, median, ms, peakMiB, program, report, sideBySide, TELLS_PEAK, timed, unroll } from './measuring';

const COUNT = program('count.cs280');

async function toFirstStop(attributes: object, breakpoints: object[], reason: string) {
  const client = await new DapClient().launch({ program: COUNT, ...attributes }, breakpoints);
  assert.equal((await client.stopped()).reason, reason);
  client.child.kill('SIGKILL');
  return client;
}

const startNode = () => execute(process.execPath, ['-e', '0']);

export async function underTheDebugger(python: string) {
  const [run, recorded, conditional, cpython, firstStop, node] = await sideBySide(
    () => unroll('run', COUNT),
    async () => assert.equal((await toFirstStop({ stopOnEntry: false }, [], 'end')).output(), '10000000\n'),
    () => toFirstStop({}, [{ line: 4, column: 24, condition: 'x == 9999999' }], 'breakpoint'),
    () => execute(python, [program('count.py')]),
    () => toFirstStop({}, [], 'entry'),
    startNode,
  );
  report(
    'ten million passes under the debugger, to `unroll run`',
    `${ms(recorded)} / ${ms(run)}`,
    recorded / run,
    1.25,
  );
  report(
    'with a condition that is true only at the end, to CPython',
    `${ms(conditional)} / ${ms(cpython)}`,
    conditional / cpython,
    1,
  );
  report('adapter started to first stop, to `node -e 0`', `${ms(firstStop)} / ${ms(node)}`, firstStop / node, 3);
}

async function longRun(passes: number) {
  const client = new DapClient(process.execPath, [...TELLS_PEAK, CLI, 'dap']);
  const text = `first := 6 * 7; n := ${passes}; sum := 0; while n do sum := sum + n / 1000000; n := n - 1 endwhile`;
  await client.launch({ program: fileWith('long.limp', text) });
  await client.stopped();
  const time = await timed(() => client.move('continue'));
  const { step: steps } = await client.state();
  const peak = async () => {
    await client.ask('disconnect');
    await client.exited;
    return peakMiB(client.stderr);
  };
  return { client, steps, perMillion: (time * 1e6) / steps, peak };
}

export async function timeTravel() {
  const { client, steps, perMillion, peak } = await longRun(10_000_000);
  assert.ok(steps > 1e8);
  const typical = async (work: (round: number) => unknown) => {
    const times: number[] = [];
    for (let round = 1; round <= 41; round++) times.push(await timed(() => work(round)));
    return median(times);
  };
  const back = await typical(() => client.move('stepBack'));
  const why = await typical(async () => assert.match(await client.type(':why first'), /^first = 42 {2}step 2,/));
  const chain = await typical(() => client.type(':why sum'));
  const seek = await typical((round) => client.move('unroll/seek', { step: (round * 61_803_399) % steps }));
  report(
    'step back after 10^8 steps, in millions of forward rewrites',
    `${ms(back)} / ${ms(perMillion)}`,
    back / perMillion,
    1.5,
  );
  report('seek anywhere in that run, likewise', `${ms(seek)} / ${ms(perMillion)}`, seek / perMillion, 3);
  report('`:why` of a value from step 2, in ms', ms(why), why);
  report('`:why` with a chain of 16 causes, in ms', ms(chain), chain);
  const short = await peak();
  report('peak memory of that run, in MiB', `${short.toFixed(0)} MiB`, short, 120);
  const long = await (await longRun(100_000_000)).peak();
  report(
    'what a run ten times as long adds, in MiB',
    `${long.toFixed(0)} MiB − ${short.toFixed(0)} MiB`,
    long - short,
    64,
  );
}

/** `DEBUGPY_PYTHON` names a Python that has debugpy, if the usual one has not. */
export async function debugpy(usual: string) {
  const python = process.env.DEBUGPY_PYTHON ?? usual;
  if (spawnSync(python, ['-c', 'import debugpy']).status !== 0) return console.log('| debugpy | not installed | | | |');
  const path = fileWith(
    'count.py',
    'def main():\n    x = 0\n    for _ in range(200000):\n        x = x + 1\n\n\nmain()\n',
  );
  const finishing: Promise<unknown>[] = [];
  const session = async (breakpoint: object, until: string) => {
    const client = new DapClient(python, ['-m', 'debugpy.adapter']);
    client.path = path;
    await client.ask('initialize', { adapterID: 'debugpy', pathFormat: 'path' });
    const launched = client.send('launch', { program: path, python, console: 'internalConsole' });
    await client.event('initialized');
    await client.breakAt(breakpoint);
    await client.ask('configurationDone');
    await launched;
    await client.event(until);
    finishing.push(client.send('disconnect', { terminateDebuggee: true }).finally(() => client.child.stdin.end()));
  };
  const [firstStop, node, conditional, plain, start] = await sideBySide(
    () => session({ line: 2 }, 'stopped'),
    startNode,
    () => session({ line: 4, condition: 'x == 199999' }, 'stopped'),
    () => execute(python, [program('count.py')]),
    () => execute(python, ['-c', '0']),
  );
  await Promise.allSettled(finishing);
  const [slowed, free] = [(conditional - firstStop) / 0.2, (plain - start) / 10];
  report('debugpy: started to first stop, to `node -e 0`', `${ms(firstStop)} / ${ms(node)}`, firstStop / node);
  report(
    'debugpy: a pass under a false condition, to its CPython',
    `${slowed.toFixed(0)} ns / ${free.toFixed(0)} ns`,
    slowed / free,
  );
}
