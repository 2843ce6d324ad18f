import { type Rule, rule } from '../../machine/rule';
import { lookupRule, operatorRule, withReason, withSurprise, writeRule } from '../common-rules';
import { truncationReason, wrapReason } from '../int32';

const subtract = withSurprise(
  operatorRule(
    'subtract',
    'a - b',
    'the difference, or a without b',
    'Subtracts integers, wrapping at 32 bits, or removes the first occurrence of one string from another.',
  ),
  wrapReason((a, b) => a - b),
);

export const rules: readonly Rule[] = [
  lookupRule,
  withSurprise(
    operatorRule(
      'add',
      'a + b',
      'the sum, or both strings joined',
      'Adds two integers, wrapping at 32 bits, or joins two strings.',
    ),
    wrapReason((a, b) => a + b),
  ),
  withReason(subtract, ({ values: [left] }) =>
    typeof left === 'string' ? 'only the first occurrence, if there is one, is removed' : undefined,
  ),
  withSurprise(
    operatorRule(
      'multiply',
      'a * b',
      'the product, or the string repeated',
      'Multiplies integers, wrapping at 32 bits, or repeats a string; the integer may be on either side.',
    ),
    wrapReason((a, b) => a * b),
  ),
  withReason(
    operatorRule(
      'divide',
      'n / m',
      'the quotient',
      'Divides integers, truncating toward zero. Dividing by 0 is an error.',
    ),
    truncationReason,
  ),
  rule(
    'assign',
    'x = v',
    'v; memory holds the value',
    'An assignment is an expression: it stores its value, and becomes that value.',
    ({ name, effect }) => `${name} gets the value ${effect}, and the assignment becomes that value.`,
  ),
  rule(
    'discard',
    'v;',
    'removed',
    'A statement that has become a value is removed.',
    ({ redex }) => `Nothing uses the value ${redex}, so the statement is removed.`,
  ),
  writeRule('print v or println v'),
  rule(
    'repeat-unroll',
    'repeat n begin S end, n above 0',
    'S; repeat n-1 begin S end',
    'The count is evaluated once. While it is above 0, a copy of the body is put in front of the loop.',
    ({ operands }) =>
      `The count is ${operands[0]}, so a copy of the body is put in front of the loop, and the count goes down by 1.`,
  ),
  rule(
    'repeat-exit',
    'repeat n begin S end, n at most 0',
    'removed',
    'When the count is 0 or less, the loop is removed.',
    ({ operands }) => `The count is ${operands[0]}, so the loop is over and is removed.`,
  ),
];
