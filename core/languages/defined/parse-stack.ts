// The table-driven parser's stack. It is never changed, only built upon, so that a repair can be tried on it.
import {
  type Grammar,
  type GrammarSymbol,
  type Nonterminal,
  type Production,
  startOf,
  type Terminal,
} from '../../grammar';

export interface Stack {
  readonly symbol: GrammarSymbol;
  /** Only the end of the text has nothing under it. */
  readonly below?: Stack;
}

/** Hears of the moves that lead up to a match. */
export interface Follower {
  /** The production is complete when `until` is on top again. */
  predicted(production: Production, until: Stack | undefined): void;
  reached(top: Stack | undefined): void;
}

export class Moves {
  private readonly empty = new Map<GrammarSymbol, Production>();
  readonly endOfText: Terminal;

  constructor(readonly grammar: Grammar) {
    this.endOfText = grammar.terminals[grammar.terminals.length - 1];
    for (const production of grammar.productions)
      if (startOf(production.right, grammar).canBeEmpty) this.empty.set(production.left, production);
  }

  stackFor = (start: Nonterminal): Stack => ({ symbol: start, below: { symbol: this.endOfText } });

  canStart = ({ index }: GrammarSymbol, terminal: Terminal): boolean => this.grammar.first[index].has(terminal);

  /** Whether the terminal can come next. Asking before any move keeps the stack as it was at the last match. */
  allows(stack: Stack | undefined, terminal: Terminal): boolean {
    for (let top = stack; top; top = top.below) {
      if (this.canStart(top.symbol, terminal)) return true;
      if (!this.grammar.nullable.has(top.symbol)) break;
    }
    return false;
  }

  /** The symbols that the next token could start: those that can be empty, and the first that cannot. */
  due(stack: Stack): GrammarSymbol[] {
    const symbols = [stack.symbol];
    for (let top = stack; top.below && this.grammar.nullable.has(top.symbol); top = top.below)
      symbols.push(top.below.symbol);
    return symbols;
  }

  /** Predicts until the terminal, which the stack allows, is on top. Gives what is under it. */
  take(stack: Stack, terminal: Terminal, follower?: Follower): Stack | undefined {
    let top: Stack | undefined = stack;
    while (top && top.symbol !== terminal) {
      const { symbol, below }: Stack = top;
      // The table knows only what can follow in a whole program, and the debugger's expressions end earlier.
      const production = (this.grammar.table[symbol.index][terminal.index] ?? this.empty.get(symbol)) as Production;
      follower?.predicted(production, below);
      top = production.right.reduceRight<Stack | undefined>((under, each) => ({ symbol: each, below: under }), below);
      follower?.reached(top);
    }
    return top?.below;
  }

  /** Whether the parse could go on with all of these. */
  allowsRow(stack: Stack, row: readonly (Terminal | undefined)[]): boolean {
    let top: Stack | undefined = stack;
    for (const terminal of row) {
      if (!top) return true;
      if (!terminal || !this.allows(top, terminal)) return false;
      top = this.take(top, terminal);
    }
    return true;
  }
}
