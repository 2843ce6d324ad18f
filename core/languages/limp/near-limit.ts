// Arithmetic on integers within a few words of the limit. Firefox's BigInts end at the very same 2^20 bits, and it
// sets aside a spare word before it adds, multiplies, divides or parses, so it refuses results that would just fit.
// Subtracting, comparing and shifting need no spare word. Each function gives undefined for a result past the limit.
import { LIMITS } from '../../syntax/limits';

export const MAX_BITS = LIMITS.integerBits;
export const LARGEST = BigInt.asUintN(MAX_BITS, -1n);

/** Without this many low bits, any operand leaves the engine its spare words. */
const SPARE_BITS = 128;
const SPARE = BigInt(SPARE_BITS);

const bitLength = (value: bigint): number => value.toString(2).length;

export function sumNearLimit(a: bigint, b: bigint): bigint | undefined {
  const room = LARGEST - a;
  return b > room ? undefined : LARGEST - (room - b);
}

export function productNearLimit(a: bigint, b: bigint): bigint | undefined {
  if (a < b) return productNearLimit(b, a);
  if (bitLength(a) + bitLength(b) > MAX_BITS + 1) return undefined;
  const high = (a >> SPARE) * b;
  return high > LARGEST >> SPARE ? undefined : sumNearLimit(high << SPARE, BigInt.asUintN(SPARE_BITS, a) * b);
}

/** The engine divides all but the low bits, and long division brings those down one by one. */
export function divisionNearLimit(a: bigint, b: bigint): { quotient: bigint; remainder: bigint } {
  const low = BigInt.asUintN(SPARE_BITS, a);
  let quotient = (a >> SPARE) / b;
  let remainder = (a >> SPARE) % b;
  for (let bit = SPARE - 1n; bit >= 0n; bit--) {
    remainder = (remainder << 1n) | ((low >> bit) & 1n);
    quotient <<= 1n;
    if (remainder < b) continue;
    remainder -= b;
    quotient |= 1n;
  }
  return { quotient, remainder };
}

export function parseNearLimit(digits: string): bigint | undefined {
  const half = digits.length >> 1;
  const high = productNearLimit(BigInt(digits.slice(0, digits.length - half)), 10n ** BigInt(half));
  return high === undefined ? undefined : sumNearLimit(high, BigInt(digits.slice(digits.length - half)));
}
