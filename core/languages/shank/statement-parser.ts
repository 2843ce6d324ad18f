import { error, removeFix, unwrapFix } from '../../syntax/diagnostic';
import { ParsedName, trimmed, withToken } from '../../syntax/parsed-nodes';
import { END } from '../../syntax/parser';
import { NAME, type Token } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import { isSameToken, modelOf } from '../../syntax/token';
import type { Argument, Call, For, Statement, While } from '../../syntax/tree';
import { DeclarationParser } from './declaration-parser';
import { LINE_END } from './lines';

const STATEMENT_HINT = 'A statement is an assignment such as x := 1, a call, or starts with if, while, repeat or for.';

export type LoopHeading =
  Pick<For, 'kind' | 'counter' | 'from' | 'to' | 'direction'> | Pick<While, 'kind' | 'form' | 'condition'>;

/** What fits on one line: simple statements, and the end of any line. */
export class StatementParser extends DeclarationParser {
  /** For someone who writes `downto` or `step`. */
  protected readonly strideHint: string = 'A for counts up by one. To count otherwise, use a while loop.';

  protected atLineEnd(): boolean {
    return this.at(LINE_END) || this.at(END);
  }

  /** Moves to the start of the next line, and tells whether this one was understood. */
  protected finishLine(): boolean {
    const token = this.current;
    const last = this.peek(1).kind === LINE_END;
    if (token.kind === ';' && last) {
      const message = "A Shank statement ends with its line, not with ';'.";
      this.report(error('surplus-token', token, message, 'Remove it.', removeFix(token, "the ';'")));
    } else if (!this.atLineEnd() && !this.rejectLeftovers()) {
      this.fail(this.expected('the end of the line', 'Each statement has a line of its own.'));
    }
    const understood = !this.lost;
    this.skipUntil(() => this.at(LINE_END));
    this.advance();
    this.lost = false;
    return understood;
  }

  protected simpleStatement(): Statement | undefined {
    const token = this.current;
    if (token.kind !== NAME) {
      this.fail(this.expected('a statement', STATEMENT_HINT));
      return undefined;
    }
    const next = this.peek(1).kind;
    if (next === LINE_END && token.text.toLowerCase() === 'end')
      return { kind: 'return', token: this.advance(), ...spanOf(token) };
    if (next !== ':=' && next !== '[' && next !== '=') return this.call(this.advance());

    const target = this.place();
    if (this.at('=')) this.wrongAssignment("'=' only compares.");
    else if (!this.at(':=')) {
      this.fail(this.expected("':='", STATEMENT_HINT));
      return undefined;
    }
    return this.assignmentTo(target, () => this.closedExpression());
  }

  private call(token: Token): Statement {
    const closing = this.argumentParentheses();
    const list: Argument[] = [];
    while (!this.lost && !isSameToken(this.current, closing) && !this.atLineEnd() && !this.at(';')) {
      if (list.length > 0) this.accept(',');
      const { start } = this.current;
      const marker = this.accept('var');
      const value = marker ? this.place() : this.expression();
      list.push({ value, marker, mode: 'value', start, end: this.previous.end });
    }
    if (isSameToken(this.current, closing)) this.advance();
    return withToken<Call>({
      kind: 'call',
      model: modelOf(token),
      start: token.start,
      end: this.previous.end,
      arguments: trimmed(list),
      routine: undefined,
      builtin: undefined,
    });
  }

  /** Reports `f()`, `f(a, b)` and `f(var a)`, passes the '(' and gives the ')'. `f(a)` is fine. */
  private argumentParentheses(): Token | undefined {
    if (!this.at('(')) return undefined;
    let listed = this.peek(1).kind === ')' || this.peek(1).kind === 'var';
    let ahead = 1;
    for (let depth = 1; this.peek(ahead).category !== 'layout'; ahead++) {
      const { kind } = this.peek(ahead);
      depth += kind === '(' ? 1 : kind === ')' ? -1 : 0;
      if (depth === 0) break;
      listed ||= depth === 1 && kind === ',';
    }
    const [opening, closing] = [this.current, this.peek(ahead)];
    if (!listed || closing.kind !== ')' || ![LINE_END, ';'].includes(this.peek(ahead + 1).kind)) return undefined;
    const fix = unwrapFix(this.previous, opening, closing);
    const hint = 'They simply follow its name, as in: add 1, 2, var sum.';
    this.report(error('call-parentheses', opening, 'A call has no parentheses around its arguments.', hint, fix));
    this.advance();
    return closing;
  }

  /** The heading of a loop, after its first keyword. The body is still to come. */
  protected loopHeading(token: Token): LoopHeading {
    if (token.kind === 'for') {
      const hint = 'A counted loop is written for i from 1 to 10.';
      const counter = new ParsedName(this.expectName("the counter's name", hint), this.typed);
      this.expect('from', hint, () => this.startsExpression());
      const from = this.expression();
      if (this.current.text === 'downto') this.fail(this.expected("'to'", this.strideHint));
      this.expect('to', hint);
      const to = this.closedExpression();
      if (this.current.text === 'step') this.fail(this.expected('the end of the line', this.strideHint));
      return { kind: 'for', counter, from, to };
    }
    if (token.kind === 'repeat')
      this.expect('until', 'This loop is written repeat until CONDITION.', () => this.startsExpression());
    return { kind: 'while', form: token.kind === 'repeat' ? 'until' : 'while', condition: this.closedExpression() };
  }
}
