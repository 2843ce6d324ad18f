import type { Sample } from '../../machine/language';
import { described, ruled } from '../sample';

export const lexpSamples: readonly Sample[] = [
  described('add', 'add', '3 + 4', '+ adds.'),
  described('subtract', 'subtract', '9 - 4', '- subtracts.'),
  described('multiply', 'multiply', '6 * 7', '* multiplies.'),
  described('divide', 'divide', '12 / 4', '/ divides.'),
  described('no-negatives', 'subtract', '3 - 6', 'A subtraction stops at 0.'),
  described('remainder', 'divide', '7 / 2', 'Division drops the remainder.'),
  described('division-by-zero', 'divide', '1 / 0', 'Dividing by 0 is an error.'),
  described('parentheses', 'multiply', '(1 + 2) * 3', 'Parentheses group first.'),
  described('multiply-before-add', 'multiply', '1 + 2 * 3', '* binds tighter than +.'),
  described('multiply-before-divide', 'multiply', '12 / 2 * 3', '* binds tighter than /.'),
  described('divide-before-subtract', 'divide', '10 - 4 / 2', '/ binds tighter than -.'),
  described('subtract-before-add', 'subtract', '5 + 2 - 4', '- binds tighter than +, so 2 - 4 comes first.'),
  ruled('subtract-groups-left', 'subtract', '10 - 3 - 2', 'A chain of - groups to the left.'),
  ruled('divide-groups-left', 'divide', '64 / 4 / 2', 'A chain of / groups to the left.'),
  ruled('large-integers', 'multiply', '4294967297 * 4294967297', 'Integers have no fixed size.'),
  ruled('leading-zeros', 'add', '010 + 1', 'A number with a leading 0 is still decimal.'),
  ruled('unassigned', 'lookup', '0 * y', 'Reading a variable that has no value is an error.'),
];

export const limpSamples: readonly Sample[] = [
  described('assign', 'assign', 'x := 7', 'An assignment creates its variable.'),
  described(
    'assign-again',
    'assign',
    'x := 1; x := 2',
    'Statements run in order, and an assignment replaces the old value.',
  ),
  described('lookup', 'lookup', 'x := 7; y := x', 'A name stands for its value in memory.'),
  ...lexpSamples.map((sample) => ({ ...sample, text: `x := ${sample.text}` })),
  described('if-true', 'if-true', 'if 1 then x := 1 else x := 2 endif', 'A condition above 0 runs the first branch.'),
  described(
    'if-positive',
    'if-true',
    'if 5 then x := 1 else x := 2 endif',
    'Every number above 0 is true, not only 1.',
  ),
  described('if-false', 'if-false', 'if 0 then x := 1 else x := 2 endif', 'A condition of 0 runs the second branch.'),
  described('while-exit', 'while-exit', 'x := 1; while 0 do x := 2 endwhile', 'A loop tests before its first pass.'),
  described(
    'while-unroll',
    'while-unroll',
    'n := 2; x := 0; while n do n := n - 1; x := x + 1 endwhile',
    'A loop runs for as long as its condition is above 0.',
  ),
  described(
    'while-clone',
    'while-clone',
    'x := 1; while x do x := 0 endwhile',
    'The condition is evaluated anew for each pass.',
  ),
  described('skip', 'skip', 'skip; x := 1', 'skip does nothing.'),
  described('longest-match', 'assign', 'whiley := 1', 'The longest match wins, so whiley is a name.'),
  ruled('letter-case', 'lookup', 'z := 1; Z := 2; If := z', 'Letter case matters, in names and in keywords.'),
  ruled('no-booleans', 'lookup', 'true := 3; x := true', 'true and false are ordinary names.'),
  ruled(
    'dead-code',
    'if-true',
    'if 1 then x := 1 else x := y / 0 endif',
    'A mistake in a branch that does not run is harmless.',
  ),
  ruled('trailing-semicolon', 'assign', 'x := 1;', "A ';' after the last statement is accepted, or else rejected."),
  described('else-required', 'if-true', 'if 1 then x := 1 endif', 'An if without else is a syntax error.'),
  described('no-unary-minus', 'subtract', 'x := -1', 'There is no unary minus.'),
];
