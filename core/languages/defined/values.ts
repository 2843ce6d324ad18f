// The four types of value, and holding what a language file's functions give to them and to the limits.
import { integerTooLarge, stringTooLong } from '../../machine/faults';
import { noteWork } from '../../machine/state/slow-step';
import { checkLength, compacted } from '../../machine/state/strings';
import { integerBytes } from '../../machine/state/value-size';
import { Fault } from '../../syntax/fault';
import { LIMITS } from '../../syntax/limits';
import type { ProblemCode } from '../../syntax/problem-codes';
import { shorten, visible } from '../../syntax/text';
import type { Pace, Value } from '../../syntax/value';
import { printInteger } from '../print-integer';
import { described, fieldName, type FieldPath } from './mistakes';

export const TYPES = ['integer', 'real', 'string', 'boolean'] as const;

/** The place of a value's type in `TYPES`. */
export const typeIndexOf = (value: Value): number =>
  typeof value === 'bigint' ? 0 : typeof value === 'number' ? 1 : typeof value === 'string' ? 2 : 3;

export const typeOf = (value: Value): string => TYPES[typeIndexOf(value)];

export const withArticle = (type: string): string => `${type === 'integer' ? 'an' : 'a'} ${type}`;

export const isValue = (found: unknown): found is Value =>
  typeof found === 'bigint' || typeof found === 'boolean' || typeof found === 'string' || Number.isFinite(found);

export const A_VALUE = 'a bigint, a finite number, a string or a boolean';

/** For work outside a run, whose time nothing watches. */
export const UNPACED: Pace = { work: 0 };

export const origin = (path: FieldPath): string => `This comes from ${fieldName(path)} in the language file.`;

/** Measuring an integer takes as long as adding two, so operands are measured only once a large one has been made. */
let madeLargeInteger = false;

export const operandSizeOf = (value: Value): number =>
  typeof value === 'string' ? value.length : madeLargeInteger && typeof value === 'bigint' ? integerBytes(value) : 0;

function checkedInteger(value: bigint, pace: Pace): bigint {
  const bytes = integerBytes(value);
  if (bytes === 0) return value;
  if ((value < 0n ? -value : value) >> BigInt(LIMITS.integerBits) !== 0n) throw integerTooLarge();
  madeLargeInteger = true;
  noteWork(pace, bytes);
  return value;
}

function noValue(found: unknown, path: FieldPath): Fault {
  const lack = typeof found === 'number' ? 'not a finite number' : 'no value';
  return new Fault('language-error', `The result is ${described(found)}, which is ${lack}.`, origin(path));
}

/** Throws a `Fault` for a result that is no value, or that is past a limit. `operandSize` is that of the larger operand. */
export function resultOf(found: unknown, path: FieldPath, pace: Pace, operandSize = 0): Value {
  // Work on a huge value is slow, even where its result is small.
  noteWork(pace, operandSize);
  if (typeof found === 'bigint') return checkedInteger(found, pace);
  if (!isValue(found)) throw noValue(found, path);
  if (typeof found !== 'string') return found;
  checkLength(found.length);
  noteWork(pace, found.length);
  return compacted(found, operandSize);
}

/** The message of anything that was thrown, as a sentence. */
export function thrownText(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : thrown;
  const text = typeof message === 'string' ? visible(shorten(message.trim(), 500)) : `It threw ${described(message)}`;
  return /[.!?…]$/.test(text) ? text : `${text || 'It failed, and gave no message'}.`;
}

/** How V8 and Firefox refuse to make a value. It would have been far past our own limit. */
const ENGINE_LIMITS = [
  [/^Invalid string length$|maximum string size$/, stringTooLong],
  [/^Maximum BigInt size exceeded$|^BigInt is too large to allocate$/, integerTooLarge],
] as const;

export function failure(thrown: unknown, path: FieldPath, code: ProblemCode = 'language-error'): Fault {
  const [, limit] = ENGINE_LIMITS.find(([words]) => thrown instanceof RangeError && words.test(thrown.message)) ?? [];
  return limit?.() ?? new Fault(code, thrownText(thrown), origin(path));
}

/** Calls one of the language file's functions. Throws a `Fault` unless that gives a value. */
export function valueFrom(call: () => unknown, path: FieldPath, code: ProblemCode): Value {
  let found: unknown;
  try {
    found = call();
  } catch (thrown) {
    throw failure(thrown, path, code);
  }
  return resultOf(found, path, UNPACED);
}

export const printPlainly = (value: Value): string => (typeof value === 'bigint' ? printInteger(value) : String(value));

export function spellPlainly(value: Value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  const text = printPlainly(value);
  return typeof value === 'number' && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** The value that `spellPlainly` spells so, if there is one. */
export function plainlySpelt(text: string): Value | undefined {
  if (/^-?\d+$/.test(text)) return BigInt(text);
  try {
    const found: unknown = JSON.parse(text);
    return isValue(found) ? found : undefined;
  } catch {
    return undefined;
  }
}

export const readPlainly = (item: string): Value =>
  /^[+-]?\d+$/.test(item) ? BigInt(item) : /^[+-]?\d+\.\d+$/.test(item) ? Number(item) : item;
