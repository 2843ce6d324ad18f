// op v → what the language's operator makes of v
import { copyOf, type Unary } from '../../syntax/tree';
import { computing } from './parts/computing';

export const unary = computing<Unary>({
  operands: ({ operand }) => [operand],
  withOperands: (node, [operand]) => copyOf(node, { operand }),
  rule: ({ operator }) => operator.rule,
  compute({ operator: { apply } }, [operand]) {
    return (state) => apply(operand(state), 0, state);
  },
  emitValue: ({ operator }, [operand], out) => out.call(operator.apply, operand, '0', 'state'),
});
