// The ways to get from a first count to a last. The fast path calls these, so each way has functions of its own.
import { Counter } from '../../state/state';

export interface Stride {
  /** Whether there is any count at all. */
  readonly runs: (first: number, last: number) => boolean;
  readonly after: (count: number, last: number) => number;
  readonly hasCountLeft: (control: Float64Array, at: number) => boolean;
  /** Gives the next count, and moves on. */
  readonly takeCount: (control: Float64Array, at: number) => number;
}

export const UP: Stride = {
  runs: (first, last) => first <= last,
  after: (count) => count + 1,
  hasCountLeft: (control, at) => control[at + Counter.Next] <= control[at + Counter.Last],
  takeCount: (control, at) => control[at + Counter.Next]++ | 0,
};

export const DOWN: Stride = {
  runs: (first, last) => first >= last,
  after: (count) => count - 1,
  hasCountLeft: (control, at) => control[at + Counter.Next] >= control[at + Counter.Last],
  takeCount: (control, at) => control[at + Counter.Next]-- | 0,
};

/** What follows the last count of a loop that goes either way, since from any number it would go on. */
export const NO_COUNT = Infinity;

const towards = (count: number, last: number): number => (count === last ? NO_COUNT : count + (count < last ? 1 : -1));

export const EITHER: Stride = {
  runs: () => true,
  after: towards,
  hasCountLeft: (control, at) => control[at + Counter.Next] !== NO_COUNT,
  takeCount(control, at) {
    const count = control[at + Counter.Next];
    control[at + Counter.Next] = towards(count, control[at + Counter.Last]);
    return count | 0;
  },
};
