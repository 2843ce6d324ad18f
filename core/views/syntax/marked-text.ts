// The program's text around the token that is looked at, cut into its tokens.
import type { SyntaxDebugger } from '../../debugger';
import { END_OF_TEXT, terminalName } from '../../grammar';
import type { Category } from '../../syntax/scanner';
import { ELLIPSIS, shorten } from '../../syntax/text';

export interface Piece {
  readonly text: string;
  /** Lacking on what lies between tokens, and on what the scanner has not come to. */
  readonly token?: {
    readonly name: string;
    readonly category: Category;
    readonly state: 'taken' | 'coming' | 'ahead';
    /** The position from which it is scanned or matched, if that is ever reached. */
    readonly step?: number;
  };
}

export interface TextLine {
  readonly number: number;
  readonly pieces: Piece[];
}

/** The tokens that are shown change in blocks of so many, and so the text stands still between. */
const BLOCK = 100;
const LONGEST_PIECE = 400;
/** Of a longer run of lines without a token that is shown, the first are kept, and the last. */
const MOST_LINES = 60;

export function markedText({ scanning, parsing, steps, position }: SyntaxDebugger): TextLine[] {
  const { tokens, source } = scanning;
  const at = steps.tokenAt(position);
  const first = Math.max(0, at - (at % BLOCK) - BLOCK);
  const end = Math.min(tokens.length, parsing ? first + 3 * BLOCK : at + 1);
  let offset = first === 0 ? 0 : tokens[first].start;
  const lines: TextLine[] = [{ number: source.position(offset).line, pieces: first === 0 ? [] : [{ text: ELLIPSIS }] }];

  function addUpTo(stop: number, token?: Piece['token']): void {
    const last = source.position(stop).line;
    const from = source.position(offset).line;
    for (
      let number = from;
      number <= last;
      number = number - from < MOST_LINES ? number + 1 : Math.max(number + 1, last)
    ) {
      if (number > from) lines.push({ number, pieces: [] });
      const start = Math.max(offset, source.lineStarts[number - 1]);
      const whole = source.text.slice(
        start,
        Math.min(stop, source.lineStarts[number] ?? stop, start + LONGEST_PIECE + 2),
      );
      const text = shorten(whole.replace(/[\r\n]+$/, ''), LONGEST_PIECE);
      if (text !== '' || (token && number === from)) lines[lines.length - 1].pieces.push({ text, token });
    }
    offset = stop;
  }

  const stateOf = (index: number): 'taken' | 'coming' | 'ahead' =>
    index < at ? 'taken' : index === at ? 'coming' : 'ahead';
  const stepOf = (index: number): number | undefined =>
    index <= steps.tokenAt(steps.last) ? steps.taking(index) : undefined;

  for (let index = first; index < end; index++) {
    const token = tokens[index];
    const { category } = token;
    addUpTo(token.start);
    addUpTo(token.end, { name: terminalName(scanning, token), category, state: stateOf(index), step: stepOf(index) });
  }
  if (parsing && end === tokens.length && !scanning.mistake)
    addUpTo(offset, { name: END_OF_TEXT, category: 'layout', state: stateOf(end), step: stepOf(end) });
  if (parsing && end < tokens.length) lines[lines.length - 1].pieces.push({ text: ` ${ELLIPSIS}` });
  else addUpTo(Math.max(offset, source.offset({ line: source.writtenLineCount, column: Infinity })));
  return lines;
}
