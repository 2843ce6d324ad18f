import { sheetHead } from '../listing';
import type { SheetOptions } from '../sheets/sheet';
import { textSheet } from '../sheets/text-sheet';
import { treeOutline } from './outline';
import type { TreeSubject } from './subject';
import { treeSvg } from './svg';
import { treeTikz } from './tikz';

export type TreeFormat = 'text' | 'svg' | 'latex';

export const TREE_FORMATS: Readonly<Record<TreeFormat, (subject: TreeSubject, options: SheetOptions) => string>> = {
  text: ({ way, source }, options) =>
    (options.title ? `${sheetHead(textSheet(options), options.title, source)}\n` : '') +
    treeOutline(way, options.paint),
  svg: (subject, { title }) => treeSvg(subject, title),
  latex: treeTikz,
};
