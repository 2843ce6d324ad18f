// @ts-check
// IMP, with the textbook's rule: while b do c becomes if b then (c; while b do c) else skip.
// One grammar serves for both kinds of expression, since "(" can start either. The operators keep them apart.

/** @type {import('./unroll-language').LanguageFile} */
export default {
  format: 1,
  name: 'IMP',
  extension: '.imp',
  comments: [/\/\/.*/],
  tokens: {
    X: { pattern: /[A-Za-z]\w*/, name: true },
    N: { pattern: /\d+/, value: BigInt },
    T: { pattern: /true|false/, value: (text) => text === 'true' },
  },
  grammar: `
    Seq     = Com { ";" Com }                   @sequence
    Com     = "skip"                            @skip
            | X ":=" Exp                        @assign
            | "if" Exp "then" Com "else" Com    @if
            | "while" Exp "do" Com              @while-textbook
            | "(" Seq ")"
    Exp     = And { "or" And }                  @left
    And     = Not { "and" Not }                 @left
    Not     = { "not" } Test                    @prefix
    Test    = Sum [ ( "=" | "<=" | "<" ) Sum ]  @left
    Sum     = Product { ( "+" | "-" ) Product } @left
    Product = Atom { "*" Atom }                 @left
    Atom    = X | N | T | "(" Exp ")"`,
  operators: {
    or: { rule: 'or', 'boolean boolean': (a, b) => a || b },
    and: { rule: 'and', 'boolean boolean': (a, b) => a && b },
    '=': { rule: 'equal', 'integer integer': (a, b) => a === b },
    '<=': { rule: 'less-or-equal', 'integer integer': (a, b) => a <= b },
    '<': { rule: 'less', 'integer integer': (a, b) => a < b },
    '+': { rule: 'add', 'integer integer': (a, b) => a + b },
    '-': { rule: 'subtract', 'integer integer': (a, b) => a - b },
    '*': { rule: 'multiply', 'integer integer': (a, b) => a * b },
  },
  prefix: { not: { rule: 'not', boolean: (b) => !b } },
};
