import assert from 'node:assert/strict';
import { checkText } from '../../core/languages/loading';
import { recogniseWithConfidence } from '../../core/languages/recognition';
import { attempt, Fault, withHint } from '../../core/syntax/fault';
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

  for (const [text, id] of [
    ['n = 5; while n do n = n - 1 endwhile', 'limp'],
    ['a = 1;\nif a > 0 then b = 1 else b = 2 endif', 'limp'],
    ['// name\nx := 1', 'limp'],
    ['# A. Student, lab 1.\nx := 1;\ny := 2', 'limp'],
    ['/* name */ x := 1; y := 2', 'limp'],
    ['-- name\n{ lab 1 }\nx := 1; y := 2', 'limp'],
    ['7 * (2 + y\n4 + 4', 'limp'],
    ['(* name *)\nX := 1; PRINT X .', 'descartes'],
    ['// name\nX = 1; PRINT X .', 'descartes'],
    ['PRINT 2.5; .', 'descartes'],
    ['/* name */\nx = 1;\nprintln x', 'cs280'],
    ['define start()\nvariables\n  n : integer\nbegin\n  read n\n  write n', 'shank'],
  ]) {
    it(`gives the rejected ${JSON.stringify(text)} the mode ${id} in an editor`, () => {
      assert.equal(recogniseWithConfidence(text)?.id, id);
      const { language, rejected } = checkText(text);
      assert.deepEqual([language.id, rejected], [id, true]);
    });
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
    '# sum\nx = 1\nprint(x)',
    '-- count\nx = 5\nwhile x > 0 do\n  x = x - 1\nend\nprint(x)',
    '// main\nx := 5\nfmt.Println(x)',
    '# flags\nCC := gcc\nCFLAGS := -O2',
    '#!/bin/sh\nn=5; print n;',
    '#ifdef A\nx = 1;\n#endif',
    'define f(x) {\n  return (x);\n}\ndefine g() {\n}',
    'program Sum;\nvar x : integer;\nbegin\n  x := 1;\n  writeln(x)\nend.',
    '-- totals\nSELECT a + 1 FROM t;',
    'Define terms (see: page 3)',
    '2 + 2 apples',
    '3 + 4 = 7',
    '1. Buy milk\n2. Set x := 1',
    'Try this:\n```\nx := 1\n```',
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

describe("a slip in Shank's define", () => {
  const BODY = '\nvariables x : integer\n  x := 1\n  Write x\n';
  for (const [text, message] of [
    [`Define start()${BODY}`, /^In Shank, keywords are lower case: write define\.$/],
    [`DEFINE start${BODY}`, /write define\.$/],
    [`defne start()${BODY}`, /^'defne' is not a keyword\.$/],
    [`deﬁne start()${BODY}`, /^Shank has no use for a ligature \('ﬁ', U\+FB01\)\.$/],
    [`de\u200bfine start()${BODY}`, /zero-width character \(U\+200B\)\.$/],
    [`function start()${BODY}`, /^Expected 'define', but found 'function'\.$/],
    [`Define f(a : integer)${BODY}define start()\n  f 1`, /write define\.$/],
    ['defien start()\n  Write 1', /^'defien' is not a keyword\.$/],
  ] as const) {
    it(`is the one error of ${JSON.stringify(text.split('\n')[0])}`, () => {
      assert.equal(recogniseWithConfidence(text)?.id, 'shank');
      for (const path of ['a.shank', 'a.txt']) {
        const { diagnostics, source } = checkText(text, { path });
        assert.deepEqual(
          diagnostics.map(({ span }) => source.position(span.start).line),
          [1],
        );
        assert.match(diagnostics[0].message, message);
      }
    });
  }

  it('is not what a declaration above all functions is', () =>
    assert.equal(checkText(`variables g : integer\ndefine start()${BODY}`).diagnostics[0].code, 'other-dialect'));
});

describe("another term's CS 280", () => {
  const firstWords = (text: string, path: string) => {
    const checked = attempt(() => checkText(text, { path }));
    if (checked instanceof Fault) return withHint(checked);
    if (path === 'a.txt') assert.equal(checked.language.id, 'cs280');
    return withHint(checked.diagnostics[0]);
  };

  for (const text of [
    'let x 3;',
    'let n 2;\nloop n begin print n; let n n - 1; end;',
    'n = 4;\nif n > 2 then print n;',
    "# greet\n@who = 'you';\nwriteln(@who);",
    'PROGRAM demo;\nBEGIN',
    '{ sum }\nPROGRAM demo;\nVAR n : INTEGER;\nBEGIN\n  n := 1;\n  IF n > 0 THEN WRITELN(n)\nEND.',
    '! sum\nprogram demo\n  integer :: n\n  print *, n\nend program demo',
    'procedure demo is\n  n : integer := 1;\nbegin\n  put(n);\nend demo;',
  ]) {
    it(`is named for ${JSON.stringify(text.slice(0, 40))}`, () => {
      for (const path of ['a.txt', 'a.cs280', 'a.desc']) {
        assert.match(firstWords(text, path), /may be another term's CS 280.*language file/);
        assert.doesNotMatch(firstWords(text, path), /looks like/);
      }
    });
  }

  it('is not named for a slip in one of the four, nor for any other language', () => {
    for (const text of ['println 1 +;', 'program demo;\nwhile 1 do end := 1 endwhile', 'let x; let y = 3;'])
      assert.doesNotMatch(firstWords(text, 'a.cs280'), /term/);
    assert.equal(checkText('PROGRAM := 1; END := 2; PRINT PROGRAM .').rejected, false);
  });
});
