import { type Rule, rule } from '../../machine/rule';
import { assignRule, connectiveRules, ifRules, lookupRule, operatorRule, readRule, writeRule } from '../common-rules';
import { comparisonRules } from '../comparisons';

export const rules: readonly Rule[] = [
  lookupRule,
  operatorRule('negate', '-n', 'n with the other sign', 'Changes the sign of a real.'),
  operatorRule('add', 'n + m', 'the sum', 'Adds two reals.'),
  operatorRule(
    'subtract',
    'n - m',
    'the difference',
    'Subtracts one real from another. A chain of them groups to the left.',
  ),
  operatorRule('multiply', 'n * m', 'the product', 'Multiplies two reals.'),
  operatorRule('divide', 'n / m', 'the quotient', 'Divides reals, keeping the fraction. Dividing by 0 is an error.'),
  ...comparisonRules('1', '0'),
  ...connectiveRules({ and: 'AND', or: 'OR', true: '1', false: '0', rest: 'e <> 0' }, 'n'),
  assignRule,
  ...ifRules((test) => `IF ${test} THEN A ELSE B FI`, 'n', '0'),
  rule(
    'loop-unroll',
    'LOOP N: B REPEAT',
    'B; LOOP N: B REPEAT',
    'A loop has no test: a copy of its body is always put in front of it, until a BREAK removes it.',
    ({ name }) => `A copy of the body of ${name} is put in front of the loop.`,
  ),
  rule(
    'break',
    'BREAK or BREAK N',
    'removed, with all up to and including its loop',
    'BREAK leaves the innermost loop, and BREAK N the innermost loop named N.',
    ({ name }) => `The loop ${name} is left: it is removed, with all that stands before it.`,
  ),
  readRule('READ X, Y', 'READ Y; memory holds X'),
  writeRule('PRINT X=n, Y=m'),
];
