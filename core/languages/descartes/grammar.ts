import type { GrammarDefinition } from '../../grammar';
import { NAME } from '../../syntax/scanner';
import { lexicon } from './lexicon';

// In this order, the productions get the numbers that the description gives them.
const text = `
  prog = stmt-list PERIOD
  stmt-list = stmt stmt-tail @sequence
  stmt-tail = SEMICOLON stmt stmt-tail | ε
  stmt = if-stmt | loop-stmt | break-stmt | assign-stmt | read-stmt | print-stmt | ε
  if-stmt = "IF" expr "THEN" stmt-list else-part @if
  else-part = "ELSE" stmt-list "FI" | "FI"
  loop-stmt = "LOOP" ID COLON stmt-list "REPEAT" @named
  break-stmt = "BREAK" id-option @named
  id-option = ID | ε
  assign-stmt = ID BECOMES expr @assign
  print-stmt = "PRINT" ID id-list-tail @write
  read-stmt = "READ" ID id-list-tail @read
  id-list-tail = "," ID id-list-tail | ε
  expr = bool-term bool-term-tail @left
  bool-term-tail = "OR" bool-term bool-term-tail | ε
  bool-term = bool-factor bool-factor-tail @left
  bool-factor-tail = "AND" bool-factor bool-factor-tail | ε
  bool-factor = arith-expr relation-option @left
  relation-option = "<" arith-expr | "<=" arith-expr | "=" arith-expr
    | ">=" arith-expr | ">" arith-expr | "<>" arith-expr | ε
  arith-expr = term term-tail @left
  term-tail = "+" term term-tail | "-" term term-tail | ε
  term = factor factor-tail @left
  factor-tail = "*" factor factor-tail | "/" factor factor-tail | ε
  factor = "-" factor @signed | atom | "(" expr ")"
  atom = ID | CONST`;

export const grammar: GrammarDefinition = {
  id: 'descartes',
  name: 'Descartes-2',
  lexicon,
  text,
  tokens: { ID: NAME, CONST: 'number', BECOMES: ':=', COLON: ':', SEMICOLON: ';', PERIOD: '.' },
};
