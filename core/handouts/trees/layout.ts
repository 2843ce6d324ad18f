// Where the nodes of a figure go, as boxes, lines and words. Lengths are in points, for type of 10 points.
import { hierarchy, tree } from 'd3-hierarchy';
import { type Figure, foldedToFit } from './folding';
import type { Way } from './subject';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

export interface Stroke {
  readonly isDashed: boolean;
  readonly isThick: boolean;
  readonly isFaint: boolean;
}

export interface Edge extends Stroke {
  readonly from: Point;
  readonly to: Point;
}

/** Its point is its top left corner. */
export interface Box extends Point, Extent, Stroke {
  readonly isShaded: boolean;
}

/** Its point is the middle of its baseline. */
export interface Words extends Point {
  readonly text: string;
  readonly size: number;
  readonly isItalic: boolean;
  readonly isFaint: boolean;
}

export interface Drawing extends Extent {
  readonly edges: readonly Edge[];
  readonly boxes: readonly Box[];
  readonly words: readonly Words[];
}

/** The width of a text in a format's type. */
export type Measure = (text: string) => number;

export const TYPE_SIZE = 10;
const TAG_SIZE = 8;
const LINE_HEIGHT = 11;
const PADDING = { x: 3.5, y: 2 };
const APART = { siblings: 6, cousins: 11, levels: 12 };
const LEAST_LEVEL = LINE_HEIGHT + 2 * PADDING.y + APART.levels;
/** Leaves room for a thick border. */
const MARGIN = 2;

type Line = Pick<Words, 'text' | 'size' | 'isItalic'>;

const linesOf = ({ label, kind, token, tag }: Figure): Line[] => [
  { text: label, size: TYPE_SIZE, isItalic: kind === 'nonterminal' },
  ...(token ? [{ text: token, size: TYPE_SIZE, isItalic: false }] : []),
  ...(tag ? [{ text: tag, size: TAG_SIZE, isItalic: true }] : []),
];

const heightOf = (figure: Figure): number => linesOf(figure).length * LINE_HEIGHT + 2 * PADDING.y;

function layOut(root: Figure, measure: Measure): Drawing {
  const widthOf = (figure: Figure): number =>
    Math.max(LINE_HEIGHT, ...linesOf(figure).map(({ text, size }) => (measure(text) * size) / TYPE_SIZE)) +
    2 * PADDING.x;
  const nodes = tree<Figure>()
    .nodeSize([1, 1])
    .separation(
      (a, b) => (widthOf(a.data) + widthOf(b.data)) / 2 + (a.parent === b.parent ? APART.siblings : APART.cousins),
    )(hierarchy(root))
    .descendants();

  // Each level is as high as its highest node. Under a wide fan it is higher, or the edges would run into each other.
  const tops = [MARGIN];
  for (const { data, depth, x, children = [] } of nodes) {
    const reach = Math.max(0, ...children.map((child) => Math.abs(child.x - x)));
    const apart = Math.min(2 * APART.levels, Math.max(APART.levels, reach / 8));
    tops[depth + 1] = Math.max(tops[depth + 1] ?? 0, tops[depth] + heightOf(data) + apart);
  }
  const left = Math.min(...nodes.map(({ x, data }) => x - widthOf(data) / 2)) - MARGIN;

  const [edges, boxes, words]: [Edge[], Box[], Words[]] = [[], [], []];
  const marked = new Set(nodes.find(({ data }) => data.mark)?.descendants());
  for (const node of nodes) {
    const { data, parent } = node;
    const [x, y, width, height] = [node.x - left, tops[node.depth], widthOf(data), heightOf(data)];
    const [isFaint, isShaded] = [data.waits === true && !data.mark, marked.has(node)];
    if (parent) {
      const from = { x: parent.x - left, y: tops[parent.depth] + heightOf(parent.data) };
      edges.push({ from, to: { x, y }, isDashed: data.isApart === true, isThick: marked.has(parent), isFaint });
    }
    const stroke = { isDashed: data.kind === 'fold', isThick: isShaded, isFaint };
    if (data.kind !== 'nonterminal' || isShaded)
      boxes.push({ x: x - width / 2, y, width, height, isShaded, ...stroke });
    words.push(
      ...linesOf(data).map((line, at) => ({ ...line, x, y: y + PADDING.y + (at + 0.77) * LINE_HEIGHT, isFaint })),
    );
  }
  const width = Math.max(...nodes.map(({ x, data }) => x + widthOf(data) / 2)) - left + MARGIN;
  const height = Math.max(...nodes.map(({ depth, data }) => tops[depth] + heightOf(data))) + MARGIN;
  return { width, height, edges, boxes, words };
}

const MOST_NODES = 600;

/** As much of the tree as has room. */
export function drawingWithin({ width, height }: Extent, way: Way, measure: Measure): Drawing {
  const fits = (figure: Figure): boolean => {
    const drawing = layOut(figure, measure);
    return drawing.width <= width && drawing.height <= height;
  };
  const levels = Math.floor(height / LEAST_LEVEL);
  return layOut(foldedToFit(way, { nodes: MOST_NODES, levels, label: 32, foldText: 18, fits }), measure);
}

/** A length, as a drawing's source has it. */
export const rounded = (length: number): string => String(Math.round(length * 10) / 10);
