// @ts-check
// The language of CS 280 at NJIT in Spring 2023, a little like Perl. Every number is a real.

/** @typedef {import('./unroll-language').Operator} Operator */

/** A string stands for the number that it starts with. @type {(value: number | string) => number} */
function asNumber(value) {
  if (typeof value === 'number') return value;
  const digits = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)/.exec(value);
  if (!digits) throw new Error(`'${value}' does not start with a number.`);
  return Number(digits[0]);
}

/** @type {(value: number | string) => string} */
const asString = (value) => (typeof value === 'string' ? value : String(Number(value.toPrecision(6))));

/** @type {<T extends number | string>(convert: (value: number | string) => T) => (rule: string, apply: (a: T, b: T) => T | boolean) => Operator} */
const converting = (convert) => (rule, apply) => {
  /** @type {(a: number | string, b: number | string) => number | string | boolean} */
  const both = (a, b) => apply(convert(a), convert(b));
  return { rule, 'real real': both, 'real string': both, 'string real': both, 'string string': both };
};
const onNumbers = converting(asNumber);
const onStrings = converting(asString);

/** @type {(text: string, count: number | string) => string} */
const repeated = (text, count) => text.repeat(Math.max(0, asNumber(count)));

/** @type {import('./unroll-language').LanguageFile} */
export default {
  format: 1,
  name: 'CS 280 (Spring 2023)',
  extension: '.s23',
  comments: [/#.*/],
  ignoreCase: 'words',
  tokens: {
    NUMERIC: { pattern: /\$[A-Za-z_]\w*/, name: true, type: 'number' },
    TEXTUAL: { pattern: /@[A-Za-z_]\w*/, name: true, type: 'string' },
    NUMBER: {
      // It takes in a second point, so as to refuse 2.4.5.
      pattern: /\d+(?:\.\d*(?:\.\d+)?)?/,
      value: (text) => {
        if (text.split('.').length > 2) throw new Error('A number has one point at most.');
        return Number(text);
      },
    },
    STRING: { pattern: /'[^'\r\n]*'/, value: (text) => text.slice(1, -1) },
  },
  grammar: `
    Program  = List
    List     = Stmt ";" { Stmt ";" }                                   @sequence
    Stmt     = Variable "=" Expr                                       @assign
             | "writeln" "(" Expr { "," Expr } ")"                     @writeln
             | "if" "(" Expr ")" "{" List "}" [ "else" "{" List "}" ]  @if
    Expr     = Relation [ ( "==" | "-eq" ) Relation ]                  @left
    Relation = Sum [ ( "<" | ">" | "-lt" | "-gt" ) Sum ]               @left
    Sum      = Product { ( "+" | "-" | "." ) Product }                 @left
    Product  = Power { ( "*" | "/" | "**" ) Power }                    @left
    Power    = Signed { "^" Signed }                                   @right
    Signed   = [ "+" | "-" ] Primary                                   @prefix
    Primary  = Variable | NUMBER | STRING | "(" Expr ")"
    Variable = NUMERIC | TEXTUAL`,
  types: {
    number: { real: asNumber, string: asNumber },
    string: { real: asString, string: asString },
  },
  operators: {
    '+': onNumbers('add', (a, b) => a + b),
    '-': onNumbers('subtract', (a, b) => a - b),
    '*': onNumbers('multiply', (a, b) => a * b),
    '/': onNumbers('divide', (a, b) => {
      if (b === 0) throw new Error('Division by zero.');
      return a / b;
    }),
    '==': onNumbers('equal', (a, b) => a === b),
    '<': onNumbers('less', (a, b) => a < b),
    '>': onNumbers('greater', (a, b) => a > b),
    '.': onStrings('join', (a, b) => a + b),
    '-eq': onStrings('string-equal', (a, b) => a === b),
    '-lt': onStrings('string-less', (a, b) => a < b),
    '-gt': onStrings('string-greater', (a, b) => a > b),
    '**': { rule: 'repeat', 'string real': repeated, 'string string': repeated },
    '^': { rule: 'power', 'real real': (a, b) => a ** b },
  },
  prefix: {
    '+': { rule: 'plus', real: (r) => r },
    '-': { rule: 'negate', real: (r) => -r },
  },
  print: { real: (r) => r.toFixed(1) },
  spell: { real: String, string: (text) => `'${text}'` },
};
