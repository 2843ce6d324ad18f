// `unroll run`: against CPython, on large programs, and on many.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { CLI, fileWith, folderWith } from '../test/support/files';
import { execute, ms, peakMiB, program, report, sideBySide, TELLS_PEAK, unroll } from './measuring';

const TWINS = {
  'count.cs280': 'count.py',
  'strings.cs280': 'strings.py',
  'loops.limp': 'loops-limp.py',
  'factorial.limp': 'factorial.py',
  'series.desc': 'series.py',
  'loops.shank': 'loops-shank.py',
  'fib.shank': 'fib.py',
  'sieve.shank': 'sieve.py',
};

const trivial = () => fileWith('trivial.limp', 'skip');

export async function againstCPython(python: string) {
  const empty = trivial();
  for (const [name, twin] of Object.entries(TWINS)) {
    const expected = execute(python, [program(twin)]).stdout;
    const [ours, theirs, ourStart, theirStart] = await sideBySide(
      () => assert.equal(unroll('run', program(name)), expected),
      () => execute(python, [program(twin)]),
      () => unroll('run', empty),
      () => execute(python, ['-c', '0']),
    );
    if (name === 'count.cs280')
      report('ten million passes, whole process, to CPython', `${ms(ours)} / ${ms(theirs)}`, ours / theirs, 0.5);
    report(
      `${name}, start-up aside, to CPython`,
      `${ms(ours - ourStart)} / ${ms(theirs - theirStart)}`,
      (ours - ourStart) / (theirs - theirStart),
      1,
    );
  }
}

export async function perRewrite() {
  const loop = (statements: number) => {
    const body = Array.from(
      { length: statements },
      (_, at) => [`a := a + ${at + 1}`, 'b := a - b', `c := b / ${at + 2}`, 'a := c * 2 + 1'][at % 4],
    );
    return `a := 1; b := 1; c := 1; n := ${24_000_000 / statements}; while n do ${body.join(';\n')}; n := n - 1 endwhile`;
  };
  const overArray = (length: number) =>
    `define start()\n  work\ndefine work()\nvariables a : array from 1 to ${length} of integer\nvariables i, n : integer\n  for n from 1 to ${20_000_000 / length}\n    for i from 1 to ${length}\n      a[i] := a[i] + i\n  Write a[2]\n`;
  const empty = trivial();
  const pairs = [
    ['a loop body of 500 statements, per rewrite, to one of 4', 'limp', loop(500), loop(4)],
    ['an array of a million elements, per rewrite, to one of 100', 'shank', overArray(1_000_000), overArray(100)],
  ];
  for (const [what, extension, ...texts] of pairs) {
    const steps: number[] = [];
    const runs = texts.map((text, at) => {
      const file = fileWith(`loop.${extension}`, text);
      return () => (steps[at] = Number(/"steps":(\d+)/.exec(unroll('run', '--json', file))![1]));
    });
    const [start, ...times] = await sideBySide(() => unroll('run', empty), ...runs);
    const [large, small] = times.map((time, at) => ((time - start) * 1e6) / steps[at]);
    report(what, `${large.toFixed(1)} ns / ${small.toFixed(1)} ns`, large / small, 2);
  }
}

export async function parsing() {
  const peaks: number[] = [];
  const runs = [0, 10_000, 100_000].map((lines, at) => {
    const file = fileWith(
      'long.limp',
      `x := 1;\n${'if x then x := (x + 12) * 3 - y / 4 else skip endif;\n'.repeat(lines)}skip`,
    );
    return () =>
      (peaks[at] = peakMiB(
        execute(process.execPath, [...TELLS_PEAK, CLI, 'run', '--max-steps', '0', file], [3]).stderr,
      ));
  });
  const [none, few, many] = await sideBySide(...runs);
  report(
    'parsing and lowering 100,000 lines, time, to 10,000',
    `${ms(many - none)} / ${ms(few - none)}`,
    (many - none) / (few - none),
    12,
  );
  const [small, large] = [peaks[1] - peaks[0], peaks[2] - peaks[0]];
  report('the same, peak memory', `${large.toFixed(0)} MiB / ${small.toFixed(0)} MiB`, large / small, 12);
}

export async function manyFiles() {
  const names = Array.from({ length: 1000 }, (_, at) => `${at}.txt`);
  const folder = folderWith(
    Object.fromEntries(
      names.map((name, at) => [name, `n := ${at % 20}; sum := 0; while n do sum := sum + n; n := n - 1 endwhile`]),
    ),
  );
  const files = names.map((name) => join(folder, name));
  const [together, one] = await sideBySide(
    () => assert.equal(unroll('run', '--json', ...files).match(/"finished"/g)?.length, 1000),
    () => unroll('run', '--json', files[10]),
  );
  report('1,000 small programs in one call, in separate calls', `${ms(together)} / ${ms(one)}`, together / one, 20);
}
