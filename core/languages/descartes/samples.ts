import type { Sample } from '../../machine/language';
import { comparisonSamples, described, ruled } from '../sample';

const value = (expression: string): string => `A := ${expression}; PRINT A .`;

export const samples: readonly Sample[] = [
  described('print', 'write', 'A := 1; B := 2.5; PRINT A, B .', 'PRINT labels each value with its name.'),
  described('assign', 'assign', 'A := 1; A := 2; PRINT A .', 'An assignment replaces the old value.'),
  described('lookup', 'lookup', 'B := 7; A := B; PRINT A .', 'A name stands for its value.'),
  described('negate', 'negate', value('-(2) + 5'), 'Unary minus binds tightest.'),
  described('add', 'add', value('3 + 4'), '+ adds.'),
  described('subtract', 'subtract', value('3 - 6'), '- subtracts.'),
  described('multiply', 'multiply', value('1 + 2 * 3'), '* multiplies, and binds tighter than +.'),
  described('divide', 'divide', value('7 / 2'), '/ keeps the fraction.'),
  described('subtract-groups-left', 'subtract', value('10 - 3 - 2'), 'A chain of - groups to the left.'),
  described('divide-groups-left', 'divide', value('12 / 2 * 3'), '* and / group to the left together.'),
  ...comparisonSamples('1 or 0', ([a, b, c]) => `A := ${a}; B := ${b}; C := ${c}; PRINT A, B, C .`),
  described('no-chains', 'less', value('1 < 2 < 3'), 'Comparisons cannot be chained.'),
  described('and', 'and-continue', value('1 AND 0'), 'AND needs both sides to be true.'),
  described('or', 'or-continue', value('0 OR 1'), 'OR needs only one side to be true.'),
  described('and-before-or', 'or-short-circuit', value('1 OR 1 AND 0'), 'AND binds tighter than OR.'),
  ruled('and-value', 'and-continue', value('5 AND 3'), 'AND and OR give 1 or 0.'),
  ruled('and-short-circuit', 'and-short-circuit', value('0 AND 1 / 0'), 'AND skips its right side when the left is 0.'),
  ruled('or-short-circuit', 'or-short-circuit', value('1 OR 1 / 0'), 'OR skips its right side when the left is not 0.'),
  described('if-true', 'if-true', 'IF -0.5 THEN A := 1 ELSE A := 2 FI; PRINT A .', 'Every value but 0 is true.'),
  described(
    'if-false',
    'if-false',
    'IF 0 THEN A := 1 ELSE A := 2 FI; PRINT A .',
    'A condition of 0 runs the ELSE part.',
  ),
  described(
    'loop',
    'loop-unroll',
    'A := 0; LOOP L: A := A + 1; IF A = 3 THEN BREAK FI REPEAT; PRINT A .',
    'A loop runs until a BREAK.',
  ),
  described('break', 'break', 'A := 1; LOOP L: BREAK; A := 2 REPEAT; PRINT A .', 'BREAK leaves the loop at once.'),
  described(
    'break-named',
    'break',
    'A := 1; LOOP L: LOOP M: BREAK L REPEAT; A := 2; BREAK REPEAT; PRINT A .',
    'BREAK L leaves the loop named L, and all inside it.',
  ),
  described('break-unknown', 'break', 'LOOP L: BREAK M REPEAT .', 'A BREAK that names no enclosing loop is an error.'),
  described('read', 'read', 'READ A, B; PRINT A, B .\n1 2.5', 'READ takes its data from after the period.'),
  described('empty-statements', 'assign', '; A := 1;; PRINT A; .', 'A statement may be empty.'),
  ruled('signed-data', 'read', 'READ A; PRINT A .\n-2', 'Data may have a sign.'),
  ruled('read-past-data', 'read', 'READ A, B .\n1', 'Reading past the data is an error.'),
  ruled('unassigned', 'lookup', value('B'), 'Reading a variable that has no value is an error.'),
  ruled('division-by-zero', 'divide', value('1 / 0'), 'Dividing by 0 is an error.'),
  ruled('double-precision', 'subtract', value('16777217 - 16777216'), 'A real has 64 bits.'),
  ruled('letter-case', 'lookup', 'A := 1; a := 2; PRINT A .', 'Names may have lower-case letters, and case matters.'),
];
