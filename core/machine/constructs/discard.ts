// v; → removed
import { copyOf, type Discard } from '../../syntax/tree';
import { type Construct, rewrittenBy } from './parts/construct';

export const discard: Construct<Discard> = {
  operands: ({ value }) => [value],
  withOperands: (node, [value]) => copyOf(node, { value }),

  ...rewrittenBy<Discard>({
    rules: () => ['discard'],
    act({ instruction, pops }) {
      return (state) => {
        state.height -= pops;
        return instruction.next;
      };
    },
    // The operand is still evaluated, since that may fail.
    emit: (_node, [value], out) => `${value}; ${out.done} ${out.next()}`,
    dropsOperand: true,
  }),
};
