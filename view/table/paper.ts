// A table that is too wide for its page goes on in further ones, so that no name or number is broken.
import type { TablePart, TableRow } from '../../core/views';

/** These are in characters. */
export const LONGEST_UNBROKEN = 24;
const PAGE_WIDTH = 86;
/** What the first table needs for its rules and rewrites. */
const REWRITE_WIDTH = 38;

/** The columns of each table. */
export function columnsByTable({ headings }: TablePart, rows: readonly TableRow[]): number[][] {
  const stepWidth = 2 * String(rows.at(-1)?.step).length + 2;
  const tables: number[][] = [[]];
  let room = PAGE_WIDTH - stepWidth - REWRITE_WIDTH;
  headings.forEach(({ name, owner = '' }, column) => {
    const cells = rows.flatMap((row) => row.cells.filter((cell) => cell.column === column));
    // The last row also has the value before its change.
    const last = cells.at(-1);
    const texts = [name, owner, ...cells.map(({ value }) => value), last?.changed ? `${last.was} → ${last.value}` : ''];
    const width = Math.min(2 * LONGEST_UNBROKEN, Math.max(...texts.map(({ length }) => length))) + 1.5;
    if (width > room) {
      tables.push([]);
      room = PAGE_WIDTH - stepWidth;
    }
    tables[tables.length - 1].push(column);
    room -= width;
  });
  return tables;
}
