import { integerTooLarge } from '../../machine/faults';
import { BlockParser } from '../../syntax/block-parser';
import { error, insertFix, removeFix, warning } from '../../syntax/diagnostic';
import { bySymbol, type OperatorTable } from '../../syntax/expression-parser';
import { ParsedLiteral, withToken } from '../../syntax/parsed-nodes';
import { END } from '../../syntax/parser';
import type { Token } from '../../syntax/scanner';
import { pointAt } from '../../syntax/source';
import { modelOf, type Tokens } from '../../syntax/token';
import { type If, type Literal, type Sequence, sequenceOf, type Skip, type Statement } from '../../syntax/tree';
import type { Operator } from '../../syntax/value';
import { operators, parseInteger } from './arithmetic';
import { lexicon } from './lexicon';

export class LimpParser extends BlockParser {
  protected readonly operators: OperatorTable;
  protected readonly operandHint =
    'A value is a number, a name or an expression in parentheses. No number is negative.';
  protected readonly openers = ['if', 'while', 'skip'];
  protected readonly closers = ['else', 'endif', 'endwhile'];
  protected readonly statementHint = 'A statement is an assignment such as x := 1, an if, a while or skip.';

  constructor(text: string, tokens: Tokens, extraOperators: readonly Operator[] = []) {
    super(text, tokens, lexicon);
    this.operators = { infix: bySymbol([...operators, ...extraOperators]) };
  }

  /** A Limp program. Undefined if it passes a limit. */
  statements(): Sequence | undefined {
    return this.withinLimits(() => this.block());
  }

  /** A Lexp program. Undefined if it passes a limit. */
  wholeExpression(): Sequence | undefined {
    return this.withinLimits(() => {
      const { start } = this.current;
      const value = this.expression();
      if (!this.at(END) && !this.rejectLeftovers()) {
        const hint = "A file without ':=' is one Lexp expression. Put each expression in a file of its own.";
        this.fail(this.expected('an operator', hint));
      }
      return sequenceOf([{ kind: 'result', token: value.token, start, end: this.previous.end, value }]);
    });
  }

  protected literal(): Literal | undefined {
    const token = this.accept('number');
    if (!token) return undefined;
    const value = parseInteger(token.text);
    if (value === undefined) {
      const { code, message } = integerTooLarge();
      this.report(error(code, token, message, 'Use a smaller number.'), token);
    }
    return new ParsedLiteral(token, value ?? 0);
  }

  protected emptyStatement(separator: Token | undefined): void {
    if (this.tokens.length === 0) {
      this.fail(
        error('empty-program', pointAt(0), 'The program is empty.', 'Write at least one statement, such as x := 1.'),
      );
    } else if (this.at(';')) {
      this.fail(
        this.expected('a statement', "A ';' stands only between two statements.", removeFix(this.current, "the ';'")),
      );
    } else if (separator) {
      const hint = "';' separates statements, so the last one of a block needs none.";
      const fix = removeFix(separator, "the ';'");
      this.diagnostics.push(warning('trailing-semicolon', separator, "No statement follows this ';'.", hint, fix));
    } else if (this.position > 0) {
      const fix = insertFix(this.previous.end, ` skip${this.apart}`);
      this.report(this.expected('a statement', 'A block cannot be empty. To do nothing, write skip.', fix));
    }
  }

  protected keywordStatement(): Statement {
    const token = this.advance();
    const { start } = token;
    const model = modelOf(token);
    if (token.kind === 'skip') return withToken<Skip>({ kind: 'skip', model, start, end: token.end });
    const condition = this.expression();
    if (token.kind === 'while') {
      this.expectBody('do', 'A loop is written while … do … endwhile.');
      const body = this.block('endwhile');
      this.expectCloser('endwhile', token);
      return { kind: 'while', form: 'while', token, start, end: this.previous.end, condition, clone: undefined, body };
    }
    this.expectBody('then', 'A choice is written if … then … else … endif.');
    const body = this.block('else', 'endif');
    const hasElse = this.accept('else');
    const otherwise = hasElse ? this.block('endif') : sequenceOf([], this.previous.end);
    if (!hasElse) this.missingElse(token);
    if (hasElse) this.expectCloser('endif', token);
    else this.accept('endif');
    return withToken<If>({ kind: 'if', model, start, end: this.previous.end, condition, body, otherwise });
  }

  private missingElse(opener: Token): void {
    const gap = this.gapLike(opener);
    const rest = this.at('endif') ? '' : `${gap}endif`;
    const missing = this.lacking(
      'else',
      "In Limp every 'if' has an 'else' and an 'endif'. To do nothing, write else skip.",
    );
    this.report({ ...missing, fix: insertFix(this.previous.end, `${gap}else skip${rest}${this.apart}`) });
  }
}
