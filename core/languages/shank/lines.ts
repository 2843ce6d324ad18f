import { makeToken, type Token } from '../../syntax/scanner';
import type { Source } from '../../syntax/source';

export const LINE_END = 'end of the line';

const TAB_WIDTH = 4;

export interface Line {
  readonly tokens: Token[];
  readonly indentation: number;
}

export function indentationAt(text: string, lineStart: number): number {
  let width = 0;
  for (let at = lineStart === 0 && text.startsWith('\ufeff') ? 1 : lineStart; ; at++) {
    if (text[at] === '\t') width += TAB_WIDTH;
    else if (text[at] === ' ' || text[at] === '\u00a0') width++;
    else return width;
  }
}

/** The physical lines that have tokens. */
export function linesOf(tokens: readonly Token[], { text, lineStarts }: Source): Line[] {
  const lines: Line[] = [];
  for (let first = 0, line = 0; first < tokens.length;) {
    while (line < lineStarts.length && lineStarts[line] <= tokens[first].start) line++;
    const nextStart = line < lineStarts.length ? lineStarts[line] : Infinity;
    let end = first + 1;
    while (end < tokens.length && tokens[end].start < nextStart) end++;
    lines.push({ tokens: tokens.slice(first, end), indentation: indentationAt(text, lineStarts[line - 1]) });
    first = end;
  }
  return lines;
}

/** One list of tokens, in which each line's end is a token that lies on that line's last. */
export function withLineEnds(lines: readonly Line[]): Token[] {
  const all: Token[] = [];
  for (const { tokens } of lines) {
    for (const token of tokens) all.push(token);
    all.push(makeToken(LINE_END, 'layout', '', tokens[tokens.length - 1]));
  }
  return all;
}
