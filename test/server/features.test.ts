import assert from 'node:assert/strict';
import { callHelpAt } from '../../core/editor/call-help';
import { suggestionsAt } from '../../core/editor/completion';
import { declarationOf } from '../../core/editor/document';
import { hoverAt } from '../../core/editor/hover';
import { namesToShow } from '../../core/editor/inline-values';
import { rename } from '../../core/editor/rename';
import { type OutlineSymbol, symbolsOf } from '../../core/editor/symbols';
import { pointAt } from '../../core/syntax/source';
import { applyEdits, documentOf, fixture, marking } from '../support/documents';
import { example } from '../support/files';
import { shankStart as start } from '../support/programs';

const ADD = 'define add(a, b : integer; var sum : integer)\n  sum := a + b\n';

describe('hover', () => {
  function checkHover(language: string, marked: string, expected: RegExp | undefined) {
    const { document, cursor } = fixture(language, marked);
    const text = hoverAt(document, cursor)
      ?.paragraphs.map((each) => ('code' in each ? each.code : [each.title, each.prose].filter(Boolean).join(': ')))
      .join(' | ');
    if (expected) assert.match(text ?? '', expected);
    else assert.equal(text, undefined);
  }

  it("gives a name's type and declaration", () => {
    checkHover(
      'limp',
      'skip;\ntotal := 1;\nx := to$0tal',
      /^total : integer \| .*first assigned on line 2: \| total := 1;$/,
    );
    checkHover(
      'shank',
      start('variables n : integer from 0 to 9', '$0n := 1'),
      /^n : integer from 0 to 9 \| A variable\. Declared on line 2/,
    );
    checkHover('shank', start('constants pi = 3.0', 'Write $0pi'), /^pi : real = 3\.0/);
    checkHover(
      'shank',
      ADD + start('variables n : integer', '$0add 1, 2, var n'),
      /^add\(a : integer; b : integer; var sum : integer\)/,
    );
  });

  it("gives a built-in's signature", () =>
    checkHover(
      'shank',
      start('variables s : string', 'le$0ft "a", 1, var s'),
      /^Left\(text : string; count : integer; var result : string\) \| Stores/,
    ));

  it('gives the rule of an operator or keyword, and the grouping', () => {
    checkHover('limp', 'x := 1 + 12 $0/ 2 * 3', /^divide: Divides.* \| 1 \+ \(12 \/ \(2 \* 3\)\)$/);
    checkHover('limp', 'while 1 do skip end$0while', /^while-clone: .* \| while-unroll: .* \| while-exit: /);
    checkHover('descartes', 'A := 1 OR 2 $0AND 3 .', /^and-short-circuit.*1 OR \(2 AND 3\)$/);
    checkHover('shank', start('Write "a" $0+ "b"'), /^concatenate: /);
    checkHover('limp', 'x := $01', undefined);
  });
});

describe('completion', () => {
  function checkOffers(language: string, marked: string, offered: string, withheld: string) {
    const { document, cursor } = fixture(language, marked);
    const labels = suggestionsAt(document, cursor).map(({ label }) => label);
    assert.deepEqual(
      [...offered.split(' '), ...withheld.split(' ')].filter((label) => labels.includes(label)).join(' '),
      offered,
    );
  }

  it('offers keywords, names in scope and built-ins', () => {
    checkOffers('limp', 'total := 1; x := to$0', 'total while', 'to');
    checkOffers('descartes', 'LOOP DONE: REPEAT; LOOP MAIN: BREAK $0 REPEAT .', 'MAIN BREAK', 'DONE');
    checkOffers('shank', ADD + start('variables n : integer', '$0'), 'n add Write SquareRoot elsif', 'sum');
  });

  it('offers nothing in a string or a comment', () => {
    checkOffers('cs280', 'x = 1; print "a$0b";', '', 'x print');
    checkOffers('cs280', 'x = 1; // a$0', '', 'x print');
  });
});

describe('signature help', () => {
  for (const [line, expected] of [
    ['add $0', 'a : integer'],
    ['add 1 + $0', 'a : integer'],
    ['add 1, $0', 'b : integer'],
    ['add 1 $0', 'b : integer'],
    ['add 1, 2$0, var n', 'b : integer'],
    ['add 1, 2, var $0', 'var sum : integer'],
    ['Write 1, 2, $0', 'value, …'],
    ['substring "a", $0', 'index : integer'],
    ['n := $0', undefined],
  ]) {
    it(line!, () => {
      const { document, cursor } = fixture('shank', ADD + start('variables n : integer', line!));
      const help = callHelpAt(document, cursor);
      assert.equal(help?.signatures[help.signature].parameters[help.parameter], expected);
    });
  }
});

describe('definition, references and rename', () => {
  for (const [language, marked] of [
    ['limp', 'y := «x»; «x» := 1; «$0x» := «x» + xx'],
    ['descartes', 'LOOP «A»: LOOP A: BREAK A REPEAT; A := 1; BREAK «A$0» REPEAT .'],
    ['shank', 'define f(«n» : integer)\n  Write «$0n»\n  Write «n» +\n' + start('variables n : integer', 'f n')],
    [
      'shank',
      'define «f»(n : integer)\n  «f» n\ndefine f(s : string)\n  end\n' +
        start('variables f : integer', '«$0f» f', 'f "a"'),
    ],
  ]) {
    it(`go by scope in ${JSON.stringify(marked.slice(0, 50))}`, () => {
      const { document, text, cursor, expected } = fixture(language, marked);
      assert.equal(marking(text, document.occurrencesOf(document.occurrenceAt(cursor)!.referent)), expected);
      assert.equal(applyEdits(text, rename(document, cursor, 'Zed')), expected.replace(/«\w+»/g, 'Zed'));
    });
  }

  it('define a name at its declaration, or else its first assignment', () => {
    for (const [language, marked] of [
      ['limp', 'y := $0x; «x» := 1; x := 2'],
      ['descartes', 'READ «A»; A := $0A .'],
      ['shank', start('variables «n» : integer', 'n := $0n')],
    ]) {
      const { document, text, cursor, expected } = fixture(language, marked);
      assert.equal(marking(text, [declarationOf(document.occurrenceAt(cursor)!.referent)!]), expected);
    }
  });

  it('refuse a rename with the reason', () => {
    for (const [language, marked, name, reason] of [
      ['limp', '$0x := y', 'while', /keyword of Limp/],
      ['limp', '$0x := y', 'y', /already in use/],
      ['limp', '$0x := y', 'my_x', /not a name/],
      ['limp', 'x := 1$02', 'y', /Only a variable/],
      ['descartes', 'LOOP $0A: LOOP B: REPEAT REPEAT .', 'B', /name of a loop/],
      ['shank', `define $0${ADD.slice(7)}`, 'write', /built-in/],
      ['shank', start('$0Write 1'), 'Say', /built in/],
      ['shank', 'define $0start\n  end', 'main', /starts at start/],
    ] as const) {
      const { document, cursor } = fixture(language, marked);
      assert.throws(() => rename(document, cursor, name), reason);
    }
  });
});

it('symbols nest by scope', () => {
  const outline = (symbols: readonly OutlineSymbol[]): string =>
    symbols.map(({ name, children }) => name + (children.length ? `(${outline(children)})` : '')).join(' ');
  assert.equal(
    outline(symbolsOf(documentOf('descartes', example('descartes/factors.desc')))),
    'TARGET A OUTER(INNER) B',
  );
  assert.equal(
    outline(symbolsOf(documentOf('shank', example('shank/factorial.shank')))),
    'factorial(n result) start(i answer)',
  );
});

it("inline values are the stopped function's variables, each once, on its last line above the stop", () => {
  const { document, text, cursor, expected } = fixture(
    'shank',
    ADD + start('variables n, m : integer', 'n := «n» + «m»', '$0add 1, 2, var n', 'Write n'),
  );
  assert.equal(marking(text, namesToShow(document, { start: 0, end: text.length }, pointAt(cursor))), expected);
});
