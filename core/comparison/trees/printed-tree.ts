// Indented lines, read as a tree in pre-order.
import { escaped, filledLines, LONGEST_MODEL } from '../lines';
import { NUMBER } from '../results/numbers';
import type { LineFrame } from '../tokens/line-frame';
import type { Leaf, Stretch } from './grouping';

/** What may stand before a node's label: blanks and drawn branches, or else dots, underscores or pairs of dashes. */
export const INDENTATIONS = [/^(?:[\s│|]|[├└╰+`\\|][─-]+[┬>]?)*/, /^(?:\s|\.(?!\d)|--|_)*/];

/** A long string is known by its start and its length. */
function stringPattern(text: string): string {
  const characters = [...text];
  const rest = characters.splice(LONGEST_MODEL);
  return `${escaped(characters.join(''))}[^]{${rest.length}}`;
}

export interface TreeStyle {
  readonly indentation: RegExp;
  /** Set if its lines have other numbers too, such as places. Only a number in this frame is then a leaf. */
  readonly numberFrame?: LineFrame;
}

/** Its stretch holds its own leaves, and those of all that is indented under it. */
export interface PrintedNode extends Stretch {
  readonly line: string;
  readonly label: string;
  readonly parent?: PrintedNode;
}

export interface PrintedTree {
  readonly nodes: readonly PrintedNode[];
  readonly leaves: readonly (Leaf & { readonly row: number })[];
}

export function rootOf(node: PrintedNode): PrintedNode {
  let root = node;
  while (root.parent) root = root.parent;
  return root;
}

/** Finds a line's numbers, and the names and strings that the program has. */
function leafFinder(expected: readonly Leaf[], { numberFrame }: TreeStyle): (label: string) => Leaf[] {
  const textsOf = (kind: Leaf['kind']): string[] => [
    ...new Set(expected.filter((leaf) => leaf.kind === kind).map(({ text }) => text)),
  ];
  const names = new Set(textsOf('name'));
  const strings = textsOf('string').sort((a, b) => b.length - a.length);
  const signed = textsOf('number').some((text) => text.startsWith('-'));
  const number = signed ? NUMBER : NUMBER.replace(/^-\?/, '');
  const string = strings.map(stringPattern).join('|') || '(?!)';
  const pattern = new RegExp(String.raw`(?<![\p{L}\d])(?:(${string})(?![\p{L}\d])|(${number})|\p{L}[\p{L}\d]*)`, 'gu');
  return (label) => {
    const framed = numberFrame?.textIn(label);
    if (framed !== undefined && /^-?\.?\d/.test(framed)) return [{ kind: 'number', text: framed }];
    return [...label.matchAll(pattern)].flatMap(([text, asString, asNumber]): Leaf[] => {
      if (asString) return [{ kind: 'string', text }];
      if (asNumber) return numberFrame ? [] : [{ kind: 'number', text }];
      return names.has(text) ? [{ kind: 'name', text }] : [];
    });
  };
}

export function printedTreeOf(text: string, expected: readonly Leaf[], style: TreeStyle): PrintedTree {
  const leavesIn = leafFinder(expected, style);
  const nodes: PrintedNode[] = [];
  const leaves: (Leaf & { row: number })[] = [];
  const open: (PrintedNode & { depth: number; end: number })[] = [];
  const closeTo = (depth: number): void => {
    for (let last = open.at(-1); last && last.depth >= depth; open.pop(), last = open.at(-1)) last.end = leaves.length;
  };
  for (const line of filledLines(text)) {
    const depth = style.indentation.exec(line)?.[0].length ?? 0;
    const label = line.slice(depth);
    if (label.trim() === '') continue;
    closeTo(depth);
    const node = { line, label, depth, parent: open.at(-1), start: leaves.length, end: leaves.length };
    for (const leaf of leavesIn(label)) leaves.push({ ...leaf, row: nodes.length });
    nodes.push(node);
    open.push(node);
  }
  closeTo(0);
  return { nodes, leaves };
}
