import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { firstMismatch, memoryIn } from '../../core/comparison/printed-results';
import { jsonLines, unroll } from '../support/cli';
import { CLI, fileWith, folderWith, ROOT } from '../support/files';
import { eventually } from '../support/polling';

const NODE = process.execPath;

describe('unroll compare', () => {
  const interpreter = join(folderWith(), 'interpreter.js');
  before(() =>
    buildSync({
      entryPoints: [join(ROOT, 'test/support/interpreter.ts')],
      outfile: interpreter,
      bundle: true,
      minify: true,
      platform: 'node',
    }),
  );

  function compare(args: string[], command: string[], options = {}) {
    const { stdout, status } = unroll(['compare', '--json', ...args, '--', ...command], options);
    return { status, results: jsonLines(stdout) };
  }

  const script = (code: string, ...rest: string[]) => [NODE, '-e', code, ...rest];

  for (const [language, ...files] of [
    ['limp', '{in}', '{out}'],
    ['lexp', '-'],
    ['cs280', '-'],
    ['descartes', '{in}', '{out}'],
    ['shank', '{in}'],
  ]) {
    it(`agrees everywhere with a faultless ${language} interpreter that has its own layout`, () => {
      const { status, results } = compare(['--lang', language], [NODE, interpreter, language, 'none', ...files]);
      assert.deepEqual(
        results.filter(({ agrees }) => !agrees),
        [],
      );
      assert.ok(status === 0 && results.length >= 15);
    });
  }

  for (const [language, fault, rule, basis] of [
    ['limp', 'negatives', 'subtract', 'description'],
    ['limp', 'fractions', 'divide', 'description'],
    ['limp', 'only-one-is-true', 'if-true', 'description'],
    ['lexp', 'groups-right', 'subtract', 'ruling'],
    ['lexp', 'doubles', 'multiply', 'ruling'],
    ['cs280', 'removes-all', 'subtract', 'description'],
    ['cs280', 'floors', 'divide', 'ruling'],
    ['cs280', 'recounts', 'repeat-unroll', 'ruling'],
    ['cs280', 'zero-default', 'lookup', 'description'],
    ['descartes', 'groups-right', 'subtract', 'description'],
    ['descartes', 'strict-at-most', 'less-or-equal', 'description'],
    ['descartes', 'eager', 'and-short-circuit', 'ruling'],
    ['descartes', 'breaks-one', 'break', 'description'],
    ['shank', 'python-mod', 'mod', 'ruling'],
    ['shank', 'tests-last', 'until-exit', 'ruling'],
    ['shank', 'stops-short', 'for-unroll', 'description'],
    ['shank', 'by-value', 'call', 'description'],
  ]) {
    it(`catches the ${language} interpreter that ${fault}, and names ${rule}`, () => {
      const { status, results } = compare(['--lang', language], [NODE, interpreter, language, fault, '{in}']);
      const first = results.find(({ agrees }) => !agrees);
      assert.deepEqual([status, first.rule, first.basis], [1, rule, basis]);
      assert.match(first.explanation, basis === 'ruling' ? /only one of Unroll's rulings/ : /original description/);
    });
  }

  for (const [language, fault, text, explanation] of [
    [
      'limp',
      'negatives',
      'x := 3 - 6',
      /^x is -3, expected 0\. Step 1, line 1: 3 - 6 is 0, because Limp has no negative numbers\..*original description/,
    ],
    [
      'limp',
      'negatives',
      'a := 2 - 5;\nb := 7 - 1;\na := a * 2 + 50',
      /^a is 44, expected 50\. Step 1, line 1: 2 - 5 is 0.*step 8, line 3/,
    ],
    [
      'limp',
      'groups-right',
      'y := 1 + 1; x := 10-3-2',
      /^x is 9, expected 5\. Step 3, line 1: 10 - 3 is 7\. The expression groups as \(10 - 3\) - 2\..*rulings/,
    ],
    [
      'cs280',
      'floors',
      'println 1;\nx = -7 / 2;\nprintln x;',
      /^Output line 2 is "-4", expected "-3"\. Step 2, line 2: -7 \/ 2 is -3, because integer division truncates/,
    ],
    ['descartes', 'zero-default', 'A := 1;\nPRINT B .', /^It reported no error.*step 2, line 2: B has no value/],
  ] as const) {
    it(`explains a difference from the run of ${JSON.stringify(text)}`, () => {
      assert.match(
        compare([fileWith('a.txt', text)], [NODE, interpreter, language, fault, '{in}']).results[0].explanation,
        explanation,
      );
    });
  }

  it('lets a program with a warning go either way, and takes an exit status for an error', () => {
    const agreement = (text: string, code: string) =>
      compare([fileWith('a.limp', text)], script(code)).results[0].agrees;
    assert.deepEqual(
      [
        agreement('x := 1;', 'process.exit(1)'),
        agreement('x := 1;', 'console.log("x=1")'),
        agreement('x := 1;', 'console.log("x=2")'),
      ],
      [true, true, false],
    );
    assert.deepEqual(
      [
        agreement('x := 1/0', 'process.exit(1)'),
        agreement('x := ', 'console.error("SyntaxError")'),
        agreement('x := 1', 'process.exit(1)'),
      ],
      [true, true, false],
    );
  });

  for (const [what, command, verdict] of [
    ['is missing', ['no-such-interpreter'], /"no-such-interpreter" was not found/],
    ['fails', script('throw new TypeError("oops")'), /exited with status 1 \(.*oops/],
    ['hangs', script('setInterval(() => {}, 1000)'), /timed out.* 2 s/],
    ['floods', script('for (;;) try { fs.writeSync(1, "x".repeat(65536)) } catch {}'), /flooding/],
    ['floods its file', script('for (;;) fs.appendFileSync(process.argv[1], "x".repeat(65536))', '{out}'), /flooding/],
    ['writes no file', script('', '{out}'), /wrote no file/],
    [
      'prints no result',
      script('console.log("hello")'),
      /Nothing in its output could be read.*looked for name = value.*x = 1.*"hello"/,
    ],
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

describe("reading another interpreter's output", () => {
  it('finds the last value of each name', () => {
    assert.deepEqual(Object.fromEntries(memoryIn('x := 1\nx : IDENTIFIER\nx = 2\n{"x": "3", max=-4.0}')), {
      x: '3',
      max: '-4.0',
    });
  });

  for (const [expected, got, same] of [
    ['A=0.333333\n', 'A = 0.3333333333333333', true],
    ['A=0.666667 B=2.000000', 'A=0.67\nB=2', true],
    ['A=3628800.000000', 'A=3.6288e+06', true],
    ['A=-0.000000', 'A=0', true],
    ['1 2\n3', '123', true],
    ['A=3.400000', 'A=3', false],
    ['A=0.666667', 'A=0.66', false],
    ['1.5 2.5', '1.5', false],
    ['10', '10.0', false],
    ['a', 'A', false],
  ] as const) {
    it(`${JSON.stringify(got)} ${same ? 'is' : 'is not'} ${JSON.stringify(expected)}`, () =>
      assert.equal(firstMismatch(expected, got) === undefined, same));
  }
});
