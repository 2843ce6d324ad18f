import { chosen } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';
import { samples } from './run';
import { start } from './text';

// The description has no list of tokens, so it settles little of what a scanner must do.
export const scans: readonly Sample[] = [
  described('names-and-numbers', NO_RULE, 'sum := 42', 'Names and numbers are two kinds of token.'),
  described('symbols', NO_RULE, 'x := (a + 1) * b[c] / 2 - d', 'Each symbol is a token.'),
  ruled('longest-match', NO_RULE, 'x := a <= b = c >= d <> e < f > g', '<=, >= and <> are one token each.'),
  described('no-blanks', NO_RULE, 'x:=(a*12)/b', 'A symbol ends the token before it.'),
  described('digits-in-names', NO_RULE, 'foo9b := 3', 'A name may have digits after its first letter.'),
  described('real', NO_RULE, 'x := 2.5', 'A real is one token.'),
  described('string', NO_RULE, 'x := "a b { c"', 'A string is one token, whatever it holds.'),
  ruled('character', NO_RULE, "x := 'c'", 'A character in single quotes is one token.'),
  ruled(
    'keywords',
    NO_RULE,
    'define f(var a : integer)\n    while a\n        for b from 1 to c\n            a := b mod 2',
    'A keyword is no name.',
  ),
  described('keyword-prefix', NO_RULE, 'iffy := format + total', 'The longest match wins, so iffy is a name.'),
  described('comments', NO_RULE, 'x := 1 { y := 2 }', 'A comment is no token.'),
  described('long-comment', NO_RULE, 'x := 1 { a\nb }\ny := 2', 'A comment may span lines.', after('comments')),
  described('tabs', NO_RULE, 'x := 1\n\ty := 2', 'A tab indents a line.'),
  ruled('bad-character', NO_RULE, 'x := 1 $', 'A character that is in no token is an error.'),
];

const NAMES = 'variables qa, qb, qc : integer';

const value = (expression: string): string => start(NAMES, `qa := ${expression}`);

const test = (condition: string): string => start(NAMES, `if ${condition} then`, '    qa := 99');

export const parses: readonly Sample[] = [
  described('operator', NO_RULE, value('11 + 22'), 'An operator has its operands under it, the left one first.'),
  ...chosen(samples, 'indent-by-spaces', 'start-without-parameters', 'last-line-end', 'no-empty-line'),
  ...chosen(samples, 'flat-declarations').map((sample) => ({ ...sample, text: `${value('11 + 22')}\n` })),
  described('multiply-before-add', NO_RULE, value('11 * 22 + 33 * 44'), '* binds tighter than +.'),
  described('parentheses', NO_RULE, value('(11 + 22) * 33'), 'Parentheses group first.', after('multiply-before-add')),
  described('groups-left', NO_RULE, value('11 - 22 + 33'), '+ and - group to the left together.', {
    needs: ['multiply-before-add'],
  }),
  described('divide-groups-left', NO_RULE, value('11 / 22 * 33 mod 44'), '*, / and mod group to the left together.', {
    needs: ['groups-left'],
  }),
  described('sequence', NO_RULE, start(NAMES, 'qa := 11', 'qb := 22', 'qc := 33'), 'Statements stay in their order.'),
  described('if', NO_RULE, test('11 < 22'), 'An if has its condition and its block.'),
  described('add-before-compare', NO_RULE, test('11 + 22 < 33 + 44'), '+ binds tighter than a comparison.', {
    needs: ['multiply-before-add'],
  }),
  ruled('and-of-comparisons', NO_RULE, test('11 = 22 and 33 = 44'), 'A comparison binds tighter than and.', {
    needs: ['multiply-before-add'],
  }),
  ruled('and-before-or', NO_RULE, test('11 = 22 and 33 = 44 or 55 = 66 and 77 = 88'), 'and binds tighter than or.'),
  described(
    'after-loop',
    NO_RULE,
    start(NAMES, 'while 11 > 22', '    qa := 33', '    qb := 44', 'qc := 55'),
    'A block ends at the first line that is indented less.',
    after('sequence'),
  ),
  described(
    'nesting',
    NO_RULE,
    start(NAMES, 'while 11 > 22', '    while 33 < 44', '        qa := 55', '    qb := 66', 'qc := 77'),
    'Blocks nest to any depth.',
  ),
  described('unclosed-parenthesis', NO_RULE, value('(11 + 22'), "A '(' without its ')' is a syntax error."),
];
