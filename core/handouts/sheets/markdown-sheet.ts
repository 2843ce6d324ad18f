import type { Sentence } from '../../grammar';
import { visible } from '../../syntax/text';
import { codeSpan, entity, tableRow } from '../markdown';
import { type Cell, type Column, isGap, type Sheet } from './sheet';

const prose = (text: string): string => visible(text).replace(/[\\`*_[\]<>|&~$#]/g, entity);

const inline = (sentence: Sentence): string =>
  sentence.map((part) => (typeof part === 'string' ? prose(part) : codeSpan(part.code))).join('');

const cellText = (cell: Cell, { width }: Column): string => (isGap(cell) ? codeSpan('_'.repeat(width)) : inline(cell));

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
