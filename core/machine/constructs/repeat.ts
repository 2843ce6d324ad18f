// repeat n B → B; repeat n-1 B, if n is above 0
//            → removed
import { copyOf, type Repeat } from '../../syntax/tree';
import { countInPlaceOf, counting } from './parts/counting';
import { UP } from './parts/strides';

export const repeatLoop = counting<Repeat>({
  rules: ['repeat-unroll', 'repeat-exit'],
  operands: ({ count }) => [count],
  withOperands: (node, [count]) => copyOf(node, { count }),
  bounds: ([count]) => [() => 1, count],
  stride: () => UP,
  withCountsLeft: (node, next, last) => copyOf(node, { count: countInPlaceOf(node.count, last - next + 1, node) }),
});
