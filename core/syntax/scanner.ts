import { illegalCharacter } from './characters';
import type { Diagnostic } from './diagnostic';
import type { Span } from './source';

/** What a token is to a reader: it decides colours, and how messages speak of it. */
export type Category = 'keyword' | 'name' | 'number' | 'string' | 'symbol' | 'comment' | 'illegal' | 'layout';

export interface Token extends Span {
  /** What the parser matches: the text of a keyword or symbol, else the name of a scanner rule. */
  readonly kind: string;
  readonly category: Category;
  readonly text: string;
}

/** Gives the end of the token that starts at `at`, or `at` itself when there is none. */
export type Matcher = (text: string, at: number, previous: Token | undefined) => number;

export interface TokenRule {
  readonly kind: string;
  readonly category: Category;
  readonly match: Matcher;
  /** Words the error for a rule whose category is `illegal`. */
  readonly problem?: (token: Token) => Diagnostic;
}

export interface Lexicon {
  /** The language's name, and a sentence on the characters that it does use; both are for messages. */
  readonly name: string;
  readonly alphabet: string;
  readonly blanks: Matcher;
  readonly keywords: readonly string[];
  readonly symbols: readonly string[];
  /** Numbers, strings and comments. They are tried in order, before symbols. */
  readonly rules: readonly TokenRule[];
  /** The symbol after which the text is no longer program. */
  readonly last?: string;
}

export interface Scan {
  readonly tokens: Token[];
  readonly comments: Token[];
}

export const NAME = 'name';
export const ILLEGAL = 'illegal';

export function matching(pattern: RegExp): Matcher {
  const sticky = new RegExp(pattern, `${pattern.flags}y`);
  return (text, at) => {
    sticky.lastIndex = at;
    return sticky.test(text) ? sticky.lastIndex : at;
  };
}

const word = matching(/[A-Za-z][A-Za-z0-9]*/);

export const isName = (text: string, lexicon: Lexicon): boolean =>
  text !== '' && word(text, 0, undefined) === text.length && !lexicon.keywords.includes(text);

export const makeToken = (kind: string, category: Category, text: string, { start, end }: Span): Token => ({
  kind,
  category,
  text,
  start,
  end,
});

/** Never fails: a character that starts no token becomes an `illegal` token of its own. */
export function scan(text: string, lexicon: Lexicon): Scan {
  const symbols = [...lexicon.symbols].sort((a, b) => b.length - a.length);
  const keywords = new Map(lexicon.keywords.map((keyword) => [keyword, keyword]));
  const tokens: Token[] = [];
  const comments: Token[] = [];

  function tokenAt(start: number, previous: Token | undefined): Token {
    let end = word(text, start, previous);
    if (end > start) {
      const spelling = text.slice(start, end);
      const keyword = keywords.get(spelling);
      return { kind: keyword ?? NAME, category: keyword ? 'keyword' : 'name', text: spelling, start, end };
    }
    for (const { kind, category, match } of lexicon.rules) {
      end = match(text, start, previous);
      if (end > start) return { kind, category, text: text.slice(start, end), start, end };
    }
    for (const kind of symbols) {
      if (text.startsWith(kind, start))
        return { kind, category: 'symbol', text: kind, start, end: start + kind.length };
    }
    const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
    return { kind: ILLEGAL, category: 'illegal', text: character, start, end: start + character.length };
  }

  let previous: Token | undefined;
  let at = lexicon.blanks(text, text.startsWith('\ufeff') ? 1 : 0, previous);
  while (at < text.length) {
    const token = tokenAt(at, previous);
    if (token.category === 'comment') comments.push(token);
    else tokens.push((previous = token));
    if (token.kind === lexicon.last) break;
    at = lexicon.blanks(text, token.end, previous);
  }
  return { tokens, comments };
}

/** Words the error for an `illegal` token. A file may hold millions, so each character is worded once. */
export function illegalReporter(lexicon: Lexicon): (token: Token) => Diagnostic {
  const accepts = (meant: string): boolean => scan(meant, lexicon).tokens.every(({ kind }) => kind !== ILLEGAL);
  const worded = new Map<string, Diagnostic>();
  return (token) => {
    const problem = lexicon.rules.find(({ kind }) => kind === token.kind)?.problem;
    if (problem) return problem(token);
    const { text, start, end } = token;
    const span = { start, end };
    const model = worded.get(text) ?? illegalCharacter(text, span, lexicon, accepts);
    worded.set(text, model);
    const fix = model.fix && { ...model.fix, edits: [{ span, text: model.fix.edits[0].text }] };
    return { ...model, span, fix };
  };
}

export const lexicalErrors = (tokens: readonly Token[], lexicon: Lexicon): Diagnostic[] =>
  tokens.filter(({ category }) => category === 'illegal').map(illegalReporter(lexicon));
