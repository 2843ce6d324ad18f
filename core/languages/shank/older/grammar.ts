import { code, type GrammarDefinition, say, type Sentence, type TokenList } from '../../../grammar';
import type { Token } from '../../../syntax/scanner';
import type { Source } from '../../../syntax/source';
import { grammar, PARAMETER_RULES, LINE_TOKENS, PART_RULES, TYPE_RULES } from '../grammar';
import { explainLayout, lineEndAfter } from '../layout';
import { Lines } from '../lines';
import { BRACKETS, END_IF, spells } from './brackets';
import { olderLexicon } from './lexicon';

const text = `
  program = { function } @sequence
  function = "define" NAME [ "(" [ parameters ] ")" ] NEWLINE { section } block @named
  ${PARAMETER_RULES}
  section = "constants" [ values ] NEWLINE { values NEWLINE } @omit
    | "variables" [ names ] NEWLINE { names NEWLINE } @omit
  values = NAME "=" constant { "," NAME "=" constant }
  names = NAME { "," NAME } ":" type [ ";" names ]
  ${TYPE_RULES}
  block = "begin" NEWLINE { statement } "end" NEWLINE @sequence
  statement = NAME ( assignment | arguments ) NEWLINE @assign-or-call
    | "if" booleanExpression "then" NEWLINE block { elsifPart } [ elsePart ] [ ENDIF NEWLINE ] @if
    | "for" integerVariable "from" value "to" value NEWLINE block @for
    | "while" booleanExpression NEWLINE block @while
    | "repeat" NEWLINE block "until" booleanExpression NEWLINE @repeat
  ${PART_RULES}`;

function withLayout(scanned: readonly Token[], source: Source): TokenList {
  const tokens: Token[] = [];
  for (const line of new Lines(scanned, source)) {
    for (const token of line) tokens.push(token);
    tokens.push(lineEndAfter(line));
  }
  return { tokens };
}

function explainToken(tokens: readonly Token[], at: number, source: Source): Sentence | undefined {
  const token = tokens[at];
  const word = code(token.text);
  if (token.kind === END_IF) return say`${word} is one token, since its two words are alone on their line.`;
  if (BRACKETS.some((bracket) => token.kind === bracket))
    return say`${word} is a keyword here, since it is alone on its line.`;
  if (BRACKETS.some((bracket) => spells(token, bracket)))
    return say`${word} is an identifier here, since it is not alone on its line.`;
  return explainLayout(tokens, at, source);
}

export const olderGrammar: GrammarDefinition = {
  id: 'shank-older',
  name: 'older Shank',
  lexicon: olderLexicon,
  text,
  tokens: { ...LINE_TOKENS, ENDIF: END_IF },
  notes: [
    'NEWLINE ends each line that has tokens. Indentation makes no token.',
    'The words begin and end are keywords only when alone on a line, in any letter case. Elsewhere each is a NAME.',
    'ENDIF is a line that holds only the words end if.',
  ],
  shapes: grammar.shapes,
  claims: (tokens) => tokens.some(({ kind }) => kind === 'begin'),
  withLayout,
  explainToken,
};
