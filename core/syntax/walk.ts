import { branchesOf, type Expression, type Node, type Target } from './tree';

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
    case 'repeat':
      return [node.count, node.body];
    case 'for':
      return [node.counter, node.from, node.to, node.body];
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

type Mapper = (operand: Expression) => Expression;

const mapIndex = (target: Target, map: Mapper): Target =>
  target.kind === 'index' ? { ...target, index: map(target.index) } : target;

/**
 * A copy of the node with its operands replaced. Operands are the expressions that must be values before
 * the node itself is rewritten; `map` meets them in the order of evaluation.
 */
export function mapOperands(node: Node, map: Mapper): Node {
  switch (node.kind) {
    case 'index':
      return mapIndex(node, map);
    case 'unary':
      return { ...node, operand: map(node.operand) };
    case 'binary':
      return { ...node, left: map(node.left), right: map(node.right) };
    case 'short-circuit':
      return { ...node, left: map(node.left) };
    case 'assign':
      return { ...node, target: mapIndex(node.target, map), value: map(node.value) };
    case 'discard':
    case 'result':
      return { ...node, value: map(node.value) };
    case 'if':
      return { ...node, condition: map(node.condition) };
    case 'while':
      return { ...node, clone: map(node.clone ?? node.condition) };
    case 'repeat':
      return { ...node, count: map(node.count) };
    case 'for':
      return { ...node, from: map(node.from), to: map(node.to) };
    case 'call':
      return {
        ...node,
        arguments: node.arguments.map((argument) => {
          if (argument.mode === 'value') return { ...argument, value: map(argument.value) };
          return argument.value.kind === 'index' ? { ...argument, value: mapIndex(argument.value, map) } : argument;
        }),
      };
    case 'read':
      return { ...node, targets: node.targets.map((target) => mapIndex(target, map)) };
    case 'write':
      return { ...node, values: node.values.map(map) };
    default:
      return { ...node };
  }
}

const NO_OPERANDS: readonly Expression[] = [];

export function operandsOf(node: Node): readonly Expression[] {
  // Most nodes are of these kinds, and need not pay for a copy.
  if (node.kind === 'name') return NO_OPERANDS;
  if (node.kind === 'binary') return [node.left, node.right];
  if (node.kind === 'assign' && node.target.kind === 'name') return [node.value];
  const operands: Expression[] = [];
  mapOperands(node, (operand) => {
    operands.push(operand);
    return operand;
  });
  return operands;
}
