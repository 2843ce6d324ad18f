import { visible } from '../syntax/text';
import { HANDOUT_ROOM, handoutColumns, type TraceFormat, type TraceLayout } from './trace-format';

/** Text that no Markdown reader takes for markup: a code span where that is safe in a table, else entities. */
function code(text: string): string {
  const shown = visible(text);
  if (shown === '') return '';
  if (!/[`|\\&]|<[^ =>]|\]\(|^ | $/.test(shown)) return `\`${shown}\``;
  return `<code>${shown.replace(/[!-/:-@[-`{-~]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}

export function markdownFormat(layout: TraceLayout): TraceFormat {
  const columns = handoutColumns(layout);
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  const heading = (text: string): string => (/^[\w ]+$/.test(text) ? text : code(text));
  return {
    room: HANDOUT_ROOM,
    begin: (step, program) =>
      (layout.fragment || program === '' ? '' : `At step ${step}: ${code(program)}\n\n`) +
      line(columns.map((column) => heading(column.heading))) +
      line(columns.map((_, at) => (at === 0 ? '---:' : '---'))),
    row: (record) => line(columns.map(({ cell }, at) => (at === 0 ? cell(record) : code(cell(record))))),
    end: () => '',
  };
}
