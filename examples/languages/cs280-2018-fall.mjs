// @ts-check
// The language of CS 280 at NJIT in Fall 2018. Integers have 32 bits, and wrap.

/** @type {(n: bigint) => bigint} */
const int32 = (n) => BigInt.asIntN(32, n);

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

/** @type {(rule: string, holds: <T>(a: T, b: T) => boolean) => import('./unroll-language').Operator} */
const order = (rule, holds) => ({ rule, 'integer integer': holds, 'string string': holds });

/** @type {typeof order} */
const equality = (rule, holds) => ({ ...order(rule, holds), 'boolean boolean': holds });

/** @type {import('./unroll-language').LanguageFile} */
export default {
  format: 1,
  name: 'CS 280 (Fall 2018)',
  extension: '.f18',
  comments: [/#.*/],
  tokens: {
    NAME: { pattern: /[A-Za-z][A-Za-z0-9]*/, name: true },
    INTEGER: { pattern: /[0-9]+/, value: (text) => int32(BigInt(text)) },
    STRING: { pattern: /"[^"\r\n]*"/, value: (text) => text.slice(1, -1) },
    BOOLEAN: { pattern: /true|false/, value: (text) => text === 'true' },
  },
  grammar: `
    Program = Stmt ";" { Stmt ";" }                                  @sequence
    Stmt    = "if" Expr "then" Stmt                                  @if
            | "print" Expr                                           @writeln
            | Expr                                                   @discard
    Expr    = Logic [ "=" Expr ]                                     @assign-value
    Logic   = Compare { ( "&&" | "||" ) Compare }                    @left
    Compare = Sum { ( "==" | "!=" | "<" | "<=" | ">" | ">=" ) Sum }  @left
    Sum     = Product { ( "+" | "-" ) Product }                      @left
    Product = Factor { ( "*" | "/" ) Factor }                        @left
    Factor  = [ "-" ] Primary                                        @prefix
    Primary = NAME | INTEGER | STRING | BOOLEAN | "(" Expr ")"`,
  operators: {
    '&&': { rule: 'and', stopsAt: false, 'boolean boolean': (a, b) => a && b },
    '||': { rule: 'or', stopsAt: true, 'boolean boolean': (a, b) => a || b },
    '==': equality('equal', (a, b) => a === b),
    '!=': equality('not-equal', (a, b) => a !== b),
    '<': order('less', (a, b) => a < b),
    '<=': order('less-or-equal', (a, b) => a <= b),
    '>': order('greater', (a, b) => a > b),
    '>=': order('greater-or-equal', (a, b) => a >= b),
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
  prefix: { '-': { rule: 'negate', integer: (n) => int32(-n), boolean: (b) => !b } },
  print: { boolean: (b) => (b ? 'True' : 'False') },
};
