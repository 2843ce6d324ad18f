import type { Query } from '../machine/language';
import { inTextOrder } from '../syntax/diagnostic';
import type { ExpressionParser } from '../syntax/expression-parser';
import { lexicalErrors, type Lexicon, scan, type Token } from '../syntax/scanner';

/** Parses a debugger's expression, in which `symbols` are tokens beside the language's own. */
export function parseQuery(
  text: string,
  lexicon: Lexicon,
  symbols: readonly string[],
  parserFor: (tokens: Token[]) => ExpressionParser,
): Query {
  const { tokens } = scan(text, { ...lexicon, symbols: [...lexicon.symbols, ...symbols], last: undefined });
  const illegal = lexicalErrors(tokens, lexicon);
  const parser = parserFor(tokens);
  const node = parser.query();
  return { node, diagnostics: inTextOrder([...illegal, ...parser.diagnostics]) };
}
