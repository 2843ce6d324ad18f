// What the parser has matched and no tag has used yet: words, and parts.
import type { Token } from '../../syntax/scanner';
import type { Span } from '../../syntax/source';
import { type Expression, type Node, type Sequence, sequenceOf, type Statement } from '../../syntax/tree';

/** Its span takes in its parentheses. */
export interface ExpressionPart extends Span {
  readonly sort: 'N' | 'E';
  readonly node: Expression;
}

export interface StatementPart extends Span {
  readonly sort: 'S';
  /** Lists within lists are flattened only once, when they become a body: a recursive rule nests one for each statement. */
  readonly inner: readonly (Statement | StatementPart)[];
  /** The words around a list, such as `begin` and `end`. The statement whose body it becomes is shown with them. */
  readonly opening: readonly Token[];
  readonly closing: readonly Token[];
}

export type Part = ExpressionPart | StatementPart;

export type Matched = Part | Token;

export const isPart = (matched: Matched): matched is Part => 'sort' in matched;
export const isWord = (matched: Matched): matched is Token => !('sort' in matched);
export const isExpression = (matched: Matched): matched is ExpressionPart => isPart(matched) && matched.sort !== 'S';
export const isStatement = (matched: Matched): matched is StatementPart => isPart(matched) && matched.sort === 'S';

export const isTheWord = (matched: Matched | undefined, word: string): boolean =>
  matched !== undefined && isWord(matched) && matched.kind === word;

export const NO_WORDS: readonly Token[] = [];

export function bodyOf(part: StatementPart): Sequence {
  const statements: Statement[] = [];
  const waiting: (Statement | StatementPart)[] = [part];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ('kind' in next) statements.push(next);
    else for (let at = next.inner.length - 1; at >= 0; at--) waiting.push(next.inner[at]);
  }
  return sequenceOf(statements, part.start);
}

export const nodeOf = (part: Part): Node => (part.sort === 'S' ? bodyOf(part) : part.node);

/** How a statement was written: its words, and in between the numbers of its parts, as `childrenOf` lists them. */
export type Spelling = readonly (string | number)[];

/** A copy that the machine makes of a node keeps its spelling. */
export type Spelt<N extends Node> = N & { readonly spelling?: Spelling };

export function spellingOf(row: readonly Matched[]): Spelling {
  let count = 0;
  const texts = (words: readonly Token[]): string[] => words.map(({ text }) => text);
  return row.flatMap((each): Spelling => {
    if (isWord(each)) return [each.text];
    if (!isStatement(each)) return [count++];
    // A declaration that has been split is several statements, where the source had one.
    const isSplit = each.inner.length > 1 && 'kind' in each.inner[0];
    return isSplit ? ['(', count++, ')'] : [...texts(each.opening), count++, ...texts(each.closing)];
  });
}
