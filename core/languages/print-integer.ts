import { integerBytes } from '../machine/state/value-size';
import type { Value } from '../syntax/value';

const QUICK_BYTES = 512;

// Printing 300,000 digits takes a while, and a view prints the same few values again and again.
const recentlyPrinted: [bigint, string][] = [];

export function printInteger(value: Value): string {
  if (typeof value !== 'bigint' || integerBytes(value) <= QUICK_BYTES) return String(value);
  const known = recentlyPrinted.find(([printed]) => printed === value);
  if (known) return known[1];
  if (recentlyPrinted.unshift([value, String(value)]) > 8) recentlyPrinted.pop();
  return recentlyPrinted[0][1];
}
