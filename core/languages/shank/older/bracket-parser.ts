import {
  type Diagnostic,
  editFix,
  error,
  type Fix,
  insertFix,
  removeFix,
  replaceFix,
} from '../../../syntax/diagnostic';
import { parsedSequence } from '../../../syntax/parsed-nodes';
import { END } from '../../../syntax/parser';
import { makeToken, NAME, type Token } from '../../../syntax/scanner';
import { misspelt, quoted } from '../../../syntax/text';
import { findToken, isSameToken } from '../../../syntax/token';
import type { Routine, Sequence, Statement } from '../../../syntax/tree';
import { BLOCK_OWNERS } from '../function-parser';
import { UNCLOSED_COMMENT } from '../lexicon';
import { LINE_END } from '../lines';
import { END_IF, spells, surplusEnds } from './brackets';
import { SectionParser } from './section-parser';

const BLOCK_HINT = "Every block stands between a line 'begin' and a line 'end'.";

/** What may follow a block's `end`, each with the statement that it is part of. */
export const FOLLOWERS: Readonly<Record<string, string | undefined>> = {
  elsif: 'if',
  else: 'if',
  [END_IF]: 'if',
  until: 'repeat',
};

/** What other languages write behind an `end`. No call of a function named end can go on so. */
const BEHIND_END = [';', 'until', ...BLOCK_OWNERS];

/** Blocks that stand between `begin` and `end`. Indentation serves only to recover from mistakes. */
export abstract class BracketParser extends SectionParser {
  private readonly surplus = surplusEnds(this.tokens);
  private readonly firstBegin = findToken(this.tokens, ({ kind }) => kind === 'begin');
  /** How many blocks wait for their `end`. */
  private open = 0;
  /** Whether a block of this function has been found open at its end. Those around it then say nothing. */
  private cutOff = false;
  /** The function's first block to take an `end` that is indented less than its `begin`, and where it seems to end. */
  private suspect?: { readonly begin: Token; readonly last: Token };
  /** The function's first `end` to be indented further than its `begin`. */
  private early?: Token;
  /** Whether an error has pointed out an `end` too many. */
  protected blamedEarly = false;
  /** The `end` that closed the latest block. */
  private closer?: Token;

  /** Adds what starts on this line, and tells whether it was understood. `known` tells that of the line above. */
  protected abstract line(statements: Statement[], known: boolean): boolean;

  protected atFunctionEnd(): boolean {
    if (this.open === 0 && this.peek(1).kind === NAME && this.couldBeKeyword()) this.mendKeyword(['define']);
    return this.at(END) || this.at('define');
  }

  /** How many more lines `end` are ahead than the open blocks need. It tells a lacking bracket from a stray one. */
  protected get spareEnds(): number {
    return this.surplus[this.position] - this.open;
  }

  protected definition(define: Token, name: Token): Pick<Routine, 'body' | 'closer'> {
    this.cutOff = false;
    this.suspect = undefined;
    this.early = undefined;
    this.blamedEarly = false;
    this.declarations(name);
    const body = this.block(define, true);
    if (!this.atFunctionEnd()) {
      const closed = this.closer ? `The 'end' on line ${this.lineNumberOf(this.closer)} has closed the function. ` : '';
      const hint = this.surplusHint() ?? `${closed}There is no early return.`;
      // A lacking `until` has told of the same `end` already.
      this.lost = this.blamedEarly;
      this.skipToFunction(this.at('end') ? this.strayEnd(hint) : this.expected("'define'", hint));
    }
    return { body, closer: this.closer };
  }

  protected lineNumberOf({ start }: Token): number {
    return this.source.position(start).line;
  }

  /** Undefined unless the function has an `end` too many, and the indentation tells which. */
  private surplusHint(): string | undefined {
    if (!this.early || this.spareEnds <= 0) return undefined;
    return `By the indentation, the 'end' on line ${this.lineNumberOf(this.early)} is one too many.`;
  }

  private strayEnd(hint: string): Diagnostic {
    const { current } = this;
    return error('stray-bracket', current, "This 'end' closes no block.", hint, removeFix(current, "the 'end'"));
  }

  /** It stops at a `begin` on the line. */
  protected override endHeading(owner: Token): boolean {
    if (!spells(this.current, 'begin')) return this.finishLine();
    this.notAlone(this.current, this.splitFix(this.previous, this.current, owner));
    return false;
  }

  private notAlone(bracket: Token, fix: Fix): void {
    const message = `${quoted(bracket.text)} must stand alone on its line.`;
    this.report(error('crowded-bracket', bracket, message, `${fix.title}. Anywhere else it is an ordinary name.`, fix));
  }

  private splitFix(before: Token, after: Token, model: Token): Fix {
    return editFix('Start a new line', { start: before.end, end: after.start }, this.newLineLike(model));
  }

  /** Under a line that was not understood, a lacking `begin` is no news. */
  protected block(owner: Token, understood = this.endHeading(owner)): Sequence {
    const statements: Statement[] = [];
    const first = this.current;
    if (this.atBegin()) {
      this.takeBracket(understood);
      this.linesToEnd(statements, first);
    } else if (this.at(END)) this.noBlock(owner, understood);
    else {
      const lacking = this.lackingBegin(owner);
      if (this.spareEnds > 0) this.linesToEnd(statements, first);
      else this.indentedLines(statements, owner);
      if (understood) this.report(lacking(), first);
    }
    return parsedSequence(statements, this.previous.end);
  }

  private atBegin(): boolean {
    return this.at('begin') || (spells(this.current, 'begin') && !this.atAssignment()) || this.mendBegin();
  }

  private noBlock(owner: Token, understood: boolean): void {
    if (understood)
      this.reportLack(error('missing-block', owner, `This '${owner.kind}' has no block.`, BLOCK_HINT), owner);
    this.cutOff = true;
  }

  private mendBegin(): boolean {
    const { current } = this;
    if (this.peek(1).kind !== LINE_END || !this.couldBeKeyword() || !misspelt(current.text, ['begin'])) return false;
    const message = `${quoted(current.text)} is not a keyword.`;
    this.report(error('misspelt-keyword', current, message, "Did you mean 'begin'?", replaceFix(current, 'begin')));
    return true;
  }

  /** Passes a `begin` or an `end`, and the end of its line. What else that line holds may be a statement. */
  private takeBracket(reports = true): Token {
    const bracket = this.advance();
    const next = this.current;
    const isSurplus = this.peek(1).kind === LINE_END && next.kind !== NAME && next.kind !== 'else';
    if (next.kind !== LINE_END && next.category !== 'illegal' && reports) {
      const removal = removeFix({ start: bracket.end, end: next.end }, `the ${quoted(next.text)}`);
      this.notAlone(bracket, isSurplus ? removal : this.splitFix(bracket, next, bracket));
    }
    if (isSurplus && next.kind !== LINE_END) this.advance();
    this.accept(LINE_END);
    this.lost = false;
    return bracket;
  }

  /** Call this where the `begin` is due, and what it gives after the block, since the fix may also insert the `end`. */
  private lackingBegin(owner: Token): () => Diagnostic {
    const { previous } = this;
    const lacking: Diagnostic = { ...this.expected("'begin'", BLOCK_HINT), code: 'missing-token' };
    const line = (word: string): string => this.newLineLike(owner) + word;
    const opening = insertFix(previous.end, line('begin'));
    if (this.spareEnds > 0) return () => ({ ...lacking, fix: opening });
    return () => {
      const { edits } = insertFix(this.previous.end, line('end'));
      const both = isSameToken(this.previous, previous)
        ? insertFix(previous.end, line('begin') + line('end')).edits
        : [...opening.edits, ...edits];
      return { ...lacking, hint: this.dialectHint, fix: { title: "Insert 'begin' and 'end'", edits: both } };
    };
  }

  private get dialectHint(): string {
    const begin = this.firstBegin;
    return begin
      ? `${BLOCK_HINT} That holds for the whole file, since line ${this.lineNumberOf(begin)} has a 'begin'.`
      : BLOCK_HINT;
  }

  /** A block with neither bracket is taken to be its first line and those that are indented, or all of a function. */
  private indentedLines(statements: Statement[], owner: Token): void {
    const first = this.current;
    const isInside = (token: Token): boolean =>
      owner.kind === 'define' ||
      this.indentationOf(token) > this.indentationOf(owner) ||
      (isSameToken(token, first) && !FOLLOWERS[token.kind]);
    for (let known = true; !this.atFunctionEnd() && !this.at('end') && isInside(this.current);)
      known = this.line(statements, known);
    this.closer = undefined;
  }

  /** Adds the statements of the block that `begin` has opened, and takes its `end`. */
  private linesToEnd(statements: Statement[], begin: Token): void {
    const depth = this.indentationOf(begin);
    let indentedUpTo = this.previous;
    this.open++;
    for (let known = true; !this.atFunctionEnd() && !this.atBlockEnd();) {
      const goesOn = isSameToken(indentedUpTo, this.previous) && this.indentationOf(this.current) > depth;
      known = this.line(statements, known);
      if (goesOn) indentedUpTo = this.previous;
    }
    this.closer = undefined;
    if (this.atFunctionEnd()) this.unclosed(begin);
    else if (FOLLOWERS[this.current.kind]) {
      const lacking = this.expected("'end'", BLOCK_HINT, this.closing(begin, this.previous));
      this.report({ ...lacking, code: 'missing-token' });
    } else {
      if (this.indentationOf(this.current) < depth) this.suspect ??= { begin, last: indentedUpTo };
      if (this.indentationOf(this.current) > depth) this.early ??= this.current;
      this.closer = this.takeBracket();
    }
    this.open--;
  }

  private closing(begin: Token, last: Token): Fix {
    return insertFix(last.end, `${this.newLineLike(begin)}end`);
  }

  private unclosed(begin: Token): void {
    const { begin: likely, last } = this.suspect ?? { begin, last: this.previous };
    const { line } = this.source.position(likely.start);
    const hint = this.suspect ? `By the indentation, it is the 'begin' on line ${line} that lacks one.` : BLOCK_HINT;
    this.reportLack(
      error('unclosed-block', begin, "This block has no 'end'.", hint, this.closing(likely, last)),
      begin,
    );
    this.cutOff = true;
  }

  /** What is lacking at a function's end is said once, and not at all if an open comment may have swallowed it. */
  protected reportLack(diagnostic: Diagnostic, offender: Token): void {
    if (!this.cutOff && this.peek(-2).kind !== UNCLOSED_COMMENT) this.report(diagnostic, offender);
  }

  /** Where an `end` is lacking, a block also ends at what can only follow one, or at an `end` that is not alone. */
  private atBlockEnd(): boolean {
    if (this.at('end')) return true;
    if (this.spareEnds >= 0) return false;
    if (this.mendEnd()) return true;
    const next = this.peek(1);
    const crowded = spells(this.current, 'end') && (BEHIND_END.includes(next.kind) || next.category === 'illegal');
    return crowded || (this.open > 1 && FOLLOWERS[this.current.kind] !== undefined);
  }

  /** Reads a line such as `edn`, `endfor` or `end if` as the `end` that is lacking. */
  private mendEnd(): boolean {
    const { current } = this;
    const isSlip =
      this.couldBeKeyword() && (misspelt(current.text, ['end']) || /^end(?:for|if|while)$/i.test(current.text));
    if (this.peek(1).kind !== LINE_END || !(isSlip || current.kind === END_IF)) return false;
    const message = `Expected 'end', but found ${quoted(current.text)}.`;
    this.report(error('misspelt-keyword', current, message, BLOCK_HINT, replaceFix(current, 'end')));
    this.mend(makeToken('end', 'keyword', 'end', current));
    return true;
  }

  protected strayFollower(): boolean {
    const token = this.current;
    const message = `This '${token.kind}' belongs to no '${FOLLOWERS[token.kind]}'.`;
    const hint = "It must come right after the 'end' of that statement's block.";
    this.fail(error(BLOCK_OWNERS.includes(token.kind) ? 'stray-else' : 'stray-bracket', token, message, hint));
    return this.finishLine();
  }

  protected strayBlock(statements: Statement[], known: boolean): void {
    const begin = this.current;
    const hasEnd = this.spareEnds >= 0;
    const hint = 'A block follows define, if, elsif, else, while, repeat or for.';
    const fix = hasEnd ? undefined : removeFix(begin, "the 'begin'");
    if (known) this.report(error('stray-bracket', begin, "This 'begin' belongs to nothing.", hint, fix));
    this.takeBracket();
    if (!hasEnd) return;
    this.descend();
    this.linesToEnd(statements, begin);
    this.ascend();
  }
}
