// Going through a tree.
import { branchesOf, type Node } from './tree';

/** All of a node's children, in source order. An `elsif` chain is flat. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'missing':
    case 'skip':
    case 'break':
    case 'return':
      return [];
    case 'index':
      return [node.array, node.index];
    case 'unary':
      return [node.operand];
    case 'binary':
    case 'short-circuit':
      return [node.left, node.right];
    case 'assign':
      return [node.target, node.value];
    case 'declare':
      return node.value ? [...node.targets, node.value] : node.targets;
    case 'sequence':
      return node.statements;
    case 'discard':
    case 'result':
      return [node.value];
    case 'if': {
      const { branches, otherwise } = branchesOf(node);
      const parts = branches.flatMap(({ condition, body }) => [condition, body]);
      return otherwise ? [...parts, otherwise] : parts;
    }
    case 'while':
      return node.clone ? [node.condition, node.clone, node.body] : [node.condition, node.body];
    case 'textbook-while':
      return [node.condition, node.body];
    case 'repeat':
      return [node.count, node.body];
    case 'repeat-until':
      return node.clone ? [node.body, node.condition, node.clone] : [node.body, node.condition];
    case 'for':
      return node.spent ? [node.counter, node.body] : [node.counter, node.from, node.to, node.body];
    case 'loop':
      return [node.body];
    case 'call':
      return node.arguments.map(({ value }) => value);
    case 'read':
      return node.targets;
    case 'write':
      return node.values;
  }
}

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
