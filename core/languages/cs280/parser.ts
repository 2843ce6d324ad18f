import { error, insertFix, removeFix } from '../../syntax/diagnostic';
import { bySymbol, ExpressionParser, type OperatorTable } from '../../syntax/expression-parser';
import { ParsedLiteral, ParsedName, withToken } from '../../syntax/parsed-nodes';
import { END } from '../../syntax/parser';
import { isValue, NAME, type Token } from '../../syntax/scanner';
import { pointAt } from '../../syntax/source';
import { modelOf, type Tokens } from '../../syntax/token';
import {
  type Discard,
  type Expression,
  type Literal,
  type Sequence,
  sequenceOf,
  type Statement,
  type Write,
} from '../../syntax/tree';
import type { Operator } from '../../syntax/value';
import { integerValue, lexicon, stringValue } from './lexicon';
import { countOf, operators } from './operators';

const OPENERS = ['print', 'println', 'repeat'];
const STATEMENT_HINT = 'A statement starts with a name, as in x = 1, or with print, println or repeat.';
const REPEAT_HINT = 'A loop is written repeat 3 begin STATEMENT end, with exactly one statement.';

const AS_IT_IS: Write['format'] = ([text]) => text;
const AS_A_LINE: Write['format'] = ([text]) => `${text}\n`;

export class Cs280Parser extends ExpressionParser {
  protected readonly operators: OperatorTable;
  protected readonly operandHint =
    'A value is a name, an integer, a string or an expression in parentheses. For -x, write 0 - x.';

  constructor(text: string, tokens: Tokens, extraOperators: readonly Operator[] = []) {
    super(text, tokens, lexicon);
    this.operators = { infix: bySymbol([...operators, ...extraOperators]) };
  }

  /** Undefined if it passes a limit. */
  program(): Sequence | undefined {
    return this.withinLimits(() => this.statements());
  }

  protected literal(): Literal | undefined {
    if (this.at('number')) return new ParsedLiteral(this.current, integerValue(this.advance().text));
    return this.at('string') ? this.stringConstant(stringValue) : undefined;
  }

  protected override expression(): Expression {
    if (this.at(NAME) && this.atAssignment()) {
      const target = new ParsedName(this.advance());
      this.descend();
      const assignment = this.assignmentTo(target, () => this.expression(), true);
      this.ascend();
      return assignment;
    }
    const sum = this.climb(0);
    if (this.at('=')) {
      const message = "Only a name can stand to the left of '='.";
      this.fail(error('bad-target', this.current, message, 'Write an assignment as x = value.'));
    }
    return sum;
  }

  /** A name that is like the keyword is read as it, even before `=`. */
  protected override expect(kind: string, hint: string, fits?: () => boolean): void {
    this.mendKeyword([kind]);
    super.expect(kind, hint, fits);
  }

  private statements(): Sequence {
    if (this.tokens.length === 0) {
      this.fail(
        error('empty-program', pointAt(0), 'The program is empty.', 'Write at least one statement, such as println 1;'),
      );
    }
    const statements: Statement[] = [];
    while (!this.at(END)) {
      this.lost = false;
      if (this.accept(';')) continue;
      const from = this.position;
      const statement = this.statement();
      if (statement) statements.push(statement);
      if (this.position === from) this.advance();
      this.finishStatement();
    }
    return sequenceOf(statements);
  }

  private atStatement(): boolean {
    return OPENERS.includes(this.current.kind) || (this.at(NAME) && this.atAssignment());
  }

  private finishStatement(): void {
    if (this.accept(';')) return;
    const { previous } = this;
    const fits = this.at(END) || this.atStatement() || (this.at(NAME) && !this.sameLine(previous, this.current));
    const hint = fits
      ? "Every statement ends with ';', the last one too."
      : `It cannot go on with ${this.describe(this.current)}.`;
    const fix = fits ? insertFix(previous.end, ';') : undefined;
    this.report(error('missing-semicolon', previous, "Expected ';' after this statement.", hint, fix));
    if (fits && !this.lost) return;
    const startsLine = (): boolean => !this.sameLine(this.previous, this.current) && this.previous.kind !== 'begin';
    this.skipUntil(() => this.at(';') || (this.atStatement() && startsLine()));
  }

  private statement(): Statement | undefined {
    const following = this.peek(1);
    if (isValue(following, lexicon) && this.sameLine(this.current, following)) this.mendKeyword(OPENERS);
    const token = this.current;
    const { start } = token;
    if (token.kind === NAME) {
      const value = this.expression();
      // The statement's rewrite belongs to the `;` or `end` that closes it.
      const closer = this.at(';') || this.at('end') ? this.current : token;
      const { end } = this.previous;
      return withToken<Discard>({ kind: 'discard', model: modelOf(closer), at: closer.start, start, end, value });
    }
    if (!OPENERS.includes(token.kind)) {
      this.fail(this.expected('a statement', STATEMENT_HINT));
      return undefined;
    }
    this.advance();
    const value = this.expression();
    if (token.kind === 'repeat') return this.repeat(token, value);
    const format = token.kind === 'println' ? AS_A_LINE : AS_IT_IS;
    const { end } = this.previous;
    return withToken<Write>({ kind: 'write', model: modelOf(token), start, end, values: [value], format });
  }

  private repeat(token: Token, count: Expression): Statement {
    this.expect('begin', REPEAT_HINT, () => this.atStatement());
    if (this.lost) {
      this.skipUntil(() => this.at('begin') || this.at(';') || this.atStatement());
      this.accept('begin');
    }
    this.descend();
    const statement = this.statement();
    this.ascend();
    if (this.at(';') && this.peek(1).kind === 'end') {
      const hint = "The body of a repeat is one statement, with no ';' before 'end'.";
      this.report(this.expected("'end'", hint, removeFix(this.current, "the ';'")));
      this.advance();
    }
    this.expect('end', REPEAT_HINT, () => this.at(END) || (this.at(';') && !this.endComesLater()));
    if (this.lost && this.endComesLater()) {
      this.skipUntil(() => this.at('end'));
      this.advance();
    }
    const body = sequenceOf(statement ? [statement] : [], this.previous.end);
    return { kind: 'repeat', token, start: token.start, end: this.previous.end, count, countOf, body };
  }

  /** Whether an `end` comes soon, and before any `begin`: the body then has more than its one statement. */
  private endComesLater(): boolean {
    for (let ahead = 0; ahead < 200; ahead++) {
      const { kind } = this.peek(ahead);
      if (kind === 'begin' || kind === 'end') return kind === 'end';
    }
    return false;
  }
}
