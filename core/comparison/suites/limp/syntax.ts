import { chosen, lastLineEnd, noBlanks } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';
import { limpSamples } from './run';

const expressionScans = (start: string): Sample[] => [
  described('names-and-numbers', NO_RULE, `${start}total + 42`, 'Names and numbers are two kinds of token.'),
  described('symbols', NO_RULE, `${start}(a - 1) * b / 2`, 'Each symbol is a token.'),
  described('no-blanks', NO_RULE, `${start.replaceAll(' ', '')}(a+12)*b`, 'A symbol ends the token before it.'),
  described('digits-in-names', NO_RULE, `${start}a1b2 + 3`, 'A name may have digits after its first letter.'),
  described('longest-match', NO_RULE, `${start}12ab`, 'A letter ends a number, and starts a name.'),
  described('tabs', NO_RULE, `\t${start}a\t+\t1`, 'A tab is white space.'),
  ruled('bad-character', NO_RULE, `${start}a + 1 $`, 'A character that is in no token is an error.'),
];

export const lexpScans = expressionScans('');

export const limpScans: readonly Sample[] = [
  ...expressionScans('x := '),
  described(
    'keywords',
    NO_RULE,
    'while a do if b then x := 1 else skip endif endwhile; y := 2',
    'A keyword is no name.',
  ),
  described('keyword-prefix', NO_RULE, 'whiley := iffy + done', 'The longest match wins, so whiley is a name.', {
    needs: ['keywords'],
  }),
  described('letter-case', NO_RULE, 'If := 1', 'Keywords are in lower case, so If is a name.'),
  described('several-lines', NO_RULE, 'x := a;\ny := b', 'A line end is white space.'),
  ruled('lone-colon', NO_RULE, 'x : 1', "A ':' without '=' is an error.", after('bad-character')),
];

const expressionParses = (start: string): Sample[] => [
  described('multiply-before-add', NO_RULE, `${start}11 * 22 + 33 * 44`, '* binds tighter than +.', {
    needs: ['operator'],
  }),
  ...[
    described('divide-before-subtract', NO_RULE, `${start}11 - 22 / 33`, '/ binds tighter than -.'),
    described('multiply-before-divide', NO_RULE, `${start}11 / 22 * 33`, '* binds tighter than /.'),
    described('parentheses', NO_RULE, `${start}(11 + 22) * 33`, 'Parentheses group first.'),
  ].map((sample) => ({ ...sample, needs: ['multiply-before-add'] })),
  described('subtract-before-add', NO_RULE, `${start}11 + 22 - 33`, '- binds tighter than +.', {
    needs: ['multiply-before-divide'],
  }),
  described('unclosed-parenthesis', NO_RULE, `${start}(11 + 22`, "A '(' without its ')' is a syntax error."),
  described('left-over', NO_RULE, `${start}11 + 22 33`, 'A token after the end of the program is a syntax error.'),
];

const operator = (start: string): Sample =>
  described('operator', NO_RULE, `${start}11 + 22`, 'An operator has its operands under it, the left one first.');

const groupsLeft = (start: string): Sample =>
  ruled('groups-left', NO_RULE, `${start}11 - 22 - 33`, 'A chain of - groups to the left.', {
    needs: ['multiply-before-add'],
  });

export const lexpParses: readonly Sample[] = [
  operator(''),
  lastLineEnd('11 + 22'),
  noBlanks('limp', '11+22'),
  ...expressionParses(''),
  groupsLeft(''),
];

export const limpParses: readonly Sample[] = [
  operator('qa := '),
  ...chosen(limpSamples, 'final-semicolon', 'last-line-end', 'no-blanks'),
  ...expressionParses('qa := '),
  groupsLeft('qa := '),
  described('sequence', NO_RULE, 'qa := 11; qb := 22', "';' joins two statements."),
  ruled('sequence-groups-left', NO_RULE, 'qa := 11; qb := 22; qc := 33', "A chain of ';' nests to the left.", {
    needs: ['sequence', 'groups-left'],
  }),
  described('if', NO_RULE, 'if 11 then qb := 22 else qc := 33 endif', 'An if has its condition and both branches.'),
  ...chosen(limpSamples, 'block-semicolons'),
  described('while', NO_RULE, 'while qa do qb := 11 endwhile', 'A loop has its condition and its body.'),
  described(
    'after-loop',
    NO_RULE,
    'while qa do qb := 11; qc := 22 endwhile; qd := 33',
    'A body ends at endwhile.',
    after('sequence'),
  ),
  described(
    'nesting',
    NO_RULE,
    'while qa do if qb then while qc do qd := 11 endwhile else qe := 22 endif endwhile',
    'Statements nest to any depth.',
  ),
  described('else-required', NO_RULE, 'if 11 then qb := 22 endif', 'An if without else is a syntax error.'),
];
