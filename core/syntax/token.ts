import type { Span } from './source';

/** What a token is to a reader: it decides colours, and how messages speak of it. */
export type Category = 'keyword' | 'name' | 'number' | 'string' | 'symbol' | 'comment' | 'illegal' | 'layout';

/** One token of a text may be several objects, so compare tokens with `isSameToken`. */
export interface Token extends Span {
  /** What the parser matches: the text of a keyword or symbol, else the name of a scanner rule. */
  readonly kind: string;
  readonly category: Category;
  readonly text: string;
  /** Set on one that was made from another: that token, from which it differs only in its place. */
  readonly model?: Token;
}

/** An array of them, or a `TokenStore`. */
export interface Tokens extends Iterable<Token> {
  readonly length: number;
  at(index: number): Token | undefined;
}

export const makeToken = (kind: string, category: Category, text: string, { start, end }: Span): Token => ({
  kind,
  category,
  text,
  start,
  end,
});

export const modelOf = (token: Token): Token => token.model ?? token;

export const movedTo = (start: number, model: Token): Token => ({
  kind: model.kind,
  category: model.category,
  text: model.text,
  start,
  end: start + model.end - model.start,
  model,
});

export const isSameToken = (a: Token, b: Token | undefined): boolean => a.start === b?.start && a.kind === b.kind;

/** Undefined outside the list, where `at` would count from the end. */
export const tokenAt = (tokens: Pick<Tokens, 'at'>, index: number): Token | undefined =>
  index < 0 ? undefined : tokens.at(index);

export function findToken(tokens: Iterable<Token>, holds: (token: Token) => boolean): Token | undefined {
  for (const token of tokens) if (holds(token)) return token;
  return undefined;
}

export function tokensWhere(tokens: Iterable<Token>, holds: (token: Token) => boolean): Token[] {
  const found: Token[] = [];
  for (const token of tokens) if (holds(token)) found.push(token);
  return found;
}
