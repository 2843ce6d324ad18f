// What keeps a parser from choosing by one token of lookahead.
import { type Span, spanOf } from '../syntax/source';
import { quoted } from '../syntax/text';
import type { GrammarSymbol, Nonterminal, Production, Productions } from './productions';
import { alternativeText, type GrammarProblem, itemText } from './rule';
import { endingSymbols, type FirstSets, followSets, inGrammarOrder, startOf, type TerminalSets } from './sets';
import type { Conflict } from './table';

const problem = (kind: GrammarProblem['kind'], place: Span, message: string): GrammarProblem => ({
  kind,
  ...spanOf(place),
  message,
});

const placeOf = ({ alternative, left }: Production): Span => alternative ?? left.bracket ?? left.rule;

const pairText = (productions: readonly Production[]): string =>
  productions.flatMap(({ alternative }) => (alternative ? quoted(alternativeText(alternative)) : [])).join(' and ');

function startsWithItself(start: Nonterminal, { nullable }: FirstSets): boolean {
  const reached = new Set([start]);
  for (const { productions } of reached) {
    for (const { right } of productions) {
      for (const symbol of right) {
        if (symbol === start) return true;
        if (symbol.kind === 'nonterminal') reached.add(symbol);
        if (!nullable.has(symbol)) break;
      }
    }
  }
  return false;
}

function emptyChoice({ rule, bracket, productions }: Nonterminal, sets: FirstSets): GrammarProblem[] {
  const empty = productions.filter(({ right }) => startOf(right, sets).canBeEmpty);
  if (empty.length < 2) return [];
  if (bracket && bracket.kind !== 'group')
    return [problem('empty-inside', bracket, `The inside of ${quoted(itemText(bracket))} can be empty.`)];
  const message = `In ${rule.name}, ${pairText(empty.slice(0, 2))} can both be empty.`;
  return [problem('both-empty', placeOf(empty[1]), message)];
}

/** One for each alternative, however many terminals it shares with an earlier one. */
function sameStarts(conflicts: readonly Conflict[]): GrammarProblem[] {
  const found = new Map<Production, GrammarProblem>();
  for (const { nonterminal, terminal, starting } of conflicts) {
    for (const later of starting.slice(1)) {
      const message = `In ${nonterminal.rule.name}, ${pairText([starting[0], later])} can both start with ${quoted(terminal.name)}.`;
      if (!found.has(later)) found.set(later, problem('same-start', placeOf(later), message));
    }
  }
  return [...found.values()];
}

/** Across rules the nearer one takes the token, as an `if` takes an `else`. Within a rule that is a mistake. */
function likeFollower(
  { left, right, alternative }: Production,
  sets: FirstSets,
  inRule: TerminalSets,
): GrammarProblem[] {
  return (alternative?.items ?? []).flatMap((item, at) => {
    const symbol = right[at];
    if (!sets.nullable.has(symbol)) return [];
    const rest = startOf(right.slice(at + 1), sets);
    const beyond = rest.canBeEmpty && left.bracket ? inRule[left.index] : undefined;
    const shared = inGrammarOrder(sets.first[symbol.index]).find(
      (each) => rest.terminals.has(each) || beyond?.has(each),
    );
    if (!shared) return [];
    const message = `In ${left.rule.name}, ${quoted(itemText(item))} can be left out, and both it and what follows can start with ${quoted(shared.name)}.`;
    return [problem('starts-like-follower', item, message)];
  });
}

/** A rule that only uses such a rule is not to blame, so the search follows the uses until they go round. */
function endlessRule(grammar: Productions): GrammarProblem[] {
  const ending = endingSymbols(grammar);
  const isEndless = (symbol: GrammarSymbol): symbol is Nonterminal => !ending.has(symbol);
  const met = new Set<Nonterminal>();
  let at = grammar.nonterminals.find(isEndless);
  for (; at && !met.has(at); at = at.productions[0].right.find(isEndless)) met.add(at);
  return at ? [problem('never-ends', at.rule, `${at.rule.name} can never end, so no text fits it.`)] : [];
}

/** Left recursion and empty choices bring the other problems with them, so either is reported alone. */
export function choiceProblems(
  grammar: Productions,
  sets: FirstSets,
  conflicts: readonly Conflict[],
): GrammarProblem[] {
  const recursive = grammar.nonterminals.filter((each) => !each.bracket && startsWithItself(each, sets));
  if (recursive.length > 0) {
    return recursive.map(({ rule }) =>
      problem('left-recursion', rule, `${rule.name} can start with itself. Write the repetition with { }.`),
    );
  }
  const empty = grammar.nonterminals.flatMap((each) => emptyChoice(each, sets));
  if (empty.length > 0) return empty;
  const inRule = followSets(grammar, sets, ({ bracket }) => bracket !== undefined);
  const unclear = [
    ...sameStarts(conflicts),
    ...grammar.productions.flatMap((each) => likeFollower(each, sets, inRule)),
  ];
  return unclear.length > 0 ? unclear : endlessRule(grammar);
}
