import { makeToken, type Token } from '../../syntax/scanner';
import type { Source } from '../../syntax/source';

export const LINE_END = 'end of the line';

const TAB_WIDTH = 4;

export interface Line {
  readonly tokens: Token[];
  readonly indentation: number;
}

/** The physical lines that have tokens. */
export function linesOf(tokens: readonly Token[], source: Source): Line[] {
  const lines: Line[] = [];
  let nextLineStart = -1;
  for (const token of tokens) {
    if (token.start >= nextLineStart) {
      const { line } = source.position(token.start);
      const blanks = /^\ufeff?([ \t\u00a0]*)/.exec(source.lineText(line))?.[1] ?? '';
      lines.push({ tokens: [], indentation: blanks.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length });
      nextLineStart = source.offset({ line: line + 1, column: 1 });
    }
    lines[lines.length - 1].tokens.push(token);
  }
  return lines;
}

/** One list of tokens, in which each line's end is a token that lies on that line's last. */
export const withLineEnds = (lines: readonly Line[]): Token[] =>
  lines.flatMap(({ tokens }) => [...tokens, makeToken(LINE_END, 'layout', '', tokens[tokens.length - 1])]);
