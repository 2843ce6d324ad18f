import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { jsonLines, unroll, unrollInThread } from '../support/cli';
import { CLI, fileWith, folderWith, ROOT } from '../support/files';
import { eventually } from '../support/polling';
import { studentCommand, studentWords } from '../support/student/command';

const NODE = process.execPath;

describe('unroll compare', () => {
  function compare(args: string[], command: string[], options = {}) {
    const { stdout, status } = unroll(['compare', '--json', ...args, '--', ...command], options);
    return { status, results: jsonLines(stdout) };
  }

  const script = (code: string, ...rest: string[]) => [NODE, '-e', code, ...rest];

  for (const [how, options, files] of [
    ['reads standard input', [], ['-']],
    ['reads and writes files', [], ['{in}', '{out}']],
    ['asks for its file', ['--stdin', '{in}'], ['?']],
    ['reads and writes fixed names', ['--file-name', 'in.txt', '--output-name', 'out.txt'], ['in.txt', 'out.txt']],
    ['puts a folder before the name', ['--file-name', 'tests/p.txt'], ['./tests/p.txt']],
  ] as const) {
    it(`starts an interpreter that ${how}, and leaves its folder alone`, () => {
      const cwd = folderWith({ 'in.txt': 'mine' });
      const command = studentCommand({ suite: 'shank', opening: 'a prompt' }, ...files);
      const only = ['--only', files[0] === '-' ? 'shank/write' : 'read', '--cwd', cwd, '--command', command];
      const { status, stdout } = unroll(['compare', '--lang', 'shank', ...options, ...only]);
      assert.match(stdout, /^Layout: It prints a value as "17217", and other things before[^]*\n1 of 1 program agree/);
      assert.deepEqual([status, readdirSync(cwd), readFileSync(join(cwd, 'in.txt'), 'utf8')], [0, ['in.txt'], 'mine']);
    });
  }

  it('gives a line for each program, with one id for each cause', () => {
    const only = ['--lang', 'lexp', '--only', 'subtract', '--skip', 'ruling'];
    const { status, results } = compare(only, studentWords({ suite: 'lexp', fault: 'negatives' }, '-'));
    assert.equal(status, 1);
    assert.deepEqual(
      results.map(({ file, agrees, verdict, cause, rule, basis }) => [file, agrees, verdict, cause, rule, basis]),
      [
        ['lexp/subtract', true, 'agrees', null, null, null],
        ['lexp/no-negatives', false, 'differs', 'no-negatives', 'subtract', 'description'],
        ['lexp/subtract-before-add', false, 'blocked', 'no-negatives', null, 'description'],
      ],
    );
  });

  it('gives a command that only fails one finding, and no credit', () => {
    const { stdout } = unroll(['compare', '--lang', 'limp', '--', ...script('process.exit(1)')]);
    assert.match(
      stdout,
      /^differs {2}limp\/assign\n.*\n.*exited with status 1.*\n\n0 of \d+ programs agree; 1 differ; \d+ are blocked/,
    );
  });

  it('shows both trees, and commands that step through that parse', () => {
    const cwd = folderWith();
    const command = studentCommand({ suite: 'lexp', phase: 'parse', fault: 'groups-right' }, '-');
    const { stdout } = unroll([
      'compare',
      '--lang',
      'lexp',
      '--phase',
      'parse',
      '--only',
      'groups-left',
      '--command',
      command,
    ]);
    assert.match(stdout, /Unroll's tree:[^]*Its tree:/);
    const [exported, stepped] = stdout
      .match(/(?<=^ +unroll ).*/gm)!
      .map((words) => unroll(words.split(' '), { cwd, input: 'c\n' }));
    assert.deepEqual([exported.status, stepped.status], [0, 0]);
    assert.match(stepped.stdout, /predict/);
  });

  it('finds the result between --after and --before, in a described language', () => {
    const language = ['--lang', join(ROOT, 'examples/languages/limp.mjs'), fileWith('a.txt', 'x := 1')];
    const command = script('console.log("x = 5\\nBEGIN\\nx = 1\\nEND\\nx = 6")');
    assert.equal(compare(language, command).results[0].verdict, 'differs');
    assert.equal(compare([...language, '--after', '^BEGIN', '--before', '^END'], command).results[0].verdict, 'agrees');
  });

  it('exports programs that give their expected results, and overwrites no other file', () => {
    const cwd = folderWith();
    const call = ['compare', '--lang', 'shank', '--only', 'read,add', '--export', 'out'];
    assert.equal(unroll(call, { cwd }).status, 0);
    const read = (name: string) => readFileSync(join(cwd, 'out', name), 'utf8');
    const { file, needs } = JSON.parse(read('programs.json')).find(({ name }: any) => name === 'read');
    assert.ok(needs.includes('assign'));
    assert.equal(unroll(['run', `out/${file}`], { cwd, input: read('read.input') }).stdout, read('read.expected'));
    writeFileSync(join(cwd, 'out', file), 'mine');
    assert.match(unroll(call, { cwd }).stderr, /read\.shank: error: This file is there already/);
    assert.equal(read(file), 'mine');
  });

  it("writes Gradescope's results, in which an output stays text", () => {
    const { stdout } = unroll([
      'compare',
      '--lang',
      'lexp',
      '--format',
      'gradescope',
      '--',
      ...script('console.log("<b>")'),
    ]);
    const { score, tests } = JSON.parse(stdout);
    const [{ name, max_score, status, output, output_format }] = tests;
    assert.deepEqual([score, name, max_score, status, output_format], [0, 'lexp/add', 1, 'failed', 'text']);
    assert.match(output, /"<b>"/);
  });

  for (const [args, message] of [
    [['--command', 'a "b'], /quote that is not closed/],
    [['--command', 'a', '--', 'b'], /two commands/],
    [['--command', 'a', '--after', '('], /Invalid regular expression/],
    [['--command', 'a', '--only', 'subtrat'], /Did you mean subtract/],
    [['--command', 'a', '--only', 'number', '--skip', 'description'], /No built-in program is left/],
    [['--command', 'a', '--cwd', 'no-such-folder'], /no folder 'no-such-folder'/],
    [['--command', 'a', '--file-name', '../a'], /inside the working directory/],
  ] as const) {
    it(`refuses ${args.join(' ')}`, () => {
      const { status, stderr } = unrollInThread(['compare', '--lang', 'lexp', ...args]);
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }

  for (const [what, command, verdict] of [
    ['is missing', ['no-such-interpreter'], /"no-such-interpreter" was not found/],
    ['fails', script('throw new TypeError("oops")'), /exited with status 1 \(.*oops/],
    ['hangs', script('setInterval(() => {}, 1000)'), /timed out.* 2 s/],
    ['floods', script('for (;;) try { fs.writeSync(1, "x".repeat(65536)) } catch {}'), /flooding/],
    ['floods its file', script('for (;;) fs.appendFileSync(process.argv[1], "x".repeat(65536))', '{out}'), /flooding/],
    ['writes no file', script('', '{out}'), /wrote no file/],
    ['prints no result', script('console.log("hello")'), /Nothing in its output could be read.*"hello".*add \{in\}/],
    ...(process.platform === 'win32'
      ? []
      : [['crashes', script('process.kill(process.pid, "SIGSEGV")'), /crashed.*SIGSEGV/] as const]),
  ] as const) {
    it(`gives a verdict on a command that ${what}, and leaves no files`, () => {
      const temporary = folderWith();
      const { status, results } = compare(
        [fileWith('a.limp', 'x := 1'), '--timeout', what === 'hangs' ? '2' : '60'],
        [...command],
        {
          env: { ...process.env, TMPDIR: temporary, TEMP: temporary },
        },
      );
      assert.match(results[0].explanation, verdict);
      assert.deepEqual([status, readdirSync(temporary)], [1, []]);
    });
  }

  for (const how of ['a time limit', 'a signal']) {
    it(`ends a command's children too, on ${how}`, async () => {
      const pulse = join(folderWith(), 'pulse');
      const child = `setInterval(() => fs.appendFileSync(${JSON.stringify(pulse)}, "."), 10)`;
      const parent = script(
        `child_process.spawn(process.execPath, ["-e", ${JSON.stringify(child)}], { stdio: "inherit" })`,
      );
      const compare = spawn(NODE, [
        CLI,
        'compare',
        fileWith('a.limp', 'x := 1'),
        '--timeout',
        how === 'a signal' ? '60' : '3',
        '--',
        ...parent,
      ]);
      await eventually(() => assert.ok(existsSync(pulse)));
      if (how === 'a signal') compare.kill('SIGINT');
      await once(compare, 'exit');
      await sleep(100);
      const { size } = statSync(pulse);
      await sleep(300);
      assert.equal(statSync(pulse).size, size);
    });
  }

  it('passes file names through no shell, and ends with a summary', () => {
    const name = "$(echo x) ; 'a' {out} $&.limp";
    const cwd = folderWith({ [name]: 'x := 1' });
    const { stdout } = unroll(
      [
        'compare',
        name,
        '--',
        ...script('console.log(fs.readFileSync(process.argv[1], "utf8").replace(":", ""))', '{in}'),
      ],
      { cwd },
    );
    assert.equal(stdout, `agrees   ${name}\n\n1 of 1 program agree; 0 differ.\n`);
    assert.equal(readFileSync(join(cwd, name), 'utf8'), 'x := 1');
  });
});
