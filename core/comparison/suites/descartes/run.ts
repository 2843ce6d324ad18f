import type { Job } from '../../answer';
import { cleanEnd, comparisonSamples, habit, lastLineEnd, noBlanks, tokensOf, withAdditions } from '../common';
import { after, described, NO_RULE, ruled, type Sample } from '../sample';

const value = (expression: string): string => `A := ${expression}; PRINT A .`;

// Each branch changes a variable of its own, so that running both, or neither, shows.
const choice = (condition: string): string =>
  `A := 3; B := 4; IF ${condition} THEN A := 1 ELSE B := 2 FI; PRINT A; PRINT B .`;

const PRINTS = /\bPRINT\s+\w+(?:\s*,\s*\w+)*/;

const withoutPrints = (job: Job): Job => ({
  ...job,
  text: job.text.replace(new RegExp(`;\\s*${PRINTS.source}|${PRINTS.source}`, 'g'), ''),
});

function withDataAsInput(job: Job): Job {
  const end = tokensOf(job.text, 'descartes').at(-1)?.end;
  const data = job.text.slice(end).trim();
  return data === '' ? job : { ...job, text: `${job.text.slice(0, end)}\n`, input: `${data.replace(/\s+/g, '\n')}\n` };
}

export const samples: readonly Sample[] = [
  described('assign', 'assign', value('7'), 'An assignment creates its variable.'),
  lastLineEnd(value('7')),
  described(
    'final-semicolon',
    NO_RULE,
    value('7'),
    "No ';' is needed before the period.",
    habit("demands a ';' before the period", (text) =>
      withAdditions(text, 'descartes', ({ kind }, next) => (kind !== ';' && next?.kind === '.' ? ';' : '')),
    ),
  ),
  noBlanks('descartes', 'A:=7;PRINT A .'),
  described('print', 'write', 'A := 7; PRINT A; A := 8 .', 'PRINT writes the value that a variable has then.', {
    habit: {
      demand: 'shows nothing that can be read for PRINT, but lists its symbol table',
      meet: withoutPrints,
      result: 'memory',
    },
  }),
  cleanEnd(value('7')),
  described('labels', 'write', value('7'), 'PRINT labels each value with its name.'),
  described('assign-again', 'assign', 'A := 1; A := 2; PRINT A .', 'An assignment replaces the old value.'),
  described('line-ends', 'write', 'A := 1; B := 2; PRINT A; PRINT B .', 'Each PRINT begins a new line.'),
  described('print-list', 'write', 'A := 1; B := 2; PRINT A, B .', 'PRINT takes several names.'),
  described('several-lines', NO_RULE, 'A :=\n7;\nPRINT A\n.', 'A line end is white space.'),
  ruled('tabs', NO_RULE, '\tA\t:=\t7; PRINT A .', 'A tab is white space.'),
  described('fraction', NO_RULE, value('2.5'), 'A constant may have a fraction, and PRINT shows it.'),
  described('lookup', 'lookup', 'B := 7; A := B; PRINT A .', 'A name stands for its value.'),
  described('add', 'add', value('3 + 4'), '+ adds.'),
  described('subtract', 'subtract', value('3 - 6'), '- subtracts.'),
  described('multiply', 'multiply', value('6 * 7'), '* multiplies.'),
  described('divide', 'divide', value('12 / 4'), '/ divides.', after('subtract')),
  described('quotient-fraction', 'divide', value('7 / 2'), '/ keeps the fraction.', after('fraction')),
  described('negate', 'negate', value('-2'), 'There is a unary minus.'),
  described('multiply-before-add', 'multiply', value('2 * 3 + 4 * 5'), '* binds tighter than +.'),
  described('negate-first', 'negate', value('-2 + 5'), 'Unary minus binds tightest.', after('multiply-before-add')),
  described('parentheses', 'multiply', value('(1 + 2) * 3'), 'Parentheses group first.', after('multiply-before-add')),
  described('subtract-groups-left', 'subtract', value('10 - 3 - 2'), 'A chain of - groups to the left.', {
    needs: ['multiply-before-add'],
  }),
  described('divide-groups-left', 'divide', value('12 / 2 * 3'), '* and / group to the left together.', {
    needs: ['subtract-groups-left'],
  }),
  ...comparisonSamples(([a, b, c]) => `A := ${a}; B := ${b}; C := ${c}; PRINT A; PRINT B; PRINT C .`),
  described('if-true', 'if-true', choice('1'), 'A true condition runs the THEN part, and only that.', {
    needs: ['assign-again'],
  }),
  described('if-false', 'if-false', choice('0'), 'A condition of 0 runs the ELSE part, and only that.'),
  described('if-nonzero', 'if-true', choice('0 - 0.5'), 'Every value but 0 is true.', after('fraction')),
  described('no-else', 'if-false', 'A := 1; IF 0 THEN A := 2 FI; PRINT A .', 'The ELSE part may be left out.'),
  described('and', 'and-continue', choice('1 AND 0'), 'AND needs both sides to be true.'),
  described('or', 'or-continue', choice('0 OR 1'), 'OR needs only one side to be true.', after('and')),
  described('and-before-or', 'or-short-circuit', choice('1 OR 1 AND 0'), 'AND binds tighter than OR.', {
    needs: ['multiply-before-add'],
  }),
  described('compare-before-and', 'and-continue', choice('2 = 2 AND 3 = 3'), 'A comparison binds tighter than AND.', {
    needs: ['multiply-before-add'],
  }),
  described('and-of-comparisons', 'and-continue', choice('1 = 1 AND 1 = 2'), 'AND joins two comparisons.', {
    needs: ['compare-before-and'],
  }),
  ruled('and-value', 'and-continue', value('5 AND 3'), 'AND and OR give 1 or 0.', after('if-nonzero')),
  ruled('and-short-circuit', 'and-short-circuit', choice('0 AND 1 / 0'), 'AND skips its right side after 0.', {
    brokenByError: true,
  }),
  ruled('or-short-circuit', 'or-short-circuit', choice('1 OR 1 / 0'), 'OR skips its right side after a true one.', {
    needs: ['and-short-circuit'],
    brokenByError: true,
  }),
  described('break', 'break', 'A := 1; LOOP L: A := 2; BREAK; A := 3 REPEAT; PRINT A .', 'BREAK leaves at once.', {
    needs: ['if-true'],
  }),
  described(
    'loop',
    'loop-unroll',
    'A := 0; LOOP L: A := A + 1; IF A = 3 THEN BREAK FI REPEAT; PRINT A .',
    'A loop runs until a BREAK.',
    after('no-else'),
  ),
  described(
    'after-loop',
    'break',
    'A := 1; LOOP L: LOOP M: BREAK REPEAT; A := 2; BREAK REPEAT; PRINT A .',
    'BREAK leaves only the innermost loop, and the statement after that loop runs.',
  ),
  described(
    'break-named',
    'break',
    'A := 1; LOOP L: LOOP M: BREAK L REPEAT; A := 2; BREAK REPEAT; PRINT A .',
    'BREAK L leaves the loop named L, and all inside it.',
    after('after-loop'),
  ),
  described('read', 'read', 'READ A; PRINT A .\n7', 'READ takes its data from after the period.', {
    habit: { demand: 'reads data from standard input, and not from after the period', meet: withDataAsInput },
  }),
  described('read-list', 'read', 'READ A, B; PRINT A; PRINT B .\n1 2.5', 'READ takes a number for each name.', {
    needs: ['fraction'],
  }),
  described('empty-statements', NO_RULE, '; A := 1;; PRINT A; .', 'A statement may be empty.'),
  described('keyword-prefix', NO_RULE, 'FIRST := 1; PRINT FIRST .', 'The longest match wins, so FIRST is a name.'),
  ruled('signed-data', 'read', 'READ A; PRINT A .\n-2', 'Data may have a sign.'),
  ruled('double-precision', 'subtract', value('16777217 - 16777216'), 'A real has 64 bits.'),
  ruled('letter-case', 'lookup', 'A := 1; a := 2; PRINT A .', 'Names may have lower-case letters, and case matters.'),
  described('break-unknown', 'break', 'LOOP L: BREAK M REPEAT .', 'A BREAK that names no enclosing loop is an error.', {
    needs: ['break-named'],
  }),
  // The description lets an interpreter assume that programs are correct.
  ruled('no-chains', 'less', value('1 < 2 < 3'), 'A chain of comparisons is an error.'),
  ruled('read-past-data', 'read', 'READ A, B .\n1', 'Reading past the data is an error.', after('read-list')),
  ruled('unassigned', 'lookup', value('B'), 'Reading a variable that has no value is an error.'),
  ruled('division-by-zero', 'divide', value('1 / 0'), 'Dividing by 0 is an error.'),
];
