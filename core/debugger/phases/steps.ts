// A scan or a parse as a row of positions. This is the only place that says what each way of moving means there.
import {
  type GrammarSymbol,
  isExtra,
  NO_NODE,
  parseMistake,
  type Parsing,
  ROOT,
  type Scanning,
  symbolOf,
} from '../../grammar';
import type { Diagnostic } from '../../syntax/diagnostic';
import { firstIndexWhere } from '../../syntax/source';

export interface Steps {
  /** The last position that can be stood on: the end, or the one whose coming step is the mistake. */
  readonly last: number;
  readonly mistake?: Diagnostic;
  /** The index of the token that is looked at there. */
  tokenAt(position: number): number;
  /** The position whose step takes the token, or fails at it. */
  taking(token: number): number;
  /** Whether the step from there makes, matches or predicts the symbol. */
  concerns(position: number, symbol: GrammarSymbol): boolean;
  /** These three may lead past either end. */
  next(position: number): number;
  previous(position: number): number;
  out(position: number): number;
}

/** A scan has no calls, so its larger unit is the line. */
export function scanSteps({ tokens, mistake, source, terminals }: Scanning): Steps {
  const lineOf = (position: number): number => source.position(tokens[position].start).line;
  const firstOn = (line: number): number => firstIndexWhere(tokens, ({ start }) => source.position(start).line >= line);
  return {
    last: tokens.length - (mistake ? 1 : 0),
    mistake,
    tokenAt: (position) => position,
    taking: (token) => token,
    concerns: (position, symbol) => terminals.get(tokens[position].kind) === symbol,
    next: (position) => (position < tokens.length ? firstOn(lineOf(position) + 1) : position + 1),
    previous: (position) => (position > 0 ? firstOn(lineOf(position - 1)) : -1),
    out: () => Infinity,
  };
}

/** As in a recursive-descent parser: a rule is a call, and a bracket is only a test in it. */
export function parseSteps(parsing: Parsing): Steps {
  const { moves, lookaheads, symbols, parents, ends } = parsing;
  const looked = lookaheads.subarray(0, moves + 1);
  const after = (node: number): number => (node === NO_NODE ? Infinity : ends[node]);
  return {
    last: moves,
    mistake: parseMistake(parsing),
    tokenAt: (position) => lookaheads[position],
    taking: (token) => firstIndexWhere(looked, (each) => each > token) - 1,
    concerns: (position, { index }) => symbols[position] === index,
    // Stepping over the start symbol would be over at once.
    next: (position) => (position === ROOT || isExtra(symbolOf(parsing, position)) ? position + 1 : ends[position]),
    previous(position) {
      let node = position - 1;
      while (node > ROOT && parents[node] !== ROOT && ends[parents[node]] <= position) node = parents[node];
      return node;
    },
    out: (position) => after(parents[position]),
  };
}
