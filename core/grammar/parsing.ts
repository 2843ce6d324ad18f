// The parser as steps. A position is the number of steps that have been made, and any can be looked at directly.
import { Fault } from '../syntax/fault';
import { END } from '../syntax/parser';
import { makeToken, type Token } from '../syntax/scanner';
import { pointAt } from '../syntax/source';
import { type Derivation, derive } from './derivation';
import { END_OF_TEXT, type GrammarSymbol, type Production, type Terminal } from './productions';
import { type Scanning, terminalName } from './scanning';
import { inGrammarOrder, startOf } from './sets';

export interface Parsing extends Derivation {
  readonly scanning: Scanning;
  /** Whether the text is in the language. If not, the last step is the error. */
  readonly accepted: boolean;
  /** The number of steps. */
  readonly length: number;
}

export interface ParseStep {
  readonly action: 'predict' | 'match' | 'error';
  /** The top of the stack. With `lookahead`, it names the table's cell. */
  readonly symbol: GrammarSymbol;
  /** The name of the next token's terminal. */
  readonly lookahead: string;
  /** Past the last token, an empty one of the kind `END`. */
  readonly token: Token;
  /** What the cell holds. Only a prediction has it. */
  readonly production?: Production;
}

/** Why the language refuses this terminal as the token with the given index, if it does. */
export function refusalOf(scanning: Scanning, { name }: Terminal, at: number): string | undefined {
  const { definition, tokens } = scanning;
  return definition.refusal?.(name, (back) => (back > at ? undefined : terminalName(scanning, tokens[at - back])));
}

/** Throws a `Fault` if the grammar has problems, or the derivation passes its limit. */
export function parsingOf(scanning: Scanning): Parsing {
  const { grammar, definition, tokens, terminals } = scanning;
  const [problem] = grammar.problems;
  if (problem) throw new Fault('bad-call', `The grammar of ${definition.name} has a mistake.`, problem.message);
  const derivation = derive(grammar, {
    length: tokens.length,
    terminalAt: (at) => terminals.get(tokens[at].kind),
    isRefused: (terminal, at) => refusalOf(scanning, terminal, at) !== undefined,
  });
  const { moves, symbols, lookaheads } = derivation;
  const accepted = moves === symbols.length - 1 && lookaheads[moves] === tokens.length;
  return { ...derivation, scanning, accepted, length: accepted ? moves : moves + 1 };
}

/** The node on top of the stack. An error changes nothing, so the position after it looks like the one before. */
export const topAt = ({ moves }: Parsing, position: number): number => Math.min(position, moves);

export const symbolOf = ({ scanning, symbols }: Parsing, node: number): GrammarSymbol =>
  scanning.grammar.symbols[symbols[node]];

export function lookaheadAt(parsing: Parsing, position: number): Token {
  const { tokens } = parsing.scanning;
  const token = tokens.at(parsing.lookaheads[topAt(parsing, position)]);
  return token ?? makeToken(END, 'layout', '', pointAt(tokens.at(-1)?.end ?? 0));
}

/** The step from this position, which is less than `length`. */
export function parseStepAt(parsing: Parsing, position: number): ParseStep {
  const { scanning, moves } = parsing;
  const symbol = symbolOf(parsing, position);
  const token = lookaheadAt(parsing, position);
  const lookahead = token.kind === END ? END_OF_TEXT : terminalName(scanning, token);
  if (position === moves) return { action: 'error', symbol, lookahead, token };
  if (symbol.kind === 'terminal') return { action: 'match', symbol, lookahead, token };
  const { table, terminals } = scanning.grammar;
  const { index } = scanning.terminals.get(token.kind) ?? terminals[terminals.length - 1];
  return { action: 'predict', symbol, lookahead, token, production: table[symbol.index][index] };
}

/** From the top down to the end of the text. It costs only as much as is taken from it. */
export function* stackAt(parsing: Parsing, position: number): Generator<GrammarSymbol> {
  const { ends } = parsing;
  for (let node = topAt(parsing, position); node < ends.length; node = ends[node]) yield symbolOf(parsing, node);
}

/** The terminals that could come in the lookahead's place. */
export function expectedAt(parsing: Parsing, position: number): Terminal[] {
  const { scanning, lookaheads } = parsing;
  let first = topAt(parsing, position);
  const at = lookaheads[first];
  // The predictions since the last match have already ruled some out, on the strength of this very lookahead.
  while (first > 0 && lookaheads[first - 1] === at) first--;
  const { terminals } = startOf(stackAt(parsing, first), scanning.grammar);
  return inGrammarOrder(terminals).filter((terminal) => refusalOf(scanning, terminal, at) === undefined);
}
