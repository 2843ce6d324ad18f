import { categoryOf, type Notation, type Word } from './notation';
import { spellLiteral } from './printer';
import { shorten } from './text';
import { childrenOf, type Node } from './tree';

/** What stands for a node in a drawing of the tree. */
export function labelOf(node: Node, notation: Notation): Word {
  const keyword = (text: string): Word => ({ text: shorten(text), category: 'keyword' });
  const given = notation.label?.(node);
  if (given !== undefined) return keyword(given);
  switch (node.kind) {
    case 'sequence':
      return { text: node.statements.length === 0 ? '(nothing)' : ';', category: 'symbol' };
    case 'literal':
      return { text: spellLiteral(node, notation), category: categoryOf(node) };
    case 'index':
      return { text: '[ ]', category: 'symbol' };
    case 'unary':
    case 'binary':
      return { text: node.operator.symbol, category: 'symbol' };
    case 'loop':
    case 'break':
      return keyword(node.label?.text ? `${node.token.text} ${node.label.text}` : node.token.text);
    default:
      return { text: shorten(node.token.text), category: node.token.category };
  }
}

/** The node that a drawing shows for this one: wrappers with nothing to say are left out. */
export function drawnAs(node: Node): Node {
  if (node.kind === 'sequence' && node.statements.length === 1) return drawnAs(node.statements[0]);
  return node.kind === 'result' || (node.kind === 'discard' && node.value.kind !== 'literal') ? node.value : node;
}

export const drawnChildren = (node: Node): Node[] => childrenOf(node).map(drawnAs);
