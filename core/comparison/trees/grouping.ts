// A tree as its leaves, and the stretches of them that its nodes hold together. Labels and wrappers then do not matter.
import type { Notation } from '../../syntax/notation';
import { firstIndexWhere, type Span } from '../../syntax/source';
import { branchesOf, type Node } from '../../syntax/tree';
import { walk } from '../../syntax/walk';

export interface Leaf {
  readonly kind: 'name' | 'number' | 'string';
  readonly text: string;
}

/** Counts leaves; `end` is excluded. */
export type Stretch = Span;

export interface Group extends Stretch {
  /** A list of statements and a link in a chain of `;` need no node of their own, but no node may cut across them. */
  readonly kind: 'expression' | 'statement' | 'list' | 'link';
  /** Its place in the program. */
  readonly span: Span;
  /** Other ends that its node may have, since an `else` is often printed beside its `if`. */
  readonly otherEnds?: readonly number[];
}

export interface Grouping {
  readonly leaves: readonly Leaf[];
  readonly groups: readonly Group[];
}

/** A string may be printed without its quotes, and then looks like a name. */
export const sameLeaf = (a: Leaf, b: Leaf | undefined): boolean =>
  a.text === b?.text || (a.kind === 'number' && b?.kind === 'number' && Number(a.text) === Number(b.text));

export const cutsAcross = (a: Stretch, b: Stretch): boolean =>
  (a.start < b.start && b.start < a.end && a.end < b.end) || (b.start < a.start && a.start < b.end && b.end < a.end);

function leafOf(node: Node): Leaf | undefined {
  if ((node.kind !== 'name' && node.kind !== 'literal') || node.implied) return undefined;
  const { category, text } = node.token;
  if (category === 'name' || category === 'number') return { kind: category, text };
  return category === 'string' && /\w/.test(text) && !text.includes('\\')
    ? { kind: category, text: text.slice(1, -1) }
    : undefined;
}

const EXPRESSIONS: readonly Node['kind'][] = ['binary', 'short-circuit'];

/** How these show their parts is left to each interpreter. */
const FREE: readonly Node['kind'][] = ['index', 'unary', 'discard', 'result'];

export function groupingOf(root: Node, { binarySequence }: Notation): Grouping {
  const nodes: Node[] = [];
  walk(root, (node) => nodes.push(node));
  // A tree may or may not show the name of a loop or a function, so a variable of that name is passed over.
  const labels = new Set(
    nodes.map((node) => (node.kind === 'call' ? node.token : 'label' in node ? node.label : undefined)?.text),
  );
  const leafNodes = nodes
    .filter((node) => leafOf(node) && !labels.has(leafOf(node)?.text))
    .sort((a, b) => a.start - b.start);
  const leavesBefore = (offset: number): number => firstIndexWhere(leafNodes, ({ start }) => start >= offset);
  const group = (kind: Group['kind'], span: Span): Group => ({
    kind,
    span: { start: span.start, end: span.end },
    start: leavesBefore(span.start),
    end: leavesBefore(span.end),
  });
  const groupsOf = (node: Node): Group[] => {
    if (node.kind === 'if')
      return [
        { ...group('statement', node), otherEnds: branchesOf(node).branches.map(({ body }) => leavesBefore(body.end)) },
      ];
    if (node.kind !== 'sequence')
      return FREE.includes(node.kind)
        ? []
        : [group(EXPRESSIONS.includes(node.kind) ? 'expression' : 'statement', node)];
    const links = binarySequence ? node.statements.slice(1, -1) : [];
    return [group('list', node), ...links.map(({ end }) => group('link', { start: node.start, end }))];
  };
  return {
    leaves: leafNodes.flatMap((node) => leafOf(node) ?? []),
    groups: nodes.flatMap(groupsOf).filter(({ start, end }) => end - start > 1),
  };
}
