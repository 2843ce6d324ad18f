// The lines and words of what another interpreter printed, and patterns made from them.

export const filledLines = (text: string): string[] => text.split('\n').filter((line) => line.trim() !== '');

export const squeezed = (line: string): string => line.trim().replace(/\s+/g, ' ');

/** As a host language prints an object. */
const ADDRESS = /(?:0x|@)[\da-f]{5,}/g;

/** Two lines that differ only in their numbers and their spacing have one shape. */
export const shapeOf = (line: string): string => squeezed(line).replace(ADDRESS, '0').replace(/\d+/g, '#');

export const wordsOf = (text: string): string[] => text.replace(ADDRESS, '').match(/\p{L}{2,}/gu) ?? [];

/** The most characters that a pattern is made from. The host cannot compile one of many thousands. */
export const LONGEST_MODEL = 300;

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches the text with any spacing, any numbers for its numbers, and a row of dots or dashes of any length. */
export const patternOf = (text: string): string =>
  text.replace(/(\s+)|(\d+)|([-._])\3+|[^]/g, (part, blanks?: string, digits?: string, filler?: string) => {
    if (blanks) return blanks.includes('\n') ? String.raw`\s{1,200}` : '[ \\t]{0,200}';
    return digits ? String.raw`\d+` : filler ? `${escaped(filler)}+` : escaped(part);
  });

export function commonEnd(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return a.slice(a.length - length);
}

export const lastLineOf = (text: string): string => text.slice(text.lastIndexOf('\n') + 1);

export const firstLineOf = (text: string): string => text.split('\n', 1)[0];
