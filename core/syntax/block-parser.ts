import { error, removeFix, replaceFix } from './diagnostic';
import { ExpressionParser } from './expression-parser';
import { ParsedName, parsedSequence } from './parsed-nodes';
import { END } from './parser';
import { makeToken, NAME, type Token } from './scanner';
import { spanOf } from './source';
import { quoted } from './text';
import type { Sequence, Statement } from './tree';

/** What closes a block in other languages. */
const FOREIGN_CLOSER = /^(?:end(?:if|while|loop)?|done|fi|od|wend)$/i;

/** For languages that separate statements with `;` and close blocks with keywords. */
export abstract class BlockParser extends ExpressionParser {
  /** The keywords that start a statement, and the tokens that end a list of statements. */
  protected abstract readonly openers: readonly string[];
  protected abstract readonly closers: readonly string[];
  protected abstract readonly statementHint: string;
  /** How many open blocks wait for each closer. */
  private readonly awaited = new Map<string, number>();

  /** Parses the statement that starts with the opener at the cursor. */
  protected abstract keywordStatement(): Statement;

  /** Called at a `;` or a closer, where there is no statement. `separator` is the `;` just passed. */
  protected abstract emptyStatement(separator: Token | undefined): void;

  /** Called where one statement follows another with no `;` between them. */
  protected missingSeparator(): void {
    this.report(this.lacking(';', "Statements are separated by ';'; a line break is not enough."));
  }

  protected atStatement(): boolean {
    if (!this.at(NAME)) return this.openers.includes(this.current.kind);
    // Within a line, a name before `=` is more likely part of a comparison than a slip.
    return this.atAssignment() || (this.peek(1).kind === '=' && !this.sameLine(this.previous, this.current));
  }

  protected atCloser(): boolean {
    return this.at(END) || this.closers.includes(this.current.kind);
  }

  /** The statements up to one of `until`, or up to a closer that an enclosing block waits for. */
  protected block(...until: string[]): Sequence {
    const wait = (change: number): void => {
      for (const kind of until) this.awaited.set(kind, (this.awaited.get(kind) ?? 0) + change);
    };
    const from = this.previous.end;
    const statements: Statement[] = [];
    let separator: Token | undefined;
    wait(1);
    for (;;) {
      this.lost = false;
      if (this.at(NAME) && !this.atAssignment() && this.peek(1).kind !== '=') {
        this.mendWord(this.lexicon.keywords, until, this.peek(1));
      }
      if (this.at(';') || this.atCloser()) this.emptyStatement(separator);
      else {
        const statement = this.statement();
        if (statement) statements.push(statement);
        this.finishStatement(until);
      }
      while (this.atCloser() && !this.at(END) && !this.awaited.get(this.current.kind)) this.strayCloser(until);
      separator = this.accept(';');
      if (!separator && this.atCloser()) break;
    }
    wait(-1);
    this.lost = false;
    return parsedSequence(statements, from);
  }

  /** Takes the keyword or symbol between a block's heading and its body. */
  protected expectBody(kind: string, hint: string): void {
    this.expect(kind, hint, () => this.atStatement());
    if (!this.lost) return;
    this.skipUntil(() => this.at(kind) || this.at(';') || this.atStatement() || this.atCloser());
    this.accept(kind);
  }

  private statement(): Statement | undefined {
    if (this.openers.includes(this.current.kind)) {
      this.descend();
      const statement = this.keywordStatement();
      this.ascend();
      return statement;
    }
    if (!this.at(NAME)) {
      this.fail(this.expected('a statement', this.statementHint));
      this.advance();
      return undefined;
    }
    const target = new ParsedName(this.advance());
    const symbol = this.lexicon.assignmentSymbol;
    if (this.at(symbol)) return this.assignmentTo(target);
    if (!this.at('=')) {
      this.fail(this.expected(`'${symbol}' after ${quoted(target.token.text)}`, this.statementHint));
      return undefined;
    }
    this.wrongAssignment(`Write ${target.token.text} ${symbol} … to store a value.`);
    return this.assignmentTo(target);
  }

  /** Moves on to the `;`, the closer or the statement that follows a statement. */
  private finishStatement(until: readonly string[]): void {
    const boundary = (): boolean => this.at(';') || this.atCloser();
    if (!this.lost && !boundary() && !this.atStatement()) this.mendWord([...this.closers, ...this.openers], until);
    if (boundary()) return;
    if (!this.lost && this.atStatement()) return this.missingSeparator();
    if (!this.rejectLeftovers()) this.fail(this.expected("';'", this.statementHint));
    this.skipUntil(() => boundary() || this.atStatement());
  }

  private dueCloser(until: readonly string[]): string | undefined {
    return until.findLast((kind) => this.lexicon.keywords.includes(kind));
  }

  /** Reads a name as the keyword that it misspells or, if it is a word such as `end`, as the closer that is due. */
  private mendWord(keywords: readonly string[], until: readonly string[], offender = this.current): void {
    const { current } = this;
    const due = this.dueCloser(until);
    if (!due || !this.at(NAME) || !FOREIGN_CLOSER.test(current.text)) return void this.mendKeyword(keywords, offender);
    const next = this.peek(1);
    if (
      this.openers.includes(next.kind) &&
      FOREIGN_CLOSER.test(current.text + next.text) &&
      this.sameLine(current, next)
    ) {
      // Two words, as in `end while`.
      this.advance();
      this.mend(makeToken(NAME, 'name', `${current.text} ${next.text}`, spanOf(current, next)));
    }
    this.readAsKeyword(due, offender);
  }

  /** A closer that no open block waits for: it is surplus, or stands for the one that is due. */
  private strayCloser(until: readonly string[]): void {
    const token = this.current;
    const due = this.dueCloser(until);
    if (due) {
      this.report(
        this.expected(quoted(due), `The block that is open here ends with '${due}'.`, replaceFix(token, due)),
      );
      this.mend(makeToken(due, token.category, token.text, token));
      return;
    }
    const hint = 'Remove it, or add the start of its block.';
    const fix = removeFix(token, quoted(token.text));
    this.fail(error('unexpected-token', token, `This ${quoted(token.text)} belongs to no block.`, hint, fix));
    this.advance();
    this.finishStatement(until);
  }
}
