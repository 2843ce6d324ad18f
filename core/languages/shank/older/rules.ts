import { type Rule, rule } from '../../../machine/rule';
import { rulesWith } from '../rules';

const REPEAT = 'repeat B until e';

const loops: readonly Rule[] = [
  rule(
    'repeat-unroll',
    REPEAT,
    'B; the same loop, with a clone of e to evaluate',
    'A copy of the body is put in front of the loop, with no test. The condition is cloned, to be evaluated after it.',
    () => 'A copy of the body is put in front of the loop, and the condition is cloned, to be evaluated after it.',
  ),
  rule(
    'until-again',
    'the clone is false',
    REPEAT,
    'When the clone is false, it is dropped, and the loop starts over.',
    ({ operands }) => `The condition is ${operands[0]}, so the loop starts over.`,
  ),
  rule(
    'until-exit',
    'the clone is true',
    'removed',
    'When the clone is true, the loop is removed.',
    ({ operands }) => `The condition is ${operands[0]}, so the loop is over and is removed.`,
  ),
  rule(
    'for-unroll',
    'for i from n to m B',
    'B; the loop from one nearer to m, or for i ⟨done⟩ B if n is m; memory holds i',
    'The bounds are evaluated once. Each value from the first to the last, upward or downward, is stored in the counter, and a copy of the body is put in front of the loop.',
    ({ name, operands: [from, to] }) =>
      `${Number(from) > Number(to) ? `${from} is above ${to}, so the loop counts down:` : `The count runs from ${from} to ${to}, so`} ${name} gets the value ${from} and a copy of the body is put in front of the loop.`,
  ),
  rule(
    'for-exit',
    'for i ⟨done⟩ B',
    'removed',
    'After the last value the loop is removed. The counter keeps what was last stored in it.',
    ({ operands: [, to] }) => `${to} was the last count, so the loop is over and is removed.`,
  ),
];

export const olderRules = rulesWith(loops, {
  call: "A call runs the function's body with variables of its own. A parameter is the caller's variable if both the header and the call say var; any other is a copy.",
  return: 'At the end that closes a function, its variables go and its caller goes on.',
});
