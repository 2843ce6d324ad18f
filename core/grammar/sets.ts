// FIRST and FOLLOW. Each grows until a round over all productions adds nothing.
import type { GrammarSymbol, Nonterminal, Production, Productions, Terminal } from './productions';

/** By a symbol's index. */
export type TerminalSets = readonly ReadonlySet<Terminal>[];

export interface FirstSets {
  readonly first: TerminalSets;
  /** The symbols that can derive nothing at all: those with ε in their FIRST. */
  readonly nullable: ReadonlySet<GrammarSymbol>;
}

/** How a row of symbols can start. */
export interface Start {
  readonly terminals: ReadonlySet<Terminal>;
  readonly canBeEmpty: boolean;
}

export const inGrammarOrder = (terminals: Iterable<Terminal>): Terminal[] =>
  [...terminals].sort((a, b) => a.index - b.index);

/** Looks no further than the first symbol that cannot be empty. */
export function startOf(row: Iterable<GrammarSymbol>, { first, nullable }: FirstSets): Start {
  const terminals = new Set<Terminal>();
  for (const symbol of row) {
    for (const terminal of first[symbol.index]) terminals.add(terminal);
    if (!nullable.has(symbol)) return { terminals, canBeEmpty: false };
  }
  return { terminals, canBeEmpty: true };
}

type Include = <Member>(set: Set<Member>, members: Iterable<Member>) => void;

function untilSettled(productions: readonly Production[], visit: (each: Production, include: Include) => void): void {
  let grown = true;
  const include: Include = (set, members) => {
    const { size } = set;
    for (const member of members) set.add(member);
    grown ||= set.size > size;
  };
  while (grown) {
    grown = false;
    for (const production of productions) visit(production, include);
  }
}

export function firstSets({ symbols, productions }: Productions): FirstSets {
  const sets = {
    first: symbols.map((symbol) => new Set(symbol.kind === 'terminal' ? [symbol] : [])),
    nullable: new Set<GrammarSymbol>(),
  };
  // Rules mostly use later ones, so this order settles in few rounds.
  untilSettled(productions.toReversed(), ({ left, right }, include) => {
    const { terminals, canBeEmpty } = startOf(right, sets);
    include(sets.first[left.index], terminals);
    if (canBeEmpty) include(sets.nullable, [left]);
  });
  return sets;
}

/** The symbols that derive some text. */
export function endingSymbols({ terminals, productions }: Productions): ReadonlySet<GrammarSymbol> {
  const ending = new Set<GrammarSymbol>(terminals);
  untilSettled(productions.toReversed(), ({ left, right }, include) => {
    if (right.every((symbol) => ending.has(symbol))) include(ending, [left]);
  });
  return ending;
}

/** What follows a nonterminal also follows its last symbols, if `handsOn` says so. */
export function followSets(
  { symbols, terminals, nonterminals, productions }: Productions,
  sets: FirstSets,
  handsOn: (left: Nonterminal) => boolean = () => true,
): TerminalSets {
  const follow = symbols.map((symbol) => new Set(symbol === nonterminals[0] ? terminals.slice(-1) : []));
  untilSettled(productions, ({ left, right }, include) => {
    right.forEach((symbol, at) => {
      if (symbol.kind === 'terminal') return;
      const rest = startOf(right.slice(at + 1), sets);
      include(follow[symbol.index], rest.terminals);
      if (rest.canBeEmpty && handsOn(left)) include(follow[symbol.index], follow[left.index]);
    });
  });
  return follow;
}
