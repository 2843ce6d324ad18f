import {
  accented,
  columnType,
  documentEnd,
  documentStart,
  escaped,
  SOFT_BREAK,
  TABLE_END,
  tableRow,
  tableStart,
  withSpaces,
} from '../latex';
import { type Gap, gapLength, HAND, isGap, type Phrase } from './phrase';
import { type Cell, type Column, COLUMN_GAP, type Sheet, type SheetOptions, type SheetTable } from './sheet';

/** In characters of the small typewriter font: the line of a landscape page, and that of a plain article. */
const WIDTH = { document: 146, fragment: 72 };

/** A column of this width holds the longest piece of a word that cannot break. */
const NARROWEST = 12;

const ROW_POINTS = 17;
const ROWS_ON_A_PAGE = 26;

/** In characters. */
const PIECE_OF_LINE = 4;
/** A row cannot be higher than its page. */
const MOST_LINES = 24;

const PUNCTUATION: Readonly<Record<string, string | undefined>> = {
  '–': '--',
  '—': '---',
  '‘': '{`}',
  '’': "'",
  '“': '{``}',
  '”': "''",
};

const typewriter = (text: string): string => (text === '' ? '' : `\\texttt{${escaped(text)}}`);

/** The roman font lacks most signs, so those are set as code. It has letters with accents, and a title's punctuation. */
const prose = (text: string): string =>
  text.replace(
    /\B'|'\B|[^A-Za-z0-9 .,:;()+/='?!-]/gu,
    (sign) => PUNCTUATION[sign] ?? accented(sign) ?? typewriter(sign),
  );

/** With room above it to write in. */
const ruled = (length: string): string => `\\rule{0pt}{3.2ex}\\rule[-0.4ex]{${length}}{0.25pt}`;

/** A line to write on, in short pieces so that it can go on in the next line. */
const underline = (gap: Gap): string =>
  Array<string>(Math.ceil((gapLength(gap) * HAND) / PIECE_OF_LINE))
    .fill(ruled(`${PIECE_OF_LINE / 2}em`))
    .join(SOFT_BREAK);

const inline = (phrase: Phrase): string =>
  phrase
    .map((part) => (typeof part === 'string' ? prose(part) : isGap(part) ? underline(part) : typewriter(part.code)))
    .join('');

/** A cell that is a gap stays empty. A phrase that is only a blank gets lines, to tell it from a cell with nothing to say. */
function cellText(cell: Cell, width: number): string {
  const linesFor = ({ gap }: Gap): number => Math.min(MOST_LINES, Math.max(1, Math.ceil((gap * HAND) / width)));
  if (isGap(cell)) return `\\rule[-${4 * linesFor(cell) - 2}ex]{0pt}{${4 * linesFor(cell)}ex}`;
  if (cell.length !== 1 || !isGap(cell[0])) return inline(cell);
  return Array<string>(linesFor(cell[0])).fill(ruled('\\linewidth')).join('\\par');
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** Where the columns want more than the page has, the wide ones give way. */
function widthsOn(pageWidth: number, columns: readonly Column[]): number[] {
  const wanted = columns.map(({ width }) => width + COLUMN_GAP);
  const least = wanted.map((width) => Math.min(width, NARROWEST));
  const share = Math.min(1, Math.max(0, pageWidth - sum(least)) / Math.max(1, sum(wanted) - sum(least)));
  return wanted.map((width, at) => least[at] + share * (width - least[at]));
}

/** On a narrow page, a note goes under its row. */
function table(all: readonly Column[], pageWidth: number): SheetTable {
  const columns = all.filter(({ holds }) => holds !== 'note' || pageWidth === WIDTH.document);
  const widths = widthsOn(pageWidth, columns);
  const total = Math.max(pageWidth, sum(widths));
  const headings = columns.map(({ heading }) =>
    heading.every((part) => typeof part === 'string') ? `\\textbf{${inline(heading)}}` : inline(heading),
  );
  const under = (note: Cell | undefined): string =>
    note && (isGap(note) || note.length > 0)
      ? `& \\multicolumn{${columns.length - 1}}{${columnType(sum(widths.slice(1)) / total, true)}|}` +
        `{\\raggedright ${cellText(note, pageWidth)}}\\tabularnewline\\hline\n`
      : '';
  return {
    start: tableStart(headings, widths, { total, grid: true }),
    row: (cells) => tableRow(widths.map((width, at) => cellText(cells[at], width))) + under(cells.at(columns.length)),
    end: `${TABLE_END}\n`,
  };
}

const listingLine = (line: string): string => `\\hangindent=4em\\noindent\\strut\\texttt{${withSpaces(line)}}\\par\n`;

/** Starts a new page, unless this one has room for a heading and the rows. A longer table breaks anyway. */
function roomFor(rows: number): string {
  const points = 75 + ROW_POINTS * (rows <= ROWS_ON_A_PAGE ? rows : 5);
  return `\\par\\penalty0 \\ifdim\\dimexpr\\pagegoal-\\pagetotal\\relax<${points}pt \\newpage\\fi\n`;
}

export function latexSheet({ fragment }: SheetOptions): Sheet {
  const width = fragment ? WIDTH.fragment : WIDTH.document;
  return {
    width,
    wraps: true,
    start: documentStart(fragment),
    title: (text) => `{\\raggedright\\Large\\bfseries ${prose(text)}\\par}\\medskip\n`,
    heading: (text, rows = 3) =>
      `${roomFor(rows)}\\bigskip\\noindent{\\large\\bfseries ${prose(text)}}\\par\\nobreak\\smallskip\n`,
    paragraph: (text) => `{\\raggedright\\smallskip\\noindent ${inline(text)}\\par}\n`,
    listing: (lines) => `{\\raggedright\n${lines.map(listingLine).join('')}}\n`,
    table: (columns) => table(columns, width),
    end: documentEnd(fragment),
  };
}
