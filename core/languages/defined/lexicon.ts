// The scanner of a described language: at each place, the longest match of all its comments, words and tokens.
import { attempt, Fault } from '../../syntax/fault';
import { unclosedString } from '../../syntax/illegal-characters';
import { type Category, type Lexicon, type Matcher, matching, type Token, type TokenRule } from '../../syntax/scanner';
import { shorten, visible } from '../../syntax/text';
import type { Value } from '../../syntax/value';
import type { Description, TokenEntry } from './description';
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

/** The rest of a line that begins with a quote, if another at its end would make it a literal. */
function unclosedAmong(literals: readonly Candidate[]): TokenRule {
  const restOfLine = matching(/["'`][^\r\n]*/);
  const match: Matcher = (text, start) => {
    const closed = `${text[start]}a${text[start]}`;
    return literals.some((each) => each.match(closed, 0, undefined) === closed.length)
      ? restOfLine(text, start, undefined)
      : start;
  };
  return { kind: 'unclosed string', category: 'illegal', first: '', match, problem: unclosedString };
}

export function lexiconOf(description: Description, words: readonly string[], assignmentSymbol: string): Lexicon {
  const { name, comments, tokens, ignoreCase } = description;
  const literals = tokens.filter(({ value }) => value).map(literal);
  const unclosed = unclosedAmong(literals);
  // In the order in which they win a tie.
  const candidates = [
    ...comments.map((pattern) => always('a comment', 'comment', matcherOf(pattern))),
    anyWord(words, ignoreCase !== false),
    ...literals,
    ...tokens
      .filter(({ value }) => !value)
      .map((each) => always(kindOfToken(each.name), 'name', matcherOf(each.pattern))),
  ];
  const symbols = words.filter((word) => categoryOfWord(word) === 'symbol');
  const patternOf = ({ name, pattern }: TokenEntry): string => `${name} is ${visible(shorten(String(pattern), 60))}`;
  const signs = symbols.length > 0 ? [`Its signs are ${symbols.join(' ')}`] : [];
  return {
    name,
    alphabet: `No token starts with it here. ${[...signs, ...tokens.map(patternOf)].join(', and ')}.`,
    blanks: BLANKS,
    keywords: words.filter((word) => categoryOfWord(word) === 'keyword'),
    constants: tokens.filter(({ value }) => value).map((each) => kindOfToken(each.name)),
    symbols,
    assignmentSymbol,
    rules: [unclosed],
    describe: (kind) =>
      `In ${name}, ${tokens
        .filter((each) => kindOfToken(each.name) === kind)
        .map(patternOf)
        .join()}.`,

    tokenAt(text, start) {
      let best: Candidate | undefined;
      // A match of nothing is no longer than this, and so never wins.
      let end = start;
      for (const candidate of candidates) {
        const reached = candidate.match(text, start, undefined);
        if (reached > end) [best, end] = [candidate, reached];
      }
      if (!best)
        [best, end] = [always(unclosed.kind, 'illegal', unclosed.match), unclosed.match(text, start, undefined)];
      return end > start ? best.make(text.slice(start, end), start, end) : undefined;
    },
  };
}
