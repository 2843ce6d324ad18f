// How a described language writes its values, and its statements: with the words that they were parsed from.
import { attempt, Fault } from '../../syntax/fault';
import { type Block, cloneOf, form, type Notation, type Piece, rowOf, type Word } from '../../syntax/notation';
import { isSameToken } from '../../syntax/token';
import { type Assign, childrenOf, type Discard, type Node, type Statement } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import { applying, type Cases, hasCaseFor } from './cases';
import { categoryOfWord } from './lexicon';
import type { Spelling, Spelt } from './parts';
import type { Syntax } from './syntax';
import { printPlainly, spellPlainly, typeOf, UNPACED } from './values';
import type { Way } from './ways';

function textBy(cases: Cases, usual: (value: Value) => string): (value: Value) => string {
  const apply = applying(cases, String);
  return (value) => (hasCaseFor(cases, value) ? printPlainly(apply(value, value, UNPACED)) : usual(value));
}

const isBody = (part: Piece | undefined): part is Block['block'] => (part as Node | undefined)?.kind === 'sequence';

const word = (text: string, gap = ''): Word => ({ text: gap + text, category: categoryOfWord(text) });

const CLINGS_TO_PREVIOUS = /^[)\],;:]$/;
const CLINGS_TO_NEXT = /^[([]$/;

/** The words with the parts between them, spaced as programs usually are. `isList` is for a read or a write, whose `(` clings to its word. */
function piecesOf(
  spelling: Spelling,
  parts: readonly Piece[],
  separator: string | undefined,
  isList: boolean,
): Piece[] {
  const partAt = (at: number): Piece | undefined =>
    typeof spelling[at] === 'number' ? parts[spelling[at]] : undefined;
  const terminates = (at: number): boolean =>
    isBody(partAt(at)) && separator !== undefined && spelling[at + 1] === separator;
  const pieceAt = (at: number): Piece => {
    const [entry, previous, part] = [spelling[at], String(spelling[at - 1]), partAt(at)];
    if (isBody(part)) {
      const bare = partAt(at - 1) !== undefined || previous === ')';
      return { block: part, bare, terminated: terminates(at) && part.statements.length > 0 };
    }
    if (terminates(at - 1)) return [];
    // A block sets itself off.
    const apart = at > 0 && !isBody(partAt(at - 1)) && !terminates(at - 2) && !CLINGS_TO_NEXT.test(previous);
    if (typeof entry === 'number') return [word('', apart ? ' ' : ''), parts[entry]];
    const clings = CLINGS_TO_PREVIOUS.test(entry) || (isList && entry === '(');
    return word(entry, apart && !clings ? ' ' : '');
  };
  // A statement with blocks has few parts, and one with a list of values may have any number.
  if (isList) return rowOf(spelling.length, pieceAt);
  const pieces = spelling.map((_, at) => pieceAt(at));
  // All the words that open a block are one piece, such as `do begin`, which a loop's heading leaves out.
  for (let at = pieces.length - 1; at >= 2; at--) {
    const [first, second, body] = pieces.slice(at - 2, at + 1);
    if ('block' in body && 'text' in first && 'text' in second && first.text !== ')')
      pieces.splice(at - 2, 2, { ...first, text: first.text + second.text });
  }
  return pieces;
}

/** A statement that stores into its names one by one loses them from the front. */
function withoutFirstParts(spelling: Spelling, left: number): Spelling {
  const gone = spelling.filter((entry) => typeof entry === 'number').length - left;
  const kept = spelling.toSpliced(spelling.indexOf(0), spelling.indexOf(gone) - spelling.indexOf(0));
  return kept.map((entry) => (typeof entry === 'number' ? entry - gone : entry));
}

/** The first body is put in parentheses, and names are left out. */
function borrowedSpelling(way: Way, isChoice: boolean): Spelling {
  let count = 0;
  return way.flatMap((each): Spelling => {
    if (typeof each !== 'string') return [each.word];
    return !isChoice ? [] : count === 1 ? ['(', count++, ')'] : [count++];
  });
}

export function notationOf({ description, outline, lexicon, borrowed }: Syntax): Notation {
  const separator = outline.separator?.word;
  const spell = textBy(description.spell, spellPlainly);
  const borrowedSpellings = { if: borrowedSpelling(borrowed.if, true), skip: borrowedSpelling(borrowed.skip, false) };

  function statement(node: Spelt<Statement>): Piece {
    const written = node.spelling ?? borrowedSpellings[node.kind === 'if' ? 'if' : 'skip'];
    let parts: readonly Piece[] = childrenOf(node);
    if (node.kind === 'while') parts = [[node.condition, cloneOf(node.clone)], node.body];
    if (node.kind === 'skip') parts = (node.labels ?? []).map(({ text }): Word => ({ text, category: 'name' }));
    const spelling =
      node.kind === 'read' || node.kind === 'declare' ? withoutFirstParts(written, parts.length) : written;
    if (spelling.length === 0) return word(node.token.text);
    return piecesOf(spelling, parts, separator, node.kind === 'read' || node.kind === 'write');
  }

  function unusual(node: Spelt<Assign | Discard>): Piece | undefined {
    const { spelling, value } = node;
    if (!spelling) return undefined;
    if (node.kind !== 'assign' || !description.compound.has(node.token.kind)) return statement(node);
    // Once its name has been looked up, `x += v` shows the operation that it stands for.
    if (value.kind === 'binary' && value.left.kind === 'name')
      return piecesOf(spelling, [value.left, value.right], separator, false);
    return form`${node.target} ${word(lexicon.assignmentSymbol)} ${value}`;
  }

  function label(node: Spelt<Node>): string | undefined {
    if (node.kind === 'discard') return 'discard';
    if (node.kind === 'declare')
      return (
        node.spelling
          ?.filter((entry) => typeof entry === 'string')
          .find((text) => categoryOfWord(text) === 'keyword') ?? 'declare'
      );
    if (
      node.kind === 'assign' &&
      (isSameToken(node.token, node.target.token) || description.compound.has(node.token.kind))
    )
      return lexicon.assignmentSymbol;
    return node.kind === 'sequence' && node.statements.length > 0 && separator !== ';'
      ? (separator ?? 'sequence')
      : undefined;
  }

  return {
    print: textBy(description.print, printPlainly),
    // Every view spells values, and none could show a failure.
    spell(value) {
      const text = attempt(() => spell(value));
      return text instanceof Fault ? spellPlainly(value) : text;
    },
    typeOf,
    declaration: outline.tags.has('declare')
      ? ({ name, typeText }) => `${name} : ${typeText ?? 'any value'}`
      : undefined,
    label,
    unusual,
    statement,
    separator: separator === undefined ? '' : `${categoryOfWord(separator) === 'keyword' ? ' ' : ''}${separator}`,
    terminated: outline.separator?.terminates,
  };
}
