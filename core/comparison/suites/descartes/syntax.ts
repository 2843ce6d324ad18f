import { chosen } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';
import { samples } from './run';

export const scans: readonly Sample[] = [
  described('names-and-numbers', NO_RULE, 'TOTAL := 42 .', 'Names and constants are two kinds of token.'),
  described('symbols', NO_RULE, 'X := (A - 1) * B / 2 + C; Y := A < B; Z := A > B .', 'Each symbol is a token.'),
  described('longest-match', NO_RULE, 'X := A <= B; Y := A >= B; Z := A <> B .', '<=, >= and <> are one token each.'),
  described('no-blanks', NO_RULE, 'X:=(A*12)/B .', 'A symbol ends the token before it.'),
  described('digits-in-names', NO_RULE, 'A1B2 := 3 .', 'A name may have digits after its first letter.'),
  described('fraction', NO_RULE, 'X := 2.5 .', 'A constant with a fraction is one token.'),
  described(
    'keywords',
    NO_RULE,
    'LOOP L : READ A, B; IF A AND B OR C = D THEN BREAK L ELSE PRINT A FI REPEAT .',
    'A reserved word is no name.',
  ),
  described('keyword-prefix', NO_RULE, 'FIRST := ORDER + IFFY .', 'The longest match wins, so FIRST is a name.', {
    needs: ['keywords'],
  }),
  described('several-lines', NO_RULE, 'X := A;\nY := B\n.', 'A line end is white space.'),
  ruled('tabs', NO_RULE, '\tX\t:=\t1 .', 'A tab is white space.'),
  ruled('bad-character', NO_RULE, 'X := 1 $ .', 'A character that is in no token is an error.'),
];

const value = (expression: string): string => `QA := ${expression} .`;

export const parses: readonly Sample[] = [
  described('operator', NO_RULE, value('11 + 22'), 'An operator has its operands under it, the left one first.'),
  ...chosen(samples, 'last-line-end', 'final-semicolon', 'no-blanks'),
  described('multiply-before-add', NO_RULE, value('11 * 22 + 33 * 44'), '* binds tighter than +.'),
  described('parentheses', NO_RULE, value('(11 + 22) * 33'), 'Parentheses group first.'),
  ...[
    described('groups-left', NO_RULE, value('11 - 22 + 33'), '+ and - group to the left together.'),
    described('add-before-compare', NO_RULE, value('11 + 22 < 33 + 44'), '+ binds tighter than a comparison.'),
    described('compare-before-and', NO_RULE, value('11 = 22 AND 33 = 44'), 'A comparison binds tighter than AND.'),
    described('and-before-or', NO_RULE, value('11 AND 22 OR 33 AND 44'), 'AND binds tighter than OR.'),
  ].map((sample) => ({ ...sample, needs: ['multiply-before-add'] })),
  described('divide-groups-left', NO_RULE, value('11 / 22 * 33'), '* and / group to the left.', after('groups-left')),
  described('sequence', NO_RULE, 'QA := 11; QB := 22; QC := 33 .', 'Statements stay in their order.'),
  described('if', NO_RULE, 'IF 11 THEN QA := 22 ELSE QB := 33 FI .', 'An IF has its condition and both parts.'),
  described('after-loop', NO_RULE, 'LOOP L : QA := 11; QB := 22; BREAK REPEAT; QC := 33 .', 'A body ends at REPEAT.', {
    needs: ['sequence'],
  }),
  described(
    'nesting',
    NO_RULE,
    'IF 11 THEN IF 22 THEN QA := 33 FI ELSE QB := 44 FI .',
    'FI closes the nearest IF, so this ELSE belongs to the outer one.',
  ),
  // The description lets an interpreter assume that programs are correct.
  ruled('no-chains', NO_RULE, value('11 < 22 < 33'), 'A chain of comparisons is a syntax error.'),
  ruled('unclosed-parenthesis', NO_RULE, value('(11 + 22'), "A '(' without its ')' is a syntax error."),
];
