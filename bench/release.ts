// This build against the last release, on what tuning for loops could make slower.
import assert from 'node:assert/strict';
import type { DapClient } from '../test/support/dap';
import { CLI, fileWith } from '../test/support/files';
import { countUnder, LONG_RUN } from './debugging';
import { NO_SLOWER, reportRatio, sideBySide, typical } from './measuring';
import { adapterSpends, execute, printing, program, releasedCli } from './processes';
import { loopOf } from './sizes';

type Measure = (cli: string) => number | Promise<number>;

async function overRelease(what: string, target: number, measure: Measure, startUp: Measure = () => 0) {
  const [ours, ourStart, theirs, theirStart] = await sideBySide(
    ...[CLI, releasedCli()].flatMap((cli) => [() => measure(cli), () => startUp(cli)]),
  );
  reportRatio(`${what}, over the release`, ours - ourStart, theirs - theirStart, target);
}

const command =
  (expected: string, ...args: string[]) =>
  (cli: string) =>
    printing(expected, [process.execPath, cli, ...args]);

const session = (converse: (client: DapClient) => Promise<unknown>) => async (cli: string) =>
  (await adapterSpends(converse, cli)).time;

async function steppingBack(cli: string): Promise<number> {
  let time = 0;
  await adapterSpends(async (client) => {
    await (await client.launch({ program: LONG_RUN(10_000_000), stopOnEntry: false })).stopped();
    const { step } = await client.state();
    time = await typical(() => client.move('stepBack', { granularity: 'instruction' }));
    assert.equal((await client.state()).step, step - 41);
  }, cli);
  return time;
}

export async function againstRelease() {
  const starting = command('', 'run', fileWith('empty.limp', 'skip'));
  const traced = fileWith('traced.limp', 'n := 20000; sum := 0; while n do sum := sum + n * 2; n := n - 1 endwhile');
  const rows = execute([process.execPath, releasedCli(), 'trace', traced]).stdout;
  await overRelease('a row of `trace`', 0.4, command(rows, 'trace', traced), starting);

  const { file, expected } = loopOf(500, 200_000);
  await overRelease('a loop body of 500 statements', NO_SLOWER, command(expected, 'run', file), starting);
  await overRelease('deep recursion', NO_SLOWER, command('1250025000\n', 'run', program('deep.shank')), starting);

  const launching = session(countUnder('entry'));
  await overRelease('a condition on a statement', NO_SLOWER, session(countUnder('statement')), launching);
  await overRelease('a condition in mid-statement', NO_SLOWER, session(countUnder('operator')), launching);
  await overRelease('a step back after 10^8 steps', NO_SLOWER, steppingBack);
}
