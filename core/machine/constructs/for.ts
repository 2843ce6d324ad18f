// for i from n to m B → B; for i from n+1 to m B, if n is at most m; memory holds n in i
//                     → removed
// A loop that counts down leaves n-1, if n is at least m. One that goes either way leaves the count that is one
// nearer to m, and after m itself it is spent, and is then removed.
import { copyOf, type For } from '../../syntax/tree';
import { isImmediate } from '../instructions/instruction';
import { countInPlaceOf, counting } from './parts/counting';
import { DOWN, EITHER, NO_COUNT, UP } from './parts/strides';

const STRIDES = { up: UP, down: DOWN, either: EITHER };

export const forLoop = counting<For>({
  rules: ['for-unroll', 'for-exit'],
  operands: ({ from, to }) => [from, to],
  withOperands: (node, [from, to]) => copyOf(node, { from, to }),
  bounds: ([from, to]) => [from, to],
  stride: ({ direction }) => STRIDES[direction ?? 'up'],
  counter: ({ counter }) => counter,
  withCountsLeft(node, next, last) {
    const to = isImmediate(node.to) ? node.to : countInPlaceOf(node.to, last, node);
    return next === NO_COUNT
      ? copyOf(node, { from: to, to, spent: true })
      : copyOf(node, { from: countInPlaceOf(node.from, next, node), to });
  },
});
