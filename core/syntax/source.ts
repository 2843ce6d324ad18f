/** Offsets in UTF-16 code units; `end` is excluded. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Range extends Position {
  readonly endLine: number;
  readonly endColumn: number;
}

/** From the start of one to the end of the other. Given one token or node, it keeps only its offsets. */
export const spanOf = (first: Span, last: Span = first): Span => ({ start: first.start, end: last.end });

export const pointAt = (offset: number): Span => ({ start: offset, end: offset });

/** The first number below `end` for which `holds` is true, given that it stays true from there on; or else `end`. */
export function firstNumberWhere(end: number, holds: (number: number) => boolean): number {
  let low = 0;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first item for which `holds` is true, given that it stays true from there on. */
export const firstIndexWhere = <T>(items: ArrayLike<T>, holds: (item: T) => boolean): number =>
  firstNumberWhere(items.length, (index) => holds(items[index]));

/** A program's text, and the translation between offsets and positions. */
export class Source {
  readonly lineStarts = [0];

  constructor(readonly text: string) {
    const lineEnd = /\r\n?|\n/g;
    while (lineEnd.test(text)) this.lineStarts.push(lineEnd.lastIndex);
  }

  get lineCount(): number {
    return this.lineStarts.length;
  }

  /** Without the empty line that follows a final line end. */
  get writtenLineCount(): number {
    return this.lineCount - (this.lineText(this.lineCount) === '' ? 1 : 0);
  }

  position(offset: number): Position {
    const line = firstIndexWhere(this.lineStarts, (start) => start > offset);
    return { line, column: offset - this.lineStarts[line - 1] + 1 };
  }

  range(span: Span): Range {
    const end = this.position(span.end);
    return { ...this.position(span.start), endLine: end.line, endColumn: end.column };
  }

  /** A position outside the text is moved to the nearest one inside it. */
  offset({ line, column }: Position): number {
    if (line < 1) return 0;
    if (line > this.lineCount) return this.text.length;
    return this.lineStarts[line - 1] + Math.max(0, Math.min(column - 1, this.lineText(line).length));
  }

  /** Without its line end. */
  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], this.lineStarts[line]).replace(/\r?\n$|\r$/, '');
  }
}
