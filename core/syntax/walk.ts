import { childrenOf, type Node } from './tree';

/** What a visit gives so that the node's children are left out. */
export const NO_DEEPER = Symbol('no deeper');

/** Visits parents first, in source order, without recursion. A sequence adds no depth. */
export function walk(root: Node, visit: (node: Node, depth: number) => unknown): void {
  // Only the way down from the root is kept, since a sequence may have millions of children.
  const above: { children: readonly Node[]; next: number; depth: number }[] = [];
  let [children, next, depth]: [readonly Node[], number, number] = [[root], 0, 0];
  for (;;) {
    while (next === children.length) {
      const outer = above.pop();
      if (!outer) return;
      ({ children, next, depth } = outer);
    }
    const node = children[next++];
    const { kind } = node;
    const own = kind === 'sequence' ? depth : depth + 1;
    if (visit(node, own) === NO_DEEPER || kind === 'name' || kind === 'literal') continue;
    above.push({ children, next, depth });
    children = childrenOf(node);
    next = 0;
    depth = own;
  }
}
