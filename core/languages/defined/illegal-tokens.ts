// Tokens that are mistakes: what was opened and never closed, and what is too long for its pattern.
import { type Diagnostic, error } from '../../syntax/diagnostic';
import { unclosedString } from '../../syntax/illegal-characters';
import { type Matcher, matching, type Token, type TokenRule } from '../../syntax/scanner';

const COMMENT_BRACKETS = [
  ['/*', '*/'],
  ['(*', '*)'],
  ['{-', '-}'],
  ['{', '}'],
];

const illegal = (kind: string, match: Matcher, problem: (token: Token) => Diagnostic): TokenRule => ({
  kind,
  category: 'illegal',
  first: '',
  match,
  problem,
});

const takesWhole = (matchers: readonly Matcher[], text: string): boolean =>
  matchers.some((match) => match(text, 0, undefined) === text.length);

/** The rest of a line that begins with a quote, in a language where a pair of those makes a literal. */
export function unclosedLiteral(literals: readonly Matcher[]): TokenRule {
  const quotes = [...`"'\``].filter((quote) => takesWhole(literals, `${quote}a${quote}`));
  return illegal('unclosed string', matching(new RegExp(`[${quotes.join('')}][^\\r\\n]*`)), unclosedString);
}

/** A pattern does not tell how its comments open, so the usual brackets are tried. `isCode` rules out an opener that a program could hold. */
export function unclosedComments(comments: readonly Matcher[], isCode: (opener: string) => boolean): TokenRule[] {
  return COMMENT_BRACKETS.filter(
    ([opener, closer]) =>
      takesWhole(comments, `${opener} a ${closer}`) && !takesWhole(comments, `${opener} a`) && !isCode(opener),
  ).map(([opener, closer]) =>
    illegal(
      `unclosed ${opener}`,
      (text, start) => (text.startsWith(opener, start) ? text.length : start),
      ({ start }) =>
        error(
          'unclosed-comment',
          { start, end: start + opener.length },
          'This comment is not closed.',
          `End it with ${closer}.`,
        ),
    ),
  );
}

/** A pattern that keeps a choice open at each character runs out of room after some millions. */
export const TOO_LONG = illegal(
  'token too long',
  (text) => text.length,
  ({ start }) =>
    error(
      'long-token',
      { start, end: start + 1 },
      'The token that starts here is too long for its pattern.',
      'Split it into shorter ones.',
    ),
);
