// The LL(1) table: which production to predict for a nonterminal and a lookahead.
import type { Nonterminal, Production, Productions, Terminal } from './productions';
import { type FirstSets, startOf, type TerminalSets } from './sets';

/** A cell that several productions claim. The table has the first, so one that starts with the terminal wins. */
export interface Conflict {
  readonly nonterminal: Nonterminal;
  readonly terminal: Terminal;
  /** The productions that can start with the terminal. */
  readonly starting: readonly Production[];
  /** The others, which can be empty where the terminal follows. */
  readonly vanishing: readonly Production[];
}

export interface Table {
  /** By the index of a nonterminal, and then that of a terminal. */
  readonly table: readonly (readonly (Production | undefined)[])[];
  readonly conflicts: readonly Conflict[];
}

export function tableOf({ symbols, terminals }: Productions, sets: FirstSets, follow: TerminalSets): Table {
  const conflicts: Conflict[] = [];
  const table = symbols.map((nonterminal) => {
    if (nonterminal.kind === 'terminal') return [];
    const row = new Array<Production | undefined>(symbols.length).fill(undefined);
    const { productions } = nonterminal;
    const starts = productions.map(({ right }) => startOf(right, sets));
    for (const terminal of terminals) {
      const starting = productions.filter((_, at) => starts[at].terminals.has(terminal));
      const vanishing = follow[nonterminal.index].has(terminal)
        ? productions.filter((each, at) => starts[at].canBeEmpty && !starting.includes(each))
        : [];
      row[terminal.index] = starting[0] ?? vanishing[0];
      if (starting.length + vanishing.length > 1) conflicts.push({ nonterminal, terminal, starting, vanishing });
    }
    return row;
  });
  return { table, conflicts };
}
