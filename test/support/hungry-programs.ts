// Programs that would take all memory, and others that only look so.
import { nested } from './deep-programs';
import { shankStart as start } from './programs';

export const MISSED_BASE_CASE =
  'define pad(s : string)\n  if s <> "done" then\n    pad s + "**"\ndefine start()\n  pad ""\n';

/** Statements that leave a string of 2^times characters in `s`. */
const doubling = (times: number) => ['s := "é"', `for i from 1 to ${times}`, '  s := s + s'];

const overStrings = (elements: number, ...statements: string[]) =>
  [
    'define work()',
    `variables a : array from 1 to ${elements} of string`,
    'variables s, t : string',
    'variables i, j : integer',
    ...statements.map((statement) => `  ${statement}`),
    start('work'),
  ].join('\n');

const names = (count: number) => Array.from({ length: count }, (_, at) => `v${at}`);

/** By file name. Each needs several GiB. */
export const HUNGRY = {
  'missed-base-case.shank': MISSED_BASE_CASE,
  'long-elements.shank': overStrings(
    100_000,
    ...doubling(18),
    'for i from 1 to 100000',
    '  s := s + "a"',
    '  a[i] := s',
  ),
  'parts.shank': overStrings(100_000, ...doubling(18), 'for i from 1 to 100000', '  Left s, 131072 + i, var a[i]'),
  'wide-frames.shank': `define f()\nvariables ${names(5000).join(', ')} : real\n  f\n${start('f')}`,
  'small-arrays.shank': `define f()\nvariables ${names(100).join(', ')} : array from 1 to 2 of integer\n  f\n${start('f')}`,
  'integers.limp': `x := 2; n := 15; while n do x := x * x; n := n - 1 endwhile;\n${names(40_000)
    .map((name, at) => `${name} := x + ${at}`)
    .join(';\n')}`,
  'variables.cs280': `s = "ab" * 500000;\n${names(5000)
    .map((name) => `s = s - "b"; ${name} = s;`)
    .join('\n')}`,
  'operands.cs280': `s = "ab" * 1000000; print ${nested('((s + "c") - "b") - (', '"c"', ')', 400)};`,
};

/** By file name, with what each prints. None holds as much as 32 MiB. */
export const FRUGAL: Record<string, [text: string, output: string]> = {
  'passed-on.shank': [
    `define f(s : string; n : integer)\n  if n > 0 then\n    f s + "", n - 1\n  else\n    Write n\n${start(
      'variables s : string',
      'variables i : integer',
      ...doubling(20),
      'f s, 2000',
    )}`,
    '0\n',
  ],
  'one-string-everywhere.shank': [
    overStrings(
      5000,
      ...doubling(16),
      'for i from 1 to 5000',
      '  a[i] := s',
      'for i from 1 to 900',
      '  t := s + "a"',
      'Write i',
    ),
    '900\n',
  ],
  'equal-strings.shank': [
    overStrings(5000, ...doubling(16), 'for i from 1 to 5000', '  a[i] := s + "a"', 'Write a[1] = a[5000]'),
    'true\n',
  ],
  'small-parts-of-large-strings.shank': [
    overStrings(400, ...doubling(20), 'for i from 1 to 400', '  t := s + "ā"', '  Right t, 100, var a[i]', 'Write i'),
    '400\n',
  ],
  'built-by-characters.cs280': [
    [
      ...names(7).map((name) => `${name} = "${name}"; repeat 1500000 begin ${name} = ${name} + "a" end;`),
      `println ${names(7).join(' = ')} = 1;`,
    ].join('\n'),
    '1\n',
  ],
};
