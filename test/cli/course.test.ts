import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unrollInThread } from '../support/cli';
import { folderWith } from '../support/files';

const course = (words: string, input = '') => unrollInThread(['course', ...words.split(' ')], { input }).stdout;

describe('unroll course limp and lexp', () => {
  it('writes the report to a file', () => {
    const cwd = folderWith({ in: 'a := 007; if a then skip else b := (1) endif; while 0 do skip endwhile' });
    unrollInThread(['course', 'limp', 'in', 'out'], { cwd });
    const [tokens, tree, output] = readFileSync(join(cwd, 'out'), 'utf8').split('\n\n');
    assert.match(tokens, /^Tokens:\nIDENTIFIER a\nSYMBOL :=\nNUMBER 007\nSYMBOL ;\nKEYWORD if\n/);
    assert.equal(
      tree.replaceAll('\t', '.'),
      'AST:\nSYMBOL ;\n.SYMBOL ;\n..SYMBOL :=\n...IDENTIFIER a\n...NUMBER 007\n..IF-STATEMENT\n...IDENTIFIER a\n...KEYWORD skip\n...SYMBOL :=\n....IDENTIFIER b\n....NUMBER 1\n.WHILE-LOOP\n..NUMBER 0\n..KEYWORD skip',
    );
    assert.equal(output, 'Output:\na = 7\n');
  });

  for (const [tool, text, ending] of [
    ['lexp', '3 * 7', 'Output: 21'],
    ['limp', 'skip', 'Output:'],
    ['limp', 'x := 1;\n y := 2 ^ 3', 'Scanner error at line 2: unexpected character "^"\n y := 2 ^ 3'],
    [
      'limp',
      `x := ${'1'.repeat(101)}`,
      `Scanner error at line 1: token longer than 100 characters\nx := ${'1'.repeat(101)}`,
    ],
    ['lexp', 'x := 1', 'Scanner error at line 1: unexpected character ":"\nx := 1'],
    ['limp', 'while 1 do skip;\nendwhile', 'Parser error at line 2: unexpected KEYWORD endwhile'],
    ['limp', 'x := 1;\n', 'Parser error at line 1: unexpected end of input'],
    ['limp', 'If\nx then skip else skip endif', 'Parser error at line 2: unexpected IDENTIFIER x'],
    ['limp', '1 + 2', 'Parser error at line 1: unexpected NUMBER 1'],
    ['limp', 'x := 1 // a', 'Parser error at line 1: unexpected SYMBOL /'],
    ['limp', '', 'Parser error at line 1: unexpected end of input'],
    ['lexp', '\nif + 1', 'Evaluator error at line 2: if has no value'],
    ['lexp', '1 / 0', 'Evaluator error at line 1: division by zero'],
    ['limp', 'while 1 do skip endwhile', 'Evaluator error: step limit reached'],
  ]) {
    it(`ends ${tool}'s report on ${JSON.stringify(text.slice(0, 30))}`, () =>
      assert.equal(course(`${tool} - -`, text).split('\n\n').at(-1), `${ending}\n`));
  }
});

describe("CS 280's tools", () => {
  for (const [words, input, expected] of [
    [
      'cs280-analyzer -ids -v -iconsts -sconsts',
      'b = 3--2 + +07;\nA "x\\"y" 10',
      'IDENT(b)\nEQ\nICONST(3)\nMINUS\nICONST(-2)\nPLUS\nICONST(+07)\nSC\nIDENT(A)\nSCONST(x"y)\nICONST(10)\nLines: 2\nTokens: 11\nSTRINGS:\nx"y\nINTEGERS:\n-2\n3\n7\n10\nIDENTIFIERS: A, b\n',
    ],
    ['cs280-analyzer -ids', '', 'Lines: 0\n'],
    ['cs280-analyzer -v', 'end\n"open\r\n1', 'END\nError on line 2 ("open\n)\n'],
    ['cs280-analyzer a b -x', '', 'ONLY ONE FILE NAME ALLOWED\n'],
    ['cs280-parser a --help b', '', 'UNRECOGNIZED FLAG --help\n'],
    ['cs280-interpreter nowhere', '', 'CANNOT OPEN nowhere\n'],
    ['cs280-parser', 'x = 5; println x;', 'PLUS COUNT: 0\nEQ COUNT: 1\nMAX DEPTH: 4\n'],
    ['cs280-parser', ';', 'PLUS COUNT: 0\nEQ COUNT: 0\nMAX DEPTH: 0\n'],
    ['cs280-parser', '\nx = 5\nprint x;', '1: Missing semicolon\n'],
    ['cs280-parser', 'Print x;', '0: Missing semicolon\n'],
    ['cs280-interpreter', 'print 1;\nprint y;', '1RUNTIME ERROR at 2: Variable used but not assigned\n'],
    ['cs280-interpreter', 'print "a" * "b";', 'RUNTIME ERROR at 1: Type error on multiplication\n'],
    ['cs280-interpreter', 'repeat "a" begin print 1 end;', 'RUNTIME ERROR at 1: control expression not an integer\n'],
  ]) {
    it(`${words} on ${JSON.stringify(input.slice(0, 30))}`, () => assert.equal(course(words, input), expected));
  }
});
