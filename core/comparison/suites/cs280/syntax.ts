import { chosen } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';
import { samples } from './run';

export const scans: readonly Sample[] = [
  described('names-and-numbers', NO_RULE, 'total = 42;', 'Names and integers are two kinds of token.'),
  described('symbols', NO_RULE, 'x = (a - 1) * b / 2 + c;', 'Each symbol is a token.'),
  described('no-blanks', NO_RULE, 'x=(a*12)/b;', 'A symbol ends the token before it.'),
  described('digits-in-names', NO_RULE, 'a1b2 = 3;', 'A name may have digits after its first letter.'),
  described('keywords', NO_RULE, 'repeat a begin print b end; println c;', 'A keyword is no name.'),
  described('keyword-prefix', NO_RULE, 'printer = ending;', 'The longest match wins, so printer is a name.', {
    needs: ['keywords'],
  }),
  ruled('longest-match', NO_RULE, 'x = 12ab;', 'A letter ends an integer, and starts a name.'),
  described('string', NO_RULE, 'x = "a b;";', 'A string is one token, whatever it holds.'),
  described('comments', NO_RULE, 'x = 1; // y = 2;', 'A comment is no token.'),
  described('slashes-in-string', NO_RULE, 'x = "a//b";', '// in a string starts no comment.'),
  described('signed-constant', NO_RULE, 'x = -3;', 'A sign belongs to its constant.'),
  ruled('sign-after-operand', NO_RULE, 'x = 3-2;', 'After an operand, a sign is an operator.'),
  described('tabs', NO_RULE, '\tx\t=\t1;', 'A tab is white space.'),
  described('several-lines', NO_RULE, 'x = a;\ny = b;', 'A line end is white space.'),
  ruled('letter-case', NO_RULE, 'Print = 1;', 'Keywords are in lower case, so Print is a name.'),
  described('bad-character', NO_RULE, 'x = 1 $;', 'A character that is in no token is an error.'),
  described('unclosed-string', NO_RULE, 'x = "ab', 'A string must end on its line.', after('string', 'bad-character')),
];

export const parses: readonly Sample[] = [
  described('operator', NO_RULE, 'println 11 + 22;', 'An operator has its operands under it, the left one first.'),
  ...chosen(samples, 'last-line-end', 'no-blanks'),
  described('multiply-before-add', NO_RULE, 'println 11 * 22 + 33 * 44;', '* binds tighter than +.'),
  described('parentheses', NO_RULE, 'println (11 + 22) * 33;', 'Parentheses group first.'),
  described('groups-left', NO_RULE, 'println 11 - 22 + 33;', '+ and - group to the left together.', {
    needs: ['multiply-before-add'],
  }),
  described('divide-groups-left', NO_RULE, 'println 11 / 22 * 33;', '* and / group to the left together.', {
    needs: ['groups-left'],
  }),
  described('assign', NO_RULE, 'qa = 11 + 22;', '= binds loosest.'),
  described('assign-groups-right', NO_RULE, 'qa = qb = 11;', 'A chain of = groups to the right.'),
  described('sequence', NO_RULE, 'qa = 11; qb = 22; qc = 33;', 'Statements stay in their order.'),
  described('repeat', NO_RULE, 'repeat 11 begin println 22 + 33 end;', 'A loop has its count and its statement.'),
  described('after-loop', NO_RULE, 'repeat 11 begin qa = 22 end; qb = 33;', 'A body ends at end.', after('sequence')),
  described('nesting', NO_RULE, 'repeat 11 begin repeat 22 begin qa = 33 end end;', 'Loops nest to any depth.'),
  described('missing-semicolon', NO_RULE, 'println 11', "A statement without its ';' is a syntax error."),
  described('unclosed-parenthesis', NO_RULE, 'println (11 + 22;', "A '(' without its ')' is a syntax error."),
];
