// How costs grow: with long loops, large arrays, large sources and many files.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileWith, folderWith } from '../test/support/files';
import { report, reportRatio, sideBySide } from './measuring';
import { execute, printing, unroll } from './processes';

/** A Limp loop with a body of so many statements, and the final memory that it must print. */
export function loopOf(statements: number, passes: number) {
  const body = Array.from(
    { length: statements },
    (_, at) => [`a := a + ${at + 1}`, 'b := a - b', `c := b / ${at + 2}`, 'a := c * 2 + 1'][at % 4],
  );
  let [a, b, c] = [1, 1, 1];
  for (let pass = 0; pass < passes; pass++) {
    for (let at = 0; at < statements; at += 4) {
      b = Math.max(0, a + at + 1 - b);
      c = Math.floor(b / (at + 4));
      a = c * 2 + 1;
    }
  }
  return {
    file: fileWith(
      'loop.limp',
      `a := 1; b := 1; c := 1; n := ${passes};\nwhile n do ${body.join(';\n')}; n := n - 1 endwhile`,
    ),
    expected: `a = ${a}\nb = ${b}\nc = ${c}\nn = 0\n`,
  };
}

const overArray = (length: number, rounds: number) => ({
  file: fileWith(
    'array.shank',
    `define start()\n  work\ndefine work()\nvariables a : array from 1 to ${length} of integer\nvariables i, n : integer\n  for n from 1 to ${rounds}\n    for i from 1 to ${length}\n      a[i] := a[i] + i\n  Write a[2]\n`,
  ),
  expected: `${2 * rounds}\n`,
});

export async function perRewrite() {
  const empty = fileWith('empty.limp', 'skip');
  for (const [what, ...pair] of [
    ['a rewrite in a loop body of 500 statements, over one of 4', loopOf(500, 200_000), loopOf(4, 25_000_000)],
    ['a rewrite on an array of a million elements, over one of 100', overArray(1e6, 50), overArray(100, 500_000)],
  ] as const) {
    const steps = pair.map(({ file }) => JSON.parse(execute(unroll('run', '--json', file)).stdout).steps);
    const [start, ...times] = await sideBySide(
      () => printing('', unroll('run', empty)),
      ...pair.map(
        ({ file, expected }) =>
          () =>
            printing(expected, unroll('run', file)),
      ),
    );
    const [large, small] = times.map((time, at) => ((time - start) * 1e6) / steps[at]);
    report(what, `${large.toFixed(1)} ns / ${small.toFixed(1)} ns`, large / small, 2);
  }
}

export async function parsing() {
  const peaks: number[] = [];
  const runs = [0, 10_000, 100_000].map((lines, at) => {
    const text = `x := 1;\n${'if x then x := (x + 12) * 3 - y / 4 else skip endif;\n'.repeat(lines)}skip`;
    const file = fileWith('long.limp', text);
    return () => {
      const { stdout, time, peak } = execute(unroll('run', '--json', '--max-steps', '0', file), 3);
      assert.equal(JSON.parse(stdout).diagnostics.at(-1).code, 'step-limit');
      peaks[at] = Math.max(peaks[at] ?? 0, peak);
      return time;
    };
  });
  const [none, few, many] = await sideBySide(...runs);
  reportRatio('parsing and lowering 100,000 lines, over 10,000', many - none, few - none, 12);
  report('peak memory for 100,000 lines, in MiB', '', peaks[2], 350);
}

export async function manyFiles() {
  const names = Array.from({ length: 1000 }, (_, at) => `${at}.txt`);
  const folder = folderWith(
    Object.fromEntries(
      names.map((name, at) => [name, `n := ${at % 20}; sum := 0; while n do sum := sum + n; n := n - 1 endwhile`]),
    ),
  );
  const running = (count: number) => () => {
    const { stdout, time } = execute(
      unroll('run', '--json', ...names.slice(0, count).map((name) => join(folder, name))),
    );
    assert.deepEqual(
      stdout
        .trim()
        .split('\n')
        .map((line) => Number(JSON.parse(line).memory.sum)),
      names.slice(0, count).map((_, at) => ((at % 20) * ((at % 20) + 1)) / 2),
    );
    return time;
  };
  const [together, one] = await sideBySide(running(1000), running(1));
  reportRatio('1,000 small programs in one call, over one', together, one, 20);
}
