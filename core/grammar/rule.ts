// A grammar as it is written: EBNF as data.
import type { Span } from '../syntax/source';

/** Spans here are offsets into the grammar's own text. */
export interface Rule extends Span {
  readonly name: string;
  readonly alternatives: readonly Alternative[];
}

export interface Alternative extends Span {
  readonly items: readonly Item[];
  /** Without its `@`. It says what the abstract tree makes of the alternative. */
  readonly tag?: string;
}

/** A word is quoted. A name is that of a rule or of a token. */
export interface Atom extends Span {
  readonly kind: 'word' | 'name';
  readonly text: string;
}

export interface Bracket extends Span {
  readonly kind: 'group' | 'option' | 'repetition';
  readonly alternatives: readonly Alternative[];
}

export type Item = Atom | Bracket;

/** A mistake in a grammar, with its place in the grammar's text. */
export interface GrammarProblem extends Span {
  readonly kind:
    | 'notation'
    | 'defined-twice'
    | 'unknown-name'
    | 'left-recursion'
    | 'never-ends'
    | 'same-start'
    | 'both-empty'
    | 'empty-inside'
    | 'starts-like-follower';
  readonly message: string;
}

export const EMPTY = 'ε';

export const BRACKETS: Readonly<Record<Bracket['kind'], string>> = { group: '()', option: '[]', repetition: '{}' };

export const isBracket = (item: Item): item is Bracket => 'alternatives' in item;

export function itemText(item: Item): string {
  if (isBracket(item)) {
    const [open, close] = BRACKETS[item.kind];
    return `${open} ${item.alternatives.map(alternativeText).join(' | ')} ${close}`;
  }
  if (item.kind === 'name') return item.text;
  return item.text.includes('"') ? `'${item.text}'` : `"${item.text}"`;
}

/** Without its tag, which is no part of the syntax. */
export const alternativeText = ({ items }: Alternative): string => items.map(itemText).join(' ') || EMPTY;

const LINE_WIDTH = 100;

/** The rules with their `=` lined up. One that is too long has a line for each alternative. */
export function rulesText(rules: readonly Rule[]): string[] {
  const width = Math.max(...rules.map(({ name }) => name.length));
  return rules.flatMap(({ name, alternatives }) => {
    const texts = alternatives.map(alternativeText);
    const line = `${name.padEnd(width)} = ${texts.join(' | ')}`;
    if (line.length <= LINE_WIDTH) return [line];
    return texts.map((text, at) => (at === 0 ? `${name.padEnd(width)} = ${text}` : `${' '.repeat(width)} | ${text}`));
  });
}
