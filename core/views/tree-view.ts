// The remaining program as a tree to draw, folded away from the redex.
import {
  chainOf,
  cloneIn,
  clonePositionIn,
  type Copy,
  type Drawn,
  drawn,
  joinsInPairs,
  labelOf,
  lastPair,
  withCopies,
} from '../syntax/drawn-tree';
import type { Notation } from '../syntax/notation';
import { printNode } from '../syntax/printer';
import type { Category } from '../syntax/scanner';
import type { Range, Source } from '../syntax/source';
import { ELLIPSIS, grouped } from '../syntax/text';
import { childrenOf, isLoop, type Node } from '../syntax/tree';
import type { RemainingProgram } from './remaining-program';

export interface Twig {
  /** The same from step to step, for as long as this very node lasts. A copy has a key of its own. */
  readonly key: string;
  /** The same for a node and all its copies. */
  readonly original: string;
  label: string;
  readonly category: Category;
  readonly range?: Range;
  readonly inRedex: boolean;
  readonly isRedex: boolean;
  /** Whether it is the root of a condition's clone. That is listed under its loop, and drawn beside it. */
  readonly isClone: boolean;
  /** Set on each node of a derivation or its abstract tree: the text that it has matched, for under a leaf or a fold. */
  readonly caption?: string;
  /** In a derivation: it is on the stack, or under way; and at the end, whether the abstract tree keeps it. */
  readonly state?: 'waiting' | 'open' | 'stays' | 'goes';
  /** Set on the root of a copy. */
  readonly copy?: Copy;
  /** Set if it has children that are not shown: all of it, as text. */
  folded?: string;
  /** Set if it may be folded where room is short, those of the highest rank first. `text` is then all of it. */
  foldable?: { readonly rank: number; readonly text: string };
  children: Twig[];
}

/** About as many nodes as stay readable on a projector. */
const BUDGET = 60;
/** How many children are shown at first, and how many more with each click. A chain takes a level for each. */
const SIBLINGS = { list: [5, 12], chain: [3, 4] } as const;
/** A call may have more arguments before its redex than any engine can draw. */
const EARLIER_SIBLINGS = 100;
/** The remaining program leaves out the end of a longer sequence, so that cannot be counted. */
const MOST_COUNTED = 5000;
const LONGEST_TEXT = 120;

/** Stands for siblings that are left out. */
interface Gap extends Drawn {
  readonly key: string;
  readonly count: string;
}

const isGap = (tree: Drawn): tree is Gap => 'count' in tree;

interface Bud {
  readonly twig: Twig;
  readonly tree: Drawn;
  /** Tells the copy that it lies in from other copies of the same source. */
  readonly owner: string;
  /** How many edges away from the way to the redex it is; later statements count as further. */
  readonly distance: number;
}

/** The nodes from the redex up to `node`. It lies in no body. */
function pathTo(redex: Node | undefined, node: Node): Node[] {
  if (node === redex) return [node];
  for (const child of childrenOf(node)) {
    const path = child.kind === 'sequence' ? [] : pathTo(redex, child);
    if (path.length > 0) return (path.push(node), path);
  }
  return [];
}

function identityOf(node: Node): string {
  // Statements go from the front, so a sequence is known by its last.
  if (node.kind === 'sequence') return `s${node.statements.at(-1)?.start ?? `-${node.start}`}`;
  if (node.implied) return `${node.kind}${node.start}`;
  // A value keeps the identity of the expression that it came from.
  const borrowsToken = node.kind === 'discard' || node.kind === 'declare';
  return `${node.kind === 'literal' && !node.computed ? 'v' : borrowsToken ? 'd' : 'n'}${node.token.start}`;
}

function gapFor(hidden: readonly Drawn[], key: string): Gap {
  const count = hidden.length > MOST_COUNTED ? `${grouped(MOST_COUNTED)}+` : grouped(hidden.length);
  return { ...chainOf(hidden), key, count };
}

class Grower {
  private readonly path: ReadonlySet<Node>;

  constructor(
    private readonly remaining: RemainingProgram,
    private readonly opened: ReadonlySet<string>,
    private readonly notation: Notation,
    private readonly source: Source,
  ) {
    this.path = new Set(pathTo(remaining.redex, remaining.program.statements[0]));
  }

  /** Opens the nodes nearest to the redex first. */
  grow(): Twig {
    const { program, copies, key } = this.remaining;
    const root = this.bud(withCopies(program.statements, copies), key, 0);
    const waiting = [root];
    let size = 1;
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const { twig, tree, distance } = next;
      const parts = isGap(tree) ? [] : tree.parts();
      if (parts.length === 0) continue;
      const text = (): string => printNode(tree.node, this.notation, { limit: LONGEST_TEXT });
      const isOpened = this.opened.has(twig.key);
      const optional = distance > 0 && !isOpened;
      if (optional && size >= BUDGET) {
        twig.folded = text();
        continue;
      }
      if (optional) twig.foldable = { rank: size, text: text() };
      const buds = this.sprout(next, this.withGaps(next, parts));
      waiting.push(...buds);
      waiting.sort((a, b) => a.distance - b.distance);
      // What the user has opened comes on top, so that nothing else folds to make room.
      if (!isOpened) size += buds.length;
    }
    return root.twig;
  }

  private isOnPath({ node }: Drawn): boolean {
    return this.path.has(node.kind === 'sequence' ? node.statements[0] : node);
  }

  private bud(tree: Drawn, around: string, distance: number, parent?: Twig, isClone = false): Bud {
    const { node, copy } = tree;
    const owner = copy?.key ?? around;
    const isRedex = node === this.remaining.redex;
    const common = { inRedex: isRedex || (parent?.inRedex ?? false), isRedex, isClone, children: [] };
    if (isGap(tree)) {
      const { key, count } = tree;
      const label = `${ELLIPSIS} ${count} more`;
      const twig: Twig = { ...common, key, original: key, label, category: 'symbol', folded: 'more' };
      return { twig, tree, owner, distance };
    }
    const { text: label, category } = labelOf(node, this.notation);
    const original = identityOf(node);
    // The statements of an unrolled sequence stem from all over the source.
    const range = node.start <= node.end ? this.source.range(node) : undefined;
    const twig = { ...common, key: `${owner}/${original}`, original, label, category, range, copy };
    return { twig, tree, owner, distance: this.isOnPath(tree) ? 0 : distance };
  }

  /** The parts that are shown, with a gap for those before and one for those after. */
  private withGaps({ twig, tree }: Bud, parts: readonly Drawn[]): Drawn[] {
    const [atFirst, more] = SIBLINGS[joinsInPairs(tree, this.notation) ? 'chain' : 'list'];
    const onPath = parts.findIndex((part) => this.isOnPath(part));
    let first = Math.max(0, onPath - EARLIER_SIBLINGS);
    while (first > 0 && this.opened.has(`${twig.key}-${first}`)) first = Math.max(0, first - more);
    let end = Math.max(atFirst, onPath + 1);
    while (this.opened.has(`${twig.key}+${end}`)) end += more;
    if (parts.length === end + 1) end++;
    return [
      ...(first > 0 ? [gapFor(parts.slice(0, first), `${twig.key}-${first}`)] : []),
      ...parts.slice(first, end),
      ...(parts.length > end ? [gapFor(parts.slice(end), `${twig.key}+${end}`)] : []),
    ];
  }

  /** Gives the twig its children. A chain gets all its `;` at once. */
  private sprout({ twig, tree, owner, distance }: Bud, parts: readonly Drawn[]): Bud[] {
    const { node } = tree;
    // Any part of a loop may be in sight beside a copy of it.
    const inside = isLoop(node) ? `${owner}/${twig.original}` : owner;
    const further = (at: number): number => distance + 1 + (node.kind === 'sequence' ? at : 0);
    const buds = parts.map((part, at) => this.bud(part, inside, further(at), twig));
    const clone = cloneIn(node);
    if (clone) buds.splice(clonePositionIn(node), 0, this.bud(drawn(clone), `${inside}c`, distance + 1, twig, true));
    twig.children = buds.map((bud) => bud.twig);
    if (!joinsInPairs(tree, this.notation)) return buds;

    const last = parts[parts.length - 1];
    if (isGap(last)) twig.label += ` ×${last.count}`;
    for (let joint = twig, left = parts; left.length > 2; left = left.slice(0, -1)) {
      const inner = this.bud(lastPair(left)[0], owner, distance, twig).twig;
      inner.children = joint.children.slice(0, -1);
      joint.children = [inner, ...joint.children.slice(-1)];
      joint = inner;
    }
    return buds;
  }
}

/** `opened` holds the keys of the folds that the user has opened. */
export const drawingOf = (
  remaining: RemainingProgram,
  opened: ReadonlySet<string>,
  notation: Notation,
  source: Source,
): Twig | undefined =>
  remaining.program.statements.length === 0 ? undefined : new Grower(remaining, opened, notation, source).grow();
