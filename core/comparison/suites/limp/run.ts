import { cleanEnd, habit, lastLineEnd, noBlanks, withAdditions } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';

const ARITHMETIC: readonly Sample[] = [
  described('subtract', 'subtract', '9 - 4', '- subtracts.'),
  described('multiply', 'multiply', '6 * 7', '* multiplies.'),
  described('divide', 'divide', '12 / 4', '/ divides.', after('subtract')),
  described('no-negatives', 'subtract', '3 - 6', 'A subtraction stops at 0.', { refusable: true }),
  described('remainder', 'divide', '7 / 4', 'Division drops the remainder.', { refusable: true }),
  described('multiply-before-add', 'multiply', '2 * 3 + 4 * 5', '* binds tighter than +.'),
  described('parentheses', 'multiply', '(1 + 2) * 3', 'Parentheses group first.', after('multiply-before-add')),
  described('divide-before-subtract', 'divide', '20 - 8 / 2', '/ binds tighter than -.', after('multiply-before-add')),
  described('multiply-before-divide', 'multiply', '12 / 2 * 3', '* binds tighter than /.', {
    needs: ['multiply-before-add'],
  }),
  described('subtract-before-add', 'subtract', '5 + 2 - 4', '- binds tighter than +, so 2 - 4 comes first.', {
    needs: ['no-negatives', 'multiply-before-divide'],
    refusable: true,
  }),
  ruled('subtract-groups-left', 'subtract', '10 - 3 - 2', 'A chain of - groups to the left.', {
    needs: ['multiply-before-add'],
  }),
  ruled('divide-groups-left', 'divide', '64 / 4 / 2', 'A chain of / groups to the left.', {
    needs: ['subtract-groups-left'],
  }),
  ruled('large-integers', 'multiply', '4294967297 * 4294967297', 'Integers have no fixed size.'),
  ruled('exact-division', 'divide', '9007199254740993 / 1', 'Division is exact at any size.', {
    needs: ['large-integers', 'remainder'],
  }),
  ruled('leading-zeros', 'add', '010 + 1', 'A number with a leading 0 is still decimal.'),
  described('left-over', NO_RULE, '3 + 4 5', 'A token after the end of the program is a syntax error.'),
  ruled('bad-character', NO_RULE, '3 + 4 $', 'A character that is in no token is an error.', after('left-over')),
  described('unclosed-parenthesis', NO_RULE, '(1 + 2', "A '(' without its ')' is a syntax error."),
  ruled('division-by-zero', 'divide', '1 / 0', 'Dividing by 0 is an error.'),
  ruled('unassigned', 'lookup', '0 * y', 'Reading a variable that has no value is an error.'),
];

const ADD = described('add', 'add', '3 + 4', '+ adds.');

export const lexpSamples: readonly Sample[] = [
  ADD,
  lastLineEnd('3 + 4'),
  noBlanks('limp', '3+4'),
  cleanEnd('3 + 4'),
  described('number', NO_RULE, '7', 'A number is an expression by itself.'),
  described('tabs', NO_RULE, '\t3\t+\t4', 'A tab is white space.'),
  ...ARITHMETIC,
];

const assigned = (sample: Sample): Sample => ({ ...sample, text: `x := ${sample.text}` });

const semicolonsBefore = (isEnd: (kind: string | undefined) => boolean) => (text: string) =>
  withAdditions(text, 'limp', ({ kind }, next) => (kind !== ';' && isEnd(next?.kind) ? ';' : ''));

// Each branch changes a variable of its own, so that running both, or neither, shows.
const choice = (condition: string): string => `x := 3; y := 4; if ${condition} then x := 1 else y := 2 endif`;

export const limpSamples: readonly Sample[] = [
  described('assign', 'assign', 'x := 7', 'An assignment creates its variable.'),
  described(
    'final-semicolon',
    NO_RULE,
    'x := 7',
    "A ';' stands between statements, so none is needed after the last.",
    habit(
      "demands a ';' after the last statement",
      semicolonsBefore((kind) => kind === undefined),
    ),
  ),
  lastLineEnd('x := 7'),
  noBlanks('limp', 'x:=7;y:=8'),
  cleanEnd('x := 7'),
  described('sequence', NO_RULE, 'x := 1; y := 2; z := 3', "Each statement of a chain of ';' runs."),
  described('assign-again', 'assign', 'x := 1; x := 2', 'An assignment replaces the old value.', after('sequence')),
  described('zero', NO_RULE, 'x := 1; y := 0', 'A variable whose value is 0 is in memory too.', after('sequence')),
  described('several-lines', NO_RULE, 'x := 1;\ny := 2', 'A line end is white space.', after('sequence')),
  described('tabs', NO_RULE, '\tx\t:=\t7', 'A tab is white space.'),
  described('lookup', 'lookup', 'x := 7; y := x', 'A name stands for its value in memory.', after('sequence')),
  ...[ADD, ...ARITHMETIC].map(assigned),
  described('if-true', 'if-true', choice('1'), 'A condition above 0 runs the first branch, and only that.', {
    needs: ['assign-again'],
  }),
  described(
    'block-semicolons',
    NO_RULE,
    choice('1'),
    "No ';' is needed before else, endif or endwhile.",
    habit(
      "demands a ';' before else, endif and endwhile",
      semicolonsBefore((kind) => kind === 'else' || kind === 'endif' || kind === 'endwhile'),
    ),
  ),
  described('if-positive', 'if-true', choice('5'), 'Every number above 0 is true, not only 1.'),
  described('if-false', 'if-false', choice('0'), 'A condition of 0 runs the second branch, and only that.'),
  described(
    'long-branch',
    'if-true',
    'x := 3; y := 4; z := 5; if 1 then x := 1; y := 2 else z := 6; x := 7 endif',
    'A branch may have several statements.',
  ),
  described(
    'after-if',
    'if-true',
    'if 1 then x := 1 else x := 2 endif; y := 3',
    'The statement after an if runs next.',
  ),
  described('while-exit', 'while-exit', 'x := 1; while 0 do x := 2 endwhile', 'A loop tests before its first pass.', {
    needs: ['if-false', 'assign-again'],
  }),
  described(
    'while-unroll',
    'while-unroll',
    'n := 3; x := 0; while n do n := n - 1; x := x + 2 endwhile',
    'A loop runs for as long as its condition is above 0.',
    after('if-positive', 'long-branch'),
  ),
  described(
    'while-clone',
    'while-clone',
    'x := 0; while 3 - x do x := x + 1 endwhile',
    'The condition is evaluated anew for each pass.',
  ),
  described(
    'after-loop',
    'while-exit',
    'n := 2; y := 0; while n do n := n - 1 endwhile; y := y + 5',
    'The statement after a loop runs once, when the loop has ended.',
    after('after-if'),
  ),
  described(
    'nested-loops',
    'while-unroll',
    'x := 0; m := 2; while m do n := 3; while n do n := n - 1; x := x + 1 endwhile; m := m - 1 endwhile',
    'A loop inside another runs anew in each pass.',
    after('after-loop'),
  ),
  ruled(
    'many-passes',
    'while-unroll',
    'n := 150; while n do n := n - 1 endwhile',
    'A loop has no limit on its passes.',
  ),
  described('skip', 'skip', 'skip; x := 1', 'skip does nothing.', after('sequence')),
  described('longest-match', 'assign', 'whiley := 1', 'The longest match wins, so whiley is a name.'),
  described('digits-in-names', 'assign', 'x1y := 2', 'A name may have digits after its first letter.'),
  described('no-booleans', 'lookup', 'true := 3; x := true', 'true and false are ordinary names.'),
  ruled('letter-case', 'lookup', 'z := 1; Z := 2; If := z', 'Letter case matters, in names and in keywords.'),
  ruled(
    'dead-code',
    'if-true',
    'if 1 then x := 1 else x := y / 0 endif',
    'A mistake in a branch that does not run is harmless.',
    { needs: ['unassigned'], brokenByError: true },
  ),
  ruled('trailing-semicolon', 'assign', 'x := 1;', "A ';' after the last statement is accepted, or else rejected."),
  described(
    'missing-semicolon',
    NO_RULE,
    'x := 1 y := 2',
    "A statement without a ';' before the next is a syntax error.",
    after('left-over'),
  ),
  described(
    'else-required',
    'if-true',
    'if 1 then x := 1 endif',
    'An if without else is a syntax error.',
    after('unclosed-parenthesis'),
  ),
  described(
    'missing-endif',
    NO_RULE,
    'if 1 then x := 1 else x := 2',
    'An if without endif is a syntax error.',
    after('unclosed-parenthesis'),
  ),
  described('no-unary-minus', 'subtract', 'x := -1', 'There is no unary minus.'),
];
