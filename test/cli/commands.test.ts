import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { version } from '../../package.json';
import { jsonLines, unroll, unrollOn } from '../support/cli';
import { CLI, fileWith, folderWith } from '../support/files';

const COUNTDOWN = { 'a.txt': 'x := 2; while x do x := x - 1 endwhile' };
const GROWING = 'x := 1; while x do x := x + 1 endwhile';

describe('unroll', () => {
  it('has --help and --version', () => {
    assert.equal(unroll(['--version']).stdout, `${version}\n`);
    for (const command of [
      'run',
      'debug',
      'trace',
      'page',
      'check',
      'tokens',
      'tree',
      'compare',
      'course',
      'dap',
      'lsp',
    ]) {
      assert.match(unroll([command, '--help']).stdout, new RegExp(`^Usage: unroll ${command}`));
    }
  });

  for (const words of [
    '',
    'walk',
    'run',
    'run a.txt --fast',
    'run a.txt --lang c',
    'run a.txt --max-steps -1',
    'run a.txt --timeout 0',
    'run a.txt --set x',
    'run a.txt --set y=1',
    'run a.txt --set x=-1',
    'run a.txt --input none',
    'trace a.txt --hide nope',
    'trace a.txt --table nope',
    'trace a.txt --blank x',
    'trace a.txt --from 3 --to 2',
    'page a.txt',
    'page a.txt -o a.txt',
    'course limp a.txt ./a.txt',
    'page a.txt -o no/out.html',
    'compare a.txt',
    'compare -- node',
  ]) {
    it(`refuses the call "${words}" with status 2`, () => {
      const { status, stderr, stdout } = unroll(words.split(' ').filter(Boolean), { cwd: folderWith(COUNTDOWN) });
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /error|Usage/);
    });
  }
});

describe('unroll run', () => {
  it('prints one object for a file', () => {
    assert.equal(
      unrollOn(COUNTDOWN, 'run a.txt --json').stdout,
      '{"file":"a.txt","language":"limp","status":"finished","output":"","memory":{"x":"0"},"steps":16,"diagnostics":[]}\n',
    );
  });

  it('lists memory for Limp, and for a Descartes-2 program that printed nothing', () => {
    const printed = (text: string) => unroll(['run', '-'], { input: text }).stdout;
    assert.deepEqual(['z := 1; a := 2', '1 + 2', 'A := 1 .', 'A := 1; B := A; PRINT B .', 'x = 1;'].map(printed), [
      'z = 1\na = 2\n',
      '3\n',
      'A=1.000000\n',
      'B=1.000000\n',
      '',
    ]);
  });

  it('shows an error with its line, a marker and a hint, and without colour', () => {
    const { status, stderr } = unrollOn({ 'a.limp': 'x := 1;\n\ty := total / 0' }, 'run a.limp');
    assert.equal(
      stderr,
      'a.limp:2:7: error: total has no value.\n 2 |     y := total / 0\n   |          ^^^^^\nhint: Assign to it first, or check its spelling.\n',
    );
    assert.equal(status, 1);
  });

  it('finishes exactly at the step limit, and not one step under it', () => {
    const at = (limit: number) => unrollOn(COUNTDOWN, `run a.txt --json --max-steps ${limit}`);
    assert.deepEqual(
      [16, 15].map(at).map(({ stdout, status }) => [JSON.parse(stdout).status, JSON.parse(stdout).steps, status]),
      [
        ['finished', 16, 0],
        ['limit', 15, 3],
      ],
    );
  });

  it('names a loop that it proves endless', () => {
    const { status, stderr } = unrollOn(
      { 'a.limp': 'n := 3;\nwhile n do\n  k := 5; while k do k := k - 1 endwhile\nendwhile' },
      'run a.limp',
    );
    assert.match(stderr, /^a\.limp:2:1: error: The loop 'while n' never ends/);
    assert.equal(status, 3);
  });

  it('makes warnings errors under --strict', () => {
    assert.deepEqual(
      ['run a.limp', 'run a.limp --strict', 'check a.limp', 'check a.limp --strict'].map(
        (words) => unrollOn({ 'a.limp': 'x := 1;' }, words).status,
      ),
      [0, 1, 0, 1],
    );
  });

  it('takes settings, arguments and a seed', () => {
    const files = {
      'a.shank':
        'define start(args : array of string)\nvariables n, r : integer\nvariables s : string\n  GetRandom var r\n  Write args[0], args[1], n, s, r',
    };
    const output = (seed: number) =>
      unrollOn(files, `run a.shank --set n=2*3 --set s=hi --seed ${seed} -- --json b`).stdout;
    assert.match(output(1), /^--json b 6 hi \d+\n$/);
    assert.equal(output(1), output(1));
    assert.notEqual(output(1), output(2));
  });

  it('gives each of many files its own result, limits, settings and input', () => {
    const files = {
      'slow.limp': `n := n; ${GROWING}`,
      'bad.limp': 'n := ',
      'fails.limp': 'n := n / 0',
      'other.limp': 'q := 1',
      'a.desc': 'READ A; A := A + n .',
      'b.desc': 'READ A; A := A * n .',
    };
    const { stdout, status, stderr } = unrollOn(
      files,
      'run slow.limp bad.limp missing fails.limp other.limp a.desc b.desc --json --timeout 2 --set n=3',
      '5',
    );
    assert.deepEqual(
      jsonLines(stdout).map(({ file, status, diagnostics, memory }) => [
        file,
        status,
        diagnostics[0]?.code ?? memory.A,
      ]),
      [
        ['slow.limp', 'limit', 'time-limit'],
        ['bad.limp', 'rejected', 'unexpected-end'],
        ['missing', 'rejected', 'unreadable-file'],
        ['fails.limp', 'failed', 'division-by-zero'],
        ['other.limp', 'rejected', 'bad-setting'],
        ['a.desc', 'finished', '8.000000'],
        ['b.desc', 'finished', '15.000000'],
      ],
    );
    assert.deepEqual([status, stderr], [3, '']);
    assert.equal(unrollOn({ a: 'print 1;', b: 'x := 2' }, 'run a b').stdout, '==> a <==\n1\n==> b <==\nx = 2\n');
  });

  it('heeds its time limit on huge numbers, and while it waits for input', async () => {
    const huge =
      'x := 3; n := 18; while n do x := x * x; n := n - 1 endwhile; while 1 do y := x * x / x; n := n + 1 endwhile';
    assert.equal(unrollOn({ 'a.limp': huge }, 'run a.limp --timeout 0.3').status, 3);
    const waiting = spawn(process.execPath, [CLI, 'run', '--timeout', '0.2', fileWith('a.desc', 'READ A .')]);
    assert.deepEqual(await once(waiting, 'exit'), [3, null]);
  });

  it('reads input only as it needs it', async () => {
    const child = spawn(process.execPath, [CLI, 'run', fileWith('a.desc', 'READ A; PRINT A; READ A; PRINT A .')]);
    child.stdin.write('1\n2');
    assert.equal(String((await once(child.stdout, 'data'))[0]), 'A=1.000000\n');
    child.stdin.write('3\n');
    assert.equal(String((await once(child.stdout, 'data'))[0]), 'A=23.000000\n');
    assert.deepEqual(await once(child, 'exit'), [0, null]);
  });

  it('delivers the whole object to a slow reader', async () => {
    const child = spawn(process.execPath, [CLI, 'run', '--json', fileWith('a.cs280', 'print "x" * 1000000;')]);
    await sleep(1000);
    assert.equal(JSON.parse((await child.stdout.toArray()).join('')).output.length, 1_000_000);
  });
});

describe('unroll trace', () => {
  const trace = (text: string, words = '') =>
    jsonLines(unroll(['trace', '-', '--format', 'json', ...words.split(' ').filter(Boolean)], { input: text }).stdout);

  it('prints a line of JSON for each rewrite', () => {
    const rows = trace(COUNTDOWN['a.txt']);
    assert.deepEqual(rows[5], {
      step: 6,
      rule: 'subtract',
      line: 1,
      column: 27,
      redex: '2 - 1',
      result: '1',
      program: 'x := 1; while x do x := x - 1 endwhile',
      changes: {},
      output: '',
    });
    assert.equal(rows[2].program, 'while x ⟨2⟩ do x := x - 1 endwhile');
    assert.deepEqual(
      [rows.length, rows[6].changes, rows[15].rule, rows[15].program],
      [16, { x: '1' }, 'while-exit', ''],
    );
  });

  it('unrolls a repeat', () =>
    assert.equal(trace('repeat 3 begin print 1 end;')[0].program, 'print 1; repeat 2 begin print 1 end;'));

  it('gives the value of an expression with its last rewrite', () => {
    assert.deepEqual(
      trace('1 + 2 * 3').map(({ result, program, output }) => [result, program, output]),
      [
        ['6', '1 + 6', ''],
        ['7', '', '7\n'],
      ],
    );
  });

  it('has fewer rows with their true numbers', () => {
    const steps = (words: string) => trace(COUNTDOWN['a.txt'], words).map(({ step }) => step);
    assert.deepEqual(steps('--from 3 --to 5'), [3, 4, 5]);
    assert.deepEqual(steps('--by statement'), [1, 4, 7, 10, 13, 16]);
    assert.deepEqual(steps('--by pass'), [1, 7, 13, 16]);
    assert.deepEqual(steps('--hide lookup,while-clone --to 9'), [1, 4, 6, 7]);
    assert.deepEqual(
      trace(COUNTDOWN['a.txt'], '--by pass --table x').map(({ table }) => table.x),
      ['2', '1', '0', '0'],
    );
  });

  it('stops at a proof, unless it is told where to stop', () => {
    assert.equal(unroll(['trace', '-'], { input: 'while 1 do skip endwhile' }).status, 3);
    assert.equal(trace('while 1 do skip endwhile', '--from 5000 --to 5001').length, 2);
  });

  it('shortens what is long, and keeps the redex in sight', () => {
    const [row] = trace(
      `x := ${'1'.repeat(90)} * ${'2'.repeat(90)} * ${'3'.repeat(90)}${'; skip'.repeat(9000)}`,
      '--from 2 --to 2',
    );
    assert.deepEqual(
      [row.result.length, row.result.at(-1), row.program.length, row.program.at(-1)],
      [200, '…', 20_000, '…'],
    );
  });

  it('ends at once when its pipe closes', async () => {
    const child = spawn(process.execPath, [CLI, 'trace', fileWith('a.limp', GROWING)]);
    await once(child.stdout, 'data');
    child.stdout.destroy();
    assert.deepEqual(await Promise.all([once(child, 'exit'), child.stderr.toArray()]), [[0, null], []]);
  });

  for (const format of ['text', 'json', 'markdown', 'latex']) {
    it(`gives no answer away in an exercise: ${format}`, () => {
      const handout = (...words: string[]) =>
        unroll(['trace', '-', '--format', format, ...words], { input: 'x = 61 * 7; y = x + 1; println y;' }).stdout;
      assert.match(handout(), /427[^]*428/);
      for (const table of [[], ['--table', 'x,y'], ['--by', 'statement']])
        assert.doesNotMatch(handout('--blank', 'result', ...table), /42[78]/);
      assert.doesNotMatch(handout('--blank', 'rule'), /multiply|lookup/);
    });
  }

  it('blanks memory', () => assert.deepEqual(trace('x := 5', '--blank memory')[0].changes, { x: '____' }));

  it("keeps a program's strings as text in Markdown and LaTeX", () => {
    const handout = (...words: string[]) =>
      unroll(['trace', '-', '--format', ...words], { input: 'print "</script> `a|b` [x](y) \\\\input{z} $&";' }).stdout;
    // The listing is an indented block, in which nothing is markup.
    assert.doesNotMatch(handout('markdown').replace(/\n\n {4}print .*\n\n/, ''), /<\/script>|a\|b|\]\(|\\/);
    assert.doesNotMatch(handout('latex'), /\\input|\{z\}|\$&/);
    assert.match(handout('latex'), /^\\documentclass[^]*\\end\{document\}\n$/);
    assert.doesNotMatch(handout('latex', '--fragment'), /document/);
  });
});

describe('unroll check, tokens and tree', () => {
  it('check prints a list', () => {
    const [good, bad] = JSON.parse(unrollOn({ a: 'x := 1 / 0', b: 'x := ' }, 'check a b --json').stdout);
    assert.deepEqual(good, { file: 'a', language: 'limp', diagnostics: [] });
    assert.deepEqual(Object.keys(bad.diagnostics[0]), ['severity', 'code', 'line', 'column', 'message', 'hint']);
  });

  it('tokens lists them with their places', () =>
    assert.equal(
      unrollOn({ a: 'x :=\n 1' }, 'tokens a').stdout,
      '1:1     name    x\n1:3     symbol  :=\n2:2     number  1\n',
    ));

  it('tree draws how an expression groups', () =>
    assert.equal(unrollOn({ a: '12 / 2 * 3' }, 'tree a').stdout, '/\n├─ 12\n└─ *\n   ├─ 2\n   └─ 3\n'));
});

describe('unroll debug', () => {
  it('obeys commands with and without their colon, until quit', () => {
    const { stdout, stderr, status } = unrollOn(
      COUNTDOWN,
      'debug a.txt',
      'break 1:27 if x == 1\ncontinue\nx * 10\n:back 2\ndelete 1\nwatch x\nreverse\nprogram\ndelete 9\nquit\nmemory\n',
    );
    assert.match(
      stdout,
      /Breakpoint 1 at line 1, column 27\.\nStep 11, line 1 \(breakpoint 1\)[^]*subtract: 1 - 1 → 0\n1 - 1 is 0\.\n10\nStep 9[^]*Step 6, line 1 \(breakpoint 2\)[^]*\nx := 1; while x do x := x - 1 endwhile\n$/,
    );
    assert.match(stderr, /no breakpoint '9'/);
    assert.equal(status, 0);
  });

  it('asks for input, prints nothing twice, and stays at the end', () => {
    const { stdout } = unrollOn(
      { 'a.desc': 'READ step; PRINT step .' },
      'debug a.desc',
      'continue\n7\ngoto 0\ncontinue\ncontinue\nstep + 1\n',
    );
    assert.deepEqual(
      [/waiting for input/g, /step=7\.000000\n/g, /Finished/g].map((pattern) => stdout.match(pattern)?.length),
      [1, 1, 3],
    );
    assert.match(stdout, /\n8\n$/);
  });
});

describe('unroll page', () => {
  it('writes one file under 400 kB', () => {
    const cwd = folderWith(COUNTDOWN);
    assert.equal(unroll(['page', 'a.txt', '-o', 'a.html'], { cwd }).status, 0);
    assert.ok(readFileSync(join(cwd, 'a.html')).length < 400_000);
    assert.deepEqual(readdirSync(cwd).sort(), ['a.html', 'a.txt']);
  });

  it('writes a page that scans or parses a rejected program, and still reports its error', () => {
    const cwd = folderWith({ 'a.limp': 'x := ' });
    const { status, stderr } = unroll(['page', 'a.limp', '--phase', 'parse', '-o', 'a.html'], { cwd });
    assert.deepEqual([status, existsSync(join(cwd, 'a.html'))], [0, true]);
    assert.match(stderr, /a\.limp:1/);
  });

  it('leaves everything as it was for a rejected program', () => {
    const cwd = folderWith({ 'a.limp': 'x := ', 'old.html': 'old' });
    for (const page of ['old.html', 'new.html'])
      assert.equal(unroll(['page', 'a.limp', '-o', page], { cwd }).status, 1);
    assert.deepEqual([readFileSync(join(cwd, 'old.html'), 'utf8'), existsSync(join(cwd, 'new.html'))], ['old', false]);
  });
});
