// A whole parse in four arrays. A top-down parser meets the nodes of its tree parents first, so one numbering serves for
// both: node n is the symbol on top of the stack at position n, and the step from there predicts or matches it.
import { Fault } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { grouped } from '../syntax/text';
import type { Grammar } from './grammar';
import type { Terminal } from './productions';

export const NO_NODE = -1;

/** The arrays are indexed by node. The last node is the end of the text, which lies at the bottom of the stack. */
export interface Derivation {
  /** How many predictions and matches were made. Any further nodes are what was left on the stack. */
  readonly moves: number;
  readonly symbols: Int32Array;
  /** The index of the token that is the lookahead there. */
  readonly lookaheads: Int32Array;
  /** The nearest node above it that is a rule of the grammar, and not an extra nonterminal. */
  readonly parents: Int32Array;
  /** The first node after its subtree. That is also the symbol under it on the stack, so no stack is ever copied. */
  readonly ends: Int32Array;
}

/** The parser's input, by the index of a token. */
export interface Input {
  readonly length: number;
  /** Undefined for a token that no rule uses. */
  terminalAt(at: number): Terminal | undefined;
  isRefused(terminal: Terminal, at: number): boolean;
}

const tooLong = (): Fault =>
  new Fault(
    'source-too-large',
    `The derivation of this program has more nodes than the limit of ${grouped(LIMITS.derivationNodes)}.`,
    'Step through the parse of a part of it.',
  );

/** By much at once, since room that is never written to costs no memory, while each copy does. */
function widened(array: Int32Array): Int32Array {
  const wider = new Int32Array(Math.min(16 * array.length, LIMITS.derivationNodes));
  wider.set(array);
  return wider;
}

class Nodes {
  count = 0;
  symbols: Int32Array = new Int32Array(256);
  lookaheads: Int32Array = new Int32Array(256);
  parents: Int32Array = new Int32Array(256);
  ends: Int32Array = new Int32Array(256);

  /** Adds a node that has no children yet. */
  add(symbol: number, lookahead: number, parent: number): number {
    const node = this.count++;
    if (node >= LIMITS.derivationNodes) throw tooLong();
    if (node === this.ends.length) {
      this.symbols = widened(this.symbols);
      this.lookaheads = widened(this.lookaheads);
      this.parents = widened(this.parents);
      this.ends = widened(this.ends);
    }
    this.symbols[node] = symbol;
    this.lookaheads[node] = lookahead;
    this.parents[node] = parent;
    this.ends[node] = node + 1;
    return node;
  }

  finish(moves: number): Derivation {
    const used = (array: Int32Array): Int32Array => array.subarray(0, this.count);
    const { symbols, lookaheads, parents, ends } = this;
    return { moves, symbols: used(symbols), lookaheads: used(lookaheads), parents: used(parents), ends: used(ends) };
  }
}

/** The table-driven parser. It stops at the first symbol that it can neither predict nor match. */
export function derive({ symbols, terminals, nonterminals, table }: Grammar, input: Input): Derivation {
  const nodes = new Nodes();
  const endOfText = terminals[terminals.length - 1];
  const terminalAt = (at: number): Terminal | undefined => (at < input.length ? input.terminalAt(at) : endOfText);
  // It holds symbols, and under each production's the mark ~node, at which that node's subtree ends.
  const stack = [endOfText.index, nonterminals[0].index];
  let at = 0;
  let lookahead = terminalAt(at);
  let parent = NO_NODE;
  let moves = 0;
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    if (top < 0) {
      nodes.ends[~top] = nodes.count;
      parent = nodes.parents[~top];
      continue;
    }
    const symbol = symbols[top];
    const node = nodes.add(top, at, parent);
    if (node > moves || !lookahead || symbol === endOfText) continue;
    if (symbol.kind === 'terminal') {
      if (symbol !== lookahead || input.isRefused(symbol, at)) continue;
      lookahead = terminalAt(++at);
    } else {
      const right = table[top][lookahead.index]?.right;
      if (!right) continue;
      stack.push(~node);
      for (let last = right.length - 1; last >= 0; last--) stack.push(right[last].index);
      if (!symbol.bracket) parent = node;
    }
    moves++;
  }
  return nodes.finish(moves);
}
