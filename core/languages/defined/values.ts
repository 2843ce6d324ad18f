// The four types of value, and holding what a language file's functions give to them and to the limits.
import { integerTooLarge, stringTooLong } from '../../machine/faults';
import { noteWork, SLOW_INTEGER } from '../../machine/state/slow-step';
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
export const UNPACED: Pace = { slow: false };

const SLOW_NEGATIVE = -SLOW_INTEGER;

export const origin = (path: FieldPath): string => `This comes from ${fieldName(path)} in the language file.`;

const isHuge = (value: bigint): boolean => value > SLOW_INTEGER || value < SLOW_NEGATIVE;

/** Work on a huge value is slow, even where its result is small. */
export function notePace(value: Value, pace: Pace): void {
  if (typeof value === 'string') noteWork(pace, value.length);
  else if (typeof value === 'bigint' && isHuge(value)) pace.slow = true;
}

/** Throws a `Fault` for a result that is no value, or that is past a limit. */
export function resultOf(found: unknown, path: FieldPath, pace: Pace): Value {
  if (!isValue(found)) {
    const lack = typeof found === 'number' ? 'not a finite number' : 'no value';
    throw new Fault('language-error', `The result is ${described(found)}, which is ${lack}.`, origin(path));
  }
  if (typeof found === 'bigint' && !isHuge(found)) return found;
  if (typeof found === 'bigint' && (found < 0n ? -found : found) >> BigInt(LIMITS.integerBits) !== 0n)
    throw integerTooLarge();
  if (typeof found === 'string' && found.length > LIMITS.stringLength) throw stringTooLong();
  notePace(found, pace);
  return found;
}

/** The message of anything that was thrown, as a sentence. */
export function thrownText(thrown: unknown): string {
  const message = thrown instanceof Error ? thrown.message : thrown;
  const text = typeof message === 'string' ? visible(shorten(message.trim(), 500)) : `It threw ${described(message)}`;
  return /[.!?…]$/.test(text) ? text : `${text || 'It failed, and gave no message'}.`;
}

export const failure = (thrown: unknown, path: FieldPath, code: ProblemCode = 'language-error'): Fault =>
  new Fault(code, thrownText(thrown), origin(path));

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
