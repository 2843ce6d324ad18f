// How much memory a value takes beside the place that holds it, as the limit on memory counts it.
import { firstIndexWhere } from '../../syntax/source';

/** JavaScript cannot tell a BigInt's length, but it compares two of different lengths at once. */
const SIZES = Array.from({ length: 11 }, (_, at) => 64 << at);
const BOUNDS = SIZES.map((bytes) => 1n << BigInt(8 * bytes));
const NEGATIVE_BOUNDS = BOUNDS.map((bound) => -bound);

/** The place in `BOUNDS` of the last huge integer. The next one is most likely about as long. */
let latest = 1;

/** Rounded up to a power of two. One of up to 64 bytes counts as nothing: a program has too few variables for it to matter. */
export function integerBytes(value: bigint): number {
  if (value < BOUNDS[latest] && value >= BOUNDS[latest - 1]) return 64 << latest;
  if (BigInt.asIntN(64, value) === value) return 0;
  const at =
    value > 0n
      ? firstIndexWhere(BOUNDS, (bound) => value < bound)
      : firstIndexWhere(NEGATIVE_BOUNDS, (bound) => value > bound);
  if (at > 0 && at < BOUNDS.length) latest = at;
  return at === 0 ? 0 : 64 << at;
}

const TEXT_HEADER = 32;

export const textBytes = (length: number): number => (length > 1 ? TEXT_HEADER + 2 * length : 0);

export const valueBytes = (value: unknown): number =>
  typeof value === 'string' ? textBytes(value.length) : typeof value === 'bigint' ? integerBytes(value) : 0;
