// A tree in TikZ, on the page that shows most of it.
import { documentEnd, documentStart, printedLength, withSpaces } from '../latex';
import { programListing } from '../listing';
import { latexSheet } from '../sheets/latex-sheet';
import type { SheetOptions } from '../sheets/sheet';
import {
  type Box,
  type Drawing,
  drawingWithin,
  type Edge,
  type Extent,
  type Point,
  rounded,
  type Stroke,
  type Words,
} from './layout';
import type { TreeSubject, Way } from './subject';

interface Page extends Extent {
  readonly isPortrait?: boolean;
}

/** What both A4 and letter paper have within the margins, and the text block of a plain article. */
const LANDSCAPE: Page = { width: 700, height: 485 };
const PORTRAIT: Page = { width: 505, height: 680, isPortrait: true };
const ARTICLE: Page = { width: 340, height: 520 };

const HEADING_POINTS = 50;
const LISTED_LINE_POINTS = 11;
/** A tree is folded rather than set in type under 7 points. */
const LEAST_SCALE = 0.7;

const measure = (text: string): number => printedLength(text) * 5.25;

interface Fitted {
  readonly page: Page;
  readonly drawing: Drawing;
  readonly scale: number;
}

function fitted(way: Way, page: Page): Fitted {
  const drawing = drawingWithin({ width: page.width / LEAST_SCALE, height: page.height / LEAST_SCALE }, way, measure);
  return { page, drawing, scale: Math.min(1, page.width / drawing.width, page.height / drawing.height) };
}

/** Of pages that show as much, the one with the largest type. */
const best = (way: Way, pages: readonly Page[]): Fitted =>
  pages
    .map((page) => fitted(way, page))
    .sort((a, b) => b.drawing.edges.length - a.drawing.edges.length || b.scale - a.scale)[0];

/** The tree stays under the listing, unless a page of its own would show more. */
function fittedUnder(lines: number, way: Way): Fitted {
  const pages = [PORTRAIT, LANDSCAPE];
  const alone = best(way, pages);
  const rests = pages
    .map((page) => ({ ...page, height: page.height - HEADING_POINTS - lines * LISTED_LINE_POINTS }))
    .filter(({ height }) => height > LANDSCAPE.height / 3);
  const under = rests.length > 0 ? best(way, rests) : alone;
  return under.drawing.edges.length >= alone.drawing.edges.length ? under : alone;
}

const point = ({ x, y }: Point): string => `(${rounded(x)},${rounded(-y)})`;

const stroke = ({ isDashed, isThick, isFaint }: Stroke): string[] => [
  isThick ? 'very thick' : 'thin',
  ...(isDashed ? ['densely dashed'] : []),
  ...(isFaint ? ['gray'] : []),
];

const edge = (each: Edge): string => `\\draw[${stroke(each).join(',')}] ${point(each.from)} -- ${point(each.to)};`;

const box = (each: Box): string =>
  `\\draw[${stroke(each).join(',')},rounded corners=2pt,fill=${each.isShaded ? 'violet!18' : 'white'}] ` +
  `${point(each)} rectangle ${point({ x: each.x + each.width, y: each.y + each.height })};`;

// The boxes are measured for this font, so the document's own must not take its place.
const words = (each: Words): string =>
  `\\node${each.isFaint ? '[gray]' : ''} at ${point(each)} {\\fontsize{${each.size}}{${each.size}}` +
  `\\usefont{OT1}{cmtt}{m}{${each.isItalic ? 'it' : 'n'}}${withSpaces(each.text)}};`;

const picture = ({ drawing, scale }: Fitted): string =>
  [
    '\\begin{center}',
    `\\begin{tikzpicture}[x=1pt,y=1pt,scale=${scale.toFixed(3)},transform shape,anchor=base,inner sep=0pt]`,
    `\\useasboundingbox (0,0) rectangle ${point({ x: drawing.width, y: drawing.height })};`,
    ...drawing.edges.map(edge),
    ...drawing.boxes.map(box),
    ...drawing.words.map(words),
    '\\end{tikzpicture}',
    '\\end{center}\n',
  ].join('\n');

export function treeTikz(subject: TreeSubject, options: SheetOptions): string {
  const { way, caption, source } = subject;
  if (options.fragment) return `% This picture needs \\usepackage{tikz}.\n${picture(fitted(way, ARTICLE))}`;
  const sheet = latexSheet(options);
  const lines = programListing(source);
  const chosen = fittedUnder(lines.length, way);
  return (
    documentStart(false, { needs: 'tikz', isPortrait: chosen.page.isPortrait }) +
    sheet.title(options.title ?? subject.title) +
    sheet.listing(lines) +
    // The caption goes wherever the picture does.
    `\\medskip\\begin{minipage}{\\linewidth}\n${caption.length > 0 ? sheet.paragraph(caption) : ''}${picture(chosen)}\\end{minipage}\n` +
    documentEnd(false)
  );
}
