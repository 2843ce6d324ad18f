// The tree as it is shown. In memory a sequence is flat, since its length has no limit; here it gets its language's shape.
import { categoryOf, type Notation, type Word } from './notation';
import { spellLiteral } from './printer';
import { grouped, shorten } from './text';
import { childrenOf, copyOf, type Node, sequenceOf, type Statement } from './tree';

/** The statements that an unrolling has put in front of a loop. */
export interface Copy {
  /** Tells it from every other copy of the same body. */
  readonly key: string;
  /** Its loop and its pass. */
  readonly label: string;
  readonly pass: number;
  /** How many statements of the remaining program lie in it. They are always the first. */
  readonly length: number;
}

export interface Drawn {
  readonly node: Node;
  /** Set on the root of a copy. */
  readonly copy?: Copy;
  /** Its children or, for a sequence, all that it joins. */
  parts(): readonly Drawn[];
}

/** A longer chain of `;` is too deep to read. */
const LONGEST_CHAIN = 12;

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

/** The clone of a loop's condition. It is a tree of its own, and no part of the loop. */
export const cloneIn = (node: Node | undefined): Node | undefined => (node && 'clone' in node ? node.clone : undefined);

/** The clone is listed among a loop's parts right after the condition. */
export const clonePositionIn = ({ kind }: Node): number => (kind === 'repeat-until' ? 2 : 1);

/** Wrappers with nothing to say are left out. */
export function drawn(node: Node): Drawn {
  if (node.kind === 'sequence' && node.statements.length === 1) return drawn(node.statements[0]);
  if (node.kind === 'result' || (node.kind === 'discard' && node.value.kind !== 'literal')) return drawn(node.value);
  return { node, parts: () => childrenOf('clone' in node ? copyOf(node, { clone: undefined }) : node).map(drawn) };
}

export function chainOf(parts: readonly Drawn[]): Drawn {
  if (parts.length === 1) return parts[0];
  const statements = parts.flatMap(({ node }) => (node.kind === 'sequence' ? node.statements : (node as Statement)));
  return { node: sequenceOf(statements), parts: () => parts };
}

/** Statements with each copy as one subtree. `copies` go from the innermost outwards. */
export function withCopies(statements: readonly Statement[], copies: readonly Copy[]): Drawn {
  let head: Drawn[] = [];
  let taken = 0;
  for (const copy of copies) {
    head = [{ ...chainOf([...head, ...statements.slice(taken, copy.length).map(drawn)]), copy }];
    taken = copy.length;
  }
  return chainOf([...head, ...statements.slice(taken).map(drawn)]);
}

export const joinsInPairs = ({ node }: Drawn, notation: Notation): boolean =>
  node.kind === 'sequence' && notation.binarySequence === true;

/** The two children of the last `;` in a chain that nests to the left. */
export const lastPair = (parts: readonly Drawn[]): readonly Drawn[] =>
  parts.length > 2 ? [chainOf(parts.slice(0, -1)), ...parts.slice(-1)] : parts;

/** A node's line in an outline, and what is under it. A long chain is one line, with all its statements under it. */
export function outlineOf(tree: Drawn, notation: Notation): { label: string; children: readonly Drawn[] } {
  const label = labelOf(tree.node, notation).text;
  const parts = tree.parts();
  if (!joinsInPairs(tree, notation)) return { label, children: parts };
  if (parts.length <= LONGEST_CHAIN) return { label, children: lastPair(parts) };
  return { label: `${label} ×${grouped(parts.length - 1)}, nested to the left`, children: parts };
}
