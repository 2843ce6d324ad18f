// The formats for terminals and for scripts.
import { REMOVED } from '../run/remaining-text';
import { visible } from '../syntax/text';
import { jsonLine, paintFor } from '../../cli/terminal';
import { changesText, type Format, handoutColumns, type Layout, outputText } from './format';

export const jsonFormat = (): Format => ({
  room: { redex: {}, result: {}, program: {} },
  begin: () => '',
  row: jsonLine,
  end: () => '',
});

function textTable(layout: Layout): Format {
  const columns = handoutColumns(layout);
  const line = (cells: readonly string[]): string =>
    `${cells
      .map((cell, at) => visible(cell).padEnd(Math.round(columns[at].weight * 9)))
      .join('  ')
      .trimEnd()}\n`;
  return {
    room: { redex: { layout: 'heading', limit: 23 }, result: { layout: 'heading', limit: 23 }, output: 200 },
    begin: () => paintFor(process.stdout)('strong', line(columns.map(({ heading }) => heading))),
    row: (record) => line(columns.map(({ cell }) => cell(record))),
    end: () => '',
  };
}

export function textFormat(layout: Layout): Format {
  if (layout.columns.length > 0) return textTable(layout);
  const paint = paintFor(process.stdout);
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
