import { choiceProblems } from './choice-problems';
import { type Productions, productionsOf } from './productions';
import type { GrammarProblem, Rule } from './rule';
import { readRules } from './rule-reader';
import { type FirstSets, firstSets, followSets, type TerminalSets } from './sets';
import { type Table, tableOf } from './table';

/** A grammar, and all that is computed from it. */
export interface Grammar extends Productions, FirstSets, Table {
  readonly rules: readonly Rule[];
  readonly follow: TerminalSets;
  /** In the order of the text. A grammar that has any parses nothing. */
  readonly problems: readonly GrammarProblem[];
}

/** `tokens` are the names that are terminals. It never throws, whatever the text. */
export function buildGrammar(text: string, tokens: readonly string[]): Grammar {
  const { rules, problems: unreadable } = readRules(text);
  const { problems: misnamed, ...productions } = productionsOf(rules, tokens);
  const sets = firstSets(productions);
  const follow = followSets(productions, sets);
  const table = tableOf(productions, sets, follow);
  const written = [...unreadable, ...misnamed];
  const problems = written.length > 0 ? written : choiceProblems(productions, sets, table.conflicts);
  return { rules, ...productions, ...sets, follow, ...table, problems: problems.sort((a, b) => a.start - b.start) };
}
