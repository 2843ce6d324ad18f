import type { Category } from './scanner';
import type { Assign, Discard, Literal, Node, Sequence, Statement } from './tree';
import type { Bounds, Type, Value, Variable } from './value';

export interface Word {
  readonly text: string;
  readonly category: Category;
}

/** Statements that are set off from the text around them. */
export interface Block {
  readonly block: Sequence;
  /** Set if its statement's heading goes on behind it. */
  readonly inHeading?: boolean;
  /** Set if no word of its own opens it. */
  readonly bare?: boolean;
  /** Set if the separator also follows its last statement. */
  readonly terminated?: boolean;
}

/** A function is called only if the text gets that far, so a long list costs what is shown of it. */
export type Piece = Word | Node | Block | readonly Piece[] | (() => Piece);

/** How a language writes its values and trees. */
export interface Notation {
  /** As the program's output and its final memory show a value. It may throw a `Fault`. */
  print(value: Value, type: Type): string;
  /** As a program would spell it. */
  spell(value: Value, type: Type): string;
  /** As the debugger reads it back. Only for a language in which `spell` cannot tell every value from the others. */
  spellExactly?(value: Value, type: Type): string;
  typeOf(value: Value, type: Type): string;
  /** The type of a whole array. Only for a language that has arrays. */
  arrayType?(bounds: Bounds, element: Type): string;
  /** Only for a language that declares its variables. */
  declaration?(variable: Variable): string;
  /** The word that marks a parameter as standing for the caller's variable. */
  readonly referenceWord?: string;
  /** What names a node in a drawing of the tree, where its own token does not. */
  label?(node: Node): string | undefined;
  /** Assignments and bare expressions, where they are not written as usual. */
  unusual?(node: Assign | Discard): Piece | undefined;
  /** Other statements. */
  statement(node: Statement): Piece;
  /** Whether `;` is a node with two children, which nests to the left. Elsewhere a block is a list of statements. */
  readonly binarySequence?: boolean;
  /** What stands between two statements in place of `;`, with any space before it. */
  readonly separator?: string;
  /** Whether that also follows a program's last statement. */
  readonly terminated?: boolean;
  /** Whether blocks are shown by indentation alone. On one line they then get braces. */
  readonly indented?: boolean;
  /** The words that stand around every indented block, each on a line of its own. They take the braces' place. */
  readonly brackets?: readonly [open: string, close: string];
}

/** A template's strings are the same object each time that it is evaluated. */
const wordsOfTemplates = new WeakMap<TemplateStringsArray, readonly Word[]>();

/** A template whose literal words are keywords. */
export function form(strings: TemplateStringsArray, ...pieces: Piece[]): Piece[] {
  let words = wordsOfTemplates.get(strings);
  if (!words) {
    words = strings.map((text) => ({ text, category: /[a-z]/i.test(text) ? 'keyword' : 'symbol' }));
    wordsOfTemplates.set(strings, words);
  }
  const all: Piece[] = [];
  for (let at = 0; at < words.length; at++) {
    if (words[at].text !== '') all.push(words[at]);
    if (at < pieces.length) all.push(pieces[at]);
  }
  return all;
}

export const block = (body: Sequence): Block => ({ block: body });

const PIECES_AT_ONCE = 32;

/** A row of any length, whose pieces are made as the printer comes to them. */
export function rowOf(length: number, pieceAt: (index: number) => Piece, from = 0): Piece[] {
  const end = Math.min(length, from + PIECES_AT_ONCE);
  const pieces: Piece[] = [];
  for (let index = from; index < end; index++) pieces.push(pieceAt(index));
  if (end < length) pieces.push(() => rowOf(length, pieceAt, end));
  return pieces;
}

export const commaList = <T>(items: readonly T[], pieceOf: (item: T) => Piece): Piece =>
  rowOf(items.length, (at) => (at > 0 ? form`, ${pieceOf(items[at])}` : pieceOf(items[at])));

/** The clone of a loop's condition, in angle brackets after the condition itself. */
export const cloneOf = (clone: Node | undefined): Piece => (clone ? form` ⟨${clone}⟩` : []);

export const categoryOf = ({ value }: Literal): Category =>
  typeof value === 'string' ? 'string' : typeof value === 'boolean' ? 'keyword' : 'number';
