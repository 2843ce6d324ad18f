// The steps of the scanner or of the parser, as a document in any format.
import type { Diagnostic } from '../syntax/diagnostic';
import type { Source } from '../syntax/source';
import { fillIn } from './blanks';
import { jsonLine } from './json-line';
import { sheetHead } from './listing';
import { SHEET_FORMATS, type SheetFormat } from './sheets/formats';
import { type Cell, type Column, isWholeSheet, type Sheet, type SheetOptions } from './sheets/sheet';

/** A phase's rows, each made only when it is asked for. A position counts from 0, and a step from 1. */
export interface PhaseRows {
  readonly title: string;
  /** What an exercise asks for in each row. A key has none. */
  readonly questions: readonly string[];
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

/** Of a long program, only the lines that the rows are about are listed. */
function linesOf(rows: PhaseRows, first: number, end: number): [first: number, last: number] {
  const lineAt = (position: number): number => rows.source.position(rows.offsetAt(position)).line;
  return first < end ? [lineAt(first), lineAt(end - 1)] : [1, 0];
}

/** Piece by piece, so that a long trace is never held whole. */
export function* phaseTrace(rows: PhaseRows, options: PhaseTraceOptions): Generator<string> {
  const { format, title, from = 1, to = Infinity } = options;
  const [first, end] = [Math.max(0, from - 1), Math.min(to, rows.length)];
  if (format === 'json') {
    for (let at = first; at < end; at++) yield jsonLine({ step: at + 1, ...rows.record(at, at === first) });
    return;
  }
  const sheet = SHEET_FORMATS[format](options);
  yield sheet.start;
  if (isWholeSheet(format, options)) {
    yield sheetHead(sheet, title ?? rows.title, rows.source, ...linesOf(rows, first, end));
    if (rows.questions.length > 0) yield sheet.paragraph([fillIn(rows.questions)]);
  }
  const steps: Column = { heading: ['Step'], width: Math.max(5, String(end).length), holds: 'number' };
  const table = sheet.table([steps, ...rows.columns]);
  yield table.start;
  for (let at = first; at < end; at++) yield table.row([[String(at + 1)], ...rows.cells(at, sheet, at === first)]);
  yield table.end + sheet.end;
}
