import { CHARACTER_CODE, spellWithCodes, UNSHOWABLE } from '../../syntax/character-codes';
import { unclosedString } from '../../syntax/illegal-characters';
import { DIGITS, type Lexicon, type Matcher, matching, NAME } from '../../syntax/scanner';
import { LOGIC_BY_ARITHMETIC } from '../foreign-logic';

export const UNCLOSED_STRING = 'unclosed string';

const digits = matching(/[0-9]+/);
const signedDigits = matching(/[+-]?[0-9]+/);
const OPERAND_ENDS = [NAME, 'number', 'string', ')'];

/** After an operand a sign is an operator, so that `3-2` subtracts. */
const integer: Matcher = (text, at, previous) =>
  (OPERAND_ENDS.includes(previous?.kind ?? '') ? digits : signedDigits)(text, at, previous);

const string: Matcher = (text, start) => {
  if (text[start] !== '"') return start;
  for (let at = start + 1, escaped = false; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++) {
    if (text[at] === '"' && !escaped) return at + 1;
    escaped = !escaped && text[at] === '\\';
  }
  return start;
};

export const lexicon: Lexicon = {
  name: 'CS 280',
  alphabet: 'Outside strings and comments, CS 280 is written with letters, digits and + - * / = ( ) ; alone.',
  foreign: LOGIC_BY_ARITHMETIC,
  blanks: ' \t\f\v\u00a0\r\n',
  keywords: ['print', 'println', 'repeat', 'begin', 'end'],
  symbols: ['+', '-', '*', '/', '=', '(', ')', ';'],
  assignmentSymbol: '=',
  rules: [
    { kind: 'number', category: 'number', first: `+-${DIGITS}`, match: integer },
    { kind: 'string', category: 'string', first: '"', match: string },
    { kind: UNCLOSED_STRING, category: 'illegal', first: '"', match: matching(/"[^\r\n]*/), problem: unclosedString },
    { kind: 'comment', category: 'comment', first: '/', match: matching(/\/\/[^\r\n]*/) },
  ],
};

export const queryLexicon: Lexicon = { ...lexicon, rules: [...lexicon.rules, CHARACTER_CODE] };

export const stringValue = (written: string): string =>
  written.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped));

export const spellString = (value: string): string => `"${value.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n')}"`;

const WITHOUT_ESCAPE = new RegExp(`(?!\\n)${UNSHOWABLE.source}`, 'u');

export const spellStringExactly = (value: string): string => spellWithCodes(value, WITHOUT_ESCAPE, spellString);

/** A constant wraps like any other integer, whatever its length. */
export function integerValue(written: string): number {
  let value = 0;
  for (const digit of written.replace(/^[+-]/, '')) value = (Math.imul(value, 10) + Number(digit)) | 0;
  return written.startsWith('-') ? -value | 0 : value;
}
