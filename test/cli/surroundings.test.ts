// The command where its streams, its temporary folder or its arguments are not as they should be.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unroll } from '../support/cli';
import { CLI, folderWith } from '../support/files';
import { eventually } from '../support/polling';
import { shankStart } from '../support/programs';

const onUnix = process.platform === 'win32' ? describe.skip : describe;
const onLinux = process.platform === 'linux' ? describe : describe.skip;

onLinux('a standard error that cannot be written', () => {
  const cwd = folderWith({
    'wrong.limp': 'x := +',
    // It waits for its input, which gives a failed write the time to be noticed.
    'echo.shank': shankStart('variables a : string', 'Read var a', 'Write a'),
    'a.limp': 'x := 1',
    'one/main.mjs': '',
  });
  for (const [words, printed, expected] of [
    ['run wrong.limp echo.shank missing.limp a.limp', /\nword\n[^]*\nx = 1\n$/, 2],
    ['grade one one --lang lexp --only add --command no-such-interpreter', /(\none +0 .*){2}/, 1],
    ['run --no-such-option', /^$/, 2],
  ] as const) {
    it(`costs no result, and does not change the exit status: ${words}`, () => {
      const full = openSync('/dev/full', 'w');
      const { stdout, status } = spawnSync(process.execPath, [CLI, ...words.split(' ')], {
        cwd,
        input: 'word\n',
        stdio: ['pipe', 'pipe', full],
        encoding: 'utf8',
      });
      closeSync(full);
      assert.match(stdout, printed);
      assert.equal(status, expected);
    });
  }
});

describe('a missing folder for temporary files', () => {
  for (const words of ['compare', 'grade one one']) {
    it(`is named, once, by ${words}`, () => {
      const cwd = folderWith({ 'one/main.mjs': '' });
      const missing = join(cwd, 'missing');
      const env = { ...process.env, TMPDIR: missing, TEMP: missing };
      const { status, stdout, stderr } = unroll(`${words} --lang lexp --command node`.split(' '), { cwd, env });
      assert.match(
        stderr,
        /^unroll: error: .*temporary files, .*missing, .* There is no such folder\.\nhint: Set .*\n$/,
      );
      assert.deepEqual([status, stdout], [2, '']);
    });
  }
});

onLinux('a signal', () => {
  // A process that has ended has no command line, even before its parent has noticed.
  const isRunning = (pid: string) => existsSync(`/proc/${pid}`) && readFileSync(`/proc/${pid}/cmdline`).length > 0;
  for (const [words, signal, expected] of [
    ['compare', 'SIGQUIT', 131],
    ['compare', 'SIGHUP', 129],
    ['grade one', 'SIGQUIT', 131],
    ['grade one', 'SIGTERM', 143],
  ] as const) {
    it(`leaves no child and no folder: ${signal} during ${words}`, async () => {
      const [cwd, temporary] = [folderWith({ 'one/main.mjs': '' }), folderWith()];
      const note = join(cwd, 'pids');
      const command = ['sh', '-c', 'sleep 100 & echo $$ $! > "$0.new"; mv "$0.new" "$0"; wait', note];
      const args = [CLI, ...words.split(' '), '--lang', 'lexp', '--timeout', '100', '--', ...command];
      const child = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR: temporary } });
      await eventually(() => assert.ok(existsSync(note)));
      const pids = readFileSync(note, 'utf8').trim().split(' ');
      await eventually(() => assert.deepEqual(pids.map(isRunning), [true, true]));
      assert.equal(readdirSync(temporary).length, 1);
      child.kill(signal);
      assert.deepEqual([(await once(child, 'exit'))[0], readdirSync(temporary)], [expected, []]);
      await eventually(() => assert.deepEqual(pids.filter(isRunning), []));
    });
  }
});

onUnix('a control character in an argument', () => {
  const ODD = 'a\x1b[2J\x07\x9b\u202e\r\nz';
  const cwd = folderWith({
    [`${ODD}.limp`]: 'x := 1',
    [`${ODD}/main.mjs`]: '',
    [`${ODD}.mjs`]: 'export default {',
    'a.limp': 'x := 1',
  });
  const assertVisible = (text: string) => {
    assert.match(text, /a(?:␛|\\u001b)\[2J/);
    assert.doesNotMatch(text, /[^\P{Cc}\n]|\u202e|^z/mu);
  };
  const printedBy = (words: string) => {
    const { stdout, stderr } = unroll(
      words.split(' ').map((word) => word.replace('#', ODD)),
      { cwd },
    );
    return stdout + stderr;
  };

  for (const words of [
    '#',
    'run a.limp --#',
    'run a.limp --max-steps #',
    'trace a.limp --format #',
    'trace a.limp --title #',
    'tree a.limp --title #',
    'run a.limp --input #.txt',
    'run a.limp --lang #.mjs',
    'run #.limp #.txt',
    'run #.limp --json',
    'page a.limp -o #/#/a.html',
    'course cs280-parser #.txt',
    'course cs280-parser -#',
    'compare #.limp -- #',
    'compare --lang lexp --only add --export #.out',
    'grade # #.txt --lang lexp --only add -- #',
    'grade # --lang lexp --only add --format csv -- #',
  ])
    it(`reaches no terminal raw: ${words}`, () => assertVisible(printedBy(words)));

  for (const words of ['page #.limp -o -', 'tree a.limp --format svg --title #'])
    it(`reaches no title raw: ${words}`, () => assertVisible(/<title>([^]*?)<\/title>/.exec(printedBy(words))![1]));

  it('leaves a suggestion on its own line', () =>
    assert.match(printedBy('ru\nn'), /^error: unknown command 'ru␊n'\n\(Did you mean run\?\)\n/));
});
