// a[n] → that element's value
import { copyOf, type Index } from '../../syntax/tree';
import { arrayOf, elementOf, variableOf } from '../state/storage';
import { computing } from './parts/computing';
import { accessTo, indexesOf, locator } from './parts/targets';

export const element = computing<Index>({
  operands: indexesOf,
  withOperands: (node, [index]) => copyOf(node, { index }),
  rule: () => 'index',

  compute:
    (node, [index]) =>
    (state) => {
      const variable = variableOf(node.array);
      return elementOf(arrayOf(state, variable), index(state) as number, variable);
    },

  accesses: ({ node, operands: [index] }) => [accessTo('read', node, locator(node, index))],

  emitValue(node, [index], out) {
    const variable = variableOf(node.array);
    return out.call(elementOf, `slots[${out.arraySlotOf(variable)}]`, index, out.constant(variable));
  },
});
