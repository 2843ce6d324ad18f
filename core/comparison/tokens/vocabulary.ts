// The line that one scanner prints for each token, and so its names for the kinds.
import type { Token } from '../../syntax/scanner';
import { shapeOf, squeezed } from '../lines';
import { LineFrame } from './line-frame';

/** Tokens with many spellings have a class, and share a frame. A keyword or a symbol has a line of its own. */
export function classOf({ category, kind, text }: Token): string | undefined {
  if (category === 'number') return text.includes('.') ? 'real' : 'integer';
  return category === 'name' ? category : category === 'string' ? kind : undefined;
}

const contentOf = ({ category, text }: Token): string => (category === 'string' ? squeezed(text.slice(1, -1)) : text);

/** A scanner may print a string with its escapes applied, and a number by its value. */
function spells(found: string | undefined, token: Token): boolean {
  if (found === undefined || found === contentOf(token)) return found !== undefined;
  if (token.category === 'number') return found !== '' && Number(found) === Number(token.text);
  return token.category === 'string' && token.text.includes('\\');
}

export class Vocabulary {
  private readonly frames = new Map<string, LineFrame>();
  private readonly fixed = new Map<string, string>();
  private readonly fixedLines = new Set<string>();
  /** The shapes of lines that are no tokens of the program: headings, line ends, the end of the file. */
  private readonly noise = new Set<string>();

  constructor(
    private readonly hasPlaces: boolean,
    private readonly freeWords?: RegExp,
  ) {}

  /** Whether it prints only the tokens' texts, in the same frame for all. */
  get lacksKinds(): boolean {
    return this.nameTextIn(this.fixed.get('+') ?? '') === '+' && this.callsNumbersNames;
  }

  /** How many keywords and symbols have the line of another. */
  get sharedLines(): number {
    return this.fixed.size - this.fixedLines.size;
  }

  private get callsNumbersNames(): boolean {
    const [name, integer] = ['name', 'integer'].map((each) => this.key(this.frames.get(each)?.parts.join('…') ?? ''));
    return name === integer;
  }

  learn(token: Token, line: string): void {
    const tokenClass = classOf(token);
    if (tokenClass === undefined) {
      if (this.fixed.has(token.text)) return;
      this.fixed.set(token.text, line);
      this.fixedLines.add(this.key(line));
      return;
    }
    const frame = LineFrame.around(contentOf(token), line, this.hasPlaces);
    if (frame && !this.frames.has(tokenClass)) this.frames.set(tokenClass, frame);
  }

  learnNoise(line: string): void {
    if (!this.isToken(line)) this.noise.add(shapeOf(line));
  }

  isNoise(line: string): boolean {
    return this.noise.has(shapeOf(line));
  }

  isToken(line: string): boolean {
    return this.fixedLines.has(this.key(line)) || this.isValue(line);
  }

  /** Whether the line has the token's text, in the frame of its class. */
  shows(token: Token, line: string): boolean {
    return spells(this.frames.get(classOf(token) ?? '')?.textIn(line), token);
  }

  /** Whether the line is right for the token, in its text and in its kind. */
  fits(token: Token, line: string): boolean {
    const tokenClass = classOf(token);
    const mentions = line.toLowerCase().includes(contentOf(token).toLowerCase());
    if (this.freeWords?.test(token.text)) return mentions || !(this.isToken(line) || this.isNoise(line));
    if (this.lacksKinds && tokenClass === undefined) return this.nameTextIn(line) === token.text;
    if (tokenClass === 'integer' && this.callsNumbersNames && !this.lacksKinds) return false;
    if (tokenClass !== undefined)
      return this.frames.has(tokenClass) ? this.shows(token, line) : mentions && !this.isToken(line);
    if (this.isValue(line)) return false;
    const learnt = this.fixed.get(token.text);
    if (learnt !== undefined)
      return this.key(learnt) === this.key(line) && (mentions || this.ownerOf(line) === undefined);
    return !this.isToken(line) && !this.isNoise(line) && (mentions || !this.showsSymbols);
  }

  /** Another token for which it prints the same line, with neither's text in it. */
  twinOf({ text }: Token): string | undefined {
    const line = this.fixed.get(text);
    if (line === undefined || this.ownerOf(line) !== undefined) return undefined;
    return [...this.fixed].find(([other, each]) => other !== text && this.key(each) === this.key(line))?.[0];
  }

  private get showsSymbols(): boolean {
    return this.fixed.get('+')?.includes('+') ?? false;
  }

  /** The token whose line this is, and whose text it shows. */
  private ownerOf(line: string): string | undefined {
    const lower = line.toLowerCase();
    return [...this.fixed].find(
      ([text, each]) => this.key(each) === this.key(line) && lower.includes(text.toLowerCase()),
    )?.[0];
  }

  private isValue(line: string): boolean {
    // A frame without words, as in a bare listing, would take any line.
    return [...this.frames.values()].some(
      (frame) => /\w/.test(frame.parts.join('')) && frame.textIn(line) !== undefined,
    );
  }

  private nameTextIn(line: string): string | undefined {
    return this.frames.get('name')?.textIn(line);
  }

  private key(line: string): string {
    return this.hasPlaces ? shapeOf(line) : squeezed(line);
  }
}
