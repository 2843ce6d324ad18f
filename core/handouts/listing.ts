// What a whole sheet starts with: its title, and its program with the numbers of its lines.
import type { Source } from '../syntax/source';
import { counted, ELLIPSIS, shorten } from '../syntax/text';
import type { Sheet } from './sheets/sheet';

const LISTED_WHOLE = 500;
const LISTED_LINE = 4000;

/** Of a program too long to hand out, only so many lines are listed, and only of those from `first` to `last`. */
export function programListing(source: Source, first = 1, last = source.writtenLineCount): string[] {
  const count = source.writtenLineCount;
  const [from, to] = count <= LISTED_WHOLE ? [1, count] : [first, Math.min(last, first + LISTED_WHOLE - 1)];
  const lines = Array.from({ length: to - from + 1 }, (_, at) => {
    const text = shorten(source.lineText(from + at), LISTED_LINE).replaceAll('\t', '    ');
    // Before a lone expression, the number would be read as a part of it.
    if (count === 1) return text.trimEnd();
    return `${String(from + at).padStart(String(to).length)}  ${text}`.trimEnd();
  });
  return to < last ? [...lines, `${ELLIPSIS} and ${counted(last - to, 'more line')}`] : lines;
}

export const sheetHead = (sheet: Sheet, title: string, source: Source, first?: number, last?: number): string =>
  sheet.title(title) + sheet.listing(programListing(source, first, last));
