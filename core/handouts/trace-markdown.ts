import { codeSpan, tableRow } from './markdown';
import { HANDOUT_ROOM, handoutColumns, type TraceFormat, type TraceLayout } from './trace-format';

export function markdownFormat(layout: TraceLayout): TraceFormat {
  const columns = handoutColumns(layout);
  const heading = (text: string): string => (/^[\w ]+$/.test(text) ? text : codeSpan(text));
  return {
    room: HANDOUT_ROOM,
    begin: (step, program) =>
      (layout.fragment || program === '' ? '' : `At step ${step}: ${codeSpan(program)}\n\n`) +
      tableRow(columns.map((column) => heading(column.heading))) +
      tableRow(columns.map((_, at) => (at === 0 ? '---:' : '---'))),
    row: (record) => tableRow(columns.map(({ cell }, at) => (at === 0 ? cell(record) : codeSpan(cell(record))))),
    end: () => '',
  };
}
