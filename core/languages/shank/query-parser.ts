import { CHARACTER_CODE, characterWithCode } from '../../syntax/character-codes';
import { error } from '../../syntax/diagnostic';
import { DIGITS, type Lexicon, matching, type Token, type TokenRule } from '../../syntax/scanner';
import { variableNamed } from '../../syntax/scope';
import { type Literal, literalOf, type Routine } from '../../syntax/tree';
import { ShankExpressionParser } from './expression-parser';

const WITH_EXPONENT: TokenRule = {
  kind: 'real with an exponent',
  category: 'number',
  first: DIGITS,
  match: matching(/[0-9]+(?:\.[0-9]*)?e[+-]?[0-9]+/),
};

const NOT_FINITE = ['Infinity', 'NaN'];

export const forQueries = (lexicon: Lexicon): Lexicon => ({
  ...lexicon,
  rules: [WITH_EXPONENT, CHARACTER_CODE, ...lexicon.rules],
});

/** Also reads the values that the debugger shows, but that no program can write as a constant. */
export class ShankQueryParser extends ShankExpressionParser {
  constructor(
    text: string,
    tokens: Token[],
    private readonly routine: Routine | undefined,
  ) {
    super(text, tokens);
  }

  protected override literal(): Literal | undefined {
    const token = this.current;
    if (token.kind === CHARACTER_CODE.kind) return literalOf(this.advance(), characterWithCode(token), 'character');
    const notFinite = NOT_FINITE.includes(token.text) && !(this.routine && variableNamed(this.routine, token.text));
    if (notFinite || token.kind === WITH_EXPONENT.kind) return literalOf(this.advance(), Number(token.text), 'real');
    if (token.kind === '[') {
      const hint = 'Set one element at a time, as in a[1] := 5.';
      this.fail(error('whole-array', token, 'A whole array cannot be typed in.', hint));
    }
    return super.literal();
  }
}
