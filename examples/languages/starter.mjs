// @ts-check
// A small language to start from. Change a word or add a rule, save, and its programs follow at once.

/** @type {import('./unroll-language').LanguageFile} */
export default {
  format: 1,
  name: 'Starter',
  extension: '.starter',
  comments: [/#.*/],
  // Names and literals. Keywords and signs are simply quoted in the grammar.
  tokens: {
    NAME: { pattern: /[A-Za-z]\w*/, name: true },
    INTEGER: { pattern: /\d+/, value: BigInt },
    STRING: { pattern: /"[^"\r\n]*"/, value: (text) => text.slice(1, -1) },
  },
  // A tag such as @while says what an alternative means. Hover over "grammar" to see them all.
  grammar: `
    Block   = { Stmt ";" }                                   @sequence
    Stmt    = NAME ":=" Expr                                 @assign
            | "read" NAME                                    @read
            | "print" Expr { "," Expr }                      @writeln
            | "if" Expr "then" Block [ "else" Block ] "end"  @if
            | "while" Expr "do" Block "end"                  @while
    Expr    = Sum [ ( "<" | "=" ) Sum ]                      @left
    Sum     = Product { ( "+" | "-" ) Product }              @left
    Product = Sign { ( "*" | "/" ) Sign }                    @left
    Sign    = [ "-" ] Atom                                   @prefix
    Atom    = NAME | INTEGER | STRING | "(" Expr ")"`,
  // Each has the name of its rewrite, and a function for each pair of types that it takes.
  operators: {
    '<': { rule: 'less', 'integer integer': (a, b) => a < b },
    '=': { rule: 'equal', 'any any': (a, b) => a === b },
    '+': { rule: 'add', 'integer integer': (a, b) => a + b, 'string string': (a, b) => a + b },
    '-': { rule: 'subtract', 'integer integer': (a, b) => a - b },
    '*': { rule: 'multiply', 'integer integer': (a, b) => a * b },
    '/': {
      rule: 'divide',
      'integer integer': (a, b) => {
        if (b === 0n) throw new Error('Division by zero.');
        return a / b;
      },
    },
  },
  prefix: { '-': { rule: 'negate', integer: (a) => -a } },
};
