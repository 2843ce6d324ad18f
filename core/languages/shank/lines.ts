import { makeToken, type Token } from '../../syntax/scanner';
import { firstIndexWhere, type Source } from '../../syntax/source';
import { findToken, type Tokens } from '../../syntax/token';
import { TokenStore } from '../../syntax/token-store';

export const LINE_END = 'end of the line';

const TAB_WIDTH = 4;

export function indentationAt(text: string, lineStart: number): number {
  let width = 0;
  for (let at = lineStart === 0 && text.startsWith('\ufeff') ? 1 : lineStart; ; at++) {
    if (text[at] === '\t') width += TAB_WIDTH;
    else if (text[at] === ' ' || text[at] === '\u00a0') width++;
    else return width;
  }
}

/** A physical line that has tokens. */
export class Line implements Iterable<Token> {
  readonly first: Token;

  constructor(
    private readonly tokens: Tokens,
    private readonly from: number,
    readonly length: number,
    readonly indentation: number,
  ) {
    this.first = tokens.at(from) as Token;
  }

  get last(): Token {
    return this.at(this.length - 1) as Token;
  }

  at(index: number): Token | undefined {
    return index < this.length ? this.tokens.at(this.from + index) : undefined;
  }

  has(...kinds: string[]): boolean {
    return findToken(this, ({ kind }) => kinds.includes(kind)) !== undefined;
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let index = 0; index < this.length; index++) yield this.at(index) as Token;
  }
}

/** There may be millions, so a `Line` is made when it is asked for. */
export class Lines<T extends Tokens = TokenStore> implements Iterable<Line> {
  /** For each line: the index of its first token, where that starts, and its indentation. */
  private readonly firsts: Int32Array;
  private readonly starts: Int32Array;
  private readonly indentations: Int32Array;
  private latest?: Line;

  constructor(
    readonly tokens: T,
    { text, lineStarts }: Source,
  ) {
    const [firsts, starts, indentations] = [0, 1, 2].map(() => new Int32Array(lineStarts.length));
    let count = 0;
    for (let at = 0, line = 0; at < tokens.length && line < lineStarts.length; at++) {
      const { start } = tokens.at(at) as Token;
      if (start < lineStarts[line]) continue;
      while (line < lineStarts.length && lineStarts[line] <= start) line++;
      firsts[count] = at;
      starts[count] = start;
      indentations[count++] = indentationAt(text, lineStarts[line - 1]);
    }
    [this.firsts, this.starts, this.indentations] = [firsts, starts, indentations].map((all) => all.subarray(0, count));
  }

  /** The line whose first token starts there, if there is one. */
  startingAt(offset: number): Line | undefined {
    if (this.latest?.first.start === offset) return this.latest;
    const index = firstIndexWhere(this.starts, (start) => start >= offset);
    return this.starts[index] === offset ? (this.latest = this.at(index)) : undefined;
  }

  find(holds: (line: Line, index: number) => boolean): Line | undefined {
    for (let index = 0; index < this.firsts.length; index++) {
      const line = this.at(index);
      if (holds(line, index)) return line;
    }
    return undefined;
  }

  some(holds: (line: Line) => boolean): boolean {
    return this.find(holds) !== undefined;
  }

  *[Symbol.iterator](): Iterator<Line> {
    for (let index = 0; index < this.firsts.length; index++) yield this.at(index);
  }

  /** One list of tokens, in which each line's end is a token that lies on that line's last. */
  withEnds(this: Lines): TokenStore {
    const { tokens, firsts } = this;
    const all = new TokenStore(tokens.length + firsts.length);
    const copy = all.copierFrom(tokens);
    for (let line = 0, at = 0; line < firsts.length; line++) {
      for (const end = firsts.at(line + 1) ?? tokens.length; at < end; at++) copy(at);
      all.push(makeToken(LINE_END, 'layout', '', tokens.at(at - 1) as Token));
    }
    all.close();
    return all;
  }

  private at(index: number): Line {
    const from = this.firsts[index];
    const to = this.firsts.at(index + 1) ?? this.tokens.length;
    return new Line(this.tokens, from, to - from, this.indentations[index]);
  }
}
