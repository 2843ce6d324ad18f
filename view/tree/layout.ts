// Where the nodes of the tree go.
import { hierarchy, tree } from 'd3-hierarchy';
import { ELLIPSIS, shorten } from '../../core/syntax';
import type { Twig } from '../../core/views';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

export interface Placed extends Point {
  readonly twig: Twig;
  readonly text: string;
  /** What is written under a leaf or a fold of a derivation. */
  readonly caption?: string;
  readonly width: number;
  readonly isFolded: boolean;
  /** The keys of the nodes above it, from the root down. A clone lies beside the last of them, its loop. */
  readonly above: readonly string[];
  /** The keys of the roots of the copies that it lies in. */
  readonly copies: readonly string[];
  /** What is written beside the root of a copy or a clone. */
  readonly tag?: string;
}

export interface Drawing extends Extent {
  /** Parents come before their children. */
  readonly nodes: readonly Placed[];
  readonly left: number;
  readonly top: number;
}

export const NODE_HEIGHT = 22;
export const FINGER = 44;
/** Levels move closer together where the way to the redex would not fit otherwise. */
const LEVEL_HEIGHT = { usual: 38, least: 28 };
const CHARACTER_WIDTH = 7.9;
const TAG_CHARACTER_WIDTH = 6.8;
export const TAG_GAP = 9;
const MARGIN = 9;
const LONGEST_LABEL = 16;
const LONGEST_NAME = 24;
const CAPTION_HEIGHT = 16;
/** The first of these is taken with which the tree fits. */
const FOLD_LENGTHS = [LONGEST_LABEL, 11, 7];

const captionWidth = (caption = ''): number => [...caption].length * CHARACTER_WIDTH;

function tagOf({ copy, isClone }: Twig): string | undefined {
  return isClone ? 'clone' : copy && `unrolled: pass ${copy.pass}`;
}

interface Spacing {
  /** How many characters a fold shows. */
  readonly foldLength: number;
  readonly levelHeight: number;
  /** Whether each node has room for a finger. */
  readonly touch: boolean;
}

/** What can be folded is, unless it is `open`. */
function layOut(root: Twig, open: readonly Twig[], { foldLength, levelHeight, touch }: Spacing): Drawing {
  const foldedText = (twig: Twig): string | undefined =>
    open.includes(twig) ? undefined : (twig.foldable?.text ?? twig.folded);
  const textOf = (twig: Twig): string => {
    if (twig.caption !== undefined) return shorten(twig.label, LONGEST_NAME);
    const folded = twig.folded === 'more' ? undefined : foldedText(twig);
    return folded === undefined
      ? shorten(twig.label, twig.folded ? LONGEST_NAME : LONGEST_LABEL)
      : shorten(folded, foldLength);
  };
  const widthOf = (twig: Twig): number => Math.max(NODE_HEIGHT + 2, [...textOf(twig)].length * CHARACTER_WIDTH + 12);
  const shownUnder = (twig: Twig): Twig[] =>
    foldedText(twig) === undefined || twig.folded === 'more' ? twig.children : [];
  const captionOf = (twig: Twig): string =>
    shownUnder(twig).length === 0 ? shorten(twig.caption ?? '', Math.max(foldLength, twig.label.length)) : '';
  const reachOf = (twig: Twig): number => Math.max(widthOf(twig), captionWidth(captionOf(twig)));
  const withClone = (twig: Twig): Twig[] => [...shownUnder(twig).filter(({ isClone }) => isClone), twig];

  // A clone is laid out as its loop's sibling, so a root above the root holds the two together.
  const top: Twig = { ...root, key: '', foldable: undefined, children: [root] };
  // A caption is laid out as a child too, so that no neighbour's subtree comes under it.
  const captions = new Map<Twig, string>();
  const childrenOf = (twig: Twig): Twig[] => {
    if (captions.has(twig)) return [];
    if (captionOf(twig) !== '') {
      const standIn = { ...twig };
      captions.set(standIn, captionOf(twig));
      return [standIn];
    }
    return shownUnder(twig)
      .filter(({ isClone }) => !isClone)
      .flatMap(withClone);
  };
  const roomFor = (twig: Twig): number =>
    captions.has(twig) ? captionWidth(captions.get(twig)) : Math.max(reachOf(twig) + 7, touch ? FINGER : 0);
  const laidOut = tree<Twig>()
    .nodeSize([1, levelHeight])
    .separation(({ data: a, parent }, { data: b, parent: other }) => {
      const gap = a.isClone || b.isClone ? 34 : parent === other && !a.copy && !b.copy ? 0 : 9;
      return (roomFor(a) + roomFor(b)) / 2 + gap;
    })(hierarchy(top, childrenOf));

  const placed = new Map<Twig, Placed>();
  laidOut.eachBefore(({ data: twig, x, y, parent }) => {
    if (!parent || captions.has(twig)) return;
    const up = placed.get(parent.data);
    const loop = twig.isClone ? parent.data.children.find(({ children }) => children.includes(twig)) : undefined;
    const above = [...(up ? [...up.above, up.twig.key] : []), ...(loop ? [loop.key] : [])];
    const copies = twig.isClone ? [] : [...(up?.copies ?? []), ...(twig.copy ? [twig.key] : [])];
    const isFolded = foldedText(twig) !== undefined;
    placed.set(twig, {
      twig,
      x,
      y,
      above,
      copies,
      isFolded,
      text: textOf(twig),
      caption: captionOf(twig) || undefined,
      width: widthOf(twig),
      tag: tagOf(twig),
    });
  });

  const nodes = [...placed.values()];
  const tagWidth = ({ tag }: Placed): number => (tag ? tag.length * TAG_CHARACTER_WIDTH + TAG_GAP : 0);
  const edge = (touch ? FINGER : NODE_HEIGHT) / 2 + MARGIN;
  const left = Math.min(...nodes.map((node) => node.x - reachOf(node.twig) / 2 - tagWidth(node))) - MARGIN;
  const right = Math.max(...nodes.map((node) => node.x + reachOf(node.twig) / 2)) + MARGIN;
  const [first, last] = [nodes[0].y, Math.max(...nodes.map(({ y, caption }) => y + (caption ? CAPTION_HEIGHT : 0)))];
  return { nodes, left, top: first - edge, width: right - left, height: last - first + 2 * edge };
}

const foldablesIn = (twig: Twig): Twig[] => [...(twig.foldable ? [twig] : []), ...twig.children.flatMap(foldablesIn)];

function spacingFor(root: Twig, room: Extent, touch: boolean): Spacing {
  const usual = touch ? FINGER : LEVEL_HEIGHT.usual;
  const folded = (foldLength: number): Drawing => layOut(root, [], { foldLength, levelHeight: usual, touch });
  const foldLength = FOLD_LENGTHS.find(
    (length, at) => at === FOLD_LENGTHS.length - 1 || folded(length).width <= room.width,
  ) as number;
  const { nodes, height } = folded(foldLength);
  const levels = Math.max(1, ...nodes.map(({ y }) => (y - nodes[0].y) / usual));
  const closer = Math.floor(usual - Math.max(0, height - room.height) / levels);
  return { foldLength, levelHeight: touch ? FINGER : Math.max(LEVEL_HEIGHT.least, closer), touch };
}

/** Opens, from the redex outwards, all that fits the room. The way to the redex is shown even where it does not. */
export function foldedToFit(root: Twig, room: Extent, touch: boolean): Drawing {
  const foldables = foldablesIn(root).sort((a, b) => (a.foldable?.rank ?? 0) - (b.foldable?.rank ?? 0));
  const spacing = spacingFor(root, room, touch);
  const opening = (open: readonly Twig[]): Drawing => layOut(root, open, spacing);
  const least = opening([]);
  const fits = ({ width, height }: Drawing): boolean =>
    width <= Math.max(room.width, least.width) && height <= Math.max(room.height, least.height);
  // A fold's text can be wider than its tree, so the whole may fit where a part does not.
  const whole = opening(foldables);
  if (fits(whole)) return whole;
  let best = least;
  const open: Twig[] = [];
  for (const twig of foldables) {
    if (!best.nodes.some((node) => node.twig === twig)) continue;
    const drawing = opening([...open, twig]);
    if (!fits(drawing)) continue;
    open.push(twig);
    best = drawing;
  }
  return best;
}

/** From the root down to the redex. Empty if there is none. */
function wayDown(twig: Twig): Twig[] {
  if (twig.isRedex) return [twig];
  const below = twig.children.flatMap(wayDown);
  return below.length > 0 ? [twig, ...below] : [];
}

/** Paper cannot be panned, so there a tree that is too large even when folded loses its top levels. */
export function croppedToFit(root: Twig, room: Extent): Drawing {
  const above = { key: 'above', original: 'above', label: `${ELLIPSIS} more above`, category: 'symbol' } as const;
  const gap = { ...above, folded: 'more', inRedex: false, isRedex: false, isClone: false };
  let drawing = foldedToFit(root, room, false);
  for (const twig of wayDown(root).slice(1)) {
    if (drawing.width <= room.width && drawing.height <= room.height) break;
    drawing = foldedToFit({ ...gap, children: [twig] }, room, false);
  }
  return drawing;
}
