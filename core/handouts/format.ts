import { REMOVED } from '../run/remaining-text';
import type { Room, TraceRecord } from './records';

export interface Layout {
  /** The variables of `--table`. With them, a handout leaves out the remaining program. */
  readonly columns: readonly string[];
  readonly prints: boolean;
  readonly fragment: boolean;
}

export interface Format {
  readonly room: Room;
  /** `program` is what remains at `step`, before the first row. */
  begin(step: number, program: string): string;
  row(record: TraceRecord): string;
  end(): string;
}

export const changesText = ({ changes }: TraceRecord): string =>
  Object.entries(changes)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');

export const outputText = ({ output }: TraceRecord): string => output.replaceAll('\n', '⏎');

export interface Column {
  readonly heading: string;
  /** Its share of the page's width. */
  readonly weight: number;
  readonly cell: (record: TraceRecord) => string;
}

export const HANDOUT_ROOM: Room = {
  redex: { layout: 'heading', limit: 120 },
  result: { limit: 160 },
  program: { limit: 400 },
  output: 200,
};

/** The columns of a handout, whatever it is written in. */
export function handoutColumns({ columns, prints }: Layout): Column[] {
  const memory: Column[] = columns.map((name) => ({
    heading: name,
    weight: 1.3,
    cell: ({ table }) => table?.[name] ?? '',
  }));
  return [
    { heading: 'Step', weight: 1, cell: ({ step }) => String(step) },
    { heading: 'Rule', weight: 1.9, cell: ({ rule }) => rule },
    { heading: 'Redex', weight: 2.6, cell: ({ redex }) => redex },
    { heading: 'Result', weight: 2.6, cell: ({ result }) => result || REMOVED },
    ...(memory.length > 0 ? memory : [{ heading: 'Memory', weight: 1.6, cell: changesText }]),
    ...(prints ? [{ heading: 'Output', weight: 1.5, cell: outputText }] : []),
    ...(memory.length > 0
      ? []
      : [{ heading: 'Remaining program', weight: 5, cell: ({ program }: TraceRecord) => program }]),
  ];
}
