// Colours from the scanner, for a language that no editor has a grammar of.
import type { Category } from '../syntax/scanner';
import type { Position } from '../syntax/source';
import type { Document } from './document';

export interface Coloured extends Position {
  readonly length: number;
  readonly category: Category;
}

/** In text order. A token that goes over several lines is one piece on each. */
export function coloursOf({ checked: { analysis, source } }: Document): Coloured[] {
  const tokens = [...analysis.tokens, ...analysis.comments].sort((a, b) => a.start - b.start);
  return tokens.flatMap(({ start, text, category }) => {
    const { line, column } = source.position(start);
    return text
      .split(/\r\n?|\n/)
      .flatMap(({ length }, at) =>
        length > 0 ? { line: line + at, column: at === 0 ? column : 1, length, category } : [],
      );
  });
}
