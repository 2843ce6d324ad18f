import { cleanEnd, comparisonSamples, habit, lastLineEnd } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';
import { choice, define, start } from './text';

const N = 'variables n : integer';
const X = 'variables x : real';
const S = 'variables s : string';
const A = 'variables a : array from 3 to 5 of integer';

const SEVEN = start('Write 7');

const write = (expression: string): string => start(`Write ${expression}`);

const holds = (condition: string): string => start(...choice(condition));

const BUILT_INS = /^[ \t]*(?:Left|Right|Substring|SquareRoot|GetRandom|IntegerToReal|RealToInteger|Start|End)\b/gim;

const spelt = (name: string, text: string, how: string, respell: (word: string) => string): Sample =>
  ruled(
    name,
    NO_RULE,
    text,
    'A built-in function may be written in any letter case.',
    habit(`demands the other built-in functions ${how}`, (given) => given.replace(BUILT_INS, respell), 'capitals'),
  );

const LEFT = start(S, 'Left "abc", 2, var s', 'Write s');
const SQUARE_ROOT = start(X, 'SquareRoot 2.25, var x', 'Write x');

const BASICS: readonly Sample[] = [
  described('write', 'write', SEVEN, 'Write prints a value.'),
  ruled(
    'capitals',
    NO_RULE,
    SEVEN,
    'A built-in function may be written in any letter case.',
    habit('demands write and read in lower case', (text) =>
      text.replace(/^[ \t]*(?:Write|Read)\b/gm, (word) => word.toLowerCase()),
    ),
  ),
  ruled(
    'indent-by-spaces',
    NO_RULE,
    SEVEN,
    'Spaces indent a block.',
    habit('demands tabs to indent', (text) => text.replace(/^(?: {4})+/gm, (blanks) => '\t'.repeat(blanks.length / 4))),
  ),
  ruled(
    'start-without-parameters',
    NO_RULE,
    SEVEN,
    'start need not have a parameter.',
    habit('demands that start has the parameter args', (text) =>
      text.replace(/^define start ?\(\)/m, 'define start(args : array of string)'),
    ),
  ),
  lastLineEnd(SEVEN),
  ruled(
    'no-empty-line',
    NO_RULE,
    SEVEN,
    'The end of the file ends every block.',
    habit('demands an empty line at the end of the file', (text) => `${text.trimEnd()}\n\n`),
  ),
  cleanEnd(SEVEN),
  ruled('whole-numbers', 'write', SEVEN, 'An integer is written without a point.'),
  described('sequence', NO_RULE, start('Write 1', 'Write 2', 'Write 3'), "A block's statements run in order."),
  ruled('line-ends', 'write', start('Write 1', 'Write 2'), 'Write ends its line.', after('sequence')),
  described('write-list', 'write', write('1, 2'), 'Write takes several values.'),
  described('spaces', 'write', write('1, 2'), 'Write puts a space between its values.'),
  described('no-line-end', 'write', write('1, 2'), "A Write's values stand on one line."),
  described('string', 'write', write('"a"'), 'A string is written as plain text, without its quotes.'),
  described('real', NO_RULE, write('2.5'), 'A real has a fraction.'),
  described('tabs', NO_RULE, 'define start()\n\tWrite 7', 'A tab indents a block.'),
  described('assign', 'assign', start(N, 'n := 7', 'Write n'), 'An assignment stores its value.', after('sequence')),
  described(
    'flat-declarations',
    NO_RULE,
    start(N, 'n := 7', 'Write n'),
    'A declaration need not be indented.',
    habit('demands that declarations are indented', (text) =>
      text.replace(/^(?:variables|constants)\b/gm, `${/^\t/m.test(text) ? '\t' : '    '}$&`),
    ),
  ),
  described('lookup', 'lookup', start(N, 'n := 1', 'n := 2', 'Write n'), 'A name stands for its latest value.'),
  described('string-variable', 'assign', start(S, 's := "a"', 'Write s'), 'A variable may hold a string.'),
  described('real-variable', 'assign', start(X, 'x := 2.5', 'Write x'), 'A variable may hold a real.', after('real')),
  described('constant', 'lookup', start('constants c = 7', 'Write c'), 'A constant stands for its value.'),
  described('comments', NO_RULE, write('1 { + 2 }'), 'A comment stands between { and }.'),
];

const OPERATORS: readonly Sample[] = [
  described('add', 'add', write('3 + 4'), '+ adds.'),
  described('subtract', 'subtract', write('3 - 6'), '- subtracts.'),
  described('multiply', 'multiply', write('6 * 7'), '* multiplies.'),
  described('divide', 'divide', write('12 / 4'), '/ divides.', after('subtract')),
  described('divide-reals', 'divide', write('7.0 / 2.0'), '/ on reals keeps the fraction.', after('real')),
  described('mod', 'mod', write('7 mod 4'), 'mod gives the remainder.', after('subtract')),
  described('multiply-before-add', 'multiply', write('2 * 3 + 4 * 5'), '* binds tighter than +.'),
  described('parentheses', 'multiply', write('3 * (1 + 2)'), 'Parentheses group first.', after('multiply-before-add')),
  described('subtract-groups-left', 'subtract', write('10 - 3 - 2'), 'A chain of - groups to the left.', {
    needs: ['multiply-before-add'],
  }),
  described('concatenate', 'concatenate', write('"a" + "b"'), '+ joins two strings.'),
  ruled('double-precision', 'subtract', write('16777217.0 - 16777216.0'), 'A real has 64 bits.', after('real')),
  ruled('negate', 'negate', write('-(2)'), 'There is a unary minus.', after('parentheses')),
  ruled('plus', 'plus', write('+(2)'), 'There is a unary plus.', after('negate')),
  ruled('remainder', 'divide', write('9 / 4'), 'The quotient of two integers is an integer.'),
  ruled('truncation', 'divide', write('0 + (0 - 7) / 2'), '/ on integers truncates toward zero.', {
    needs: ['remainder', 'parentheses'],
  }),
  ruled('mod-sign', 'mod', write('0 + (0 - 7) mod 3'), 'mod has the sign of its left side.', after('parentheses')),
  ruled('overflow', 'add', write('2147483647 + 1'), 'Integers wrap at 32 bits.'),
  ruled('overflow-product', 'multiply', write('65537 * 65537'), 'A product wraps too.', after('overflow')),
  ruled('overflow-difference', 'subtract', write('0 - 2147483647 - 2'), 'A difference wraps too.', {
    needs: ['overflow', 'subtract-groups-left'],
  }),
];

const CONDITIONS: readonly Sample[] = [
  described(
    'if-true',
    'if-true',
    start('if true then', '    Write 1', 'if false then', '    Write 2', 'Write 3'),
    'A block runs if its condition holds, and only then.',
    after('sequence'),
  ),
  described(
    'boolean-conditions',
    NO_RULE,
    start('if true then', '    Write 1', 'if false then', '    Write 2', 'Write 3'),
    'true and false are conditions by themselves.',
    habit('demands a comparison in place of true or false', (text) =>
      text.replace(/^\s*(?:if|elsif|while|repeat) .*/gm, (line) =>
        line.replace(/\btrue\b/g, '1 = 1').replace(/\bfalse\b/g, '1 = 2'),
      ),
    ),
  ),
  described('if-false', 'if-false', holds('false'), 'When no condition holds, else runs.', after('if-true')),
  described('else-skipped', 'if-true', holds('true'), 'When a condition holds, else does not run.'),
  described(
    'elsif',
    'if-true',
    start('if false then', '    Write 1', 'elsif true then', '    Write 2', 'elsif true then', '    Write 3'),
    'Only the first branch whose condition holds runs.',
    after('else-skipped'),
  ),
  ...[
    ...comparisonSamples((conditions) => start(...conditions.flatMap(choice))),
    described('not', 'not', holds('not true'), 'not gives the opposite.'),
    described('and', 'and-continue', holds('true and false'), 'and needs both sides to be true.'),
    described('or', 'or-continue', holds('false or true'), 'or needs only one side to be true.', after('and')),
  ].map((sample) => ({ ...sample, needs: ['else-skipped', ...(sample.needs ?? [])] })),
  described('and-before-or', 'or-short-circuit', holds('true or true and false'), 'and binds tighter than or.', {
    needs: ['multiply-before-add'],
  }),
  ruled('and-of-comparisons', 'and-continue', holds('1 = 1 and 1 = 2'), 'A comparison binds tighter than and.', {
    needs: ['multiply-before-add'],
  }),
  ruled('not-is-loose', 'not', holds('not 1 = 2'), 'not applies to a whole comparison.', after('and-of-comparisons')),
  ruled(
    'and-short-circuit',
    'and-short-circuit',
    holds('false and 1 / 0 = 1'),
    'and skips its right side after false.',
    {
      needs: ['and-of-comparisons'],
      brokenByError: true,
    },
  ),
  ruled('or-short-circuit', 'or-short-circuit', holds('true or 1 / 0 = 1'), 'or skips its right side after true.', {
    needs: ['and-short-circuit'],
    brokenByError: true,
  }),
];

const counting = (header: string): string => start(N, 'n := 0', header, '    n := n + 1', 'Write n');

const LOOPS: readonly Sample[] = [
  described('while-exit', 'while-exit', start('while 1 = 2', '    Write 1', 'Write 2'), 'while tests first.'),
  described('while-unroll', 'while-unroll', counting('while n < 3'), 'while runs for as long as its condition holds.'),
  described('while-clone', 'while-clone', counting('while n + n < 5'), 'The condition is evaluated anew each time.'),
  described('until-unroll', 'until-unroll', counting('repeat until n = 3'), 'repeat runs until its condition holds.', {
    needs: ['while-unroll'],
  }),
  described(
    'until-clone',
    'until-clone',
    counting('repeat until n + n = 6'),
    'The condition is evaluated anew each time.',
    after('while-clone'),
  ),
  ruled('until-exit', 'until-exit', start('repeat until 1 = 1', '    Write 1', 'Write 2'), 'repeat until tests first.'),
  described('for-unroll', 'for-unroll', start(N, 'for n from 1 to 3', '    Write n'), 'for includes its last value.', {
    needs: ['while-unroll'],
  }),
  described(
    'after-loop',
    'for-exit',
    start(N, 'for n from 1 to 2', '    Write 7', 'Write 8'),
    'The statement after a loop runs once, when the loop has ended.',
  ),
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
];

const CALLS: readonly Sample[] = [
  described('call', 'call', define('f(n : integer)', 'Write n') + start('f 7'), 'A call passes its arguments.'),
  described(
    'var-parameter',
    'call',
    define('f(var m : integer)', 'm := 7') + start(N, 'n := 1', 'f var n', 'Write n'),
    "A var parameter changes the caller's variable.",
  ),
  ruled(
    'by-value',
    'call',
    define('f(m : integer)', 'm := 7') + start(N, 'n := 1', 'f n', 'Write n'),
    "A parameter without var does not change the caller's variable.",
  ),
  ruled(
    'by-reference',
    'call',
    define('f(var a : integer; var b : integer)', 'a := 7', 'Write b') + start(N, 'n := 1', 'f var n, var n'),
    'A var parameter is the variable itself, not a copy that is written back.',
  ),
  ruled(
    'recursion',
    'call',
    define('f(n : integer)', 'if n < 3 then', '    f n + 1', 'Write n') + start('f 1'),
    'Each call has variables of its own.',
  ),
  ruled(
    'overloading',
    'call',
    define('f(n : integer)', 'Write 1') + define('f(s : string)', 'Write 2') + start('f 0', 'f "a"'),
    'Functions may share a name if their parameters differ.',
  ),
  described('read', 'read', start(N, 'Read var n', 'Write n'), 'Read takes a word of input.', { input: '7\n' }),
  described('left', 'left', LEFT, 'Left takes the first characters.'),
  ...[
    described('right', 'right', start(S, 'Right "abc", 2, var s', 'Write s'), 'Right takes the last characters.'),
    ruled(
      'substring',
      'substring',
      start(S, 'Substring "abcd", 1, 2, var s', 'Write s'),
      'It takes an index from 0, and a length.',
    ),
    described('square-root', 'square-root', SQUARE_ROOT, 'It takes a square root.'),
    described('get-random', 'get-random', start(N, 'GetRandom var n', 'Write 1'), 'GetRandom takes an integer.'),
    described(
      'integer-to-real',
      'integer-to-real',
      start(X, 'IntegerToReal 5, var x', 'Write x / 2.0'),
      'It converts.',
      {
        needs: ['divide-reals'],
      },
    ),
    described('real-to-integer', 'real-to-integer', start(N, 'RealToInteger 5.75, var n', 'Write n'), 'It truncates.'),
  ].map((sample) => ({ ...sample, needs: ['left', ...(sample.needs ?? [])] })),
];

const DETAILS: readonly Sample[] = [
  spelt('first-capital', LEFT, 'with a small first letter', (word) =>
    word.replace(/[A-Z]/, (first) => first.toLowerCase()),
  ),
  spelt('inner-capitals', SQUARE_ROOT, 'all in lower case', (word) => word.toLowerCase()),
  described('index', 'index', start(A, 'a[3] := 7', 'a[4] := 8', 'Write a[3]'), 'An array has its declared indexes.'),
  ruled('last-index', 'index', start(A, 'a[5] := 7', 'Write a[5]'), "An array's last index is included."),
  ruled('start', 'start', start(A, N, 'Start a, var n', 'Write n'), "Start gives an array's first index.", {
    needs: ['left'],
  }),
  ruled('end', 'end', start(A, N, 'End a, var n', 'Write n'), "End gives an array's last index.", after('start')),
  ruled('default', 'lookup', start(N, 'Write n'), 'An integer starts as 0.'),
  ruled('write-boolean', 'write', write('true'), 'A boolean is written as true or false.'),
  ruled('nested-comments', NO_RULE, write('1 { a { b } c }'), 'Comments nest.', after('comments')),
  ruled('no-escapes', 'write', write('"a\\n"'), 'A string has no escapes.'),
  described(
    'limit',
    'assign',
    start('variables n : integer from 0 to 5', 'n := 4', 'Write n'),
    'A type may be limited.',
  ),
  ruled(
    'limit-checked',
    'assign',
    start('variables n : integer from 0 to 5', 'n := 6'),
    "A store outside a variable's limit is an error.",
    after('limit'),
  ),
  ruled('index-checked', 'index', start(A, 'a[2] := 7'), 'An index outside the range is an error.'),
  ruled('division-by-zero', 'divide', write('1.0 / 0.0'), 'Dividing by 0 is an error, for reals too.', {
    needs: ['divide-reals'],
  }),
  ruled('no-conversion', 'add', write('1 + 2.0'), 'An integer plus a real is a type error.'),
  // The description's author added this statement to the course's language.
  ruled('return', 'return', start('Write 1', 'end', 'Write 2'), 'end leaves the function.', after('sequence')),
];

export const samples: readonly Sample[] = [...BASICS, ...OPERATORS, ...CONDITIONS, ...LOOPS, ...CALLS, ...DETAILS];
