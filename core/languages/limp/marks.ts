import { distinctMatches, PERIOD, withoutProse } from '../marks';

const STATEMENT =
  /^\s*(?:\w+\s*:?=|(?:if|while)\b[^;]{0,200}\s(?:then|do)\s+(?:\w+\s*:?=|if\b|while\b|skip\b)|skip\s*;)/;

/** Lexp that is no date, telephone number or sum with its answer: it adds or multiplies, and has a number. */
const CALCULATION = /^(?![^]*[=,:;])[\s(]*(?=.{0,200}\d)\w+\s{0,9}(?:[-/][\s(]*\w+[\s)]*){0,20}[+*][\s()]*\w/;

/** Settings in a Makefile are written like assignments. */
const SETTINGS = /[A-Z_]{2,40}\s*:=[^;]*$/;

export const OPENING = new RegExp(`^(?!${SETTINGS.source})${STATEMENT.source}|${CALCULATION.source}`);

export function marks(text: string): number {
  const code = withoutProse(text);
  const keywords = distinctMatches(code, /\b(?:endif|endwhile)\b|^\s*skip\b/g);
  if (code.includes(':=')) return 2 * keywords + (PERIOD.test(code) ? 0.5 : 1.5);
  // Whole blocks tell more than assignments with `=`, which are a common slip.
  if (keywords > 0 && /\b(?:then|do)\b/.test(code)) return 2 * keywords + 1;
  // Lexp: the first line is arithmetic, and no two words stand side by side in it, as they do in prose.
  const first = /\S.{0,500}/.exec(code)?.[0] ?? '';
  const prose = /[a-z]\s+[a-z]/i.test(first);
  if (CALCULATION.test(first) && !prose) return 2 * keywords + 1;
  const arithmetic = /^[\w\s+*/()-]+$/.test(first) && !prose;
  return 2 * keywords + (arithmetic || /^\s*(?:if|while)\b.*\b(?:then|do)\b/.test(first) ? 0.5 : 0);
}
