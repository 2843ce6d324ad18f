// The scanner of a described language: at each place, the longest match of all its comments, words and tokens.
import { attempt, Fault } from '../../syntax/fault';
import { type Category, type Lexicon, type Matcher, matching, type Token, type TokenRule } from '../../syntax/scanner';
import { shorten, visible } from '../../syntax/text';
import type { Value } from '../../syntax/value';
import type { Description, TokenEntry } from './description';
import { TOO_LONG, unclosedComments, unclosedLiteral } from './illegal-tokens';
import { valueFrom } from './values';

/** A literal's value is needed at once, since it decides the token's colour. */
export interface LiteralToken extends Token {
  readonly value: Value | Fault;
}

export const isLiteralToken = (token: Token): token is LiteralToken => 'value' in token;

/** It has a space, which no word has. */
export const kindOfToken = (name: string): string => `token ${name}`;

export const categoryOfWord = (word: string): Category => (/\p{L}/u.test(word) ? 'keyword' : 'symbol');

/** All that `\s` matches. */
const BLANKS =
  ' \t\n\v\f\r\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

interface Candidate {
  readonly match: Matcher;
  make(text: string, start: number, end: number): Token;
}

const matcherOf = (pattern: RegExp): Matcher => matching(new RegExp(pattern, pattern.flags.replace(/[gy]/g, '')));

const always = (kind: string, category: Category, match: Matcher): Candidate => ({
  match,
  make: (text, start, end) => ({ kind, category, text, start, end }),
});

function anyWord(words: readonly string[], ignoresCase: boolean): Candidate {
  const escaped = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const keyOf = (text: string): string => (ignoresCase ? text.toUpperCase() : text);
  const known = new Map(words.map((kind) => [keyOf(kind), { kind, category: categoryOfWord(kind) }]));
  return {
    match: matcherOf(new RegExp(escaped.join('|'), ignoresCase ? 'i' : '')),
    make(text, start, end) {
      const { kind, category } = known.get(keyOf(text)) as Pick<Token, 'kind' | 'category'>;
      return { kind, category, text, start, end };
    },
  };
}

function literal({ name, pattern, value: valueOf }: TokenEntry): Candidate {
  const [kind, path] = [kindOfToken(name), ['tokens', name, 'value']];
  return {
    match: matcherOf(pattern),
    make(text, start, end): LiteralToken {
      const value = attempt(() => valueFrom(() => valueOf?.(text), path, 'bad-literal'));
      const isText = value instanceof Fault ? /^["']/.test(text) : typeof value === 'string';
      return {
        kind,
        category: isText ? 'string' : typeof value === 'boolean' ? 'keyword' : 'number',
        text,
        start,
        end,
        value,
      };
    },
  };
}

const candidateFor = ({ kind, category, match }: TokenRule): Candidate => always(kind, category, match);

/** A match of nothing is no longer than none, and so never wins. */
function longest(candidates: readonly Candidate[], text: string, start: number): Token | undefined {
  let [best, end] = [candidates[0], start];
  for (const candidate of candidates) {
    const reached = candidate.match(text, start, undefined);
    if (reached > end) [best, end] = [candidate, reached];
  }
  return end > start ? best.make(text.slice(start, end), start, end) : undefined;
}

export function lexiconOf(description: Description, words: readonly string[], assignmentSymbol: string): Lexicon {
  const { name, tokens, ignoreCase, prefix } = description;
  const comments = description.comments.map(matcherOf);
  const literals = tokens.filter(({ value }) => value).map(literal);
  const openLiteral = unclosedLiteral(literals.map(({ match }) => match));
  const openComments = unclosedComments(
    comments,
    (opener) => words.some((word) => word.startsWith(opener)) || prefix.has(opener.slice(1)),
  );
  const [lastResort, afterComments] = [[openLiteral], openComments].map((rules) => rules.map(candidateFor));
  // In the order in which they win a tie.
  const candidates = [
    ...comments.map((match) => always('a comment', 'comment', match)),
    anyWord(words, ignoreCase !== false),
    ...literals,
    ...tokens
      .filter(({ value }) => !value)
      .map((each) => always(kindOfToken(each.name), 'name', matcherOf(each.pattern))),
  ];
  const symbols = words.filter((word) => categoryOfWord(word) === 'symbol');
  const patternOf = ({ name, pattern }: TokenEntry): string => `${name} is ${visible(shorten(String(pattern), 60))}`;
  return {
    name,
    alphabet: `No name or literal starts with it here${symbols.length > 0 ? `, and the signs of ${name} are ${symbols.join(' ')} alone` : ''}.`,
    blanks: BLANKS,
    keywords: words.filter((word) => categoryOfWord(word) === 'keyword'),
    constants: tokens.filter(({ value }) => value).map((each) => kindOfToken(each.name)),
    symbols,
    assignmentSymbol,
    rules: [openLiteral, ...openComments, TOO_LONG],
    describe: (kind) =>
      `In ${name}, ${tokens
        .filter((each) => kindOfToken(each.name) === kind)
        .map(patternOf)
        .join()}.`,

    tokenAt(text, start) {
      try {
        const token = longest(candidates, text, start);
        if (token?.category === 'comment') return token;
        const unclosed = token && token.category !== 'symbol' ? undefined : longest(afterComments, text, start);
        return unclosed ?? token ?? longest(lastResort, text, start);
      } catch (thrown) {
        if (thrown instanceof RangeError) return longest([candidateFor(TOO_LONG)], text, start);
        throw thrown;
      }
    },
  };
}
