// Node's BigInts go far past Limp's limit, so they can judge the ways that only other engines have to take.
import assert from 'node:assert/strict';
import {
  divisionNearLimit,
  LARGEST,
  MAX_BITS,
  parseNearLimit,
  productNearLimit,
  sumNearLimit,
} from '../../core/languages/limp/near-limit';

const power = (bits: number) => 1n << BigInt(bits);
const withinLimit = (value: bigint) => (value < power(MAX_BITS) ? value : undefined);

const OPERANDS = Object.entries({
  '0': 0n,
  '1': 1n,
  '3': 3n,
  '2^128 + 1': power(128) + 1n,
  'the root - 1': power(MAX_BITS / 2) - 1n,
  'the root': power(MAX_BITS / 2),
  'the root + 1': power(MAX_BITS / 2) + 1n,
  'the largest / (2^128 + 1)': LARGEST / (power(128) + 1n),
  'a third': LARGEST / 3n,
  'a third + 1': LARGEST / 3n + 1n,
  'a half': power(MAX_BITS - 1),
  'the largest - 1': LARGEST - 1n,
  'the largest': LARGEST,
});

/** A failure names its operands, since their digits would fill the screen. */
function holdsForAllPairs(holds: (a: bigint, b: bigint) => boolean) {
  const failures = OPERANDS.flatMap(([left, a]) =>
    OPERANDS.flatMap(([right, b]) => (holds(a, b) ? [] : [[left, right]])),
  );
  assert.deepEqual(failures, []);
}

describe('Limp integers near the limit', () => {
  it('are added', () => holdsForAllPairs((a, b) => sumNearLimit(a, b) === withinLimit(a + b)));

  it('are multiplied', () => holdsForAllPairs((a, b) => productNearLimit(a, b) === withinLimit(a * b)));

  it('are divided', () =>
    holdsForAllPairs((a, b) => {
      if (b === 0n) return true;
      const { quotient, remainder } = divisionNearLimit(a, b);
      return quotient === a / b && remainder === a % b;
    }));

  it('are parsed', () => {
    for (const value of [7n, LARGEST / 7n, LARGEST, LARGEST + 1n, LARGEST * 2n])
      assert.ok(parseNearLimit(String(value)) === withinLimit(value));
  });
});
