// Reads the notation: Name = words, names, |, ( ), [ ], { } and @tags.
import { pointAt, type Span, spanOf } from '../syntax/source';
import { quoted } from '../syntax/text';
import { type Alternative, type Bracket, BRACKETS, EMPTY, type GrammarProblem, type Item, type Rule } from './rule';

interface Piece extends Span {
  readonly text: string;
}

const PIECE = /::=|:=|@?[A-Za-z_][\w-]*|"[^"\s]*"|'[^'\s]*'|\S/gu;
const DEEPEST = 50;

const isName = ({ text }: Piece): boolean => /^[A-Za-z_]/.test(text);
const isEquals = (piece: Piece | undefined): boolean => ['=', ':=', '::='].includes(piece?.text ?? '');
const endsAlternative = ({ text }: Piece): boolean => /^[|)\]}]$/.test(text);

const bracketOpenedBy = ({ text }: Piece): Bracket['kind'] | undefined =>
  (Object.keys(BRACKETS) as Bracket['kind'][]).find((kind) => BRACKETS[kind][0] === text);

/** Gives up on one rule. */
class Unreadable extends Error {
  constructor(
    readonly place: Span,
    message: string,
  ) {
    super(message);
  }
}

/** Reads what follows one rule's `=`. */
class RightSideReader {
  private at = 0;

  constructor(
    private readonly equals: Piece,
    private readonly pieces: readonly Piece[],
  ) {}

  read(): Alternative[] {
    const alternatives = this.alternatives(0);
    const { next } = this;
    if (next) throw new Unreadable(next, `This ${quoted(next.text)} closes nothing.`);
    return alternatives;
  }

  private get next(): Piece | undefined {
    return this.pieces.at(this.at);
  }

  private get previous(): Piece {
    return this.pieces[this.at - 1] ?? this.equals;
  }

  private accept(text: string): boolean {
    const found = this.next?.text === text;
    if (found) this.at++;
    return found;
  }

  private alternatives(depth: number): Alternative[] {
    const alternatives: Alternative[] = [];
    do alternatives.push(this.alternative(depth));
    while (this.accept('|'));
    return alternatives;
  }

  private alternative(depth: number): Alternative {
    const items: Item[] = [];
    let tag: string | undefined;
    for (let piece = this.next; piece && !endsAlternative(piece); piece = this.next) {
      if (tag) throw new Unreadable(piece, `A tag ends its alternative, but ${quoted(piece.text)} follows @${tag}.`);
      this.at++;
      if (/^@./.test(piece.text)) tag = piece.text.slice(1);
      else if (piece.text !== EMPTY) items.push(this.item(piece, depth));
    }
    return { items, tag, ...spanOf(items[0] ?? this.previous, this.previous) };
  }

  private item(piece: Piece, depth: number): Item {
    const { text } = piece;
    if (isName(piece)) return { kind: 'name', ...piece };
    if (/^["']/.test(text)) {
      if (text.length > 2) return { kind: 'word', ...piece, text: text.slice(1, -1) };
      throw new Unreadable(piece, 'A word has a quote at each end, at least one character, and no spaces.');
    }
    const kind = bracketOpenedBy(piece);
    if (!kind) throw new Unreadable(piece, `${quoted(text)} means nothing here. If it is a word, put it in quotes.`);
    if (depth >= DEEPEST) throw new Unreadable(piece, `Brackets nest more than ${DEEPEST} deep here.`);
    const alternatives = this.alternatives(depth + 1);
    const closer = BRACKETS[kind][1];
    if (!this.accept(closer)) throw new Unreadable(piece, `This '${text}' lacks its '${closer}'.`);
    return { kind, alternatives, ...spanOf(piece, this.previous) };
  }
}

/** A rule that cannot be read is kept without alternatives, so that its uses are no further mistakes. */
export function readRules(text: string): { rules: Rule[]; problems: GrammarProblem[] } {
  const pieces = [...text.matchAll(PIECE)].map(({ 0: found, index }) => ({
    text: found,
    start: index,
    end: index + found.length,
  }));
  const starts = pieces.flatMap((piece, at) => (isName(piece) && isEquals(pieces[at + 1]) ? [at] : []));
  const problems: GrammarProblem[] = [];
  if (starts[0] !== 0) {
    const message = 'A grammar starts with a rule, written Name = ….';
    problems.push({ kind: 'notation', ...spanOf(pieces[0] ?? pointAt(0)), message });
  }
  const rules = starts.map((first, at): Rule => {
    const [name, equals, ...right] = pieces.slice(first, starts[at + 1]);
    const heading = { name: name.text, ...spanOf(name) };
    try {
      return { ...heading, alternatives: new RightSideReader(equals, right).read() };
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      problems.push({ kind: 'notation', ...spanOf(thrown.place), message: thrown.message });
      return { ...heading, alternatives: [] };
    }
  });
  return { rules, problems };
}
