// The command in Node for Windows, under Wine.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, folderWith } from '../support/files';
import { tool, windowsNode } from './tools';

/** Wine's drive Z: is this system's root. */
export const windowsPath = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

/** Node for Windows cannot use Unix's pipes, so one starts the other, and leaves what happened in a file. */
const PARENT = `
const { args, input, env } = JSON.parse(fs.readFileSync(process.argv[1], 'utf8'));
const options = { input: Buffer.from(input, 'base64'), env: { ...process.env, ...env }, encoding: 'utf8', timeout: 100000 };
const { status, stdout, stderr, error } = child_process.spawnSync(process.execPath, args, options);
fs.writeFileSync(process.argv[1], JSON.stringify({ status, stdout, stderr, error: error?.message }));`;

interface Options {
  cwd: string;
  input?: string | Buffer;
  env?: Record<string, string>;
}

/** Sets up a Windows for a group of tests, and gives the way to run the command in it. */
export function useWindows() {
  const prefix = folderWith();
  function wine(program: string, args: string[], cwd?: string) {
    // Windows's npm must not see the settings that this system's has put into the environment.
    const env = {
      PATH: process.env.PATH,
      HOME: prefix,
      LC_ALL: 'C.UTF-8',
      WINEPREFIX: prefix,
      WINEDEBUG: '-all',
      WINEPATH: windowsPath(dirname(windowsNode())),
      // Wine would offer to download the first two, and the third writes into the user's menus.
      WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
    };
    const { status, error } = spawnSync(tool(program), args, { cwd, env, stdio: 'ignore', timeout: 150_000 });
    assert.ifError(error);
    assert.equal(status, 0, `${program} ${args[0]}`);
  }

  before(() => {
    // Otherwise Wine's services end and start again between two commands.
    wine('wineserver', ['--persistent=60']);
    // Node refuses the Windows 7 that Wine is by default.
    wine('wine', ['winecfg', '-v', 'win10']);
  });
  after(() => wine('wineserver', ['--kill']));

  function unroll(args: string[], { cwd, input = '', env }: Options) {
    const call = join(folderWith(), 'call.json');
    writeFileSync(
      call,
      JSON.stringify({ args: [windowsPath(CLI), ...args], input: Buffer.from(input).toString('base64'), env }),
    );
    wine('wine', [windowsNode(), '-e', PARENT, windowsPath(call)], cwd);
    const result = JSON.parse(readFileSync(call, 'utf8'));
    assert.ifError(result.error);
    assert.doesNotMatch(result.stderr, /\n\s+at .*:\d+:\d+|itself went wrong/);
    return result as { status: number; stdout: string; stderr: string };
  }
  return { unroll, driveC: join(prefix, 'drive_c') };
}
