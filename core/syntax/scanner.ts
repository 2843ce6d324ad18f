import type { Diagnostic } from './diagnostic';
import { illegalCharacter } from './illegal-characters';
import { LIMITS } from './limits';
import { mostTokensIn, noRoomForSource } from './source-room';
import { type Category, makeToken, type Token, tokensWhere } from './token';
import { TokenStore } from './token-store';

export { type Category, makeToken, type Token };

/** Gives the end of the token that starts at `at`, or `at` itself when there is none. */
export type Matcher = (text: string, at: number, previous: Token | undefined) => number;

export interface TokenRule {
  readonly kind: string;
  readonly category: Category;
  /** The characters that it can start with. */
  readonly first: string;
  readonly match: Matcher;
  /** Words the error for a rule whose category is `illegal`. */
  readonly problem?: (token: Token) => Diagnostic;
}

export interface Lexicon {
  /** The language's name, and a sentence on the characters that it does use; both are for messages. */
  readonly name: string;
  readonly alphabet: string;
  /** Better hints, for a character or a word in lower case that other languages have. */
  readonly foreign?: ReadonlyMap<string, string>;
  readonly blanks: string;
  /** What a name may hold after its first letter, beside letters and digits. */
  readonly inNames?: string;
  readonly keywords: readonly string[];
  /** The keywords that are values. */
  readonly constants?: readonly string[];
  readonly symbols: readonly string[];
  readonly assignmentSymbol: string;
  /** Numbers, strings and comments. They are tried in order, before symbols. */
  readonly rules: readonly TokenRule[];
  /** The symbol after which the text is no longer program. */
  readonly last?: string;
  /** Finds the token at a place that is not blank, for a language whose names and words are not made as usual. */
  readonly tokenAt?: (text: string, start: number) => Token | undefined;
  /** Such a language's sentence on how a kind of token is made. */
  readonly describe?: (kind: string) => string;
}

export interface Scan {
  readonly stored: { readonly tokens: TokenStore; readonly comments: TokenStore };
  /** The same as objects, which are made when first asked for. To check and to run a program needs neither. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Token[];
}

class StoredScan implements Scan {
  constructor(readonly stored: Scan['stored']) {}

  get tokens(): readonly Token[] {
    return this.stored.tokens.unpacked;
  }

  get comments(): readonly Token[] {
    return this.stored.comments.unpacked;
  }
}

/** Adds the fields of a `Scan` to the others. Spreading the result would lose `tokens` and `comments`. */
export const withScan = <T extends object>(stored: Scan['stored'], others: T): Scan & T =>
  Object.assign(new StoredScan(stored), others);

export const DIGITS = '0123456789';

export const NAME = 'name';
export const ILLEGAL = 'illegal';

export function matching(pattern: RegExp): Matcher {
  const sticky = new RegExp(pattern, `${pattern.flags}y`);
  return (text, at) => {
    sticky.lastIndex = at;
    return sticky.test(text) ? sticky.lastIndex : at;
  };
}

/** Setting the bit 0x20 makes a letter lower case. */
export const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** The end of the name or keyword that starts at `start`. */
function wordEnd(text: string, start: number, { inNames }: Lexicon): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isLetter(code) && (at === start || !(isDigit(code) || inNames?.includes(text[at])))) break;
  }
  return at;
}

/** Whether the token is a value by itself: a name or a constant. */
export const isValue = ({ kind, category }: Token, { constants }: Lexicon): boolean =>
  category === 'name' || category === 'number' || category === 'string' || (constants?.includes(kind) ?? false);

export const isIllegal = ({ category }: Token): boolean => category === 'illegal';

/** A rule, or a symbol. */
type Candidate = TokenRule | string;

/** By character code: what can start with that character, in the order in which it is tried. */
type Starts = (readonly Candidate[] | 'blank' | undefined)[];

const tables = new WeakMap<Lexicon, Starts>();

function startsOf(lexicon: Lexicon): Starts {
  const known = tables.get(lexicon);
  if (known) return known;
  const candidates = new Array<Candidate[] | undefined>(0x100).fill(undefined);
  for (const each of [...lexicon.rules, ...lexicon.symbols.toSorted((a, b) => b.length - a.length)]) {
    const firsts = typeof each === 'string' ? each[0] : each.first;
    for (const character of firsts) (candidates[character.charCodeAt(0)] ??= []).push(each);
  }
  const starts: Starts = candidates;
  for (const blank of lexicon.blanks) starts[blank.charCodeAt(0)] = 'blank';
  tables.set(lexicon, starts);
  return starts;
}

/**
 * Never fails: a character that starts no token becomes an `illegal` token of its own. It gives up on a text that
 * has more of those than are ever counted.
 */
function eachToken(text: string, lexicon: Lexicon, take: (token: Token) => void): void {
  const starts = startsOf(lexicon);
  const keywords = new Map(lexicon.keywords.map((keyword) => [keyword, keyword]));

  function tokenAt(start: number, candidates: readonly Candidate[] | undefined, previous: Token | undefined): Token {
    let end = wordEnd(text, start, lexicon);
    if (end > start) {
      const spelling = text.slice(start, end);
      const keyword = keywords.get(spelling);
      return { kind: keyword ?? NAME, category: keyword ? 'keyword' : 'name', text: keyword ?? spelling, start, end };
    }
    for (const each of candidates ?? []) {
      if (typeof each !== 'string') {
        end = each.match(text, start, previous);
        if (end > start) return { kind: each.kind, category: each.category, text: text.slice(start, end), start, end };
      } else if (each.length === 1 || text.startsWith(each, start)) {
        return { kind: each, category: 'symbol', text: each, start, end: start + each.length };
      }
    }
    return illegalAt(start);
  }

  function illegalAt(start: number): Token {
    const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
    return { kind: ILLEGAL, category: 'illegal', text: character, start, end: start + character.length };
  }

  let previous: Token | undefined;
  let illegal = 0;
  const first = text.startsWith('\ufeff') ? 1 : 0;
  for (let at = first; at < text.length && illegal < LIMITS.countedErrors; at++) {
    const candidates = starts[text.charCodeAt(at)];
    if (candidates === 'blank') continue;
    const token = lexicon.tokenAt ? (lexicon.tokenAt(text, at) ?? illegalAt(at)) : tokenAt(at, candidates, previous);
    take(token);
    if (token.category !== 'comment') previous = token;
    if (token.kind === lexicon.last) break;
    if (token.category === 'illegal') illegal++;
    at = token.end - 1;
  }
}

/** Throws a `Fault` only if the program could not fit in memory. */
export function scan(text: string, lexicon: Lexicon): Scan {
  const [tokens, comments] = [new TokenStore(text.length), new TokenStore(text.length)];
  const most = mostTokensIn(text);
  eachToken(text, lexicon, (token) => {
    if (tokens.length + comments.length >= most) throw noRoomForSource();
    (token.category === 'comment' ? comments : tokens).push(token);
  });
  tokens.close();
  comments.close();
  return withScan({ tokens, comments }, {});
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

export const lexicalErrors = (tokens: Iterable<Token>, lexicon: Lexicon): Diagnostic[] =>
  tokensWhere(tokens, isIllegal).map(illegalReporter(lexicon));
