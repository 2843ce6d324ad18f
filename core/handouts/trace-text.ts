// A trace for a terminal: two lines for each row, or a table if variables have columns.
import { REMOVED } from '../run';
import { visible } from '../syntax/text';
import { changesText, handoutColumns, outputText, type TraceFormat, type TraceLayout } from './trace-format';

function textTable(layout: TraceLayout): TraceFormat {
  const columns = handoutColumns(layout);
  const line = (cells: readonly string[]): string =>
    `${cells
      .map((cell, at) => visible(cell).padEnd(Math.round(columns[at].weight * 9)))
      .join('  ')
      .trimEnd()}\n`;
  return {
    room: { redex: { layout: 'heading', limit: 23 }, result: { layout: 'heading', limit: 23 }, output: 200 },
    begin: () => layout.paint('strong', line(columns.map(({ heading }) => heading))),
    row: (record) => line(columns.map(({ cell }) => cell(record))),
    end: () => '',
  };
}

export function textFormat(layout: TraceLayout): TraceFormat {
  if (layout.variables.length > 0) return textTable(layout);
  const { paint } = layout;
  const remaining = (program: string): string =>
    program === '' ? '' : `${paint('faint', `${' '.repeat(7)}${visible(program)}`)}\n`;
  return {
    room: { redex: { layout: 'heading', limit: 420 }, result: { limit: 200 }, program: {}, output: 200 },
    begin: (step, program) => `${String(step).padStart(5)}  ${paint('faint', visible(program))}\n`,
    row(record) {
      const { step, rule, redex, result, program, output } = record;
      const effects = [changesText(record), output && `prints ${outputText(record)}`]
        .filter(Boolean)
        .map((effect) => `   [${effect}]`);
      const rewrite = visible(`${redex} → ${result || REMOVED}`);
      return `${String(step).padStart(5)}  ${paint('redex', `${rule}:`)} ${rewrite}${paint('good', visible(effects.join('')))}\n${remaining(program)}`;
    },
    end: () => '',
  };
}
