// The remaining program as a tree to draw, folded away from the redex.
import { drawnAs, drawnChildren, labelOf } from '../syntax/drawn-tree';
import type { Notation } from '../syntax/notation';
import { printNode } from '../syntax/printer';
import type { Category } from '../syntax/scanner';
import type { Range, Source } from '../syntax/source';
import { ELLIPSIS } from '../syntax/text';
import { childrenOf, isLoop, type Node, type Sequence } from '../syntax/tree';

export interface Twig {
  /** The same from step to step, for as long as this very node lasts. A copy has a key of its own. */
  readonly key: string;
  /** The same for a node and all its copies. */
  readonly original: string;
  readonly label: string;
  readonly category: Category;
  readonly range?: Range;
  readonly inRedex: boolean;
  readonly isRedex: boolean;
  /** Whether it is the root of a condition's clone. */
  readonly isClone: boolean;
  /** Set if it has children that are not shown: all of it, as text. */
  folded?: string;
  children: Twig[];
}

export interface DrawnProgram {
  readonly program: Sequence;
  readonly redex?: Node;
  /** For each statement, a text that tells its copy apart from other copies of the same source. */
  readonly copies: readonly string[];
}

/** About as many as stay readable beside an editor. */
const BUDGET = 30;
const SIBLINGS = 5;
const MORE_SIBLINGS = 12;
/** A call may have more arguments before its redex than any engine can draw. */
const EARLIER_SIBLINGS = 100;

interface Bud {
  readonly twig: Twig;
  readonly node: Node;
  readonly copy: string;
  /** How many edges away from the way to the redex it is; later statements count as further. */
  readonly distance: number;
}

/** The nodes from `node` down to the redex. It lies in the first statement, and in no body. */
function pathTo(redex: Node | undefined, node: Node): Node[] {
  if (node === redex) return [node];
  const children =
    node.kind === 'sequence' ? node.statements.slice(0, 1) : childrenOf(node).filter(({ kind }) => kind !== 'sequence');
  for (const child of children) {
    const path = pathTo(redex, child);
    if (path.length > 0) return (path.push(node), path);
  }
  return [];
}

function identityOf(node: Node): string {
  if (node.kind === 'sequence') return `s${node.start}`;
  if (node.implied) return `${node.kind}${node.start}`;
  // A value keeps the identity of the expression that it came from.
  return `${node.kind === 'literal' && !node.computed ? 'v' : node.kind === 'discard' ? 'd' : 'n'}${node.token.start}`;
}

/** `opened` holds the keys of the folds that the user has opened. */
export function drawingOf(
  { program, redex, copies }: DrawnProgram,
  opened: ReadonlySet<string>,
  notation: Notation,
  source: Source,
): Twig | undefined {
  if (program.statements.length === 0) return undefined;
  const path = new Set(pathTo(redex, program));

  function bud(node: Node, copy: string, distance: number, parent?: Twig, isClone = false): Bud {
    const { text: label, category } = labelOf(node, notation);
    const original = node === program ? 'program' : identityOf(node);
    const isRedex = node === redex;
    const inRedex = isRedex || (parent?.inRedex ?? false);
    const range = node === program ? undefined : source.range(node);
    const twig = {
      key: `${copy}/${original}`,
      original,
      label,
      category,
      range,
      inRedex,
      isRedex,
      isClone,
      children: [],
    };
    return { twig, node, copy, distance: path.has(node) ? 0 : distance };
  }

  function sprout({ twig, node, copy, distance }: Bud, children: readonly Node[]): Bud[] {
    const moreKey = (shown: number): string => `${twig.key}+${shown}`;
    const earlierKey = (first: number): string => `${twig.key}-${first}`;
    const onPath = children.findIndex((child) => path.has(child));
    let first = Math.max(0, onPath - EARLIER_SIBLINGS);
    while (first > 0 && opened.has(earlierKey(first))) first = Math.max(0, first - MORE_SIBLINGS);
    let shown = Math.max(SIBLINGS, onPath + 1);
    while (opened.has(moreKey(shown))) shown += MORE_SIBLINGS;
    if (children.length === shown + 1) shown++;
    const buds = children.slice(first, shown).map((child, offset) => {
      const at = first + offset;
      if (node === program) return bud(child, copies[at], 1 + at, twig);
      const isClone = 'clone' in node && node.clone !== undefined && at === 1;
      // Any part of a loop may be in sight beside a copy of it.
      const own = isLoop(node) ? `${copy}/${twig.original}${isClone ? 'c' : 'b'}` : copy;
      return bud(child, own, distance + 1, twig, isClone);
    });
    twig.children = buds.map((each) => each.twig);
    const more = (key: string): Twig => ({
      key,
      original: key,
      label: ELLIPSIS,
      category: 'symbol',
      inRedex: twig.inRedex,
      isRedex: false,
      isClone: false,
      folded: 'more',
      children: [],
    });
    if (first > 0) twig.children.unshift(more(earlierKey(first)));
    if (children.length > shown) twig.children.push(more(moreKey(shown)));
    return buds;
  }

  const root = drawnAs(program) === program ? bud(program, '', 0) : bud(drawnAs(program), copies[0], 0);
  const waiting = [root];
  let size = 1;
  for (let next = waiting.shift(); next; next = waiting.shift()) {
    const children = drawnChildren(next.node);
    if (children.length === 0) continue;
    const wanted = next.distance === 0 || opened.has(next.twig.key);
    if (wanted || size + Math.min(children.length, SIBLINGS + 1) <= BUDGET) {
      waiting.push(...sprout(next, children));
      waiting.sort((a, b) => a.distance - b.distance);
      // What the user has opened comes on top, so that nothing else folds to make room.
      if (!opened.has(next.twig.key)) size += Math.min(children.length, SIBLINGS + 1);
    } else next.twig.folded = printNode(next.node, notation, { limit: 200 });
  }
  return root.twig;
}
