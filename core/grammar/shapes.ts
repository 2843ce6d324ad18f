// What each tag of a grammar makes of the things that its alternative matched.
import type { Category } from '../syntax/scanner';

export interface AbstractNode {
  readonly label: string;
  /** That of its token. A node that is named after a rule, as a list is, has none. */
  readonly category?: Category;
  /** The nodes of the derivation that stay as this one. Most have one; `LOOP MAIN` has two. */
  readonly origins: readonly number[];
  /** The index of its first origin's token. */
  readonly at: number;
  readonly children: readonly AbstractNode[];
}

/** What an alternative matched, itself or through alternatives without a tag. Parentheses and layout are gone. */
export interface Matched {
  /** The rule that it belongs to. */
  readonly rule: AbstractNode;
  /** Its keywords and symbols. */
  readonly words: readonly AbstractNode[];
  /** Its names and constants, and what the tags within it have made. */
  readonly parts: readonly AbstractNode[];
}

export type Shape = (matched: Matched) => AbstractNode | undefined;

export const over = (head: AbstractNode, children: readonly AbstractNode[]): AbstractNode => ({ ...head, children });

/** One node for two tokens. */
export const merged = (first: AbstractNode, second: AbstractNode, gap = ' '): AbstractNode => ({
  ...first,
  label: first.label + gap + second.label,
  origins: [...first.origins, ...second.origins],
});

/** The shape of every tag that has none of its own: the first word goes over the parts. */
export const headed: Shape = ({ rule, words, parts }) => over(words[0] ?? rule, parts);

const toLeft: Shape = ({ rule, words, parts }) =>
  parts.slice(1).reduce((left, right, at) => over(words[at] ?? rule, [left, right]), parts[0]);

const toRight: Shape = ({ rule, words, parts }) =>
  parts.slice(0, -1).reduceRight((right, left, at) => over(words[at] ?? rule, [left, right]), parts[parts.length - 1]);

const prefixed: Shape = ({ words, parts }) => words.reduceRight((operand, word) => over(word, [operand]), parts[0]);

/** Like a prefix, but a sign directly before a number is part of it. */
const signed: Shape = (matched) => {
  const [[sign], [operand]] = [matched.words, matched.parts];
  const isSigned = operand.category === 'number' && operand.origins.length === 1 && operand.at === sign.at + 1;
  return isSigned ? { ...merged(sign, operand, ''), category: 'number' } : prefixed(matched);
};

/** The first part, if there is one, is a name that belongs to the keyword. */
const named: Shape = ({ words: [keyword], parts: [name, ...rest] }) =>
  name ? over(merged(keyword, name), rest) : keyword;

export const SHAPES: Readonly<Record<string, Shape>> = {
  sequence: ({ rule, parts }) => (parts.length === 1 ? parts[0] : over(rule, parts)),
  skip: ({ rule, words }) => words[0] ?? rule,
  omit: () => undefined,
  left: toLeft,
  right: toRight,
  'assign-value': toRight,
  prefix: prefixed,
  signed,
  named,
};
