import assert from 'node:assert/strict';
import { checkText } from '../../core/languages/loading';
import { recogniseWithConfidence } from '../../core/languages/recognition';
import { EXAMPLES } from '../support/files';

const languageOf = (text: string, path = 'a.txt') => checkText(text, { path }).language.id;

describe('recognising a language', () => {
  for (const { language, name, text } of EXAMPLES) {
    it(`knows ${name} by its text, also with a syntax error in it`, () => {
      assert.equal(languageOf(text), language);
      assert.equal(recogniseWithConfidence(text)?.id, language);
      const broken = text.replace(/\n(?![^]*\n[^]*\n)/, ' )\n');
      assert.equal(languageOf(broken), language);
      assert.equal(recogniseWithConfidence(broken)?.id, language);
    });
  }

  for (const [text, id] of [
    ['X := 1; Y := 2', 'limp'],
    ['X := 1; Y := 2.', 'descartes'],
    ['PRINT := 1; FI := PRINT', 'limp'],
    ['skip', 'limp'],
    ['3 * (5 + x', 'limp'],
    ['x = 1;', 'cs280'],
    ['println "x := 1. endif";', 'cs280'],
    ['.', 'descartes'],
    ['READ A; PRINT A', 'descartes'],
    ['{ x := 1 endif }\ndefine start\n  Write 1', 'shank'],
  ]) {
    it(`takes ${JSON.stringify(text)} for ${id}`, () => assert.equal(languageOf(text), id));
  }

  it('trusts an own extension, in any case', () => {
    assert.deepEqual(
      ['A.DESC', 'a.cs280', 'a.shank.txt'].map((path) => languageOf('x := 1', path)),
      ['descartes', 'cs280', 'shank'],
    );
  });

  for (const text of [
    'Remember to write x := 1 before the loop, and to close it with endwhile.',
    'define the problem first, then solve it.',
    'define scope\nand then agree on it',
    'skip',
    'hello',
    '2024-01-02',
    '(555) 123-4567',
    'name = Ada;\nrole = admin;',
    'if it rains then we stay in',
    'x := the number of apples that we still have to buy for the party',
    'x = 1;\nif (x > 0) { print(x); } else { console.log([x, x]); }',
  ]) {
    it(`leaves ${JSON.stringify(text.slice(0, 40))} alone in an editor`, () =>
      assert.equal(recogniseWithConfidence(text)?.id, undefined));
  }

  it('says how to name the language of a text that is in none', () => {
    assert.throws(() => checkText('Dear reader, hello there!', { naming: (id) => `--lang ${id}` }), {
      message: /does not look like Limp, CS 280/,
      hint: /--lang limp/,
    });
  });

  it('says what a file in the wrong language looks like', () => {
    const [{ message, hint }] = checkText('A := 1; PRINT A .', {
      path: 'a.limp',
      naming: (id) => `--lang ${id}`,
    }).diagnostics;
    assert.match(message, /looks like Descartes-2, not Limp/);
    assert.match(hint, /--lang descartes/);
  });
});
