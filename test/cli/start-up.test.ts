import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, fileWith, folderWith, ROOT } from '../support/files';

const SUM = fileWith('a.limp', 'x := 1 + 2');

/** Starts the command as VS Code starts a debugger, and gives its output and the expression's value at its end. */
function underEval(cli: string, args: string[], expression: string, flags: string[] = []) {
  const code = `const { loaded } = require(process.argv[1]);
    process.on('exit', () => require('fs').writeSync(2, JSON.stringify(${expression} ?? 'none')));`;
  const { stdout, stderr, status } = spawnSync(process.execPath, [...flags, '-e', code, cli, ...args], {
    input: '',
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  return { stdout, value: JSON.parse(stderr) };
}

const REJECTED = 'loaded.script.cachedDataRejected';

describe('starting the command', () => {
  for (const args of [['run', SUM], ['check', SUM], ['dap']]) {
    it(`uses the code cache for ${args[0]}`, () => assert.equal(underEval(CLI, args, REJECTED).value, false));
  }

  it('runs without a cache that V8 refuses', () => {
    assert.deepEqual(underEval(CLI, ['run', SUM], REJECTED, ['--no-opt']), { stdout: 'x = 3\n', value: true });
  });

  it("neither reads another Node's cache nor writes its own", () => {
    const copy = folderWith();
    cpSync(join(ROOT, 'dist'), copy, { recursive: true });
    for (const name of readdirSync(join(copy, 'cache'))) {
      rmSync(join(copy, 'cache', name));
      writeFileSync(join(copy, 'cache', name.replace(process.version, 'v20.0.0-other')), 'not for this one');
    }
    const files = () => readdirSync(copy, { recursive: true });
    const before = files();
    assert.deepEqual(underEval(join(copy, 'cli.js'), ['run', SUM], REJECTED), { stdout: 'x = 3\n', value: 'none' });
    assert.deepEqual(files(), before);
  });

  it("loads none of Node's slow modules for an empty program", () => {
    const slow = ['child_process', 'fs/promises', 'net', 'os', 'readline', 'stream', 'v8'];
    const loadedBy = (args: string[]) => {
      const { value } = underEval(CLI, args, 'process.moduleLoadList');
      return slow.filter((name) => value.includes(`NativeModule ${name}`));
    };
    assert.deepEqual(loadedBy(['run', fileWith('a.limp', 'skip')]), []);
    assert.ok(loadedBy(['run', SUM]).includes('stream'));
  });
});
