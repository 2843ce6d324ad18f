import { CHARACTER_CODE, characterWithCode } from './character-codes';
import { type Diagnostic, error, removeFix, replaceFix } from './diagnostic';
import { LIMITS } from './limits';
import { ParsedAssign, ParsedBinary, ParsedLiteral, ParsedName, ParsedShortCircuit, withToken } from './parsed-nodes';
import { END, Parser, tooManyParentheses } from './parser';
import { isValue, NAME, type Token } from './scanner';
import { spanOf } from './source';
import { modelOf } from './token';
import { type Assign, type Expression, isTarget, type Literal, type Target, type Unary } from './tree';
import type { Connective, Operator, Type } from './value';

/** Operators by the kind of their token. */
export interface OperatorTable {
  readonly infix: ReadonlyMap<string, Operator | Connective>;
  readonly prefix?: ReadonlyMap<string, Operator>;
}

export const bySymbol = <T extends { symbol: string }>(operators: readonly T[]): Map<string, T> =>
  new Map(operators.map((operator) => [operator.symbol, operator]));

/** Precedence climbing. All binary operators group to the left. */
export abstract class ExpressionParser extends Parser {
  protected abstract readonly operators: OperatorTable;
  /** Says what an operand can be. */
  protected abstract readonly operandHint: string;
  /** Whether a check will give the nodes their types. */
  protected readonly typed: boolean = false;
  private parentheses = 0;

  /** Takes the constant at the cursor, if there is one. */
  protected abstract literal(): Literal | undefined;

  /** Parses a debugger's expression: the whole text is one expression, or one assignment. */
  query(): Expression | undefined {
    return this.withinLimits(() => {
      let node = this.expression();
      if (this.at(this.lexicon.assignmentSymbol) && isTarget(node)) node = this.assignmentTo(node);
      if (!this.at(END)) this.fail(this.expected('an operator', 'Write one expression, or one assignment.'));
      return node;
    });
  }

  protected expression(): Expression {
    return this.climb(0);
  }

  /** The rest of an assignment statement, from its operator on. */
  protected assignmentTo(target: Target, parseValue = (): Expression => this.expression(), yields = false): Assign {
    const token = this.advance();
    const value = parseValue();
    return new ParsedAssign(token, spanOf(target, this.previous), target, value, yields, this.typed);
  }

  /** Reports the current token, which stands where the assignment symbol should. */
  protected wrongAssignment(hint: string): void {
    const { current } = this;
    const symbol = this.lexicon.assignmentSymbol;
    const message = `An assignment is written '${symbol}', not '${current.text}'.`;
    this.report(error('equals-for-assign', current, message, hint, replaceFix(current, symbol)));
  }

  /** Given `left`, it goes on from that operand, which began at `start`. */
  protected climb(lowest: number, start = this.current.start, left = this.operand(lowest)): Expression {
    for (;;) {
      const operator = this.infix(left);
      if (!operator || operator.precedence < lowest) return left;
      const token = this.advance();
      this.descend();
      const right = this.climb(operator.precedence + 1);
      this.ascend();
      left = this.joined(token, start, operator, left, right);
    }
  }

  /** Apart from `climb`, whose frame is on the stack once for each level of nesting. */
  private joined(
    token: Token,
    start: number,
    operator: Operator | Connective,
    left: Expression,
    right: Expression,
  ): Expression {
    const span = { start, end: this.previous.end };
    if ('apply' in operator) return new ParsedBinary(token, span, operator, left, right, this.typed);
    return new ParsedShortCircuit(token, span, operator, left, right, this.undecided(right, token, start));
  }

  /** The operator at the cursor, which follows the given operand. */
  protected infix(_left: Expression): Operator | Connective | undefined {
    return this.operators.infix.get(this.current.kind);
  }

  /** What `left and right` becomes when the left operand does not decide. */
  protected undecided(right: Expression, _token: Token, _start: number): Expression {
    return right;
  }

  /** Takes a string constant. In the debugger, character codes and more strings may go on with it. */
  protected stringConstant(valueOf: (written: string) => string, type?: Type): Literal {
    const token = this.advance();
    let value = valueOf(token.text);
    while (this.at(CHARACTER_CODE.kind)) {
      value += characterWithCode(this.advance());
      if (this.at(token.kind)) value += valueOf(this.advance().text);
    }
    return new ParsedLiteral(token, value, type, spanOf(token, this.previous));
  }

  protected place(): Target {
    return new ParsedName(this.advance());
  }

  protected startsExpression(): boolean {
    const { current } = this;
    return isValue(current, this.lexicon) || this.at('(') || (this.operators.prefix?.has(current.kind) ?? false);
  }

  private operand(lowest: number): Expression {
    const literal = this.literal();
    if (literal) return literal;
    if (this.at(NAME)) return this.place();
    return this.at('(') ? this.parenthesised() : this.prefixed(lowest);
  }

  private prefixed(lowest: number): Expression {
    const token = this.current;
    const operator = this.operators.prefix?.get(token.kind);
    if (operator && operator.precedence >= lowest) {
      this.advance();
      this.descend();
      const operand = this.climb(operator.precedence);
      this.ascend();
      const { start, end } = spanOf(token, this.previous);
      return withToken<Unary>({ kind: 'unary', model: modelOf(token), start, end, type: undefined, operator, operand });
    }
    this.fail(this.lackingOperand());
    return { kind: 'missing', token, start: this.previous.end, end: this.previous.end };
  }

  private lackingOperand(): Diagnostic {
    const { current, previous } = this;
    const isDoubled = current.kind === '=' && previous.kind === '=' && previous.end === current.start;
    // Where '=' assigns, one of them would not compare.
    return isDoubled && this.operators.infix.has('=')
      ? this.expected('a value', 'Write = in place of ==.', removeFix(current, "the second '='"))
      : this.expected('a value', this.operandHint);
  }

  /** Takes a whole row of opening parentheses in a loop: they add no depth to the tree, so must add none to the stack. */
  private parenthesised(): Expression {
    const starts: number[] = [];
    while (this.at('(')) {
      if (++this.parentheses > LIMITS.openParentheses) this.abandon(tooManyParentheses(this.current));
      starts.push(this.advance().start);
    }
    let inner = this.expression();
    for (let level = starts.length - 1; level >= 0; level--) {
      this.parentheses--;
      this.expect(')', "Every '(' needs its ')'.", () => this.atExpressionEnd());
      inner.parentheses = (inner.parentheses ?? 0) + 1;
      if (level > 0) inner = this.climb(0, starts[level], inner);
    }
    return inner;
  }

  /** Whether an expression could well stop at the cursor. */
  private atExpressionEnd(): boolean {
    const { kind, category } = this.current;
    return kind === ';' || kind === this.lexicon.last || category === 'keyword' || category === 'layout';
  }

  /** After a whole statement, reports what is most likely the rest of its expression. */
  protected rejectLeftovers(): boolean {
    const token = this.current;
    if (token.kind === ')') {
      const hint = "Remove it, or add the '(' that is lacking.";
      this.fail(error('unexpected-token', token, "This ')' closes nothing.", hint, removeFix(token, "the ')'")));
    } else if (this.startsExpression() && this.sameLine(this.previous, token)) {
      this.fail(this.expected('an operator or the end of the statement', 'Two values need an operator between them.'));
    } else return false;
    return true;
  }
}
