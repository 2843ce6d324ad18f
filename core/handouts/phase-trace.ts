// The steps of the scanner or of the parser, as a document in any format.
import type { Diagnostic } from '../syntax/diagnostic';
import type { Source } from '../syntax/source';
import { shorten } from '../syntax/text';
import { jsonLine } from './json-line';
import { SHEET_FORMATS, type SheetFormat } from './sheets/formats';
import type { Cell, Column, Sheet, SheetOptions } from './sheets/sheet';

/** A phase's rows, each made only when it is asked for. A position counts from 0, and a step from 1. */
export interface PhaseRows {
  readonly title: string;
  readonly source: Source;
  readonly length: number;
  /** What ends the phase early. */
  readonly mistake?: Diagnostic;
  /** All but the step's. */
  readonly columns: readonly Column[];
  offsetAt(position: number): number;
  cells(position: number, sheet: Sheet, isFirst: boolean): Cell[];
  record(position: number, isFirst: boolean): object;
}

export interface PhaseTraceOptions extends SheetOptions {
  readonly format: SheetFormat | 'json';
  readonly from?: number;
  readonly to?: number;
}

const LISTED_WHOLE = 200;
const LISTED_LINE = 1000;

/** A short program is listed whole, and of a long one the lines that the rows are about. */
function programLines(rows: PhaseRows, first: number, end: number): string[] {
  const { source } = rows;
  const lineAt = (position: number): number => source.position(rows.offsetAt(position)).line;
  const whole = source.writtenLineCount <= LISTED_WHOLE;
  if (!whole && first >= end) return [];
  const [from, to] = whole ? [1, source.writtenLineCount] : [lineAt(first), lineAt(end - 1)];
  return Array.from({ length: to - from + 1 }, (_, at) => {
    const text = shorten(source.lineText(from + at), LISTED_LINE).replaceAll('\t', '    ');
    return `${String(from + at).padStart(String(to).length)}  ${text}`.trimEnd();
  });
}

/** Piece by piece, so that a long trace is never held whole. */
export function* phaseTrace(rows: PhaseRows, options: PhaseTraceOptions): Generator<string> {
  const { format, fragment, from = 1, to = Infinity } = options;
  const [first, end] = [Math.max(0, from - 1), Math.min(to, rows.length)];
  if (format === 'json') {
    for (let at = first; at < end; at++) yield jsonLine({ step: at + 1, ...rows.record(at, at === first) });
    return;
  }
  const sheet = SHEET_FORMATS[format](options);
  yield sheet.start;
  // Who reads a terminal has the file at hand.
  if (!fragment && format !== 'text') yield sheet.heading(rows.title) + sheet.listing(programLines(rows, first, end));
  const steps: Column = { heading: ['Step'], width: Math.max(5, String(end).length), holds: 'number' };
  const table = sheet.table([steps, ...rows.columns]);
  yield table.start;
  for (let at = first; at < end; at++) yield table.row([[String(at + 1)], ...rows.cells(at, sheet, at === first)]);
  yield table.end + sheet.end;
}
