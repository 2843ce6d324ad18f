import { distinctMatches, PERIOD, withoutProse } from '../marks';

export const OPENING =
  /^\s*(?:\w+\s*:?=|LOOP\s+\w+\s*:|IF\b.{0,200}\sTHEN\b|(?:READ|PRINT)\s+[\w.]+(?:\s*,\s*\w+)*\s*;)/;

export function marks(text: string): number {
  const code = withoutProse(text);
  const reserved = distinctMatches(code, /\b(?:IF|THEN|FI|LOOP|REPEAT|BREAK|READ|PRINT)\b(?!\s{0,20}:?=)/g);
  const period = PERIOD.test(code);
  if (code.includes(':=')) return reserved + (reserved > 0 ? 1 : 0) + (period ? 1 : 0);
  if (/^[\s;]*\./.test(code)) return 1;
  return reserved > 1 || (reserved > 0 && period) ? reserved + (period ? 2 : 0) : reserved / 2;
}
