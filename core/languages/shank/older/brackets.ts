// The words begin and end, which only their place makes keywords, and by which the dialect is known.
import { makeToken, NAME, type Token } from '../../../syntax/scanner';
import { spanOf } from '../../../syntax/source';
import { misspelt } from '../../../syntax/text';
import type { Tokens } from '../../../syntax/token';
import { DECLARERS } from '../lexicon';
import type { Line, Lines } from '../lines';

export const BRACKETS = ['begin', 'end'] as const;

/** The kind of the one token that a line `end if` is. */
export const END_IF = 'end if';

/** In any letter case. */
export const spells = (token: Token | undefined, word: string): boolean =>
  token?.kind === NAME && token.text.length === word.length && token.text.toLowerCase() === word;

const isAlone = (line: Line, word: string): boolean => line.length === 1 && spells(line.first, word);

/** An indented program can have a line `begin` only as a call of its own function. */
export const hasBrackets = (lines: Lines): boolean =>
  lines.some((line) => isAlone(line, 'begin')) &&
  !lines.some((line) => line.first.kind === 'define' && spells(line.at(1), 'begin'));

/** Whether a text without a line `begin` seems to have been meant to have one. */
export const lacksBegin = (lines: Lines): boolean =>
  lines.some((line) => isAlone(line, 'end')) &&
  lines.some(({ first, last, length }) => {
    if (length > 1) return first.kind === 'define' && length > 2 && spells(last, 'begin');
    return DECLARERS.includes(first.kind) || (!spells(first, 'begin') && misspelt(first.text, ['begin']) !== undefined);
  });

function keywordOf({ first, last, length }: Line): Token | undefined {
  if (length === 2 && spells(first, 'end') && last.kind === 'if')
    return makeToken(END_IF, 'keyword', `${first.text} if`, spanOf(first, last));
  const bracket = length === 1 ? BRACKETS.find((word) => spells(first, word)) : undefined;
  return bracket && makeToken(bracket, 'keyword', first.text, first);
}

export function* withBrackets(lines: Lines): Generator<Token> {
  for (const line of lines) {
    const keyword = keywordOf(line);
    if (keyword) yield keyword;
    else for (let at = 0; at < line.length; at++) yield line.at(at) as Token;
  }
}

/** For each token: how many more lines `end` than `begin` its function has from there on. */
export function surplusEnds(tokens: Tokens): Int32Array {
  const surplus = new Int32Array(tokens.length + 1);
  for (let at = tokens.length - 1; at >= 0; at--) {
    const { kind } = tokens.at(at) as Token;
    surplus[at] = kind === 'define' ? 0 : surplus[at + 1] + (kind === 'end' ? 1 : kind === 'begin' ? -1 : 0);
  }
  return surplus;
}
