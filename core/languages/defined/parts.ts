// What the parser has matched and no tag has used yet: words, and parts.
import { parsedSequence } from '../../syntax/parsed-nodes';
import type { Token } from '../../syntax/scanner';
import type { Span } from '../../syntax/source';
import type { Expression, Node, Sequence, Statement } from '../../syntax/tree';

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
  return parsedSequence(statements, part.start);
}

export const nodeOf = (part: Part): Node => (part.sort === 'S' ? bodyOf(part) : part.node);

/** How a statement was written: its words, and in between the numbers of its parts, as `childrenOf` lists them. */
export type Spelling = readonly (string | number)[];

/** A copy that the machine makes of a node keeps its spelling. */
export type Spelt<N extends Node> = N & { spelling?: Spelling };

/** They are kept as long as the language is. */
const MOST_SPELLINGS = 1000;
const LONGEST_SPELLING = 1000;

/** A program has few spellings and many statements, which share them. */
export class Spellings {
  private readonly known = new Map<string, Spelling>();

  shared(spelling: Spelling): Spelling {
    const key = JSON.stringify(spelling);
    const known = this.known.get(key);
    if (known) return known;
    if (this.known.size < MOST_SPELLINGS && key.length <= LONGEST_SPELLING) this.known.set(key, spelling);
    return spelling;
  }
}

export function spellingOf(row: readonly Matched[], { spellings }: { spellings: Spellings }): Spelling {
  let count = 0;
  const spelling: (string | number)[] = [];
  for (const each of row) {
    if (isWord(each)) spelling.push(each.text);
    else if (!isStatement(each)) spelling.push(count++);
    // A declaration that has been split is several statements, where the source had one.
    else if (each.inner.length > 1 && 'kind' in each.inner[0]) spelling.push('(', count++, ')');
    else {
      for (const { text } of each.opening) spelling.push(text);
      spelling.push(count++);
      for (const { text } of each.closing) spelling.push(text);
    }
  }
  return spellings.shared(spelling);
}
