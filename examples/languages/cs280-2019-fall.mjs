// @ts-check
// The language of CS 280 at NJIT in Fall 2019. Integers have 32 bits, and wrap.

/** @type {(n: bigint) => bigint} */
const int32 = (n) => BigInt.asIntN(32, n);

/** @type {(text: string) => string} */
const reversed = (text) => [...text].reverse().join('');

/** @type {(text: string, count: bigint) => string} */
function repeated(text, count) {
  if (count < 0n) throw new Error('A string cannot be repeated a negative number of times.');
  return text.repeat(Number(count));
}

/** @type {(a: bigint, b: bigint) => bigint} */
function quotient(a, b) {
  if (b === 0n) throw new Error('Division by zero.');
  return int32(a / b);
}

/** @type {import('./unroll-language').LanguageFile} */
export default {
  format: 1,
  name: 'CS 280 (Fall 2019)',
  extension: '.f19',
  comments: [/\/\/.*/],
  tokens: {
    NAME: { pattern: /[A-Za-z][A-Za-z0-9]*/, name: true },
    INTEGER: { pattern: /[0-9]+/, value: (text) => int32(BigInt(text)) },
    STRING: {
      pattern: /"(?:[^"\\\r\n]|\\.)*"/,
      value: (text) => text.slice(1, -1).replace(/\\(.)/g, (_, escaped) => (escaped === 'n' ? '\n' : escaped)),
    },
  },
  grammar: `
    Program = List
    List    = Item { Item }                      @sequence
    Item    = ";" | Stmt ";"
    Stmt    = "let" NAME Expr                    @assign
            | "print" Expr                       @write
            | "if" Expr "begin" List "end"       @if
            | "loop" Expr "begin" List "end"     @while
    Expr    = Product { ( "+" | "-" ) Product }  @left
    Product = Reverse { ( "*" | "/" ) Reverse }  @left
    Reverse = "!" Reverse                        @prefix
            | NAME | INTEGER | STRING | "(" Expr ")"`,
  operators: {
    '+': { rule: 'add', 'integer integer': (a, b) => int32(a + b), 'string string': (a, b) => a + b },
    '-': { rule: 'subtract', 'integer integer': (a, b) => int32(a - b) },
    '*': {
      rule: 'multiply',
      'integer integer': (a, b) => int32(a * b),
      'string integer': repeated,
      'integer string': (count, text) => repeated(text, count),
    },
    '/': { rule: 'divide', 'integer integer': quotient },
  },
  prefix: {
    '!': {
      rule: 'reverse',
      string: reversed,
      // The sign stays in front.
      integer: (n) => int32((n < 0n ? -1n : 1n) * BigInt(reversed(String(n).replace('-', '')))),
    },
  },
  isTrue: { integer: (n) => n !== 0n },
};
