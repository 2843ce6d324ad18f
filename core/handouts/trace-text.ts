// A trace for a terminal: two lines for each row, or a table if variables have columns.
import { remainingText } from '../run';
import { visible } from '../syntax/text';
import { type Phrase, phraseText } from './sheets/phrase';
import { textSheet } from './sheets/text-sheet';
import { memoryPhrase, outputPhrase, resultPhrase, type TraceFormat, type TraceLayout } from './trace-format';
import { sheetFormat, traceHead } from './trace-sheet';

const shown = (phrase: Phrase): string => visible(phraseText(phrase));

export function textFormat(layout: TraceLayout): TraceFormat {
  if (layout.variables.length > 0) return sheetFormat('text', layout);
  const { paint, blanks, program, title } = layout;
  const stepText = (step: number): string => `${String(step).padStart(5)}  `;
  return {
    room: { redex: { layout: 'heading', limit: 420 }, result: { limit: 200 }, program: {}, output: 200 },
    begin: (state) =>
      (title ? `${traceHead(textSheet(layout), layout, state)}\n` : '') +
      `${stepText(state.step)}${paint('faint', visible(remainingText(program, state)))}\n`,
    row(record) {
      const rule = blanks.omits('rule') ? '' : `${paint('redex', `${shown(record.rule)}:`)} `;
      const result = blanks.omits('result') ? '' : ` → ${shown(resultPhrase(record))}`;
      const memory =
        blanks.omits('memory') || !(record.stores.length > 0 || blanks.isExercise)
          ? ''
          : shown(memoryPhrase(record, blanks));
      const output = blanks.omits('output') || record.output.length === 0 ? '' : shown(outputPhrase(record));
      const effects = (memory && `   [${memory}]`) + (output && `   [prints ${output}]`);
      const remaining = blanks.omits('program') ? '' : shown(record.program);
      return (
        `${stepText(record.step)}${rule}${shown(record.redex)}${result}${paint('good', effects)}\n` +
        (remaining && `${paint('faint', `${' '.repeat(7)}${remaining}`)}\n`)
      );
    },
    end: () => '',
  };
}
