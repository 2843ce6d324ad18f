// Non-negative integers of any size: numbers while they are safe, and BigInts only beyond.
import { divisionByZero, integerTooLarge } from '../../machine/faults';
import { noteWork } from '../../machine/state/slow-step';
import { integerBytes } from '../../machine/state/value-size';
import type { Operator, Pace, Value } from '../../syntax/value';
import { divisionNearLimit, LARGEST, MAX_BITS, parseNearLimit, productNearLimit, sumNearLimit } from './near-limit';

const MAX_DIGITS = Math.ceil(MAX_BITS * Math.log10(2));
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

function big(value: Value, pace: Pace): bigint {
  if (typeof value !== 'bigint') return BigInt(value);
  noteWork(pace, integerBytes(value));
  return value;
}

function settled(value: bigint | undefined): Value {
  if (value === undefined || value > LARGEST) throw integerTooLarge();
  return value <= SAFE ? Number(value) : value;
}

// An engine whose own limit is ours throws near it, and only then is the slower way taken.

function parseBig(digits: string): bigint | undefined {
  try {
    return BigInt(digits);
  } catch {
    return parseNearLimit(digits);
  }
}

/** Undefined if it is past the limit. */
export function parseInteger(digits: string): Value | undefined {
  if (digits.length < 16) return Number(digits);
  const significant = digits.replace(/^0+(?=\d)/, '');
  const value = significant.length > MAX_DIGITS ? undefined : parseBig(significant);
  return value === undefined || value > LARGEST ? undefined : settled(value);
}

function bigOperation(
  direct: (a: bigint, b: bigint) => bigint,
  nearLimit: (a: bigint, b: bigint) => bigint | undefined,
): Operator['apply'] {
  return (a, b, pace) => {
    let result: bigint | undefined;
    try {
      result = direct(big(a, pace), big(b, pace));
    } catch {
      result = nearLimit(big(a, pace), big(b, pace));
    }
    return settled(result);
  };
}

const bigSum = bigOperation((a, b) => a + b, sumNearLimit);
const bigDifference = (a: Value, b: Value, pace: Pace): Value => settled(big(a, pace) - big(b, pace));
const bigProduct = bigOperation((a, b) => a * b, productNearLimit);

const bigDivision = bigOperation(
  (a, b) => a / b,
  (a, b) => divisionNearLimit(a, b).quotient,
);

function bigQuotient(a: Value, b: Value, pace: Pace): Value {
  if (b === 0) throw divisionByZero();
  return bigDivision(a, b, pace);
}

const bigRemainder = bigOperation(
  (a, b) => a % b,
  (a, b) => divisionNearLimit(a, b).remainder,
);

/** The divisor must not be 0. */
export const leavesRemainder = (a: Value, b: Value): boolean => bigRemainder(a, b, { work: 0 }) !== 0;

// These four are kept tiny, so that the host inlines many of them into one stretch of hot code.

function add(a: Value, b: Value, pace: Pace): Value {
  const sum = typeof a === 'number' && typeof b === 'number' ? a + b : Infinity;
  return sum < 2 ** 53 ? sum : bigSum(a, b, pace);
}

function subtract(a: Value, b: Value, pace: Pace): Value {
  return a <= b ? 0 : typeof a === 'number' ? a - (b as number) : bigDifference(a, b, pace);
}

function multiply(a: Value, b: Value, pace: Pace): Value {
  const product = typeof a === 'number' && typeof b === 'number' ? a * b : Infinity;
  return product < 2 ** 53 ? product : bigProduct(a, b, pace);
}

function divide(a: Value, b: Value, pace: Pace): Value {
  return typeof a === 'number' && typeof b === 'number' && b !== 0 ? Math.floor(a / b) : bigQuotient(a, b, pace);
}

/** Each operator has a level of its own. */
export const operators: readonly Operator[] = [
  { symbol: '+', rule: 'add', precedence: 1, apply: add },
  { symbol: '-', rule: 'subtract', precedence: 2, apply: subtract },
  { symbol: '/', rule: 'divide', precedence: 3, apply: divide },
  { symbol: '*', rule: 'multiply', precedence: 4, apply: multiply },
];
