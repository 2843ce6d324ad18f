import type { Example } from '../../core/views';
import type { Address } from '../address';

/** A program in the playground, and where its user stands in it. */
export interface Work {
  /** The key of its language. */
  readonly language: string;
  readonly text: string;
  /** Their lines. */
  readonly breakpoints: readonly number[];
  readonly place: Address;
  /** Of the file or the example that it came from. */
  readonly name?: string;
}

export const START: Address = { eof: false, step: 0, predict: false };

export const workOf = (program: Example | Omit<Example, 'name'>): Work => ({
  ...program,
  breakpoints: [],
  place: START,
});

export const isSameProgram = (a: Omit<Example, 'name'>, b: Omit<Example, 'name'>): boolean =>
  a.language === b.language && a.text === b.text;

/** Tells texts apart in a few characters: their length, and their FNV-1a hash. */
export function fingerprintOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}.${(hash >>> 0).toString(36)}`;
}

const statementsOf = (text: string): string[] => text.split(/[;\n]/).flatMap((each) => each.trim() || []);

/** Whether at least half of the old text's statements are still there. */
export function isVersionOf(old: string, text: string): boolean {
  const [before, now] = [statementsOf(old), new Set(statementsOf(text))];
  return 2 * before.filter((each) => now.has(each)).length >= before.length;
}
