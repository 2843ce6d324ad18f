// Starting what is measured, and learning what it spent.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { DapClient } from '../test/support/dap';
import { CLI, ROOT } from '../test/support/files';

// With this, Node reads a file of certificates at every start.
delete process.env.NODE_EXTRA_CA_CERTS;

const ASK_PYTHON = ['-c', 'import sys; print(sys.executable); print(sys.version.split()[0])'];

/** The interpreter itself, so that no version manager's wrapper is measured with it. */
export const [PYTHON, PYTHON_VERSION] = String(execFileSync(process.env.PYTHON ?? 'python3', ASK_PYTHON)).split('\n');

const MEASURED = ['-S', join(__dirname, 'spent.py')];

export const program = (name: string) => join(__dirname, 'programs', name);

function spentBy(stderr: string) {
  const [, time, peak] = /\nspent (\S+) (\S+)\n$/.exec(stderr)!.map(Number);
  return { time, peak };
}

export function execute(command: string[], expectedStatus = 0) {
  const { stdout, stderr, status } = spawnSync(PYTHON, [...MEASURED, ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
  assert.equal(status, expectedStatus, `${command.slice(0, 4).join(' ')}: ${stderr}`);
  return { stdout, ...spentBy(stderr) };
}

/** The CPU time of a command that must print just this. */
export function printing(expected: string, command: string[]): number {
  const { stdout, time } = execute(command);
  assert.ok(stdout === expected, `${command.slice(0, 4).join(' ')} printed ${stdout.slice(0, 200)}`);
  return time;
}

/** Without its site packages, and deaf to settings such as PYTHONUNBUFFERED. */
export const python = (...args: string[]) => [PYTHON, '-S', '-E', ...args];

export const unroll = (...args: string[]) => [process.execPath, CLI, ...args];

export const startNode = () => printing('', [process.execPath, '-e', '0']);

/** What an adapter spends in all, from its start to the end of the conversation. */
export async function adapterSpends(converse: (client: DapClient) => Promise<unknown>, cli = CLI) {
  const client = new DapClient(PYTHON, [...MEASURED, process.execPath, cli, 'dap']);
  await converse(client);
  await client.ask('disconnect');
  await client.exited;
  return spentBy(client.stderr);
}

const RELEASE = process.env.RELEASE ?? '2d60299';

/** The last release's command, which is built from the project's history when it is first needed. */
export function releasedCli(): string {
  const cwd = join(ROOT, '.cache', `release-${RELEASE}`);
  const cli = join(cwd, 'dist/cli.js');
  if (existsSync(cli)) return cli;
  mkdirSync(cwd, { recursive: true });
  execFileSync('tar', ['-x'], {
    cwd,
    input: execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: 2 ** 29 }),
  });
  execSync('npm ci --loglevel=error', { cwd, stdio: 'ignore' });
  return cli;
}
