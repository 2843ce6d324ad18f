/** How many different texts match: a language's keywords count once each, however often they occur. */
export function distinctMatches(text: string, pattern: RegExp): number {
  const found = new Set<string>();
  for (const [match] of text.matchAll(pattern)) found.add(match);
  return found.size;
}

/** The text without strings and line comments, whose words say nothing about its language. */
export const withoutProse = (text: string): string => text.replace(/"[^"\r\n]*"|\/\/.*/g, ' ');

/** A period that is not part of a number. */
export const PERIOD = /(?<!\d)\.|\.(?!\d)/;
