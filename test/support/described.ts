// Described languages for the tests. Between them, the two written here use every tag and field.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { defineLanguage } from '../../core/languages';
import { readLanguageFile } from '../../host/language-file';
import { ROOT } from './files';

export const exampleLanguagePath = (name: string) => join(ROOT, 'examples/languages', `${name}.mjs`);

export const exampleLanguage = (name: string) => readLanguageFile(exampleLanguagePath(name)).language;

export function languageOf(description: object) {
  const { language, mistakes } = defineLanguage(description);
  assert.ok(language, JSON.stringify(mistakes));
  return language;
}

const arithmetic = (rule: string, apply: (a: any, b: any) => unknown) => ({
  rule,
  'integer integer': apply,
  'number number': apply,
});

const NUMBERS = {
  INT: { pattern: /\d+/, value: BigInt },
  REAL: { pattern: /\d+\.\d+/, value: Number },
};

const INTEGER = { integer: (n: bigint) => n, real: (r: number) => BigInt(Math.trunc(r)) };

export const CURLY = {
  format: 1,
  name: 'Curly',
  extension: '.curly',
  comments: [/\/\/.*/, /\/\*[^]*?\*\//],
  tokens: {
    ID: { pattern: /[a-z]\w*/, name: true },
    ...NUMBERS,
    STR: { pattern: /"[^"\n]*"/, value: (text: string) => text.slice(1, -1) },
  },
  grammar: `
    Program = { Stmt }                                              @sequence
    Stmt    = ( "int" | "float" ) Item { "," Item } ";"             @declare
            | "{" { Stmt } "}"                                      @sequence
            | "if" "(" Expr ")" Stmt [ "else" Stmt ]                @if
            | "while" "(" Expr ")" Stmt                             @while
            | "repeat" "(" Expr ")" Stmt                            @repeat
            | "put" "(" [ Expr { "," Expr } ] ")" ";"               @write
            | Expr ";"                                              @discard
    Item    = ID [ "=" Expr ]
    Expr    = Or [ ( "=" | "+=" | "-=" ) Expr ]                     @assign-value
    Or      = And { "||" And }                                      @left
    And     = Less { "&&" Less }                                    @left
    Less    = Sum [ "<" Sum ]                                       @left
    Sum     = Power { ( "+" | "-" ) Power }                         @left
    Power   = Sign { "^" Sign }                                     @right
    Sign    = { "-" | "!" } Atom                                    @prefix
    Atom    = ID | INT | REAL | STR | "(" Expr ")"`,
  types: { int: { initial: 0n, ...INTEGER }, float: { number: (r: number) => r } },
  operators: {
    '||': { rule: 'or', stopsAt: 1n, 'any integer': (_: unknown, b: bigint) => (b ? 1n : 0n) },
    '&&': { rule: 'and', stopsAt: 0n, 'any integer': (_: unknown, b: bigint) => (b ? 1n : 0n) },
    '<': arithmetic('less', (a, b) => (a < b ? 1n : 0n)),
    '+': { ...arithmetic('add', (a, b) => a + b), 'string string': (a: string, b: string) => a + b },
    '-': arithmetic('subtract', (a, b) => a - b),
    '^': { rule: 'power', 'integer integer': (a: bigint, b: bigint) => a ** (b % 8n) },
  },
  prefix: {
    '-': { rule: 'negate', integer: (n: bigint) => -n, real: (r: number) => -r },
    '!': { rule: 'not', integer: (n: bigint) => (n ? 0n : 1n) },
  },
  compound: { '+=': '+', '-=': '-' },
  isTrue: { integer: (n: bigint) => n !== 0n },
};

export const WORDY = {
  format: 1,
  name: 'Wordy',
  extension: '.wordy',
  comments: [/\{[^}]*\}/],
  ignoreCase: 'all',
  tokens: {
    ID: { pattern: /[a-z]\w*/i, name: true },
    ...NUMBERS,
    BOOL: { pattern: /true|false/i, value: (text: string) => /t/i.test(text) },
  },
  grammar: `
    Program ::= ( "program" ID @skip ) ";" [ "var" { Decl ";" } ] Block "."  @sequence
    Decl    ::= ID { "," ID } ":" ( "integer" | "real" ) [ ":=" Expr ]       @declare
    Block   ::= "begin" Stmt { ";" Stmt } "end"                              @sequence
    Stmt    ::= ID ":=" Expr                                                 @assign
              | "for" ID ":=" Expr ( "to" | "downto" ) Expr "do" Stmt        @for
              | "if" Expr "then" Stmt [ "else" Stmt ]                        @if
              | "while" Expr "do" Stmt                                       @while-textbook
              | "read" "(" ID { "," ID } ")"                                 @read
              | "writeln" "(" Expr { "," Expr } ")"                          @writeln
              | "null"                                                       @skip
              | Block
    Expr    ::= Sum [ ( "=" | "<" ) Sum ]                                    @left
    Sum     ::= Atom { ( "+" | "-" ) Atom }                                  @left
    Atom    ::= ID | INT | REAL | BOOL | "(" Expr ")"`,
  downward: 'downto',
  types: { integer: INTEGER, real: { number: (r: number) => r } },
  operators: {
    '=': { rule: 'equal', 'any any': (a: unknown, b: unknown) => a === b },
    '<': arithmetic('less', (a, b) => a < b),
    '+': arithmetic('add', (a, b) => a + b),
    '-': arithmetic('subtract', (a, b) => a - b),
  },
  print: { real: (r: number) => r.toFixed(2), boolean: (b: boolean) => (b ? 'TRUE' : 'FALSE') },
};

export const curly = languageOf(CURLY);
export const wordy = languageOf(WORDY);

export const inWordy = (variables: string, statements: string) =>
  `program p; var ${variables}; begin ${statements} end.`;
