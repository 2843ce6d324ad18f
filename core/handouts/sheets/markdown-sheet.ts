import { visible } from '../../syntax/text';
import { codeSpan, entity, tableRow } from '../markdown';
import { inRuns, isGap, type Phrase, underscores } from './phrase';
import type { Cell, Column, Sheet } from './sheet';

const prose = (text: string): string => visible(text).replace(/[\\`*_[\]<>|&~$#]/g, entity);

/** A blank is outside all code, where no text of a program is. Spaces keep it from being taken for emphasis. */
const inline = (phrase: Phrase): string =>
  inRuns(phrase)
    .map((part, at, all) => {
      if (typeof part === 'string') return prose(part);
      if (isGap(part)) return ` ${underscores(part)} `;
      const start = at > 0 && isGap(all[at - 1]) ? part.code.trimStart() : part.code;
      return codeSpan(isGap(all[at + 1] ?? '') ? start.trimEnd() : start);
    })
    .join('')
    .trim();

const cellText = (cell: Cell, { width }: Column): string =>
  inline(isGap(cell) ? [{ gap: Math.max(width, cell.gap) }] : cell);

export const markdownSheet = (): Sheet => ({
  width: 100,
  wraps: true,
  start: '',
  title: (text) => `# ${prose(text)}\n\n`,
  heading: (text) => `## ${prose(text)}\n\n`,
  paragraph: (text) => `${inline(text)}\n\n`,
  // Unlike a fence, indentation cannot be ended by anything in the lines.
  listing: (lines) => `${lines.map((line) => `    ${visible(line)}\n`).join('')}\n`,
  table: (columns) => ({
    start:
      tableRow(columns.map(({ heading }) => inline(heading))) +
      tableRow(columns.map(({ holds }) => (holds === 'number' ? '---:' : '---'))),
    row: (cells) => tableRow(cells.map((cell, at) => cellText(cell, columns[at]))),
    end: '\n',
  }),
  end: '',
});
