import assert from 'node:assert/strict';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines } from '../support/cli';
import { example, folderWith } from '../support/files';
import { shankStart } from '../support/programs';
import { useWindows, windowsPath } from './wine';

describe('on Windows, the command', () => {
  const { unroll, driveC } = useWindows();

  it('runs a program and its input as Windows saves them, by any form of path', () => {
    const echo = shankStart('variables a : string', 'Read var a', 'Write a').replaceAll('\n', '\r\n');
    const cwd = folderWith({ 'Büro 1/echo.shank': Buffer.from(`\ufeff${echo}`, 'utf16le') });
    const paths = ['.\\Büro 1\\echo.shank', 'büro 1/ECHO.SHANK', windowsPath(join(cwd, 'Büro 1/echo.shank'))];
    const { stdout } = unroll(['run', '--json', ...paths], { cwd, input: Buffer.from('José\r\n', 'latin1') });
    assert.deepEqual(
      jsonLines(stdout).map(({ output }) => output.trim()),
      ['José', 'José', 'José'],
    );
  });

  it('debugs a program whose language file is named with backslashes', () => {
    const cwd = folderWith({
      'a.starter': example('languages/factorial.starter'),
      'course/starter.mjs': example('languages/starter.mjs'),
    });
    const { status, stdout } = unroll(['debug', 'a.starter', '--lang', 'course\\starter.mjs'], {
      cwd,
      input: 'continue\r\n',
    });
    assert.match(stdout, /4! is 24/);
    assert.equal(status, 0);
  });

  it('expands wildcards, in any case and on any drive', () => {
    const cwd = folderWith({ 'b.limp': 'x := 1', 'A.LIMP': 'x := 1', 'Lab (1)/[x]/c.limp': 'x := 1' });
    const lab = windowsPath(join(cwd, 'Lab (1)'));
    const names = (cwd: string, ...patterns: string[]) =>
      jsonLines(unroll(['run', '--json', ...patterns], { cwd }).stdout).map(({ file, status }) => `${file} ${status}`);
    assert.deepEqual(names(cwd, '*.limp', '.\\L*\\[x]\\?.limp', '*.shank'), [
      'A.LIMP finished',
      'b.limp finished',
      '.\\Lab (1)\\[x]\\c.limp finished',
      '*.shank rejected',
    ]);
    assert.deepEqual(names(driveC, `${lab}\\*\\*.limp`), [`${lab}\\[x]\\c.limp finished`]);
  });

  it('writes a page over another, but not over a read-only file or the program', () => {
    const cwd = folderWith({ 'a.limp': 'x := 1', 'a.html': '', 'kept.html': '' });
    chmodSync(join(cwd, 'kept.html'), 0o444);
    const page = (output: string) => unroll(['page', 'a.limp', '-o', output], { cwd }).stderr;
    assert.equal(page('a.html'), '');
    assert.match(readFileSync(join(cwd, 'a.html'), 'utf8'), /^<!doctype html>/);
    assert.match(page('kept.html'), /read-only/);
    assert.match(page('.\\A.LIMP'), /would overwrite/);
    assert.deepEqual(readdirSync(cwd).sort(), ['a.html', 'a.limp', 'kept.html']);
  });

  // A described language has no layout to learn, so each program is one start of the interpreter.
  const PROGRAMS = {
    'starter.mjs': example('languages/starter.mjs'),
    'a & (b).starter': 'print 6 * 7;',
    'wrong.starter': 'print +;',
  };
  const ANSWER = `if (/6 \\* 7/.test(require('fs').readFileSync(process.argv[2], 'utf8'))) require('fs').writeFileSync(process.argv[3], '42');`;

  function compare(files: Record<string, string>, program: string, command: string, ...options: string[]) {
    const [cwd, temporary] = [folderWith({ ...PROGRAMS, ...files }), folderWith()];
    const args = [
      'compare',
      program,
      '--lang',
      'starter.mjs',
      '--json',
      '--timeout',
      '60',
      '--command',
      command,
      ...options,
    ];
    const [{ verdict, explanation }] = jsonLines(unroll(args, { cwd, env: { TEMP: windowsPath(temporary) } }).stdout);
    assert.deepEqual(readdirSync(temporary), []);
    return `${verdict}: ${explanation}`;
  }

  const BATCH = '@node answer.js %*\r\n';
  const STARTERS = { 'answer.js': ANSWER, 'run.bat': BATCH, 'my tools/run.cmd': BATCH };
  for (const command of ['run.bat {in} {out}', "'my tools\\run' {in} {out}"])
    it(`starts ${command}`, () => assert.match(compare(STARTERS, 'a & (b).starter', command), /^agrees/));

  it('starts npx', () => {
    const files = {
      'a.starter': 'print 6 * 7;',
      'answer.js': ANSWER,
      'package.json': '{}',
      'node_modules/.bin/mine': '',
      'node_modules/.bin/mine.cmd': BATCH,
    };
    assert.match(compare(files, 'a.starter', 'npx --offline --update-notifier=false mine {in} {out}'), /^agrees/);
  });

  it('says that a command is missing', () =>
    assert.match(compare({}, 'wrong.starter', 'no-such-interpreter {in}'), /^differs: .*was not found/));

  for (const [command, verdict] of [
    ['node end.js 0xC0000005', /^differs: .*It crashed, with the status 0xC0000005/],
    ['end.bat 0xC00000FD', /^differs: .*It crashed, with the status 0xC00000FD/],
    ['node end.js -1', /^agrees/],
  ] as const) {
    it(`tells a crash from an error: ${command}`, () => {
      const files = {
        'end.js': 'console.log("error"); process.exit(process.argv[2] | 0)',
        'end.bat': '@node end.js %*\r\n',
      };
      assert.match(compare(files, 'wrong.starter', command), verdict);
    });
  }

  it('ends an interpreter that hangs', () =>
    assert.match(compare({}, 'wrong.starter', 'node -e "setInterval(() => {}, 1000)"', '--timeout', '1'), /timed out/));

  it('builds and grades the folders that a wildcard names', () => {
    const cwd = folderWith({
      'class/one/make.bat': '@copy source.txt main.js\r\n',
      'class/one/source.txt': 'console.log(eval(require("fs").readFileSync(0, "utf8").replace(/\\b0+\\B/g, "")))',
      'class/two/make.bat': '@exit /b 1\r\n',
      'class/list.txt': '',
    });
    const options = ['--lang', 'lexp', '--only', 'add', '--timeout', '60', '--format', 'csv', '--reports', 'reports'];
    const { stdout } = unroll(['grade', 'class\\*', '--build', 'make', '--command', 'node main.js', ...options], {
      cwd,
    });
    assert.match(stdout, /^submission.*\nclass\\one,(\d+),\1,.*\nclass\\two,0,\d+,build-failed.*\n$/);
    assert.deepEqual(readdirSync(join(cwd, 'reports')).sort(), ['one.txt', 'two.txt']);
  });
});
