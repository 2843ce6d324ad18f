// A document of headings, prose, listings and tables. What is on it is said once, and each format lays that out.
import type { Sentence } from '../../grammar';
import type { Paint } from '../../syntax/report';
import type { Gap, Phrase } from './phrase';

/** A gap that is the whole cell takes all of its column. */
export type Cell = Phrase | Gap;

export interface Column {
  readonly heading: Sentence;
  /** In characters. A format that wraps takes it as a share of the page. */
  readonly width: number;
  /**
   * A note is the last column, and is long. A terminal or a narrow page gives it a line of its own.
   * Words go on in further lines in every format.
   */
  readonly holds?: 'number' | 'note' | 'words';
}

/** Its rows are written one by one, since there may be millions. */
export interface SheetTable {
  readonly start: string;
  row(cells: readonly Cell[]): string;
  readonly end: string;
}

/** Each method gives the next piece of the document. */
export interface Sheet {
  /** How many characters fit on a line. */
  readonly width: number;
  /** Whether a cell that is longer than its column goes on in further lines. */
  readonly wraps: boolean;
  readonly start: string;
  title(text: string): string;
  /** On paper, so many rows stay on the heading's page, if a page can hold them. */
  heading(text: string, rows?: number): string;
  paragraph(text: Phrase): string;
  listing(lines: readonly string[]): string;
  table(columns: readonly Column[]): SheetTable;
  readonly end: string;
}

export interface SheetOptions {
  /** Whether it is to be pasted into another document. */
  readonly fragment: boolean;
  /** In place of the usual one. */
  readonly title?: string;
  readonly paint: Paint;
}

/** Whether it has a title and all that its reader needs. Who reads a terminal has the file at hand. */
export const isWholeSheet = (format: string, { fragment, title }: Omit<SheetOptions, 'paint'>): boolean =>
  format === 'text' ? title !== undefined : !fragment;

/** The characters that the gap between two columns takes. */
export const COLUMN_GAP = 2;

export function wholeTable(sheet: Sheet, columns: readonly Column[], rows: readonly (readonly Cell[])[]): string {
  const table = sheet.table(columns);
  return table.start + rows.map((cells) => table.row(cells)).join('') + table.end;
}
