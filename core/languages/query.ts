// Parsing what is typed into the debugger.
import type { Language, Query } from '../machine/language';
import { looksShortened } from '../syntax/character-codes';
import { type Diagnostic, error, inTextOrder } from '../syntax/diagnostic';
import type { ExpressionParser } from '../syntax/expression-parser';
import { lexicalErrors, type Lexicon, scan, type Token } from '../syntax/scanner';
import { bindNames } from '../syntax/scope';
import { ELLIPSIS, quoted, shorten } from '../syntax/text';
import { DEBUGGER_COMPARISONS, DEBUGGER_SPELLINGS } from './comparisons';

/** The signs that people assign with, whatever the language. */
const ASSIGNMENT_SIGNS = [':=', '='];

/** These are tokens here even in a language that lacks them. */
const EXTRA_SYMBOLS = [...DEBUGGER_COMPARISONS.map(({ symbol }) => symbol), ...ASSIGNMENT_SIGNS];

export const DEBUGGER_EQUALITY = DEBUGGER_SPELLINGS['='];

type ParserFor = (text: string, tokens: Token[]) => ExpressionParser;

export function shortenedValue(text: string, tokens: readonly Token[]): Diagnostic | undefined {
  const strings = tokens.filter(({ category }) => category === 'string');
  const requoted = strings.length > 0 && looksShortened(text.slice(strings[0].start, strings[strings.length - 1].end));
  const token = requoted
    ? strings.at(-1)
    : tokens.find((each) => each.category === 'illegal' && each.text.trimEnd().endsWith(ELLIPSIS));
  const message = `This value was shortened for display: ${ELLIPSIS} stands for the rest of it.`;
  return token && error('shortened-value', token, message, 'Give the whole value. Copy Value copies all of it.');
}

/** Another language's sign for assigning, which may as well have been meant to compare. */
function foreignSign(text: string, tokens: readonly Token[], lexicon: Lexicon): Diagnostic | undefined {
  const { name, symbols, assignmentSymbol } = lexicon;
  const sign = tokens.find(({ kind }) => ASSIGNMENT_SIGNS.includes(kind) && !symbols.includes(kind));
  if (!sign) return undefined;
  const left = shorten(text.slice(0, sign.start).trim(), 40);
  const right = shorten(text.slice(sign.end, tokens[tokens.length - 1].end).trim(), 40);
  const written = (symbol: string): string => `${left} ${symbol} ${right}`.trim();
  const assignable = tokens[0].category === 'name' && tokens[1] === sign;
  const hint = `${assignable ? `To assign, write ${written(assignmentSymbol)}. ` : ''}To compare, write ${written(DEBUGGER_EQUALITY)}.`;
  return error('foreign-sign', sign, `${name} has no ${quoted(sign.text)}.`, hint);
}

/** Checks only the syntax. */
export function parseQuery(text: string, lexicon: Lexicon, parserFor: ParserFor): Query {
  const all = scan(text, { ...lexicon, symbols: [...lexicon.symbols, ...EXTRA_SYMBOLS], last: undefined }).tokens;
  // A line may be closed as it would be in a program.
  const tokens = all.slice(0, all.findLastIndex(({ kind }) => kind !== ';' && kind !== lexicon.last) + 1);
  const slip = shortenedValue(text, tokens) ?? foreignSign(text, tokens, lexicon);
  if (slip) return { diagnostics: [slip] };
  const illegal = lexicalErrors(tokens, lexicon);
  const parser = parserFor(text, tokens);
  const node = parser.query();
  return { node, diagnostics: inTextOrder([...illegal, ...parser.diagnostics]) };
}

/** The `query` of a language whose names and types need no check. */
export const uncheckedQuery =
  (lexicon: Lexicon, parserFor: ParserFor): Language['query'] =>
  (text, routine) => {
    const query = parseQuery(text, lexicon, parserFor);
    if (query.node && routine) bindNames(query.node, routine);
    return query;
  };
