// Shank's five types: how their values are printed, read and measured.
import { codeOf, spellWithCodes, UNSHOWABLE } from '../../syntax/character-codes';
import { Fault } from '../../syntax/fault';
import { quoted } from '../../syntax/text';
import type { Type, Value } from '../../syntax/value';
import { characterCount } from './characters';

export const MAX_INTEGER = 2 ** 31 - 1;

export const DEFAULTS: Readonly<Record<string, Value>> = {
  integer: 0,
  real: 0,
  boolean: false,
  character: ' ',
  string: '',
};

export const withArticle = (type: string): string => `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;

export function printValue(value: Value, type: Type): string {
  const text = String(value);
  return type === 'real' ? text.replace(/^-?\d+(?=e|$)/, '$&.0') : text;
}

export function spellValue(value: Value, type: Type): string {
  if (typeof value !== 'string') return printValue(value, type);
  return type === 'character' ? `'${value}'` : `"${value}"`;
}

/** Strings have no escapes, so they cannot hold their own quotes. */
const UNQUOTABLE = new RegExp(`["“”]|${UNSHOWABLE.source}`, 'u');

export function spellValueExactly(value: Value, type: Type): string {
  if (typeof value !== 'string') return Object.is(value, -0) ? '-0.0' : spellValue(value, type);
  if (type === 'character') return UNSHOWABLE.test(value) ? codeOf(value) : spellValue(value, type);
  return spellWithCodes(value, UNQUOTABLE, (stretch) => spellValue(stretch, type));
}

const FORMS: Readonly<Record<string, { hint: string; parse(word: string): Value | undefined }>> = {
  integer: {
    hint: 'Write digits with an optional sign, within 32 bits.',
    parse: (word) => (/^[+-]?\d+$/.test(word) && (Number(word) | 0) === Number(word) ? Number(word) | 0 : undefined),
  },
  real: {
    hint: 'Write a number such as 2, -0.5 or 3.25, with no exponent.',
    parse: (word) =>
      /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(word) && Number.isFinite(Number(word)) ? Number(word) : undefined,
  },
  boolean: {
    hint: 'Write true or false.',
    parse: (word) => (word === 'true' ? true : word === 'false' ? false : undefined),
  },
  character: {
    hint: 'Write exactly one character.',
    parse: (word) => (characterCount(word) === 1 ? word : undefined),
  },
};

export function readValue(word: string, type: Type): Value {
  if (type === undefined || type === 'string') return word;
  const value = FORMS[type].parse(word);
  if (value === undefined)
    throw new Fault('bad-input', `The input ${quoted(word)} is not ${withArticle(type)}.`, FORMS[type].hint);
  return value;
}
