// A tree of any size as one to draw: whole along the way to its focus, and folded away from that.
import { ELLIPSIS, grouped } from '../../syntax/text';
import type { Twig } from '../tree-view';

export type Look = Pick<Twig, 'key' | 'label' | 'category' | 'caption' | 'range' | 'state'>;

export interface Branching<Node> {
  childrenOf(node: Node): readonly Node[];
  lookOf(node: Node): Look;
}

/** More than the run's tree has, since a derivation needs a column of nodes for each operand. */
const BUDGET = 110;
/** How many children, or nodes above the focus, are shown at first, and how many more with each click. */
const SIBLINGS = 5;
const LEVELS = 24;
/** A node with no more children than this has them from its rule, and not from a repetition, so all are shown. */
const LONGEST_RULE = 10;

const twigOf = (look: Look, isFocus = false): Twig => ({
  ...look,
  original: look.key,
  inRedex: isFocus,
  isRedex: isFocus,
  isClone: false,
  children: [],
});

const gapOf = (key: string, count: number, what: string): Twig => ({
  ...twigOf({ key, label: `${ELLIPSIS} ${grouped(count)} ${what}`, category: 'symbol' }),
  folded: 'more',
});

/**
 * `way` leads from the focus up to the root. A tree without a focus has only its root there, and is opened from that.
 * `opened` holds the keys of the folds that the user has opened.
 */
export function foldedTree<Node>(
  tree: Branching<Node>,
  way: readonly Node[],
  hasFocus: boolean,
  opened: ReadonlySet<string>,
): Twig {
  let levels = LEVELS;
  while (opened.has(`above${levels}`)) levels += LEVELS;
  const shownWay = way.slice(0, levels);
  const top = shownWay[shownWay.length - 1];
  const twigFor = (node: Node): Twig => twigOf(tree.lookOf(node), hasFocus && node === way[0]);
  const root = twigFor(top);
  const waiting = [{ node: top, twig: root, distance: 0 }];
  let size = 1;

  for (let next = waiting.shift(); next; next = waiting.shift()) {
    const { node, twig, distance } = next;
    const children = tree.childrenOf(node);
    if (children.length === 0) continue;
    const height = shownWay.indexOf(node);
    const optional = height < 0 && !opened.has(twig.key);
    if (optional && size >= BUDGET) {
      twig.folded = twig.label;
      continue;
    }
    if (optional) twig.foldable = { rank: size, text: twig.label };

    // What the parser has just made lies before the way, or last under the focus.
    const onWay = height > 0 ? children.indexOf(shownWay[height - 1]) : hasFocus && height === 0 ? children.length : 0;
    const isList = children.length > LONGEST_RULE;
    let first = isList && onWay > SIBLINGS ? onWay - SIBLINGS + 1 : 0;
    while (first > 0 && opened.has(`${twig.key}-${first}`)) first = Math.max(0, first - SIBLINGS);
    let end = isList ? onWay + SIBLINGS : children.length;
    while (opened.has(`${twig.key}+${end}`)) end += SIBLINGS;
    if (first > 0) twig.children.push(gapOf(`${twig.key}-${first}`, first, 'more'));
    children.slice(first, end).forEach((child, at) => {
      const bud = twigFor(child);
      // Nearer to the focus comes first: lower on the way, and then closer to it.
      const fromWay = Math.max(0, height) + Math.abs(first + at - onWay) * (hasFocus ? 1 : 0.1);
      twig.children.push(bud);
      waiting.push({ node: child, twig: bud, distance: shownWay.includes(child) ? 0 : distance + 1 + fromWay });
    });
    if (end < children.length) twig.children.push(gapOf(`${twig.key}+${end}`, children.length - end, 'more'));
    waiting.sort((a, b) => a.distance - b.distance);
    if (optional) size += twig.children.length;
  }
  return way.length > levels
    ? { ...gapOf(`above${levels}`, way.length - levels, 'more above'), children: [root] }
    : root;
}
