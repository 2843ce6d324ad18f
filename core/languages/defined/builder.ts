// Follows the parser, and makes the tree: each tag turns all that its alternative matched into one part.
import type { Production } from '../../grammar';
import { type Diagnostic, error } from '../../syntax/diagnostic';
import { Fault } from '../../syntax/fault';
import { ParsedLiteral, ParsedName } from '../../syntax/parsed-nodes';
import type { Token } from '../../syntax/scanner';
import { pointAt, type Span, spanOf } from '../../syntax/source';
import { modelOf } from '../../syntax/token';
import type { Statement } from '../../syntax/tree';
import { expressionOf, inParentheses } from './expressions';
import { isLiteralToken } from './lexicon';
import { isInParentheses } from './outline';
import type { Follower, Stack } from './parse-stack';
import {
  bodyOf,
  isExpression,
  isPart,
  isStatement,
  isWord,
  type Matched,
  NO_WORDS,
  type Part,
  type StatementPart,
} from './parts';
import { statementOf, withOuterWords } from './statements';
import type { Syntax } from './syntax';
import { beforePartsOf, makesExpression, type Tag, tagOf } from './tags';
import { letterOfWord, wordsIn } from './ways';

interface Open {
  readonly production: Production;
  readonly until: Stack | undefined;
  /** Where its own words and parts begin. */
  readonly first: number;
  /** Up to where they have been condensed. */
  condensed: number;
  /** Its own tag, or else the one to which it hands on. */
  readonly within: Tag;
}

/** Those around one statement are few, and a list without a tag must not be looked through at each of its statements. */
const MOST_WORDS = 12;

/** A list of statements that has more words and parts than these is condensed. */
const LONGEST_ROW = 100;

/** Whether there is anything to do when it is complete. */
function isOfInterest(production: Production): boolean {
  const mayWrap = !production.left.bracket && production.right.length > 1 && wordsIn(production.right).length > 0;
  return tagOf(production) !== undefined || mayWrap || isInParentheses(production);
}

export class Builder implements Follower {
  /** Set after a syntax error. From then on, a tag may not get the parts that it takes. */
  damaged = false;
  private readonly row: Matched[] = [];
  private readonly open: Open[] = [];
  private readonly interests = new Map<Production, boolean>();
  private end = 0;

  constructor(
    private readonly syntax: Syntax,
    private readonly diagnostics: Diagnostic[],
  ) {}

  predicted(production: Production, until: Stack | undefined): void {
    if (!this.interests.has(production)) this.interests.set(production, isOfInterest(production));
    if (!this.interests.get(production)) return;
    this.open.push({
      production,
      until,
      first: this.row.length,
      condensed: this.row.length,
      within: tagOf(production) ?? this.open.at(-1)?.within ?? 'sequence',
    });
  }

  reached(top: Stack | undefined): void {
    for (let last = this.open.at(-1); last && last.until === top; last = this.open.at(-1)) {
      this.open.pop();
      this.close(last);
      this.condense();
    }
  }

  matched(token: Token): void {
    const { start, end } = token;
    const model = modelOf(token);
    this.end = end;
    if (token.category === 'name') this.row.push({ sort: 'N', node: new ParsedName(token), start, end });
    else if (!isLiteralToken(model)) this.row.push(token);
    else {
      const { value } = model;
      if (value instanceof Fault) this.diagnostics.push(error('bad-literal', token, value.message, value.hint));
      this.row.push({ sort: 'E', node: new ParsedLiteral(token, value instanceof Fault ? '' : value), start, end });
    }
  }

  finish(): readonly Matched[] {
    return this.row;
  }

  /** Makes one part of the latest statements in a list. Only the words before its first and after its last are shown. */
  private condense(): void {
    const { row } = this;
    const list = this.open.at(-1);
    if (!list || row.length - list.condensed < LONGEST_ROW || tagOf(list.production) !== 'sequence') return;
    const from = list.condensed;
    const stretch = row.slice(from);
    const [first, last] = [stretch.findIndex(isPart) + 1, stretch.findLastIndex(isPart)];
    const parts = stretch.slice(first, last).filter(isPart);
    if (first < last && parts.length > 0 && parts.every(isStatement)) {
      const part: StatementPart = {
        sort: 'S',
        inner: parts,
        opening: NO_WORDS,
        closing: NO_WORDS,
        ...spanOf(parts[0], parts[parts.length - 1]),
      };
      row.splice(from + first, last - first, { ...part, inner: bodyOf(part).statements });
    }
    list.condensed = row.length;
  }

  /** An alternative without a tag may put parentheses around an expression, or words around a statement. */
  private wrap({ production, first, within }: Open): void {
    const { row } = this;
    if (row.length - first > MOST_WORDS) return;
    const own = row.slice(first);
    const [part, ...others] = own.filter(isPart);
    if (!part || others.length > 0) return;
    if (isExpression(part)) {
      if (own.length === 3 && isInParentheses(production)) row.splice(first, 3, inParentheses(part, own));
      return;
    }
    // Any other tag shows the words that it is handed.
    const isBracketed = [own[0], own[own.length - 1]].every((each) => isWord(each) && each.category === 'symbol');
    if (within === 'sequence' || isBracketed) row.splice(first, own.length, ...withOuterWords(part, own, this.syntax));
  }

  private close(open: Open): void {
    const { production, first } = open;
    const { row, syntax } = this;
    const tag = tagOf(production);
    if (!tag) return this.wrap(open);
    const own = row.splice(first);
    const span = own.length > 0 ? spanOf(own[0], own[own.length - 1]) : pointAt(this.end);
    if (this.damaged && !this.fits(own, tag)) row.push(this.salvaged(own, tag, span));
    else if (makesExpression(tag)) row.push(expressionOf(tag, own, production.left, syntax, this.diagnostics));
    else row.push(statementOf(tag, own, span, syntax));
  }

  private fits(own: readonly Matched[], tag: Tag): boolean {
    const letters = own.flatMap((each) =>
      isPart(each) ? each.sort : (letterOfWord(each.kind, tag, this.syntax.description) ?? []),
    );
    return letters.reduce((progress, letter) => progress.after(letter), beforePartsOf(tag)).fits;
  }

  /** Keeps what an editor can still use: the statements within, and the names. */
  private salvaged(own: readonly Matched[], tag: Tag, span: Span): Part {
    const parts = own.filter(isPart);
    if (makesExpression(tag)) {
      const token = { kind: '', category: 'layout', text: '', ...span } as const;
      return { sort: 'E', node: parts.find(isExpression)?.node ?? { kind: 'missing', token, ...span }, ...span };
    }
    const inner = parts.map((part): Statement | StatementPart =>
      isExpression(part) ? { kind: 'discard', token: part.node.token, ...spanOf(part), value: part.node } : part,
    );
    return { sort: 'S', inner, opening: NO_WORDS, closing: NO_WORDS, ...span };
  }
}
