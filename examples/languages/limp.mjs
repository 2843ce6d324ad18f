// @ts-check
// Limp, as Unroll has it built in. A course that rules otherwise changes a line of its own copy:
// for negative numbers, let '-' give a - b; for the textbook's loop, write @while-textbook.

/** @type {import('./unroll-language').LanguageFile} */
export default {
  format: 1,
  name: 'Limp',
  extension: '.limp',
  tokens: {
    IDENTIFIER: { pattern: /[A-Za-z][A-Za-z0-9]*/, name: true },
    NUMBER: { pattern: /[0-9]+/, value: BigInt },
  },
  // A last statement may be followed by a ";".
  grammar: `
    statement      = basestatement [ ";" [ statement ] ]                       @sequence
    basestatement  = assignment | ifstatement | whilestatement | "skip"        @skip
    assignment     = IDENTIFIER ":=" expression                                @assign
    ifstatement    = "if" expression "then" statement "else" statement "endif" @if
    whilestatement = "while" expression "do" statement "endwhile"              @while
    expression     = term { "+" term }                                         @left
    term           = factor { "-" factor }                                     @left
    factor         = piece { "/" piece }                                       @left
    piece          = element { "*" element }                                   @left
    element        = "(" expression ")" | NUMBER | IDENTIFIER`,
  operators: {
    '+': { rule: 'add', 'integer integer': (a, b) => a + b },
    '-': { rule: 'subtract', 'integer integer': (a, b) => (a > b ? a - b : 0n) },
    '*': { rule: 'multiply', 'integer integer': (a, b) => a * b },
    '/': {
      rule: 'divide',
      'integer integer': (a, b) => {
        if (b === 0n) throw new Error('Division by zero.');
        return a / b;
      },
    },
  },
  isTrue: { integer: (n) => n > 0n },
};
