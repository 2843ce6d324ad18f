import { type Rule, rule } from '../../machine/rule';
import { assignRule, cloneRules, ifRules, lookupRule, operatorRule, withReason, withSurprise } from '../common-rules';
import { leavesRemainder } from './arithmetic';

export const rules: readonly Rule[] = [
  lookupRule,
  operatorRule('add', 'n + m', 'the sum', 'Adds two numbers of any size. It binds loosest: + comes after *, / and -.'),
  withSurprise(
    operatorRule(
      'subtract',
      'n - m',
      'the difference, or 0',
      'Subtracts, but stops at 0, because Limp has no negative numbers.',
    ),
    ({ values: [n, m] }) => (m > n ? 'Limp has no negative numbers' : undefined),
  ),
  operatorRule(
    'multiply',
    'n * m',
    'the product',
    'Multiplies two numbers of any size. It binds tightest, even before /.',
  ),
  withReason(
    operatorRule('divide', 'n / m', 'the quotient', 'Divides, and drops the remainder. Dividing by 0 is an error.'),
    ({ values: [n, m] }) => (leavesRemainder(n, m) ? 'division drops the remainder' : undefined),
  ),
  assignRule,
  ...ifRules((test) => `if ${test} then A else B endif`, 'n', '0'),
  ...cloneRules('while', 'while e do B endwhile', 'above 0', '0'),
  rule('skip', 'skip', 'removed', 'skip does nothing, and is removed.', () => 'skip does nothing, and is removed.'),
];
