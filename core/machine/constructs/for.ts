// for i from n to m B → B; for i from n+1 to m B, if n is at most m; memory holds n in i
//                     → removed
import type { For } from '../../syntax/tree';
import { isImmediate } from '../instructions/instruction';
import { valueInPlaceOf } from './parts/construct';
import { counting } from './parts/counting';

export const forLoop = counting<For>({
  rules: ['for-unroll', 'for-exit'],
  operands: ({ from, to }) => [from, to],
  withOperands: (node, [from, to]) => ({ ...node, from, to }),
  bounds: ([from, to]) => [from, to],
  counter: ({ counter }) => counter,
  withCountsLeft: (node, next, last) => ({
    ...node,
    from: valueInPlaceOf(node.from, next),
    to: isImmediate(node.to) ? node.to : valueInPlaceOf(node.to, last),
  }),
});
