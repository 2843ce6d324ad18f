// The parser's stack, and the row of the table for its top, in the words of the grammar's own rules.
import {
  alternativeText,
  EMPTY,
  type GrammarSymbol,
  itemText,
  type ParseStep,
  type Parsing,
  type Production,
  stackAt,
} from '../../grammar';

export interface StackView {
  /** From the top down. */
  readonly symbols: readonly { readonly text: string; readonly isTerminal: boolean }[];
  /** How many more lie under those. */
  readonly deeper: number;
}

export interface RowView {
  readonly nonterminal: string;
  /** The lookahead, if the row has a cell for it and that is empty. */
  readonly emptyCell?: string;
  readonly productions: readonly {
    readonly number: number;
    readonly text: string;
    /** The columns in which the row has it. */
    readonly lookaheads: readonly string[];
  }[];
}

const MOST_SYMBOLS = 60;

/** An extra nonterminal is shown as the bracket that it stands for. */
export const symbolText = (symbol: GrammarSymbol): string =>
  symbol.kind === 'nonterminal' && symbol.bracket ? itemText(symbol.bracket) : symbol.name;

export function productionResult({ left: { bracket }, alternative }: Production): string {
  if (!alternative) return EMPTY;
  return alternativeText(alternative) + (bracket?.kind === 'repetition' ? ` ${itemText(bracket)}` : '');
}

export function stackView(parsing: Parsing, position: number): StackView {
  const symbols: StackView['symbols'][number][] = [];
  let deeper = 0;
  for (const symbol of stackAt(parsing, position))
    if (symbols.length === MOST_SYMBOLS) deeper++;
    else symbols.push({ text: symbolText(symbol), isTerminal: symbol.kind === 'terminal' });
  return { symbols, deeper };
}

/** Undefined for a terminal, which needs no table. */
export function rowView(
  { scanning: { grammar } }: Parsing,
  { symbol, action, token, lookahead }: ParseStep,
): RowView | undefined {
  if (symbol.kind === 'terminal') return undefined;
  const row = grammar.table[symbol.index];
  return {
    nonterminal: symbolText(symbol),
    emptyCell: action === 'error' && token.category !== 'illegal' ? lookahead : undefined,
    productions: symbol.productions.map((production) => ({
      number: production.number,
      text: productionResult(production),
      lookaheads: grammar.terminals.filter(({ index }) => row[index] === production).map(({ name }) => name),
    })),
  };
}
