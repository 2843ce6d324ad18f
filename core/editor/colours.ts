// Colours from the scanner, for a language that no editor has a grammar of.
import type { Category, Scan, Token } from '../syntax/scanner';
import type { Position } from '../syntax/source';
import type { Document } from './document';

export interface Coloured extends Position {
  readonly length: number;
  readonly category: Category;
}

function* inTextOrder({ tokens, comments }: Scan['stored']): Generator<Token> {
  let next = 0;
  for (const comment of comments) {
    for (let token = tokens.at(next); token && token.start < comment.start; token = tokens.at(++next)) yield token;
    yield comment;
  }
  for (; next < tokens.length; next++) yield tokens.at(next) as Token;
}

/** In text order. A token that goes over several lines is one piece on each. */
export function* coloursOf({ checked: { analysis, source } }: Document): Generator<Coloured> {
  for (const { start, text, category } of inTextOrder(analysis.stored)) {
    const { line, column } = source.position(start);
    for (const [at, { length }] of text.split(/\r\n?|\n/).entries())
      if (length > 0) yield { line: line + at, column: at === 0 ? column : 1, length, category };
  }
}
