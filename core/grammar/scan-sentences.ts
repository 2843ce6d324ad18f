// Why a token is what it is, and why it ends where it does.
import type { Lexicon, Token } from '../syntax/scanner';
import type { Scanning } from './scanning';
import { code, excerpt, say, type Sentence } from './sentence';

/** The longest of the words that the text starts with and goes beyond. */
const longestPrefix = (text: string, words: readonly string[]): string | undefined =>
  words
    .filter((word) => word.length < text.length && text.startsWith(word))
    .sort((a, b) => b.length - a.length)
    .at(0);

function whatItIs({ text, category }: Token, { keywords, symbols }: Lexicon): Sentence {
  const what = say`${excerpt(text)} is ${category === 'name' ? 'an identifier' : `a ${category}`}`;
  const shorter = longestPrefix(text, category === 'symbol' ? symbols : keywords);
  if (shorter) return say`${what}, since the longest match wins: the scanner does not stop at ${code(shorter)}.`;
  if (category === 'keyword') return say`${what}, which wins over an identifier of the same length.`;
  const lower = text.toLowerCase();
  const alike = keywords.find((keyword) => keyword.toLowerCase() === lower);
  return alike ? say`${what}, since letter case matters: the keyword is ${code(alike)}.` : say`${what}.`;
}

function whereItEnds({ kind, text: written, end }: Token, text: string, { blanks, last }: Lexicon): Sentence {
  if (kind === last) return say`It ends the program, and nothing after it is scanned.`;
  const codePoint = text.codePointAt(end);
  if (codePoint === undefined) return say`It ends with the text.`;
  const next = String.fromCodePoint(codePoint);
  if (next === '\n' || next === '\r') return say`It ends with its line.`;
  if (blanks.includes(next)) return say`It ends at a blank.`;
  return say`It ends before ${excerpt(next)}, since ${excerpt(written + next)} is not a token.`;
}

/** The sentence for the step from this position. */
export function explainScan({ tokens, mistake, definition, source }: Scanning, position: number): Sentence {
  const token = tokens[position];
  if (mistake && token.category === 'illegal') return say`${mistake.message} Scanning stops here.`;
  const own = definition.explainToken?.(tokens, position, source);
  if (own) return own;
  if (token.category === 'string') return say`${excerpt(token.text)} is one token, which ends at its closing quote.`;
  return say`${whatItIs(token, definition.lexicon)} ${whereItEnds(token, source.text, definition.lexicon)}`;
}
