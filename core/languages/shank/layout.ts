// Line ends and indentation as tokens, so that a grammar can speak of them.
import { say, type Sentence, type TokenList } from '../../grammar';
import { error } from '../../syntax/diagnostic';
import { ILLEGAL, makeToken, type Token } from '../../syntax/scanner';
import { pointAt, type Source } from '../../syntax/source';
import { DECLARERS } from './lexicon';
import { indentationAt, type Line, LINE_END, Lines } from './lines';

export const BLOCK_START = 'start of the block';
export const BLOCK_END = 'end of the block';

export const lineEndAfter = ({ last }: Line): Token => makeToken(LINE_END, 'layout', '', pointAt(last.end));

/** The added tokens have no text. A line's end lies behind its last token, and the others before a line's first. */
export function withLayout(scanned: readonly Token[], source: Source): TokenList {
  const tokens: Token[] = [];
  const add = (kind: string, offset: number): void => void tokens.push(makeToken(kind, 'layout', '', pointAt(offset)));
  const open = [0];
  for (const line of new Lines(scanned, source)) {
    const { first, indentation } = line;
    if (!DECLARERS.includes(first.kind) && first.category !== 'illegal') {
      if (indentation > open[open.length - 1]) {
        open.push(indentation);
        add(BLOCK_START, first.start);
      } else if (!open.includes(indentation)) {
        tokens.push(makeToken(ILLEGAL, 'illegal', '', pointAt(first.start)));
        const message = `This line is indented by ${indentation}, and so lines up with no open block.`;
        const hint = 'The lines of a block share one indentation. A tab counts as 4 spaces.';
        return { tokens, mistake: error('indentation', first, message, hint) };
      }
      for (; indentation < open[open.length - 1]; open.pop()) add(BLOCK_END, first.start);
    }
    for (const token of line) tokens.push(token);
    tokens.push(lineEndAfter(line));
  }
  for (; open.length > 1; open.pop()) add(BLOCK_END, tokens[tokens.length - 1].end);
  return { tokens };
}

export function explainLayout(tokens: readonly Token[], at: number, source: Source): Sentence | undefined {
  const { kind, start } = tokens[at];
  if (kind === LINE_END) return say`The line has no more tokens, and its end is a token too.`;
  if (kind !== BLOCK_START && kind !== BLOCK_END) return undefined;
  if (tokens[tokens.length - 1].kind === BLOCK_END && tokens[tokens.length - 1].start === start)
    return say`The text ends, and with it a block that is still open.`;
  const width = String(indentationAt(source.text, source.lineStarts[source.position(start).line - 1]));
  return kind === BLOCK_START
    ? say`This line is indented by ${width}, further than the one that owns it, so a block starts.`
    : say`This line is indented by ${width}, less than the open block, so that block ends.`;
}
