import type { Query } from '../machine/language';
import { looksShortened } from '../syntax/character-codes';
import { type Diagnostic, error, inTextOrder } from '../syntax/diagnostic';
import type { ExpressionParser } from '../syntax/expression-parser';
import { lexicalErrors, type Lexicon, scan, type Token } from '../syntax/scanner';
import { bindNames } from '../syntax/scope';
import { ELLIPSIS, quoted, shorten } from '../syntax/text';
import type { Routine } from '../syntax/tree';

/** A language that has both assigns with the first. */
const ASSIGNMENT_SIGNS = [':=', '='];

function shortenedValue(text: string, tokens: readonly Token[]): Diagnostic | undefined {
  const strings = tokens.filter(({ category }) => category === 'string');
  const requoted = strings.length > 0 && looksShortened(text.slice(strings[0].start, strings[strings.length - 1].end));
  const token = requoted
    ? strings.at(-1)
    : tokens.find((each) => each.category === 'illegal' && each.text.trimEnd().endsWith(ELLIPSIS));
  const message = `This value was shortened for display: ${ELLIPSIS} stands for the rest of it.`;
  return token && error('shortened-value', token, message, 'Give the whole value. Copy Value copies all of it.');
}

/** Another language's sign for assigning, which may as well have been meant to compare. */
function foreignSign(text: string, tokens: readonly Token[], { name, symbols }: Lexicon): Diagnostic | undefined {
  const sign = tokens.find(({ kind }) => ASSIGNMENT_SIGNS.includes(kind) && !symbols.includes(kind));
  if (!sign) return undefined;
  const left = shorten(text.slice(0, sign.start).trim(), 40);
  const right = shorten(text.slice(sign.end, tokens[tokens.length - 1].end).trim(), 40);
  const written = (symbol: string | undefined): string => `${left} ${symbol} ${right}`.trim();
  const own = ASSIGNMENT_SIGNS.find((each) => symbols.includes(each));
  const assignable = tokens[0].category === 'name' && tokens[1] === sign;
  const hint = `${assignable ? `To assign, write ${written(own)}. ` : ''}To compare, write ${written('==')}.`;
  return error('foreign-sign', sign, `${name} has no ${quoted(sign.text)}.`, hint);
}

/** For a language whose names need no check: ties them to the routine's variables, if one is given. */
export function withNamesBound(query: Query, routine: Routine | undefined): Query {
  if (query.node && routine) bindNames(query.node, routine);
  return query;
}

/** Parses a debugger's expression, in which `symbols` are tokens beside the language's own. */
export function parseQuery(
  text: string,
  lexicon: Lexicon,
  symbols: readonly string[],
  parserFor: (tokens: Token[]) => ExpressionParser,
): Query {
  const allSymbols = [...lexicon.symbols, ...symbols, ...ASSIGNMENT_SIGNS];
  const { tokens } = scan(text, { ...lexicon, symbols: allSymbols, last: undefined });
  // A line may be closed as it would be in a program.
  tokens.length = tokens.findLastIndex(({ kind }) => kind !== ';' && kind !== lexicon.last) + 1;
  const slip = shortenedValue(text, tokens) ?? foreignSign(text, tokens, lexicon);
  if (slip) return { diagnostics: [slip] };
  const illegal = lexicalErrors(tokens, lexicon);
  const parser = parserFor(tokens);
  const node = parser.query();
  return { node, diagnostics: inTextOrder([...illegal, ...parser.diagnostics]) };
}
