// v op w → what the language's operator makes of v and w
import type { Binary } from '../../syntax/tree';
import { computing } from './parts/computing';

export const binary = computing<Binary>({
  operands: ({ left, right }) => [left, right],
  withOperands: (node, [left, right]) => ({ ...node, left, right }),
  rule: ({ operator }) => operator.rule,
  compute({ operator: { apply } }, [left, right]) {
    return (state) => apply(left(state), right(state), state);
  },
  emitValue: ({ operator }, [left, right], out) => out.call(operator.apply, left, right, 'state'),
});
