import fc from 'fast-check';
import type { Grammar, GrammarSymbol } from '../../core/grammar';

/** Gives about the length of the shortest text that a row of symbols derives. */
function costsIn(grammar: Grammar) {
  const cost = new Map<GrammarSymbol, number>(grammar.terminals.map((each) => [each, 1]));
  const costOf = (row: readonly GrammarSymbol[]) => row.reduce((sum, each) => sum + (cost.get(each) ?? Infinity), 0.01);
  for (let round = 0; round < grammar.nonterminals.length; round++)
    for (const each of grammar.nonterminals)
      cost.set(each, Math.min(...each.productions.map(({ right }) => costOf(right))));
  return costOf;
}

/** Sentences of the grammar, from the rule with the given name. Past some depth, each choice is the shortest. */
export function sentences(grammar: Grammar, rule: string, spellings: Record<string, string[]>) {
  const costOf = costsIn(grammar);
  return fc.infiniteStream(fc.nat({ max: 999 })).map((choices) => {
    const choose = <T>(among: readonly T[]) => among[choices.next().value % among.length];
    let budget = 150;
    const expand = (symbol: GrammarSymbol): string[] => {
      if (symbol.kind === 'terminal') return [symbol.word ?? choose(spellings[symbol.name])];
      const rows = symbol.productions.map(({ right }) => right).sort((a, b) => costOf(a) - costOf(b));
      const row = budget-- < 0 || (symbol.bracket && choose([true, false])) ? rows[0] : choose(rows);
      return row.flatMap(expand);
    };
    return expand(grammar.nonterminals.find(({ name }) => name === rule)!).join(' ');
  });
}

/** For the tokens of Curly and Wordy. */
export const SPELLINGS = {
  ID: ['a', 'b', 'c'],
  INT: ['0', '1', '2', '30'],
  REAL: ['0.5'],
  STR: ['"s"'],
  BOOL: ['true', 'false'],
};
