// Python's own debug adapter, for comparison. It works in several processes, so these times are by the clock.
import { spawnSync } from 'node:child_process';
import { DapClient } from '../test/support/dap';
import { fileWith } from '../test/support/files';
import { report, reportRatio, sideBySide, timed } from './measuring';
import { printing, program, PYTHON, python, startNode } from './processes';

/** `DEBUGPY_PYTHON` names a Python that has debugpy, if the usual one has not. */
export async function debugpy() {
  const host = process.env.DEBUGPY_PYTHON ?? PYTHON;
  if (spawnSync(host, ['-c', 'import debugpy']).status !== 0) return console.log('| debugpy | not installed | | | |');
  const path = fileWith(
    'count.py',
    'def main():\n    x = 0\n    for _ in range(200000):\n        x = x + 1\n\n\nmain()\n',
  );
  const finishing: Promise<unknown>[] = [];
  const toStopAt = (breakpoint: object) => () =>
    timed(async () => {
      const client = new DapClient(host, ['-m', 'debugpy.adapter']);
      client.path = path;
      await client.ask('initialize', { adapterID: 'debugpy', pathFormat: 'path' });
      const launched = client.send('launch', { program: path, python: host, console: 'internalConsole' });
      await client.event('initialized');
      await client.breakAt(breakpoint);
      await client.ask('configurationDone');
      await launched;
      await client.stopped();
      finishing.push(client.send('disconnect', { terminateDebuggee: true }).finally(() => client.child.stdin.end()));
    });
  const [firstStop, node, conditional, plain] = await sideBySide(
    toStopAt({ line: 2 }),
    startNode,
    toStopAt({ line: 4, condition: 'x == 199999' }),
    () => printing('30000000\n', python(program('count.py'))),
  );
  await Promise.allSettled(finishing);
  const [slowed, free] = [(conditional - firstStop) / 0.2, plain / 30];
  reportRatio('debugpy, to its first stop, over `node -e 0`', firstStop, node);
  report(
    'debugpy, a pass under a false condition, over CPython',
    `${slowed.toFixed(0)} ns / ${free.toFixed(0)} ns`,
    slowed / free,
  );
}
