// The ways to get from a first count to a last. The fast path calls these, so each way has functions of its own.

export interface Stride {
  /** Whether a pass is made with this count. */
  readonly runs: (count: number, last: number) => boolean;
  readonly after: (count: number, last: number) => number;
}

export const UP: Stride = { runs: (count, last) => count <= last, after: (count) => count + 1 };

export const DOWN: Stride = { runs: (count, last) => count >= last, after: (count) => count - 1 };

/** What follows the last count of a loop that goes either way, since from any number it would go on. */
export const NO_COUNT = Infinity;

export const EITHER: Stride = {
  runs: (count) => count !== NO_COUNT,
  after: (count, last) => (count === last ? NO_COUNT : count + (count < last ? 1 : -1)),
};
