import { visible } from '../../syntax/text';
import { isGap, phraseText } from './phrase';
import { type Cell, type Column, COLUMN_GAP, type Sheet, type SheetOptions, type SheetTable } from './sheet';

function cellText(cell: Cell, { width, holds }: Column): string {
  if (isGap(cell)) return '_'.repeat(width);
  const text = visible(phraseText(cell, holds === 'note' ? '`' : ''));
  return holds === 'number' ? text.padStart(width) : text.padEnd(width);
}

function table(columns: readonly Column[], { paint }: SheetOptions): SheetTable {
  const inLine = columns.filter(({ holds }) => holds !== 'note');
  const line = (cells: readonly Cell[]): string =>
    inLine
      .map((column, at) => cellText(cells[at], column))
      .join(' '.repeat(COLUMN_GAP))
      .trimEnd();
  const indentation = ' '.repeat(columns[0].width + COLUMN_GAP);
  const note = (cell: Cell | undefined): string =>
    cell ? `${indentation}${paint('faint', cellText(cell, columns[inLine.length]).trimEnd())}\n` : '';
  return {
    start: `${paint('strong', line(columns.map(({ heading }) => heading)))}\n`,
    row: (cells) => `${line(cells)}\n${note(cells.at(inLine.length))}`,
    end: '',
  };
}

export function textSheet(options: SheetOptions): Sheet {
  let begun = false;
  /** An empty line lies between two blocks, and none before the first or after the last. */
  const block = (text: string): string => {
    const apart = begun ? '\n' : '';
    begun = true;
    return apart + text;
  };
  const heading = (text: string): string => block(`${options.paint('strong', visible(text))}\n`);
  return {
    width: 100,
    wraps: false,
    start: '',
    title: heading,
    heading,
    paragraph: (text) => block(`${visible(phraseText(text, '`'))}\n`),
    listing: (lines) => block(lines.map((line) => `${visible(line)}\n`).join('')),
    table(columns) {
      const made = table(columns, options);
      return { ...made, start: block(made.start) };
    },
    end: '',
  };
}
