import { distance } from 'fastest-levenshtein';
import { LIMITS } from './limits';

export const ELLIPSIS = '…';

/** The first `length` code units, or one fewer where the cut would split a character. */
export const headOf = (text: string, length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');

export const shorten = (text: string, limit: number = LIMITS.shownValue): string =>
  text.length <= limit ? text : headOf(text, limit - 1) + ELLIPSIS;

export const codePointName = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;
const ALL_UNSAFE = new RegExp(UNSAFE, 'gu');

function standIn(character: string): string {
  const code = character.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(0x2400 + code);
  return code === 0x7f ? '␡' : '\ufffd';
}

/** Replaces each character that would act on a terminal, or reorder a line, by one that only shows. */
export const visible = (text: string): string => (UNSAFE.test(text) ? text.replace(ALL_UNSAFE, standIn) : text);

/** Like `visible`, but line breaks and tabs stay. */
export const visibleLines = (text: string): string => text.replace(/[^\n\t]+/g, visible);

const RIGHT_TO_LEFT = '\\u0590-\\u08ff\\u200f\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}';
const RIGHT_TO_LEFT_RUN = new RegExp(`[${RIGHT_TO_LEFT}](?:[^"'\\n]*[${RIGHT_TO_LEFT}])?`, 'gu');

/** Code for a screen. Right-to-left text is set apart within its quotes, or it would swap the operands around it. */
export const inReadingOrder = (text: string): string => visibleLines(text).replace(RIGHT_TO_LEFT_RUN, '\u2067$&\u2069');

export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** A piece of the user's text, for use in a message. */
export const quoted = (text: string): string => `'${visible(shorten(text, 40))}'`;

/** VS Code's notifications would turn [a](b) in the user's own text into a link. */
export const asPlainText = (text: string): string => text.replaceAll('](', '] (');

/** Digits in groups of three, whatever the host's locale. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export const listed = (items: readonly string[], conjunction = 'or'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;

/** Edits needed, where two letters in the wrong order are one. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const swapped = edits === 2 && [...a].some((_, at) => a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b);
  return swapped ? 1 : edits;
}

/** The candidate that `word` most resembles, and whether it is close enough to be a slip of the hand. */
export function nearest(word: string, candidates: readonly string[]): { name: string; slip: boolean } | undefined {
  if (candidates.length === 0 || word.length > 100) return undefined;
  const slips = candidates.map((candidate) => slipsBetween(word.toLowerCase(), candidate.slice(0, 100).toLowerCase()));
  const fewest = slips.reduce((a, b) => Math.min(a, b));
  const allowed = word.length < 3 ? 0 : word.length < 5 ? 1 : 2;
  return { name: candidates[slips.indexOf(fewest)], slip: fewest <= allowed };
}

/** The candidate of which `word` is probably a misspelling. */
export function misspelt(word: string, candidates: readonly string[]): string | undefined {
  const found = nearest(word, candidates);
  return found?.slip ? found.name : undefined;
}
