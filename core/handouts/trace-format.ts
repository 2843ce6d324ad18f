// What the formats of a trace have in common.
import { REMOVED } from '../run';
import type { Paint } from '../syntax/report';
import type { Room, TraceRecord } from './trace-records';

export interface TraceLayout {
  /** Those that get a column each. With any, a handout leaves out the remaining program. */
  readonly variables: readonly string[];
  /** Whether the program has a statement that prints. */
  readonly prints: boolean;
  readonly fragment: boolean;
  readonly paint: Paint;
}

export interface TraceFormat {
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

export interface TraceColumn {
  readonly heading: string;
  readonly isVariable?: boolean;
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
export function handoutColumns({ variables, prints }: TraceLayout): TraceColumn[] {
  const memory: TraceColumn[] = variables.map((name) => ({
    heading: name,
    isVariable: true,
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
