import { editFix, error, warning } from '../../syntax/diagnostic';
import { ExpressionParser } from '../../syntax/expression-parser';
import { ParsedLiteral, ParsedName, withToken } from '../../syntax/parsed-nodes';
import { makeToken, type Token } from '../../syntax/scanner';
import { spanOf } from '../../syntax/source';
import { modelOf, type Tokens } from '../../syntax/token';
import type { Expression, Index, Literal, Target } from '../../syntax/tree';
import type { Connective, Operator } from '../../syntax/value';
import { lexicon } from './lexicon';
import { PARSED_OPERATORS } from './operators';
import { MAX_INTEGER } from './values';

const unquoted = (written: string): string => written.slice(1, -1);

export class ShankExpressionParser extends ExpressionParser {
  protected readonly operators = PARSED_OPERATORS;
  protected readonly operandHint = 'A value is a name, a constant or an expression in parentheses, all on one line.';

  protected override readonly typed = true;
  /** Set within `closedExpression`. */
  private closed = false;

  constructor(text: string, tokens: Tokens) {
    super(text, tokens, lexicon);
  }

  protected literal(): Literal | undefined {
    const token = this.current;
    if (token.kind === 'true' || token.kind === 'false')
      return new ParsedLiteral(this.advance(), token.kind === 'true', 'boolean');
    if (token.kind === 'string constant') return this.stringConstant(unquoted, 'string');
    if (token.kind === 'character constant')
      return new ParsedLiteral(this.advance(), unquoted(token.text), 'character');
    // A sign before a number is part of it: a rewrite from -5 to -5 would show nothing.
    const sign = (this.at('-') || this.at('+')) && this.peek(1).kind === 'number' ? this.advance() : undefined;
    const number = this.accept('number');
    return number && this.number(number, sign);
  }

  private number(token: Token, sign: Token | undefined): Literal {
    const real = token.text.includes('.');
    const value = sign?.kind === '-' ? -Number(token.text) : Number(token.text);
    if (real ? !Number.isFinite(value) : (value | 0) !== value) {
      const message = `This number is too large for ${real ? 'a real' : 'an integer'}.`;
      const hint = real
        ? 'A real can be at most about 1.8e308.'
        : `An integer is at most ${MAX_INTEGER}. With a point it is a real.`;
      this.report(error('number-too-large', token, message, hint), token);
    }
    return new ParsedLiteral(token, real ? value : value | 0, real ? 'real' : 'integer', spanOf(sign ?? token, token));
  }

  protected override place(): Target {
    const array = new ParsedName(
      this.expectName('a name', 'Only a variable or an element can stand here.'),
      this.typed,
    );
    const token = this.accept('[');
    if (!token) return array;
    this.descend();
    const index = this.expression();
    this.ascend();
    this.expect(']', "Every '[' needs its ']'.", () => this.at(':=') || this.current.category === 'layout');
    const { start, end } = spanOf(array, this.previous);
    const model = modelOf(token);
    return withToken<Index>({ kind: 'index', model, at: token.start, start, end, type: undefined, array, index });
  }

  protected override infix(left: Expression): Operator | Connective | undefined {
    if (this.closed && /^(?:and|or|mod)$/i.test(this.current.text)) this.mendKeyword(['and', 'or', 'mod']);
    const token = this.current;
    if (token.kind === '%') {
      const spaced = this.previous.end < token.start && token.end < this.peek(1).start;
      const fix = editFix("Change to 'mod'", token, spaced ? 'mod' : ' mod ');
      this.diagnostics.push(warning('percent', token, "Shank writes 'mod', not '%'.", 'It is read as mod.', fix));
      this.mend(makeToken('mod', token.category, token.text, token));
    }
    return super.infix(left);
  }

  /** An expression that no name may follow, so that a word after it can only be a keyword gone wrong. */
  protected closedExpression(): Expression {
    this.closed = true;
    const node = this.expression();
    this.closed = false;
    return node;
  }
}
