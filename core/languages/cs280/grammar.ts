import { excerpt, type GrammarDefinition, say, type Sentence } from '../../grammar';
import { NAME, type Token } from '../../syntax/scanner';
import { lexicon } from './lexicon';

// The description has { Sl }, which derives the same lists, but each in many ways.
const text = `
  Prog        = Sl @sequence
  Sl          = SC [ Sl ] | Stmt SC [ Sl ]
  Stmt        = PrintStmt | PrintlnStmt | RepeatStmt | Expr
  PrintStmt   = PRINT Expr @write
  PrintlnStmt = PRINTLN Expr @writeln
  RepeatStmt  = REPEAT Expr BEGIN Stmt END @repeat
  Expr        = Sum { EQ Sum } @right
  Sum         = Prod { ( PLUS | MINUS ) Prod } @left
  Prod        = Primary { ( STAR | SLASH ) Primary } @left
  Primary     = IDENT | ICONST | SCONST | LPAREN Expr RPAREN`;

const STATEMENT_START = 'An Expr that is a whole Stmt must start with an IDENT.';
const ASSIGNED = 'The Sum before an EQ must be a lone IDENT.';

/** These two could be written into the rules, but only by taking Expr, Sum and Prod apart. */
function refusal(terminal: string, earlier: (back: number) => string | undefined): string | undefined {
  if (terminal === 'EQ') {
    const lone = earlier(1) === 'IDENT' && !['PLUS', 'MINUS', 'STAR', 'SLASH'].includes(earlier(2) ?? '');
    return lone ? undefined : ASSIGNED;
  }
  if (!['ICONST', 'SCONST', 'LPAREN'].includes(terminal)) return undefined;
  return ['SC', 'BEGIN', undefined].includes(earlier(1)) ? STATEMENT_START : undefined;
}

/** Whether a sign belongs to a number depends on the token before it. */
function explainToken(tokens: readonly Token[], at: number): Sentence | undefined {
  const { kind, text: written, end } = tokens[at];
  if (!/^[+-]/.test(written)) return undefined;
  if (kind === 'number')
    return say`${excerpt(written)} is one number with its sign, since no operand comes before it. It ends with its digits.`;
  const next = tokens.at(at + 1);
  if (next?.start !== end || !/^\d/.test(next.text)) return undefined;
  return say`${excerpt(written)} is a symbol, and not the sign of the number after it, since an operand comes before it.`;
}

export const grammar: GrammarDefinition = {
  id: 'cs280',
  name: 'CS 280',
  lexicon,
  text,
  tokens: {
    IDENT: NAME,
    ICONST: 'number',
    SCONST: 'string',
    PRINT: 'print',
    PRINTLN: 'println',
    REPEAT: 'repeat',
    BEGIN: 'begin',
    END: 'end',
    PLUS: '+',
    MINUS: '-',
    STAR: '*',
    SLASH: '/',
    EQ: '=',
    LPAREN: '(',
    RPAREN: ')',
    SC: ';',
  },
  notes: [STATEMENT_START, ASSIGNED],
  explainToken,
  refusal,
};
