import type { Sentence } from '../../grammar';
import { documentEnd, documentStart, escaped, TABLE_END, tableRow, tableStart } from '../latex';
import { type Cell, type Column, COLUMN_GAP, isGap, type Sheet, type SheetOptions, type SheetTable } from './sheet';

/** In characters of the small typewriter font: the line of a landscape page, and that of a plain article. */
const WIDTH = { document: 146, fragment: 72 };

/** Handwriting takes more room than print. */
const HAND = 1.3;

const typewriter = (text: string): string => (text === '' ? '' : `\\texttt{${escaped(text)}}`);

/** The roman font lacks most signs, so those are set as code. */
const prose = (text: string): string => text.replace(/[^A-Za-z0-9 .,:;()+/=-]+/g, typewriter);

const inline = (sentence: Sentence): string =>
  sentence.map((part) => (typeof part === 'string' ? prose(part) : typewriter(part.code))).join('');

/** A gap is an empty cell of the grid, with enough lines for its answer. */
const cellText = (cell: Cell, width: number): string =>
  isGap(cell) ? `\\rule[-1.4ex]{0pt}{${4.4 * Math.max(1, Math.ceil((cell.gap * HAND) / width))}ex}` : inline(cell);

function table(columns: readonly Column[], pageWidth: number): SheetTable {
  const weights = columns.map(({ width }) => width + COLUMN_GAP);
  const total = Math.max(
    pageWidth,
    weights.reduce((sum, weight) => sum + weight),
  );
  const headings = columns.map(({ heading }) =>
    heading.every((part) => typeof part === 'string') ? `\\textbf{${inline(heading)}}` : inline(heading),
  );
  return {
    start: tableStart(headings, weights, { total, grid: true }),
    row: (cells) => tableRow(cells.map((cell, at) => cellText(cell, (weights[at] * pageWidth) / total))),
    end: `${TABLE_END}\n`,
  };
}

const listingLine = (line: string): string =>
  `\\hangindent=4em\\noindent\\strut${typewriter(line).replace(/(?<!\\penalty9000) /g, '\\ ')}\\par\n`;

/** Starts a new page unless some lines still fit, so that a heading stays with what follows it. */
const KEEP_ROOM = '\\par\\vskip 0pt plus 8\\baselineskip\\penalty-100\\vskip 0pt plus -8\\baselineskip';

export function latexSheet({ fragment }: SheetOptions): Sheet {
  const width = fragment ? WIDTH.fragment : WIDTH.document;
  return {
    width,
    wraps: true,
    start: documentStart(fragment),
    heading: (text) => `${KEEP_ROOM}\\bigskip\\noindent{\\large\\bfseries ${prose(text)}}\\par\\nobreak\\smallskip\n`,
    paragraph: (text) => `{\\raggedright\\smallskip\\noindent ${inline(text)}\\par}\n`,
    listing: (lines) => `{\\raggedright\n${lines.map(listingLine).join('')}}\n`,
    table: (columns) => table(columns, width),
    end: documentEnd(fragment),
  };
}
