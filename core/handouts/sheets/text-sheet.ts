import { visible } from '../../syntax/text';
import { isGap, phraseText } from './phrase';
import { type Cell, type Column, COLUMN_GAP, type Sheet, type SheetOptions, type SheetTable } from './sheet';

function wrapped(text: string, width: number): string[] {
  const [first, ...words] = text.split(' ');
  const lines = [first];
  for (const word of words)
    if (lines[lines.length - 1].length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  return lines;
}

function cellLines(cell: Cell, { width, holds }: Column): string[] {
  if (isGap(cell)) return Array<string>(holds === 'words' ? Math.ceil(cell.gap / width) : 1).fill('_'.repeat(width));
  const text = visible(phraseText(cell, holds === 'note' ? '`' : ''));
  return holds === 'words' ? wrapped(text, width) : [holds === 'number' ? text.padStart(width) : text];
}

function table(columns: readonly Column[], { paint }: SheetOptions): SheetTable {
  const inLine = columns.filter(({ holds }) => holds !== 'note');
  const lines = (cells: readonly Cell[]): string => {
    const texts = inLine.map((column, at) => cellLines(cells[at], column));
    return Array.from({ length: Math.max(...texts.map(({ length }) => length)) }, (_, line) =>
      inLine
        .map(({ width }, at) => (texts[at].at(line) ?? '').padEnd(width))
        .join(' '.repeat(COLUMN_GAP))
        .trimEnd(),
    ).join('\n');
  };
  const indentation = ' '.repeat(columns[0].width + COLUMN_GAP);
  const note = (cell: Cell | undefined): string =>
    cell ? `${indentation}${paint('faint', cellLines(cell, columns[inLine.length])[0].trimEnd())}\n` : '';
  return {
    start: `${paint('strong', lines(columns.map(({ heading }) => heading)))}\n`,
    row: (cells) => `${lines(cells)}\n${note(cells.at(inLine.length))}`,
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
