// The derivation tree as far as it has grown at a position. It has the grammar's own rules, and no extra nonterminal.
import type { Token } from '../syntax/scanner';
import { pointAt, type Span, spanOf } from '../syntax/source';
import { NO_NODE } from './derivation';
import { lookaheadAt, type Parsing, symbolOf, topAt } from './parsing';
import { type GrammarSymbol, isExtra } from './productions';

export const ROOT = 0;

export interface DerivationNode {
  readonly symbol: GrammarSymbol;
  /** A node waits on the stack, and is then open until all under it has been matched. */
  readonly state: 'waiting' | 'open' | 'done';
  /** The token of a terminal that has been matched. */
  readonly token?: Token;
  /** The text that it has matched so far. One that waits has none. */
  readonly span?: Span;
}

export function nodeAt(parsing: Parsing, position: number, node: number): DerivationNode {
  const { lookaheads, ends, scanning } = parsing;
  const top = topAt(parsing, position);
  const symbol = symbolOf(parsing, node);
  if (node >= top) return { symbol, state: 'waiting' };
  const first = lookaheadAt(parsing, node);
  const next = lookaheads[Math.min(ends[node], top)];
  return {
    symbol,
    state: ends[node] <= top ? 'done' : 'open',
    token: symbol.kind === 'terminal' ? first : undefined,
    span: next > lookaheads[node] ? spanOf(first, scanning.tokens[next - 1]) : pointAt(first.start),
  };
}

/** In order. What a bracket of the rule has matched stands in its place, and one that still waits shows nothing. */
export function* childrenAt(parsing: Parsing, position: number, node: number): Generator<number> {
  const { ends } = parsing;
  const top = topAt(parsing, position);
  if (node >= top) return;
  for (let child = node + 1; child < ends[node];) {
    const hidden = isExtra(symbolOf(parsing, child));
    if (!hidden) yield child;
    child = hidden && child < top ? child + 1 : ends[child];
  }
}

/** The open nodes, innermost first: the calls of a recursive-descent parser. It costs only as much as is taken from it. */
export function* underWayAt(parsing: Parsing, position: number): Generator<number> {
  const { parents } = parsing;
  for (let node = parents[topAt(parsing, position)]; node !== NO_NODE; node = parents[node]) yield node;
}
