// repeat n B → B; repeat n-1 B, if n is above 0
//            → removed
import type { Repeat } from '../../syntax/tree';
import { valueInPlaceOf } from './parts/construct';
import { counting } from './parts/counting';
import { UP } from './parts/strides';

export const repeatLoop = counting<Repeat>({
  rules: ['repeat-unroll', 'repeat-exit'],
  operands: ({ count }) => [count],
  withOperands: (node, [count]) => ({ ...node, count }),
  checkLast: (node, count) => node.checkCount(count),
  bounds: ([count]) => [() => 1, count],
  stride: () => UP,
  withCountsLeft: (node, next, last) => ({ ...node, count: valueInPlaceOf(node.count, last - next + 1) }),
});
