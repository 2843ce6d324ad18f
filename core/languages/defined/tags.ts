// The tags of a grammar, and the parts that each takes.
import { isBracket, type Item, itemText, type Production, readRules } from '../../grammar';

/** N is a name, E an expression, S a statement and T the word of a type. */
export const PARTS = {
  sequence: '{S}',
  skip: '{N}',
  assign: 'N E',
  discard: 'E',
  declare: '[T] N [E] {N [E]} | N {N} T [E]',
  if: 'E S [S]',
  while: 'E S',
  'while-textbook': 'E S',
  repeat: 'E S',
  for: 'N E E S',
  read: 'N {N}',
  write: '{E}',
  writeln: '{E}',
  left: 'E {word E}',
  right: 'E {word E}',
  prefix: '{word} E',
  'assign-value': 'E [E]',
} as const;

export type Tag = keyof typeof PARTS;

const EXPRESSION_TAGS = ['left', 'right', 'prefix', 'assign-value'] as const satisfies readonly Tag[];

export type ExpressionTag = (typeof EXPRESSION_TAGS)[number];
export type StatementTag = Exclude<Tag, ExpressionTag>;

export const isTag = (name: string): name is Tag => Object.hasOwn(PARTS, name);

export const makesExpression = (tag: Tag): tag is ExpressionTag => EXPRESSION_TAGS.some((each) => each === tag);

/** Only for a grammar whose tags are all known. */
export const tagOf = ({ alternative }: Production): Tag | undefined => alternative?.tag as Tag | undefined;

export type Sort = 'N' | 'E' | 'S';

/** What a part or a word is to a tag. No tag takes `other`. */
export type Letter = Sort | 'T' | 'word' | 'other';

type Rest = readonly Item[];

/** The same rest, as rests that are empty or begin with a letter. */
function opened(rest: Rest): Rest[] {
  const [first, ...others] = rest;
  if (rest.length === 0 || !isBracket(first)) return [rest];
  const after = first.kind === 'repetition' ? rest : others;
  const entered = first.alternatives.map(({ items }) => [...items, ...after]);
  return [...entered, ...(first.kind === 'group' ? [] : [others])].flatMap(opened);
}

/** A point in reading a row of letters against a tag's parts: all that may still come. */
export class Progress {
  private readonly moves = new Map<Letter, Progress>();

  private constructor(
    private readonly rests: readonly Rest[],
    private readonly namesAreExpressions: boolean,
    private readonly known: Map<string, Progress>,
  ) {}

  static before(parts: string, namesAreExpressions = true): Progress {
    const [{ alternatives }] = readRules(`Parts = ${parts}`).rules;
    return new Progress(alternatives.map(({ items }) => items).flatMap(opened), namesAreExpressions, new Map());
  }

  /** Whether the row may end here. */
  get fits(): boolean {
    return this.rests.some(({ length }) => length === 0);
  }

  /** Equal points are the same object. */
  after(letter: Letter): Progress {
    const known = this.moves.get(letter);
    if (known) return known;
    const serves = [letter, ...(letter === 'N' && this.namesAreExpressions ? ['E'] : [])];
    const taking = this.rests.filter((rest) => rest.length > 0 && serves.includes(itemText(rest[0])));
    const rests = new Map(
      taking.flatMap((rest) => opened(rest.slice(1))).map((rest) => [rest.map(itemText).join(), rest]),
    );
    const key = JSON.stringify([...rests.keys()].sort());
    const next = this.known.get(key) ?? new Progress([...rests.values()], this.namesAreExpressions, this.known);
    this.known.set(key, next);
    this.moves.set(letter, next);
    return next;
  }
}

const beginnings = new Map<Tag, Progress>();

export function beforePartsOf(tag: Tag): Progress {
  const progress = beginnings.get(tag) ?? Progress.before(PARTS[tag], tag !== 'declare');
  beginnings.set(tag, progress);
  return progress;
}
