import { BLANK } from './blanks';
import { documentEnd, documentStart, escaped, TABLE_END, tableRow, tableStart } from './latex';
import { HANDOUT_ROOM, handoutColumns, type TraceFormat, type TraceLayout } from './trace-format';

const typewriter = (text: string): string =>
  text === '' ? '' : `\\texttt{${text.split(BLANK).map(escaped).join('\\rule[-0.4ex]{2.5em}{0.4pt}')}}`;

export function latexFormat(layout: TraceLayout): TraceFormat {
  const columns = handoutColumns(layout);
  const weights = columns.map(({ weight }) => weight);
  const headings = columns.map(({ heading, isVariable }) =>
    isVariable ? typewriter(heading) : `\\textbf{${heading}}`,
  );
  return {
    room: HANDOUT_ROOM,
    begin: (step, program) =>
      documentStart(layout.fragment) +
      (program === '' ? '' : `{\\raggedright At step ${step}: ${typewriter(program)}\\par}\n`) +
      tableStart(headings, weights),
    row: (record) => tableRow(columns.map(({ cell }) => typewriter(cell(record)))),
    end: () => TABLE_END + documentEnd(layout.fragment),
  };
}
