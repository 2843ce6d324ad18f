import { type GrammarDefinition, merged, over, type Shape } from '../../grammar';
import { NAME } from '../../syntax/scanner';
import { BLOCK_END, BLOCK_START, explainLayout, withLayout } from './layout';
import { lexicon } from './lexicon';
import { LINE_END } from './lines';

// The rules that both dialects have.
export const PARAMETER_RULES = `
  parameters = group { ( ";" | "," ) group } @omit
  group = [ "var" ] NAME { "," [ "var" ] NAME } ":" type`;

export const TYPE_RULES = `
  type = [ "array" [ range ] "of" ] ( "boolean" | limitable [ range ] )
  limitable = "integer" | "real" | "character" | "string"
  range = "from" constant "to" constant
  constant = ( "+" | "-" ) NUMBER | literal`;

export const PART_RULES = `
  elsifPart = "elsif" booleanExpression "then" NEWLINE block
  elsePart = "else" NEWLINE block
  assignment = [ index ] ":=" expression
  arguments = [ argument { [ "," ] argument } ]
  argument = "var" place | expression
  booleanExpression = expression
  integerVariable = NAME
  value = expression
  expression = conjunction { "or" conjunction } @left
  conjunction = negation { "and" negation } @left
  negation = "not" negation @prefix | comparison
  comparison = sum { ( "=" | "<>" | "<" | "<=" | ">" | ">=" ) sum } @left
  sum = term { ( "+" | "-" ) term } @left
  term = factor { ( "*" | "/" | "mod" ) factor } @left
  factor = ( "+" | "-" ) factor @signed | literal | place | "(" expression ")"
  place = NAME [ index ] @place
  index = "[" expression "]"
  literal = NUMBER | STRING | CHARACTER | "true" | "false"`;

export const LINE_TOKENS = {
  NAME,
  NUMBER: 'number',
  STRING: 'string constant',
  CHARACTER: 'character constant',
  NEWLINE: LINE_END,
};

// An assignment and a call both start with a name, so that name stands before the choice between them.
const text = `
  program = { function } @sequence
  function = "define" NAME [ "(" [ parameters ] ")" ] NEWLINE { declaration } block @named
  ${PARAMETER_RULES}
  declaration = "constants" NAME "=" constant { "," NAME "=" constant } NEWLINE @omit
    | "variables" NAME { "," NAME } ":" type NEWLINE @omit
  ${TYPE_RULES}
  block = INDENT statement { statement } DEDENT @sequence
  statement = NAME ( assignment | arguments ) NEWLINE @assign-or-call
    | "if" booleanExpression "then" NEWLINE block { elsifPart } [ elsePart ] @if
    | "for" integerVariable "from" value "to" value NEWLINE block @for
    | "while" booleanExpression NEWLINE block @while
    | "repeat" "until" booleanExpression NEWLINE block @until
  ${PART_RULES}`;

const place: Shape = ({ words: [open, close], parts }) => (open ? over(merged(open, close), parts) : parts[0]);

const assignOrCall: Shape = ({ rule, words, parts }) => {
  const becomes = words.at(-1);
  if (becomes?.label !== ':=') return over(parts[0], parts.slice(1));
  const target = place({ rule, words: words.slice(0, -1), parts: parts.slice(0, -1) });
  return target && over(becomes, [target, ...parts.slice(-1)]);
};

const until: Shape = ({ words, parts }) => over(merged(words[0], words[1]), parts);

export const grammar: GrammarDefinition = {
  id: 'shank',
  name: 'Shank',
  lexicon,
  text,
  tokens: { ...LINE_TOKENS, INDENT: BLOCK_START, DEDENT: BLOCK_END },
  notes: [
    'NEWLINE ends each line that has tokens. INDENT starts a line that is indented further, and a DEDENT ends each block.',
    'The indentation of a declaration makes no token.',
    'The statement end is a NAME without arguments.',
  ],
  shapes: { place, 'assign-or-call': assignOrCall, until },
  withLayout,
  explainToken: explainLayout,
};
