import type { Sample } from '../../machine/language';
import { comparisonSamples, described, ruled } from '../sample';

const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => (/^(?:variables|constants)/.test(line) ? line : `    ${line}`));

const start = (...lines: string[]): string => ['define start()', ...indented(lines)].join('\n');

const define = (header: string, ...lines: string[]): string => [`define ${header}`, ...indented(lines), ''].join('\n');

const N = 'variables n : integer';
const X = 'variables x : real';
const S = 'variables s : string';
const A = 'variables a : array from 3 to 5 of integer';

export const samples: readonly Sample[] = [
  described('write', 'write', start('Write 1, "a"'), 'Write prints its values.'),
  described('assign', 'assign', start(N, 'n := 7', 'Write n'), 'An assignment stores its value.'),
  described('constant', 'lookup', start('constants c = 7', 'Write c'), 'A constant stands for its value.'),
  ruled('default', 'lookup', start(N, 'Write n'), 'An integer starts as 0.'),
  described(
    'index',
    'index',
    start(A, 'a[5] := 7', 'Write a[5]'),
    'An array has the indexes that it was declared with, both ends included.',
  ),
  ruled('index-checked', 'index', start(A, 'Write a[2]'), 'An index outside the range is an error.'),
  ruled(
    'limit-checked',
    'assign',
    start('variables n : integer from 0 to 5', 'n := 6'),
    "A store outside a variable's limit is an error.",
  ),
  ruled('negate', 'negate', start('Write -(2)'), 'There is a unary minus.'),
  ruled('plus', 'plus', start('Write +(2)'), 'There is a unary plus.'),
  described('add', 'add', start('Write 3 + 4'), '+ adds.'),
  described('subtract', 'subtract', start('Write 3 - 6'), '- subtracts.'),
  described('subtract-groups-left', 'subtract', start('Write 10 - 3 - 2'), 'A chain of - groups to the left.'),
  described('multiply', 'multiply', start('Write 1 + 2 * 3'), '* multiplies, and binds tighter than +.'),
  described('divide', 'divide', start('Write 7.0 / 2.0'), '/ on reals keeps the fraction.'),
  described('mod', 'mod', start('Write 7 mod 3'), 'mod gives the remainder.'),
  ruled('truncation', 'divide', start('Write (0 - 7) / 2'), '/ on integers truncates toward zero.'),
  ruled('mod-sign', 'mod', start('Write (0 - 7) mod 3'), 'mod has the sign of its left side.'),
  ruled('overflow', 'add', start('Write 2147483647 + 1'), 'Integers wrap at 32 bits.'),
  ruled('division-by-zero', 'divide', start('Write 1.0 / 0.0'), 'Dividing by 0 is an error, for reals too.'),
  ruled('no-conversion', 'add', start('Write 1 + 2.0'), 'An integer plus a real is a type error.'),
  described('concatenate', 'concatenate', start('Write "a" + "b"'), '+ joins two strings.'),
  ...comparisonSamples('true or false', (expressions) => start(`Write ${expressions.join(', ')}`)),
  described('not', 'not', start('Write not true'), 'not gives the opposite.'),
  ruled('not-is-loose', 'not', start('Write not 1 = 2'), 'not applies to a whole comparison.'),
  described('and', 'and-continue', start('Write true and false'), 'and needs both sides to be true.'),
  described('or', 'or-continue', start('Write false or true'), 'or needs only one side to be true.'),
  ruled(
    'and-short-circuit',
    'and-short-circuit',
    start('Write false and 1 / 0 = 1'),
    'and skips its right side when the left is false.',
  ),
  ruled(
    'or-short-circuit',
    'or-short-circuit',
    start('Write true or 1 / 0 = 1'),
    'or skips its right side when the left is true.',
  ),
  described(
    'if-true',
    'if-true',
    start('if true then', '    Write 1', 'elsif true then', '    Write 2'),
    'Only the first branch whose condition holds runs.',
  ),
  described(
    'if-false',
    'if-false',
    start('if false then', '    Write 1', 'else', '    Write 2'),
    'When no condition holds, else runs.',
  ),
  described(
    'while-exit',
    'while-exit',
    start('while false', '    Write 1', 'Write 2'),
    'while tests before its first pass.',
  ),
  described(
    'while-unroll',
    'while-unroll',
    start(N, 'n := 0', 'while n < 2', '    n := n + 1', 'Write n'),
    'while runs for as long as its condition holds.',
  ),
  described(
    'while-clone',
    'while-clone',
    start(N, 'n := 0', 'while n = 0', '    n := 1', 'Write n'),
    'The condition is evaluated anew for each pass.',
  ),
  ruled(
    'until-exit',
    'until-exit',
    start('repeat until true', '    Write 1', 'Write 2'),
    'repeat until tests before its first pass.',
  ),
  described(
    'until-unroll',
    'until-unroll',
    start(N, 'n := 0', 'repeat until n = 2', '    n := n + 1', 'Write n'),
    'repeat until runs for as long as its condition fails.',
  ),
  described(
    'until-clone',
    'until-clone',
    start(N, 'n := 0', 'repeat until n = 1', '    n := 1', 'Write n'),
    'The condition is evaluated anew for each pass.',
  ),
  described('for-unroll', 'for-unroll', start(N, 'for n from 1 to 3', '    Write n'), 'for includes its last value.'),
  described('for-exit', 'for-exit', start(N, 'for n from 2 to 1', '    Write 1', 'Write 2'), 'for never counts down.'),
  ruled(
    'for-bounds-once',
    'for-unroll',
    start('variables n, m : integer', 'm := 2', 'for n from 1 to m', '    m := 3', '    Write n'),
    'The bounds are evaluated once.',
  ),
  ruled(
    'for-counts-alone',
    'for-unroll',
    start(N, 'for n from 1 to 2', '    Write n', '    n := 9'),
    'Changing the counter does not change its next value.',
  ),
  ruled(
    'for-counter-stays',
    'for-exit',
    start(N, 'for n from 1 to 2', '    Write 0', 'Write n'),
    'The counter keeps its last value.',
  ),
  described('call', 'call', define('f(n : integer)', 'Write n') + start('f 7'), 'A call passes its arguments.'),
  described(
    'var-parameter',
    'call',
    define('f(var m : integer)', 'm := 7') + start(N, 'f var n', 'Write n'),
    "A var parameter changes the caller's variable.",
  ),
  ruled(
    'by-reference',
    'call',
    define('f(var a : integer; var b : integer)', 'a := 7', 'Write b') + start(N, 'f var n, var n'),
    'A var parameter is the variable itself, not a copy that is written back.',
  ),
  described(
    'overloading',
    'call',
    define('f(n : integer)', 'Write 1') + define('f(s : string)', 'Write 2') + start('f 0', 'f ""'),
    'Functions may share a name if their parameters differ.',
  ),
  described('return', 'return', start('Write 1', 'end', 'Write 2'), 'end leaves the function.'),
  described('read', 'read', start(N, 'Read var n', 'Write n'), 'Read takes a word of input.', '7\n'),
  described('left', 'left', start(S, 'Left "abc", 2, var s', 'Write s'), 'Left takes the first characters.'),
  described('right', 'right', start(S, 'Right "abc", 2, var s', 'Write s'), 'Right takes the last characters.'),
  ruled(
    'substring',
    'substring',
    start(S, 'Substring "abcd", 1, 2, var s', 'Write s'),
    "Substring's index counts from 0.",
  ),
  described(
    'square-root',
    'square-root',
    start(X, 'SquareRoot 2.25, var x', 'Write x'),
    'SquareRoot takes a square root.',
  ),
  described('get-random', 'get-random', start(N, 'GetRandom var n', 'Write n = n'), 'GetRandom stores an integer.'),
  described(
    'integer-to-real',
    'integer-to-real',
    start(X, 'IntegerToReal 5, var x', 'Write x / 2.0'),
    'IntegerToReal converts.',
  ),
  described(
    'real-to-integer',
    'real-to-integer',
    start(N, 'RealToInteger 5.75, var n', 'Write n'),
    'RealToInteger truncates.',
  ),
  ruled('start', 'start', start(A, N, 'Start a, var n', 'Write n'), 'Start takes an array, and gives its first index.'),
  ruled('end', 'end', start(A, N, 'End a, var n', 'Write n'), 'End takes an array, and gives its last index.'),
  ruled('nested-comments', 'write', start('Write 1 { a { b } c }'), 'Comments nest.'),
  ruled('no-escapes', 'write', start('Write "a\\n"'), 'A string has no escapes.'),
];
