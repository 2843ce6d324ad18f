import { LIMITS } from './limits';
import { type Block, categoryOf, form, type Notation, type Piece, type Word } from './notation';
import { type Category, isLetter } from './scanner';
import { ELLIPSIS, headOf, shorten } from './text';
import { type Expression, isLoop, type Literal, type Node, type Sequence, type Statement } from './tree';

/** A run of printed text. */
export interface Segment extends Word {
  readonly inRedex: boolean;
  /** The position of the outermost statement that it belongs to. */
  readonly statement: number;
  /** Set on a computed value, if the options ask for that. */
  readonly isComputed?: boolean;
}

export interface PrintOptions {
  /** `lines` puts each statement on a line of its own. `heading` stops where a block begins. */
  readonly layout?: 'inline' | 'lines' | 'heading';
  /** This node is marked, and kept in sight when the text is shortened. */
  readonly redex?: Node;
  readonly limit?: number;
  /** Whether the node is a whole program, which may need a final `;`. */
  readonly whole?: boolean;
  /** The author's, unless this asks for only those that are `needed`, or for `all` that show how operations group. */
  readonly parentheses?: 'needed' | 'all';
  /** Whether computed values are told from the author's, so that an exercise can leave them out. */
  readonly marksComputed?: boolean;
}

/**
 * The text of statements that have been printed before, for one who prints a program again and again with the same
 * options. No rewrite may have touched them, so the redex must lie in the program's first statement, outside its blocks.
 */
export type KnownTexts = WeakMap<Statement, string>;

/** In the source. The statements within a longer one are known one by one. */
const LONGEST_KNOWN = 500;

/** For JSON, whose texts depend on the tree alone, and for comparing trees. */
export const BY_TREE_ALONE: PrintOptions = { parentheses: 'needed' };

export const BRIEF = 80;

const precedenceOf = (node: Expression): number =>
  node.kind === 'assign' ? -1 : 'operator' in node ? node.operator.precedence : Infinity;

const symbol = (text: string): Word => ({ text, category: isLetter(text.charCodeAt(0)) ? 'keyword' : 'symbol' });

const SPACE = symbol(' ');
const NOTHING: readonly AgendaItem[] = [];

export const spellLiteral = ({ value, type }: Literal, notation: Notation): string =>
  shorten(notation.spell(typeof value === 'string' ? headOf(value, LIMITS.shownValue + 1) : value, type));

/** What is still to be printed, or to be done when the printer gets there. */
type AgendaItem = Piece | readonly AgendaItem[] | (() => AgendaItem | undefined);

const isList = (item: AgendaItem): item is readonly AgendaItem[] => Array.isArray(item);

const isWord = (item: AgendaItem): item is Word => (item as Partial<Word>).text !== undefined;

class Printer {
  private readonly segments: Segment[] = [];
  /** Takes the segments' place where only the text is wanted. */
  private plain?: string;
  private readonly limit: number;
  private length = 0;
  private redexStart?: number;
  private inRedex = false;
  private statement = 0;
  private indent = 0;
  /** Spaces and line breaks wait for the next word, so that none is doubled or left at the end. */
  private gap = false;
  private stoppedAt?: Block;

  constructor(
    private readonly notation: Notation,
    private readonly options: PrintOptions,
    private readonly known?: KnownTexts,
  ) {
    this.limit = options.limit ?? LIMITS.shownProgram;
  }

  segmentsOf(root: Node): Segment[] {
    this.print(root);
    return this.length > this.limit ? this.clipped(this.segments) : this.segments;
  }

  textOf(root: Node): string {
    this.plain = '';
    this.print(root);
    const text = this.plain;
    if (this.length <= this.limit) return text;
    return textOf(this.clipped([{ text, category: 'symbol', inRedex: false, statement: 0 }]));
  }

  /** The block for which the dots at the end of the text stand. */
  get finalBlock(): Block | undefined {
    return this.length <= this.limit ? this.stoppedAt : undefined;
  }

  private print(root: Node): void {
    // A list of things to do stands in for recursion, which a deep tree would take too far.
    const agenda: AgendaItem[] = [this.node(root)];
    for (let item = agenda.pop(); item && !this.full; item = agenda.pop()) {
      const parts = this.expand(item);
      // The words at the front need not wait on the agenda.
      let first = 0;
      for (let part = parts.at(0); part && isWord(part) && !this.full; part = parts.at(++first))
        this.emit(part.text, part.category);
      for (let at = parts.length - 1; at >= first; at--) agenda.push(parts[at]);
    }
    if (this.options.whole && this.notation.terminated && this.length > 0) this.separate();
  }

  private get full(): boolean {
    if (this.stoppedAt) return true;
    if (this.options.redex && this.redexStart === undefined) return false;
    return this.length - (this.redexStart ?? 0) > this.limit;
  }

  private clipped(segments: readonly Segment[]): Segment[] {
    const lead = Math.floor(this.limit / 2);
    const from = Math.max(0, (this.redexStart ?? 0) - lead);
    const dots = (statement: number): Segment => ({ text: ELLIPSIS, category: 'symbol', inRedex: false, statement });
    const kept = from > 0 ? [dots(0)] : [];
    let room = this.limit - kept.length - 1;
    let offset = 0;
    for (const segment of segments) {
      const text = segment.text.slice(Math.max(0, from - offset));
      offset += segment.text.length;
      if (text !== '') kept.push({ ...segment, text: headOf(text, room) });
      room -= text.length;
      if (room < 0) return [...kept, dots(segment.statement)];
    }
    return kept;
  }

  private emit(text: string, category: Category, marks?: Pick<Segment, 'isComputed'>): void {
    if (text === '' || this.stoppedAt) return;
    this.closeGap();
    if (this.plain !== undefined) this.plain += text;
    else this.segments.push({ text, category, inRedex: this.inRedex, statement: this.statement, ...marks });
    this.length += text.length;
  }

  private closeGap(): void {
    if (!this.gap) return;
    this.gap = false;
    this.emit(this.options.layout === 'lines' ? `\n${'  '.repeat(this.indent)}` : ' ', 'layout');
  }

  /** Does what can be done at once, and gives what is to be done next in the item's place. */
  private expand(item: AgendaItem): readonly AgendaItem[] {
    if (isList(item)) return item;
    if (typeof item === 'function') {
      const next = item();
      return next ? this.expand(next) : NOTHING;
    }
    if (isWord(item)) {
      this.emit(item.text, item.category);
      return NOTHING;
    }
    return 'kind' in item ? this.inParentheses(item) : this.block(item);
  }

  private authorsParentheses(node: Node): number {
    return this.options.parentheses ? 0 : ((node as Expression).parentheses ?? 0);
  }

  /** They lie outside the node, so outside its mark as the redex too. */
  private inParentheses(node: Node): readonly AgendaItem[] {
    const count = this.authorsParentheses(node);
    if (count === 0) return this.node(node);
    return [symbol('('.repeat(count)), () => this.node(node), symbol(')'.repeat(count))];
  }

  private bracketed(node: Expression, needed: boolean): Piece {
    return needed && this.authorsParentheses(node) === 0 ? form`(${node})` : node;
  }

  private node(node: Node): readonly AgendaItem[] {
    const parts = node.kind === 'sequence' ? [() => this.statementsFrom(node, 0)] : this.piecesOf(node);
    if (node !== this.options.redex) return parts;
    this.closeGap();
    this.redexStart = this.length;
    this.inRedex = true;
    return [...parts, () => void (this.inRedex = false)];
  }

  private separate(): void {
    this.gap = false;
    this.emit(this.notation.separator ?? ';', 'symbol');
  }

  private block(piece: Block): AgendaItem[] {
    const { block: body, inHeading, terminated } = piece;
    if (this.options.layout === 'heading') {
      this.emit(` ${ELLIPSIS}`, 'symbol');
      this.gap = true;
      if (!inHeading) this.stoppedAt = piece;
      return [];
    }
    const { indented, brackets } = this.notation;
    const braces = indented && !brackets && this.options.layout !== 'lines';
    if (braces) this.emit(' {', 'symbol');
    this.gap = true;
    if (brackets) this.emit(brackets[0], 'keyword');
    this.gap = true;
    this.indent++;
    const close = (): undefined => {
      if (terminated) this.separate();
      this.indent--;
      this.gap = true;
      if (braces) this.emit('}', 'symbol');
      if (brackets) this.emit(brackets[1], 'keyword');
      this.gap = true;
    };
    return [body, close];
  }

  private statementsFrom(sequence: Sequence, from: number): readonly AgendaItem[] {
    for (let at = from; at < sequence.statements.length && !this.full; at++) {
      if (at > 0) {
        if (!this.notation.indented || this.options.layout !== 'lines') this.separate();
        this.gap = true;
      }
      if (this.indent === 0) this.statement = at;
      const statement = sequence.statements[at];
      // The first statement, and each loop that is under way, is a new node each time.
      const isNew = this.indent === 0 && (at === 0 || isLoop(statement));
      const text = isNew ? '' : this.knownTextOf(statement);
      if (text === '') return [statement, () => this.statementsFrom(sequence, at + 1)];
      this.emit(text, 'symbol');
    }
    return NOTHING;
  }

  /** Empty for a statement that must be printed in its place. */
  private knownTextOf(statement: Statement): string {
    const { known, notation, options } = this;
    if (!known || statement.end - statement.start > LONGEST_KNOWN) return '';
    let text = known.get(statement);
    if (text === undefined) {
      text = new Printer(notation, { parentheses: options.parentheses, limit: Infinity }).textOf(statement);
      // A gap at its start would be doubled.
      known.set(statement, (text = text.startsWith(' ') ? '' : text));
    }
    return text;
  }

  private piecesOf(node: Exclude<Node, Sequence>): readonly AgendaItem[] {
    switch (node.kind) {
      case 'literal': {
        const [text, category] = [spellLiteral(node, this.notation), categoryOf(node)];
        if (!node.computed || !this.options.marksComputed) return [{ text, category }];
        return [() => void this.emit(text, category, { isComputed: true })];
      }
      case 'name':
        return [{ text: node.token.text, category: 'name' }];
      case 'missing':
        return [symbol('?')];
      case 'index':
        return form`${node.array}[${node.index}]`;
      case 'unary': {
        const { operator, operand } = node;
        const word = symbol(operator.symbol);
        const loose = precedenceOf(operand) < operator.precedence;
        if (word.category === 'keyword') return form`${word} ${this.bracketed(operand, loose)}`;
        // Without brackets, the sign before a value would look like the finished result.
        return [word, this.bracketed(operand, loose || operand.kind === 'literal' || operand.kind === 'unary')];
      }
      case 'binary':
      case 'short-circuit': {
        const { operator } = node;
        const apart = 'chains' in operator && operator.chains === false ? 1 : 0;
        const level = this.options.parentheses === 'all' ? Number.MAX_SAFE_INTEGER : operator.precedence;
        const toRight = operator.groupsRight && this.options.parentheses !== 'all' ? 1 : 0;
        const left = this.bracketed(node.left, precedenceOf(node.left) < level + apart + toRight);
        const right = this.bracketed(node.right, precedenceOf(node.right) <= level - toRight);
        return [left, SPACE, symbol(operator.symbol), SPACE, right];
      }
      case 'assign':
        return [this.notation.unusual?.(node) ?? form`${node.target} ${symbol(node.token.text)} ${node.value}`];
      case 'discard':
        return [this.notation.unusual?.(node) ?? node.value];
      case 'result':
        return [node.value];
      default:
        return [this.notation.statement(node)];
    }
  }
}

export const printSegments = (node: Node, notation: Notation, options: PrintOptions = {}): Segment[] =>
  new Printer(notation, options).segmentsOf(node);

export const textOf = (segments: readonly Segment[]): string => segments.map(({ text }) => text).join('');

/** `known` is only for the layout `inline`. */
export const printNode = (node: Node, notation: Notation, options: PrintOptions = {}, known?: KnownTexts): string =>
  new Printer(notation, options, known).textOf(node);

/** A node in a few words, for a label or a sentence. */
export const printBrief = (node: Node, notation: Notation, limit = BRIEF, options: PrintOptions = {}): string =>
  printNode(node, notation, { ...options, layout: 'heading', limit });

/** What names a loop: its heading, without the word or sign that opens its block. */
export function printHeading(node: Node, notation: Notation): string {
  const printer = new Printer(notation, { layout: 'heading', limit: BRIEF });
  const segments = printer.segmentsOf(node);
  const { finalBlock } = printer;
  // No word opens an indented block, so only the dots go.
  if (finalBlock) segments.splice(notation.indented || finalBlock.bare ? -1 : -2);
  return textOf(segments);
}
