import { childrenOf, type Node } from './tree';

/** Visits parents first, in source order, without recursion. A sequence adds no depth. */
export function walk(root: Node, visit: (node: Node, depth: number) => void): void {
  const nodes = [root];
  const depths = [0];
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = (depths.pop() ?? 0) + (node.kind === 'sequence' ? 0 : 1);
    visit(node, depth);
    const children = childrenOf(node);
    for (let at = children.length - 1; at >= 0; at--) {
      nodes.push(children[at]);
      depths.push(depth);
    }
  }
}
