// The rewrites of a run as a table, in any format that has sheets.
import { code, type Sentence } from '../grammar';
import type { State } from '../machine/state/state';
import { sheetHead } from './listing';
import { hasReferences } from './owners';
import { SHEET_FORMATS, type SheetFormat } from './sheets/formats';
import { gapLength, HAND, type Phrase } from './sheets/phrase';
import { type Column, COLUMN_GAP, isWholeSheet, type Sheet, type SheetTable } from './sheets/sheet';
import {
  memoryPhrase,
  outputPhrase,
  ownerNote,
  resultPhrase,
  type TraceFormat,
  type TraceLayout,
} from './trace-format';
import { inputTaken, instructions, startingMemory, startingPoint } from './trace-givens';
import { longestRuleName, type Room, type TraceRecord } from './trace-records';

interface TraceColumn extends Column {
  /** Whether it takes a share of the room that is to spare. */
  readonly grows?: boolean;
  readonly cell: (record: TraceRecord) => Phrase;
}

const WRAPPED: Room = {
  redex: { layout: 'heading', limit: 120 },
  result: { limit: 400 },
  program: { limit: 400 },
  output: 200,
};

const CODE_WIDTH = 24;

const ON_ONE_LINE: Room = {
  redex: { layout: 'heading', limit: CODE_WIDTH },
  result: { layout: 'heading', limit: CODE_WIDTH },
  output: 200,
};

function columnsOf({ program, variables, blanks }: TraceLayout, { wraps }: Sheet): TraceColumn[] {
  const prints = program.instructions.some(({ node }) => node.kind === 'write');
  const hasOwners = hasReferences(program);
  const hasMemory = program.tree.routines.some((routine) => routine.variables.length > 0);
  const ruleLength = longestRuleName(program.language);
  const blankWidth = wraps ? Math.ceil(ruleLength * HAND) : gapLength({ gap: ruleLength });
  const column = (heading: string, width: number, cell: TraceColumn['cell'], grows = false): TraceColumn => ({
    heading: [heading],
    width,
    cell,
    grows,
  });
  const ofVariable = (name: string, at: number): TraceColumn => ({
    heading: code(name),
    width: Math.max(10, Math.min(name.length, CODE_WIDTH)),
    cell: ({ table, stores }) => [
      ...(table[at] ?? []),
      ...ownerNote(
        stores.find((store) => store.name === name),
        blanks,
      ),
    ],
  });
  const hasTable = variables.length > 0;
  const all: (TraceColumn | false)[] = [
    { ...column('Step', 5, ({ step }) => [String(step)]), holds: 'number' },
    !blanks.omits('rule') && column('Rule', blanks.isExercise ? blankWidth : ruleLength, ({ rule }) => rule),
    column('Redex', CODE_WIDTH, ({ redex }) => redex, true),
    !blanks.omits('result') && column('Result', wraps ? 30 : CODE_WIDTH, resultPhrase, true),
    ...variables.map(ofVariable),
    !hasTable &&
      hasMemory &&
      !blanks.omits('memory') &&
      column('Memory', hasOwners ? 26 : 14, (record) => memoryPhrase(record, blanks), hasOwners),
    prints && !blanks.omits('output') && column('Output', 12, outputPhrase),
    (blanks.asks('program') || (!hasTable && !blanks.omits('program'))) && {
      ...column('Remaining program', 46, ({ program }) => program, true),
      holds: wraps ? 'note' : undefined,
    },
  ];
  return all.filter((each) => each !== false);
}

function fillingThePage(columns: readonly TraceColumn[], sheet: Sheet): Column[] {
  const total = (some: readonly Column[]): number => some.reduce((sum, { width }) => sum + width, 0);
  const spare = sheet.wraps ? Math.max(0, sheet.width - total(columns) - COLUMN_GAP * columns.length) : 0;
  const growth = 1 + spare / total(columns.filter(({ grows }) => grows));
  return columns.map((each) => (each.grows ? { ...each, width: Math.floor(each.width * growth) } : each));
}

const paragraphs = (sheet: Sheet, all: readonly Phrase[]): string =>
  all.map((text) => (text.length > 0 ? sheet.paragraph(text) : '')).join('');

/** All that comes before the rows of a whole sheet. At step 0, what remains is what has just been listed. */
export function traceHead(sheet: Sheet, layout: TraceLayout, state: State): string {
  const { program, title = `Running a ${program.language.name} program` } = layout;
  const start: Sentence = state.step > 0 ? startingPoint(program, state) : [];
  return (
    sheetHead(sheet, title, program.source) +
    paragraphs(sheet, [start, ...startingMemory(program, state), instructions(layout)])
  );
}

export function sheetFormat(format: SheetFormat, layout: TraceLayout): TraceFormat {
  const sheet = SHEET_FORMATS[format](layout);
  const columns = columnsOf(layout, sheet);
  const isWhole = isWholeSheet(format, layout);
  let table: SheetTable;
  return {
    room: sheet.wraps
      ? WRAPPED
      : { ...ON_ONE_LINE, program: layout.blanks.asks('program') ? WRAPPED.program : undefined },
    begin(state) {
      const head = isWhole
        ? traceHead(sheet, layout, state)
        : format === 'latex'
          ? paragraphs(sheet, [startingPoint(layout.program, state)])
          : '';
      table = sheet.table(fillingThePage(columns, sheet));
      return sheet.start + head + table.start;
    },
    row: (record) => table.row(columns.map(({ cell }) => cell(record))),
    end: (input) => table.end + (isWhole ? paragraphs(sheet, [inputTaken(input)]) : '') + sheet.end,
  };
}
