// All that an alternative can match, as far as a tag can tell its ways apart. That needs no program.
import type { GrammarSymbol, Nonterminal, Production } from '../../grammar';
import type { Description } from './description';
import { type Letter, makesExpression, type Progress, type Sort, type Tag, tagOf } from './tags';

/** A part, by its sort, or a word. */
export type Matched = Sort | { readonly word: string };

export type Way = readonly Matched[];

/** For each point that can be reached, a shortest way to it. */
type Ends = Map<Progress, Way>;

/** A way only serves as an example, so a longer one is cut. */
const LONGEST = 60;

export const isParenthesis = (word: string): boolean => word === '(' || word === ')';

export const wordsIn = (row: readonly GrammarSymbol[]): string[] =>
  row.flatMap((symbol) => (symbol.kind === 'terminal' ? (symbol.word ?? []) : []));

/** The production, and all without a tag that hand their parts and words on to it, nearest first. */
export function handedOnTo(production: Production): Production[] {
  const reached = new Set([production]);
  for (const { right } of reached) {
    const under = right.flatMap((symbol) => (symbol.kind === 'nonterminal' ? symbol.productions : []));
    for (const each of under) if (!tagOf(each)) reached.add(each);
  }
  return [...reached];
}

/** Undefined for a word that the tag overlooks. */
export function letterOfWord(word: string, tag: Tag | undefined, description: Description): Letter | undefined {
  if (isParenthesis(word)) return undefined;
  if (tag === 'declare') return description.types.has(word) ? 'T' : undefined;
  if (tag !== 'left' && tag !== 'right' && tag !== 'prefix') return undefined;
  return (tag === 'prefix' ? description.prefix : description.operators).has(word) ? 'word' : 'other';
}

/** Tells whether the way is news. */
function keepShorter(ends: Ends, end: Progress, way: Way): boolean {
  const cut = way.slice(0, LONGEST);
  if (cut.length >= (ends.get(end)?.length ?? Infinity)) return false;
  ends.set(end, cut);
  return true;
}

export class Ways {
  /** A rule without a tag may use itself, so these grow until a round adds nothing. */
  private readonly known = new Map<Nonterminal, Map<Progress, Ends>>();
  private grown = false;

  /** `tag` decides which words count. */
  constructor(
    private readonly description: Description,
    private readonly tag?: Tag,
  ) {}

  through(row: readonly GrammarSymbol[], from: Progress): Ends {
    for (;;) {
      this.grown = false;
      const ends = this.along(row, from);
      for (const [nonterminal, byStart] of this.known)
        for (const [start, found] of byStart) this.grow(nonterminal, start, found);
      if (!this.grown) return ends;
    }
  }

  /** Whether there is a way through the row, and every way fits. */
  alwaysFit(row: readonly GrammarSymbol[], from: Progress): boolean {
    const ends = [...this.through(row, from).keys()];
    return ends.length > 0 && ends.every(({ fits }) => fits);
  }

  private grow({ productions }: Nonterminal, start: Progress, found: Ends): void {
    for (const production of productions) {
      const tag = tagOf(production);
      const ends = tag ? this.single(makesExpression(tag) ? 'E' : 'S', start) : this.along(production.right, start);
      for (const [end, way] of ends) if (keepShorter(found, end, way)) this.grown = true;
    }
  }

  private along(row: readonly GrammarSymbol[], from: Progress): Ends {
    let ends: Ends = new Map([[from, []]]);
    for (const symbol of row) {
      const further: Ends = new Map();
      for (const [point, way] of ends)
        for (const [end, more] of this.over(symbol, point)) keepShorter(further, end, [...way, ...more]);
      ends = further;
    }
    return ends;
  }

  private over(symbol: GrammarSymbol, from: Progress): Ends {
    if (symbol.kind === 'terminal') {
      const { word, name } = symbol;
      if (word !== undefined) return this.single({ word }, from);
      return this.single(this.description.tokens.find((token) => token.name === name)?.value ? 'E' : 'N', from);
    }
    const byStart = this.known.get(symbol) ?? new Map<Progress, Ends>();
    const ends = byStart.get(from) ?? new Map<Progress, Way>();
    this.grown ||= !byStart.has(from);
    this.known.set(symbol, byStart.set(from, ends));
    return ends;
  }

  private single(matched: Matched, from: Progress): Ends {
    const letter = typeof matched === 'string' ? matched : letterOfWord(matched.word, this.tag, this.description);
    return new Map([[letter ? from.after(letter) : from, [matched]]]);
  }
}
