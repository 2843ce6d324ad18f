// What the debugger must know of a language, and reads off its grammar: how to join statements, how tightly
// operators bind, and which words to borrow.
import type { Grammar, GrammarSymbol, Nonterminal, Production } from '../../grammar';
import type { Description } from './description';
import { makesExpression, Progress, type Tag, tagOf } from './tags';
import { isParenthesis, type Way, Ways, wordsIn } from './ways';

export interface Outline {
  readonly tags: ReadonlySet<Tag>;
  /** The word that repeats with statements, and whether it also follows the last. */
  readonly separator?: { readonly word: string; readonly terminates: boolean };
  /** The word between a name and the value that it gets. */
  readonly assignment?: string;
  /** For a rule that makes expressions. A higher one binds tighter. */
  precedenceOf(rule: Nonterminal): number;
  /** The rules that give one expression or name, the widest first. */
  readonly expressions: readonly Nonterminal[];
  /** Whether all that the symbol matches is statements, and the words around them. */
  startsStatement(symbol: GrammarSymbol): boolean;
}

const wordOf = (symbol: GrammarSymbol | undefined): string | undefined =>
  symbol?.kind === 'terminal' ? symbol.word : undefined;

const nonterminalsIn = (row: readonly GrammarSymbol[]): Nonterminal[] =>
  row.filter((symbol) => symbol.kind === 'nonterminal');

export const isInParentheses = ({ right }: Production): boolean =>
  wordOf(right[0]) === '(' && wordOf(right.at(-1)) === ')';

/** The productions that the row leads to, nearest first, without going into a statement or an expression. */
function listsUnder(row: readonly GrammarSymbol[], partOf = (right: readonly GrammarSymbol[]) => right): Production[] {
  const listsOf = (symbols: readonly GrammarSymbol[]): Production[] =>
    nonterminalsIn(symbols)
      .flatMap(({ productions }) => productions)
      .filter((each) => (tagOf(each) ?? 'sequence') === 'sequence');
  const reached = new Set(listsOf(row));
  for (const { right } of reached) for (const each of listsOf(partOf(right))) reached.add(each);
  return [...reached];
}

/** Whether it ends in what leads back to it, as the round of a repetition does. */
const repeats = (production: Production): boolean =>
  listsUnder(production.right.slice(-1), (right) => right.slice(-1)).includes(production);

function separatorOf({ productions }: Grammar): Outline['separator'] {
  const sequences = productions.filter((each) => tagOf(each) === 'sequence');
  for (const round of sequences.flatMap((each) => [each, ...listsUnder(each.right)]).filter(repeats)) {
    const under = listsUnder(round.right.slice(0, -1)).filter((each) => !tagOf(each) && wordOf(each.right.at(-1)));
    for (const { right } of [round, ...under]) {
      const words = wordsIn(right);
      // Two words are a pair of brackets.
      if (words.length !== 1) continue;
      const leads = wordOf(right[0]) !== undefined && right.length > 1;
      return { word: words[0], terminates: !leads };
    }
  }
  return undefined;
}

/** A shortest way that gives the parts, through the first alternative with the tag that has one. */
function wayGiving(parts: string, tags: readonly Tag[], grammar: Grammar, description: Description): Way | undefined {
  for (const production of grammar.productions) {
    if (!tags.some((tag) => tag === tagOf(production))) continue;
    const ends = [...new Ways(description).through(production.right, Progress.before(parts))];
    const found = ends.find(([{ fits }]) => fits);
    if (found) return found[1];
  }
  return undefined;
}

/** How the statements are written that the textbook's `while` becomes. */
export const borrowedWays = (grammar: Grammar, description: Description): { if?: Way; skip?: Way } => ({
  if: wayGiving('E S S', ['if'], grammar, description),
  skip: wayGiving('', ['skip'], grammar, description) ?? wayGiving('{N}', ['skip'], grammar, description),
});

function assignmentOf(grammar: Grammar, description: Description): string | undefined {
  const isPlain = (word: string | undefined): boolean =>
    word !== undefined && !isParenthesis(word) && !description.compound.has(word);
  return grammar.productions
    .filter((each) => tagOf(each) === 'assign' || tagOf(each) === 'assign-value')
    .flatMap(({ right }) => {
      // It follows the name, and is written there or in a rule of its own.
      const next = right[right.findIndex((symbol) => wordOf(symbol) === undefined) + 1] as GrammarSymbol | undefined;
      return next?.kind === 'nonterminal'
        ? next.productions.filter((each) => !tagOf(each)).map((each) => each.right[0])
        : next;
    })
    .map(wordOf)
    .find((word) => isPlain(word) && !description.prefix.has(word ?? ''));
}

/** For each rule, how many levels of operators lie in and under it, outside parentheses. */
function heightsOf({ nonterminals }: Grammar): Map<Nonterminal, number> {
  const heights = new Map<Nonterminal, number>();
  function heightOf(rule: Nonterminal): number {
    const known = heights.get(rule);
    if (known !== undefined) return known;
    heights.set(rule, 0);
    const own = rule.productions.map((production) => {
      const tag = tagOf(production);
      if (isInParentheses(production)) return 0;
      return Math.max(0, ...nonterminalsIn(production.right).map(heightOf)) + (tag && makesExpression(tag) ? 1 : 0);
    });
    heights.set(rule, Math.max(0, ...own));
    return Math.max(0, ...own);
  }
  nonterminals.forEach(heightOf);
  return heights;
}

export function outlineOf(grammar: Grammar, description: Description): Outline {
  const heights = heightsOf(grammar);
  const precedenceOf = (rule: Nonterminal): number => heights.size + 1 - (heights.get(rule) ?? 0);
  const ways = new Ways(description);
  const [oneExpression, statements, someStatements] = ['E', '{S}', 'S {S}'].map((parts) => Progress.before(parts));
  // A rule such as `"else" Expr` gives one expression too, but is none.
  const isBare = (rule: Nonterminal): boolean =>
    [...ways.through([rule], oneExpression).values()].every((way) =>
      way.every((each) => typeof each === 'string' || isParenthesis(each.word)),
    );
  const ofStatements = new Set<GrammarSymbol>(
    grammar.nonterminals.filter(
      (rule) =>
        ways.alwaysFit([rule], statements) && [...ways.through([rule], someStatements).keys()].some(({ fits }) => fits),
    ),
  );
  return {
    tags: new Set(grammar.productions.flatMap((each) => tagOf(each) ?? [])),
    separator: separatorOf(grammar),
    assignment: assignmentOf(grammar, description),
    precedenceOf,
    startsStatement: (symbol) => ofStatements.has(symbol),
    expressions: grammar.nonterminals
      .filter((rule) => !rule.bracket && ways.alwaysFit([rule], oneExpression) && isBare(rule))
      .sort((a, b) => precedenceOf(a) - precedenceOf(b)),
  };
}
