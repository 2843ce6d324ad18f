// Shank counts and orders text by characters, where JavaScript has two code units for one outside the BMP.
import { firstIndexWhere } from '../../syntax/source';

const PAIR_START = /[\ud800-\udbff]/;

/** Up to this length, looking through a text is as quick as remembering it. */
const SHORT = 64;

/** A loop usually takes the same few texts apart again and again. */
const recent: { text: string; wide: readonly number[] }[] = [];

/** The indexes of the characters that take two code units. */
function wideIn(text: string): readonly number[] {
  const known = text.length > SHORT && recent.find((each) => each.text === text);
  if (known) return known.wide;
  const wide: number[] = [];
  for (let at = text.search(PAIR_START); at >= 0 && at < text.length; at++)
    if ((text.codePointAt(at) as number) > 0xffff) wide.push(at++ - wide.length);
  if (text.length > SHORT && recent.unshift({ text, wide }) > 4) recent.pop();
  return wide;
}

export const characterCount = (text: string): number => text.length - wideIn(text).length;

export function charactersBetween(text: string, start: number, end: number): string {
  const wide = wideIn(text);
  const offsetOf = (index: number): number => index + firstIndexWhere(wide, (each) => each >= index);
  return text.slice(offsetOf(start), offsetOf(end));
}

/** Only these sort after a pair by code unit, and before it by character. */
const ABOVE_PAIRS = /[\ue000-\uffff]/;

export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  if (!ABOVE_PAIRS.test(a) && !ABOVE_PAIRS.test(b)) return a < b ? -1 : 1;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
