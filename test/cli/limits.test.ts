// Both sides of each limit.
import assert from 'node:assert/strict';
import { startRun } from '../../core/run/start';
import { complete } from '../../core/timeline/task';
import { jsonLines, runCapped as run } from '../support/cli';
import { DEEP, nested } from '../support/deep-programs';
import { fileWith } from '../support/files';
import { load, shankStart as start } from '../support/programs';

const MiB = 2 ** 20;

function bothSides(
  what: string,
  extension: string,
  textFor: (size: number) => string,
  limit: number,
  code: string,
  names: RegExp,
) {
  it(what, () => {
    const within = fileWith(`within.${extension}`, textFor(limit));
    const [fits, past] = jsonLines(run(extension, textFor(limit + 1), ['run', '--json', within]).stdout);
    assert.equal(fits.status, 'finished');
    const error = past.diagnostics.find(({ severity }: any) => severity === 'error');
    assert.equal(error.code, code);
    assert.match(error.message, names);
  });
}

describe('the limits', () => {
  for (const [what, text, hint] of [
    [
      'a recursion with an array',
      `define go()\nvariables a : array from 1 to 1000 of integer\n  go\n${start('go')}`,
      /^First check that the recursion ends: 16,778 calls are under way\. If it does: Use smaller arrays/,
    ],
    [
      'two functions that call each other with a growing string',
      `define a(s : string)\n  b s + s\ndefine b(s : string)\n  a s\n${start('a "x"')}`,
      /: 50 calls are under way\. If it does: Look for a string/,
    ],
    [
      'a call that is no recursion',
      `define go()\nvariables s : string\n  while true\n    s := s + s + "x"\n${start('go')}`,
      /^Look for a string/,
    ],
  ] as const) {
    it(`give the advice that fits ${what}`, () => {
      const [{ diagnostics }] = jsonLines(run('shank', text, ['run', '--json']).stdout);
      assert.match(diagnostics.find(({ severity }: any) => severity === 'error').hint, hint);
    });
  }

  bothSides('a source file of 8 MiB', 'limp', (size) => 'x := 1'.padEnd(size), 8 * MiB, 'source-too-large', /8 MiB/);

  for (const [what, [extension, textFor]] of Object.entries(DEEP)) {
    bothSides(`a tree 1,000 deep: ${what}`, extension, textFor, 1000, 'too-deep', /1,000/);
  }

  bothSides(
    '1,000 parentheses',
    'limp',
    (depth) => nested('(', '1', ')', depth),
    1000,
    'too-many-parentheses',
    /1,000/,
  );
  bothSides(
    '1,000 parentheses inside 990 blocks',
    'desc',
    (depth) => `${nested('IF 1 THEN ', `A := ${nested('(', '1', ')', depth)}`, ' FI', 990)} .`,
    1000,
    'too-many-parentheses',
    /1,000/,
  );

  it('counts a sequence and an elsif chain as flat', () => {
    assert.equal(run('limp', `x := 0${'; x := x + 1'.repeat(50_000)}`, ['run']).stdout, 'x = 50000\n');
    const chain = start(
      'if false then',
      '  end',
      ...Array<string[]>(20_000).fill(['elsif false then', '  end']).flat(),
      'else',
      '  Write 1',
    );
    assert.equal(run('shank', chain, ['run']).stdout, '1\n');
    assert.equal(run('shank', chain, ['trace', '--to', '2']).status, 0);
  });

  it('reports 20 diagnostics, and then counts the rest', () => {
    const report = (count: number) =>
      JSON.parse(run('limp', `${'x := $;\n'.repeat(count)}skip`).stdout).diagnostics.map(({ message }: any) => message);
    assert.equal(report(20).length, 20);
    assert.deepEqual([report(27).length, report(27).at(-1)], [21, '7 more problems not shown.']);
  });

  it('clips a long source line', () => {
    assert.ok(run('limp', `x := 1${' '.repeat(100_000)}$`, ['check']).stderr.length < 1000);
  });

  const POWER = 'x := 2; n := 19; while n do x := x * x; n := n - 1 endwhile';
  bothSides(
    'a Limp integer of 2^20 bits',
    'limp',
    (extra) => `${POWER}; y := (x - 1) * (x + 1) + ${extra}; x := 0; y := 0`,
    0,
    'integer-too-large',
    /1,048,576 bits/,
  );
  bothSides(
    'a Limp number in the source',
    'limp',
    (digits) => `x := 0 * 1${'0'.repeat(digits - 1)}`,
    315_653,
    'integer-too-large',
    /bits/,
  );
  bothSides(
    'a repeated string of 2^24',
    'cs280',
    (length) => `s = "a" * ${length}; s = 0;`,
    2 ** 24,
    'string-too-long',
    /16,777,216/,
  );
  bothSides(
    'a joined string of 2^24',
    'shank',
    (extra) =>
      start(
        'variables s : string',
        'variables i : integer',
        's := "a"',
        'for i from 1 to 24',
        '  s := s + s',
        `s := s + "${'a'.repeat(extra)}"`,
        's := ""',
      ),
    0,
    'string-too-long',
    /16,777,216/,
  );

  const arrays = (length: number) =>
    `variables a : array from 1 to 10000000 of integer\nvariables b : array from 1 to ${length - 10_000_000} of integer`;
  bothSides(
    '2^24 elements alive',
    'shank',
    (length) => `define f\n${arrays(length)}\n  end\n${start('f', 'f')}`,
    2 ** 24,
    'too-many-elements',
    /16,777,216/,
  );
  bothSides(
    '10,000,000 elements in an array',
    'shank',
    (length) => `define f\nvariables a : array from 1 to ${length} of boolean\n  end\n${start('f')}`,
    1e7,
    'bad-range',
    /10,000,000/,
  );
  bothSides(
    '100,000 calls',
    'shank',
    (depth) => `define f(n : integer)\n  if n > 1 then\n    f n - 1\n${start(`f ${depth - 1}`)}`,
    100_000,
    'recursion-too-deep',
    /100,000/,
  );

  it('ends output and memory that outgrow one text', () => {
    const flood = JSON.parse(run('cs280', 's = "a" * 16000000; repeat 1000 begin print s end;').stdout);
    const hoard = JSON.parse(
      run(
        'shank',
        start(
          'variables a : array from 1 to 99 of string',
          'variables i : integer',
          'a[1] := "a"',
          'for i from 1 to 23',
          '  a[1] := a[1] + a[1]',
          'for i from 2 to 99',
          '  a[i] := a[1]',
        ),
      ).stdout,
    );
    for (const { status, diagnostics } of [flood, hoard])
      assert.deepEqual([status, diagnostics[0].code], ['limit', 'too-much-text']);
  });

  it('keeps checkpoints within their budget, but never fewer than four', () => {
    const checkpointsWith = (checkpointBytes: number) => {
      const timeline = startRun(load('limp', 'n := 0; while 1 do n := n + 1 endwhile'), { seed: 0 }, () => {}, {
        spacing: 10,
        checkpointBytes,
      });
      complete(timeline.seek(100_000));
      return timeline.checkpoints;
    };
    assert.ok(checkpointsWith(50_000).size <= 50_000 && checkpointsWith(50_000).count > 20);
    assert.equal(checkpointsWith(1).count, 4);
  });
});
