// v op w → what the language's operator makes of v and w
import { type Binary, copyOf } from '../../syntax/tree';
import { computing } from './parts/computing';

/** From left and right to the order of evaluation, and back. */
const ordered = <T>({ rightFirst }: Binary, [a, b]: readonly T[]): [T, T] => (rightFirst ? [b, a] : [a, b]);

export const binary = computing<Binary>({
  operands: (node) => ordered(node, [node.left, node.right]),
  withOperands(node, operands) {
    const [left, right] = ordered(node, operands);
    return copyOf(node, { left, right });
  },
  rule: ({ operator }) => operator.rule,
  compute(node, operands) {
    const { apply } = node.operator;
    const [left, right] = ordered(node, operands);
    return (state) => apply(left(state), right(state), state);
  },
  emitValue: (node, operands, out) => out.call(node.operator.apply, ...ordered(node, operands), 'state'),
});
