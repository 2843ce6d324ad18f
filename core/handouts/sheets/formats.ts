import { latexSheet } from './latex-sheet';
import { markdownSheet } from './markdown-sheet';
import type { Sheet, SheetOptions } from './sheet';
import { textSheet } from './text-sheet';

export type SheetFormat = 'text' | 'markdown' | 'latex';

export const SHEET_FORMATS: Readonly<Record<SheetFormat, (options: SheetOptions) => Sheet>> = {
  text: textSheet,
  markdown: markdownSheet,
  latex: latexSheet,
};
