import { noLoopToLeave } from '../../machine/faults';
import { BlockParser } from '../../syntax/block-parser';
import { error, insertFix, removeFix, replaceFix, unwrapFix, warning } from '../../syntax/diagnostic';
import { bySymbol, type OperatorTable } from '../../syntax/expression-parser';
import { ParsedBinary, ParsedLiteral, ParsedName, trimmed, withToken } from '../../syntax/parsed-nodes';
import { makeToken, NAME, type Token } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import { misspelt } from '../../syntax/text';
import { modelOf, type Tokens } from '../../syntax/token';
import type { Expression, If, Literal, Name, Read, Sequence, Statement, Write } from '../../syntax/tree';
import type { Connective, Operator } from '../../syntax/value';
import { withDebuggerSpellings } from '../comparisons';
import { lexicon } from './lexicon';
import { COMPARISON_LEVEL, infix, negation } from './reals';

const OPERATORS: OperatorTable = { infix: withDebuggerSpellings(bySymbol(infix)), prefix: bySymbol([negation]) };
const NOT_EQUAL = OPERATORS.infix.get('<>') as Operator;

const labelledBy =
  (names: readonly Name[]): Write['format'] =>
  (printed) =>
    `${printed.map((value, at) => `${names[at].token.text}=${value}`).join(' ')}\n`;

export class DescartesParser extends BlockParser {
  protected readonly operators = OPERATORS;
  protected readonly operandHint = 'A value is a name, a number such as 2 or 0.5, or an expression in parentheses.';
  protected readonly openers = ['IF', 'LOOP', 'BREAK', 'READ', 'PRINT'];
  protected readonly closers = ['ELSE', 'FI', 'REPEAT', '.'];
  protected readonly statementHint =
    'A statement is an assignment such as X := 1, or starts with IF, LOOP, BREAK, READ or PRINT.';
  private readonly openLoops: Token[] = [];

  constructor(text: string, tokens: Tokens) {
    super(text, tokens, lexicon);
  }

  /** Undefined if it passes a limit. */
  program(): Sequence | undefined {
    return this.withinLimits(() => {
      const body = this.block('.');
      if (!this.at('.')) {
        const fix = insertFix(this.current.end, ' .');
        const message = 'The program does not end with a period.';
        const hint = "Write '.' after the last statement.";
        this.diagnostics.push(warning('missing-period', this.current, message, hint, fix));
      }
      return body;
    });
  }

  protected literal(): Literal | undefined {
    // A sign before a number is part of it: a rewrite from -5 to -5 would show nothing.
    const sign = this.at('-') && this.peek(1).kind === 'number' ? this.advance() : undefined;
    const token = this.accept('number');
    if (!token) return undefined;
    const value = Number(token.text);
    if (!Number.isFinite(value)) {
      const message = 'This number is too large for a real.';
      this.report(error('number-too-large', token, message, 'A real can be at most about 1.8e308.'), token);
    }
    return new ParsedLiteral(token, sign ? -value : value, undefined, spanOf(sign ?? token, token));
  }

  protected override infix(left: Expression): Operator | Connective | undefined {
    if (this.at(NAME) && /^(?:and|or)$/i.test(this.current.text) && !this.atAssignment())
      this.mendKeyword(['AND', 'OR']);
    const operator = super.infix(left);
    const chained =
      left.kind === 'binary' && left.operator.precedence === COMPARISON_LEVEL && left.end === this.previous.end;
    if (chained && operator?.precedence === COMPARISON_LEVEL) {
      this.fail(error('chained-comparison', this.current, 'Comparisons cannot be chained.', 'Write A < B AND B < C.'));
    }
    return operator;
  }

  /** The result is always 1 or 0, so what is left is a test of the right side. */
  protected override undecided(right: Expression, token: Token, start: number): Expression {
    const zero = new ParsedLiteral(makeToken('number', 'number', '0', token), 0);
    return new ParsedBinary(token, { start, end: this.previous.end }, NOT_EQUAL, right, zero);
  }

  protected emptyStatement(): void {
    // The grammar allows one anywhere.
  }

  protected override missingSeparator(): void {
    const { previous } = this;
    if (previous.kind !== 'FI' && previous.kind !== 'REPEAT') return super.missingSeparator();
    const message = `A statement follows this ${previous.kind} with no ';' between.`;
    const hint = 'Other interpreters may refuse that.';
    this.diagnostics.push(warning('missing-semicolon', previous, message, hint, insertFix(previous.end, ';')));
  }

  protected keywordStatement(): Statement {
    const token = this.advance();
    const { start } = token;
    if (token.kind === 'IF') return this.ifStatement(token);
    if (token.kind === 'LOOP') return this.loop(token);
    if (token.kind === 'BREAK') return this.breakStatement(token);
    const names = this.names(token);
    const { end } = this.previous;
    const model = modelOf(token);
    if (token.kind === 'READ') return withToken<Read>({ kind: 'read', model, start, end, targets: names });
    return withToken<Write>({ kind: 'write', model, start, end, values: names, format: labelledBy(names) });
  }

  private names(keyword: Token): Name[] {
    const hint = `${keyword.kind} takes only names, with commas between and no parentheses: ${keyword.kind} A, B.`;
    const opening = this.peek(1).kind === NAME ? this.accept('(') : undefined;
    const names: Name[] = [];
    do {
      if (names.length > 0 && (this.at(';') || this.atCloser())) {
        this.report(this.expected('a name', hint, removeFix(this.previous, "the last ','")));
        break;
      }
      const name = this.expectName('a name', hint);
      if (name.text !== '') names.push(new ParsedName(name));
    } while (!this.lost && this.accept(','));
    if (opening) {
      const closing = this.accept(')');
      const fix = closing && unwrapFix(keyword, opening, closing);
      this.diagnostics.push(error('unexpected-token', opening, "Expected a name, but found '('.", hint, fix));
      this.lost ||= !closing;
    }
    return trimmed(names);
  }

  private ifStatement(token: Token): Statement {
    const condition = this.expression();
    this.expectBody('THEN', 'A choice is written IF … THEN … ELSE … FI; the ELSE part may be left out.');
    const body = this.block('ELSE', 'FI');
    const otherwise = this.accept('ELSE') && this.block('FI');
    this.expectCloser('FI', token);
    const { start, end } = spanOf(token, this.previous);
    return withToken<If>({ kind: 'if', model: modelOf(token), start, end, condition, body, otherwise });
  }

  private loop(token: Token): Statement {
    const hint = 'Every loop has a name: LOOP MAIN: … REPEAT.';
    let label: Token;
    if (this.at(':') || this.atStatement()) {
      this.report(this.expected("the loop's name", hint, insertFix(token.end, this.at(':') ? ' MAIN' : ' MAIN:')));
      label = makeToken(NAME, 'name', '', token);
      this.accept(':');
    } else {
      label = this.expectName("the loop's name", hint);
      this.expectBody(':', hint);
    }
    this.openLoops.push(label);
    const body = this.block('REPEAT');
    this.openLoops.pop();
    this.expectCloser('REPEAT', token);
    return { kind: 'loop', token, start: token.start, end: this.previous.end, label, body };
  }

  private breakStatement(token: Token): Statement {
    const label = this.accept(NAME);
    const leaves = this.openLoops.findLast((open) => !label || open.text === label.text);
    if (!leaves) {
      const { code, message, hint } = noLoopToLeave(label?.text);
      const names = this.openLoops.map(({ text }) => text);
      const meant = label && misspelt(label.text, names);
      const fix = label && meant ? replaceFix(label, meant) : undefined;
      this.diagnostics.push(warning(code, spanOf(token, label), message, meant ? `Did you mean ${meant}?` : hint, fix));
    }
    return { kind: 'break', token, start: token.start, end: this.previous.end, label, leaves };
  }
}
