// The words begin and end, which only their place makes keywords, and by which the dialect is known.
import { makeToken, NAME, type Token } from '../../../syntax/scanner';
import { spanOf } from '../../../syntax/source';
import { misspelt } from '../../../syntax/text';
import { DECLARERS } from '../lexicon';
import type { Line } from '../lines';

export const BRACKETS = ['begin', 'end'] as const;

/** The kind of the one token that a line `end if` is. */
export const END_IF = 'end if';

/** In any letter case. */
export const spells = (token: Token | undefined, word: string): boolean =>
  token?.kind === NAME && token.text.length === word.length && token.text.toLowerCase() === word;

/** An indented program can have a line `begin` only as a call of its own function. */
export const hasBrackets = (lines: readonly Line[]): boolean =>
  lines.some(({ tokens }) => tokens.length === 1 && spells(tokens[0], 'begin')) &&
  !lines.some(({ tokens }) => tokens[0].kind === 'define' && spells(tokens[1], 'begin'));

/** Whether a text without a line `begin` seems to have been meant to have one. */
export const lacksBegin = (lines: readonly Line[]): boolean =>
  lines.some(({ tokens }) => tokens.length === 1 && spells(tokens[0], 'end')) &&
  lines.some(({ tokens }) => {
    const [first, last] = [tokens[0], tokens[tokens.length - 1]];
    if (tokens.length > 1) return first.kind === 'define' && tokens.length > 2 && spells(last, 'begin');
    return DECLARERS.includes(first.kind) || (!spells(first, 'begin') && misspelt(first.text, ['begin']) !== undefined);
  });

function keywordOf(tokens: readonly Token[]): Token | undefined {
  const [first, second] = tokens;
  if (tokens.length === 2 && spells(first, 'end') && second.kind === 'if')
    return makeToken(END_IF, 'keyword', `${first.text} if`, spanOf(first, second));
  const bracket = tokens.length === 1 ? BRACKETS.find((word) => spells(first, word)) : undefined;
  return bracket && makeToken(bracket, 'keyword', first.text, first);
}

export const withBrackets = (lines: readonly Line[]): Line[] =>
  lines.map((line) => {
    const keyword = keywordOf(line.tokens);
    return keyword ? { ...line, tokens: [keyword] } : line;
  });

/** For each token: how many more lines `end` than `begin` its function has from there on. */
export function surplusEnds(tokens: readonly Token[]): Int32Array {
  const surplus = new Int32Array(tokens.length + 1);
  for (let at = tokens.length - 1; at >= 0; at--) {
    const { kind } = tokens[at];
    surplus[at] = kind === 'define' ? 0 : surplus[at + 1] + (kind === 'end' ? 1 : kind === 'begin' ? -1 : 0);
  }
  return surplus;
}
