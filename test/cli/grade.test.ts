import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines, unroll } from '../support/cli';
import { folderWith } from '../support/files';
import { studentWords } from '../support/student/command';

const NODE = process.execPath;

const contentsOf = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [join(parentPath, name), readFileSync(join(parentPath, name), 'utf8')]);

describe('unroll grade', () => {
  const FOLDERS = ['right', 'wrong', 'also wrong', 'broken', 'hangs', '=1+1'];

  function classOf() {
    const wrong = { command: studentWords({ suite: 'lexp', fault: 'negatives' }, 'p.txt'), 'file-name': 'p.txt' };
    const commands = {
      right: { command: studentWords({ suite: 'lexp', opening: 'everything' }, '?'), stdin: '{in}' },
      wrong,
      'also wrong': wrong,
      hangs: { build: null, command: [NODE, '-e', 'setInterval(() => {}, 1000)'], timeout: 0.3 },
    };
    const cwd = folderWith({
      ...Object.fromEntries(FOLDERS.map((name) => [`${name}/build.js`, 'require("fs").writeFileSync("log", "built")'])),
      'right/notes': 'mine',
      'broken/build.js': 'console.error("main.c:3: no semicolon"); process.exit(2)',
      '=1+1/main.js': 'console.log("=HYPERLINK(1)")',
      'commands.json': JSON.stringify(commands),
    });
    symlinkSync(join(cwd, 'right/notes'), join(cwd, 'right/log'));
    return cwd;
  }

  const grade = (cwd: string, folders: string[], ...more: string[]) =>
    unroll(
      ['grade', ...folders, '--lang', 'lexp', '--only', 'subtract', '--commands', 'commands.json'].concat(
        ['--build', `"${NODE}" build.js`, '--command', `"${NODE}" main.js`],
        more,
      ),
      { cwd },
    );

  it('gives a row for each submission, whatever the others do, and changes no folder', () => {
    const cwd = classOf();
    const before = contentsOf(cwd);
    const { status, stdout, stderr } = grade(cwd, FOLDERS, '--format', 'json', '--jobs', '2');
    assert.deepEqual(
      jsonLines(stdout).map(({ submission, agree, total, causes }) => [submission, agree, total, causes]),
      [
        ['right', 4, 4, []],
        ['wrong', 2, 4, ['no-negatives']],
        ['also wrong', 2, 4, ['no-negatives']],
        ['broken', 0, 4, ['build-failed']],
        ['hangs', 0, 4, ['hang']],
        ['=1+1', 0, 4, ['no-result']],
      ],
    );
    assert.match(stderr, /Graded 1 of 6[^]*Graded 6 of 6/);
    assert.deepEqual([status, contentsOf(cwd)], [1, before]);
  });

  it('gives a report for each, one table, and the commonest causes', () => {
    const cwd = classOf();
    const { stdout } = grade(cwd, FOLDERS.slice(0, 4), '--reports', 'reports');
    assert.match(stdout, /== broken\n.*\n +The build failed\. It exited with status 2\.\n +main\.c:3: no semicolon/);
    assert.match(stdout, /submission +agree +total +causes\nright +4 +4\nwrong +2 +4 +no-negatives\n/);
    assert.match(stdout, /The commonest causes:\n.*\n +2 +no-negatives +description/);
    assert.match(readFileSync(join(cwd, 'reports/also wrong.txt'), 'utf8'), /The value is -3, expected 0/);
  });

  it('keeps a name that starts with = as text in CSV', () => {
    const lines = grade(classOf(), ['=1+1'], '--format', 'csv').stdout.split('\n');
    assert.equal(lines[0], 'submission,agree,total,causes,unreadable,findings');
    assert.match(lines[1], /^'=1\+1,0,4,no-result,4,"no-result: .*=HYPERLINK/);
  });

  it('goes on past a folder that is not there', () => {
    const call = ['grade', 'nowhere', '.', '--lang', 'lexp', '--only', 'add', '--json'];
    const { status, stdout } = unroll([...call, '--', ...studentWords({ suite: 'lexp' }, '-')], { cwd: folderWith() });
    assert.deepEqual([status, jsonLines(stdout).map(({ causes }) => causes)], [2, [['not-run'], []]]);
  });

  for (const [text, message] of [
    ['{', /commands\.json: error: This is not JSON/],
    ['{ "a": { "comand": "x" } }', /The entry for 'a' has 'comand'/],
    ['{ "a": { "command": "x", "timeout": -1 } }', /In the entry for 'a', 'timeout' is wrong/],
    ['{ "a": { "command": "x", "phase": "lex" } }', /'phase' is wrong/],
    ['{ "b": { "command": "x" } }', /'b' is not among the folders[^]*no command for 'a'/],
  ] as const) {
    it(`refuses the commands ${text}`, () => {
      const cwd = folderWith({ 'commands.json': text, 'a/x': '' });
      const { status, stderr } = unroll(['grade', 'a', '--lang', 'limp', '--commands', 'commands.json'], { cwd });
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }
});
