// Making strings that take no more memory than their length says. A JavaScript engine keeps a joined string as a tree
// of all its pieces, and a part as a pointer into the whole, either of which can be many times as large.
import { ALWAYS_FITS, stringLimit } from '../../syntax/limits';
import type { Pace } from '../../syntax/value';
import { stringTooLong } from '../faults';
import { noteWork } from './slow-step';

/** A shorter string is left as it is, unless an array is to keep it. */
const SHORT = 64;

/** Engines copy a string below this length anyway. */
const ALWAYS_WHOLE = 13;

const copyOf = (text: string): string => ` ${text}`.slice(1);

/**
 * A text that was made from one of `formerLength`. It is copied whenever its length has changed by about a 16th,
 * so a string that grows or shrinks bit by bit still takes linear time.
 */
export function compacted(text: string, formerLength: number): string {
  const longer = Math.max(text.length, formerLength);
  if (longer < SHORT) return text;
  const grain = Math.max(5, 27 - Math.clz32(longer));
  return text.length >> grain === formerLength >> grain ? text : copyOf(text);
}

export const joined = (a: string, b: string): string => compacted(a + b, Math.max(a.length, b.length));

/** Like `joined`, for an operator. Copying takes about as long as the shorter string makes it, in the long run. */
export function concatenated(a: string, b: string, pace: Pace): string {
  noteWork(pace, Math.min(a.length, b.length));
  return joined(a, b);
}

export const asElement = (text: string): string =>
  text.length >= ALWAYS_WHOLE && text.length < SHORT ? copyOf(text) : text;

/** Throws a `Fault` unless a string can have this many characters. */
export function checkLength(length: number): void {
  if (length > ALWAYS_FITS && length > stringLimit()) throw stringTooLong();
}
