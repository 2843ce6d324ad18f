import assert from 'node:assert/strict';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

const guardOf = (language: string, text: string, name: string, options = {}) =>
  /^ {2}\? (.*)/m.exec(new Session(language, text, {}, options).move('continue').type(`:why ${name}`))?.[1];

describe('the guard of a value', () => {
  const integers = 'variables a, r, i : integer';
  for (const [what, language, text, expected] of [
    ['an else branch', 'limp', 'a := 0;\nif a then r := 1 else r := 2 endif', 'r := 2 ran because a was 0, at line 2'],
    ['no test', 'limp', 'if 1 then skip else skip endif; r := 2', undefined],
    [
      'the pass that stored it',
      'limp',
      'a := 3; while a do r := 1; a := a - 1 endwhile',
      'r := 1 ran because a was 1, at line 1',
    ],
    [
      'the inner of two tests',
      'limp',
      'a := 2; b := 1; while a do\nif a - b then r := a else skip endif; a := a - 1 endwhile',
      'r := a ran because a was 2 and b was 1, at line 2',
    ],
    [
      'a value that changed after the test',
      'limp',
      'a := 7; if a then a := 0; r := 1 else skip endif',
      'r := 1 ran because a was 7, at line 1',
    ],
    ['a count', 'cs280', 'repeat 2 begin r = 5 end;', "r = 5 ran because of 'repeat 2', at line 1"],
    [
      'a loop without a test',
      'descartes',
      'A := 0.5; IF A OR B THEN\nLOOP L: r := 1; BREAK REPEAT FI .',
      'r := 1 ran because A was 0.5, at line 1',
    ],
    [
      'an elsif',
      'shank',
      shankStart(integers, 'if i > 0 then', '  r := 1', 'elsif a = 0 then', '  r := 2'),
      'r := 2 ran because a was 0, at line 5',
    ],
    [
      'a counted loop',
      'shank',
      shankStart(integers, 'for i from 1 to 3', '  r := 7'),
      'r := 7 ran because i was 3, at line 3',
    ],
    [
      'the test that let a call run',
      'shank',
      `define f(var r : integer)\n  r := 1\n${shankStart(integers, 'if a = 0 then', '  f var r')}`,
      'r := 1 ran because a was 0, at line 5',
    ],
    [
      'its own call of a recursion',
      'shank',
      `define f(n : integer; var r : integer)\n  if n > 0 then\n    f n - 1, var r\n    r := 1\n${shankStart(integers, 'f 3, var r')}`,
      'r := 1 ran because n was 3, at line 2',
    ],
    [
      'a test long before',
      'limp',
      'n := 90; while n do n := n - 1 endwhile; a := 4;\nif a then a := 90; while a do a := a - 1 endwhile; r := 1 else skip endif',
      'r := 1 ran because a was 4, at line 2',
    ],
  ] as const) {
    it(`is found for ${what}`, () => {
      const name = language === 'descartes' ? 'R' : 'r';
      const [program, wanted] = [text, expected].map((each) => (name === 'R' ? each?.replace('r :=', 'R :=') : each));
      for (const options of [{}, { spacing: 2, eager: true }])
        assert.equal(guardOf(language, program!, name, options), wanted);
    });
  }
});
