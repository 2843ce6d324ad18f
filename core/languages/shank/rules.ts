import { type Rule, rule } from '../../machine/rule';
import {
  assignRule,
  cloneRules,
  connectiveRules,
  ifRules,
  lookupRule,
  operatorRule,
  readRule,
  withReason,
  withSurprise,
  writeRule,
} from '../common-rules';
import { comparisonRules } from '../comparisons';
import { truncationReason, wrapReason } from '../int32';
import { BUILTINS } from './builtins';

const wrapping = (
  name: string,
  symbol: string,
  becomes: string,
  verb: string,
  exact: (a: number, b: number) => number,
): Rule =>
  withSurprise(
    operatorRule(name, `n ${symbol} m`, becomes, `${verb} two integers, wrapping at 32 bits, or two reals.`),
    wrapReason(exact),
  );

/** The dialects differ in the rules of `repeat` and `for`, and in what they say of calls. */
export const rulesWith = (loops: readonly Rule[], summaries: Record<'call' | 'return', string>): readonly Rule[] => [
  lookupRule,
  rule(
    'index',
    'a[n]',
    'that element',
    "An element is replaced by its value. The index must lie within the array's declared range.",
    ({ redex, result }) => `${redex} is ${result} in memory.`,
  ),
  operatorRule('negate', '-n', 'n with the other sign', 'Changes the sign of a number.'),
  operatorRule('plus', '+n', 'n', 'A plus sign leaves a number as it is.'),
  wrapping('add', '+', 'the sum', 'Adds', (a, b) => a + b),
  wrapping('subtract', '-', 'the difference', 'Subtracts', (a, b) => a - b),
  wrapping('multiply', '*', 'the product', 'Multiplies', (a, b) => a * b),
  withReason(
    operatorRule(
      'divide',
      'n / m',
      'the quotient',
      'Divides two reals, or two integers, truncating toward zero. Dividing by 0 is an error.',
    ),
    truncationReason,
  ),
  withReason(
    operatorRule('mod', 'n mod m', 'the remainder', 'The remainder of a division. It has the sign of the left side.'),
    ({ values, computed }) =>
      values.some((value) => (value as number) < 0) && computed?.value !== 0
        ? 'mod has the sign of its left side'
        : undefined,
  ),
  operatorRule('concatenate', 's + t', 'both joined', 'Joins two strings, or a string and a character.'),
  ...comparisonRules('true', 'false'),
  operatorRule(
    'not',
    'not b',
    'the opposite',
    'Turns true into false and false into true. It binds looser than a comparison.',
  ),
  ...connectiveRules({ and: 'and', or: 'or', true: 'true', false: 'false', rest: 'e' }, 'true'),
  assignRule,
  ...ifRules((test) => `if ${test} then A else B`, 'true', 'false'),
  ...cloneRules('while', 'while e B', 'true', 'false'),
  ...loops,
  rule(
    'call',
    'f v, var x',
    "the function's body",
    summaries.call,
    ({ redex, name }) => `${redex} runs the body of ${name}, with variables of its own.`,
  ),
  rule('return', 'end', 'the rest of the caller', summaries.return, ({ name }) => `The call of ${name} is over.`),
  readRule('Read var x, var y', 'Read var y; memory holds x'),
  writeRule('Write v, w'),
  ...BUILTINS.map(({ name, rule: ruleName, parameters, summary }) =>
    rule(
      ruleName,
      `${name} ${parameters.map((parameter) => parameter.replace(/ :.*/, '')).join(', ')}`,
      'removed; memory holds the result',
      summary,
      (facts) => `${facts.redex} stores ${facts.effect} in ${facts.name}.`,
    ),
  ),
];

const FOR = 'for i from n to m B';

const loops: readonly Rule[] = [
  ...cloneRules('until', 'repeat until e B', 'false', 'true'),
  rule(
    'for-unroll',
    `${FOR}, n at most m`,
    'B; for i from n+1 to m B; memory holds i',
    'The bounds are evaluated once. Each value from the first to the last, both included, is stored in the counter, and a copy of the body is put in front of the loop.',
    ({ name, operands: [from, to] }) =>
      `${from} is at most ${to}, so ${name} gets the value ${from} and a copy of the body is put in front of the loop.`,
  ),
  rule(
    'for-exit',
    `${FOR}, n above m`,
    'removed',
    'Past the last value the loop is removed. The counter keeps what was last stored in it.',
    ({ operands: [from, to] }) => `${from} is past ${to}, so the loop is over and is removed.`,
  ),
];

export const rules = rulesWith(loops, {
  call: "A call runs the function's body with variables of its own. A var parameter is the caller's variable; any other is a copy.",
  return: "At end, or at the end of its body, a function's variables go and its caller goes on.",
});
