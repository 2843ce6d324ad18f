import assert from 'node:assert/strict';
import { hoverAt, namesToShow, rename, suggestionsAt } from '../../core/editor';
import { pictureOf } from '../../core/views/step-view';
import { CURLY, curly, exampleLanguage, inWordy, languageOf, wordy } from '../support/described';
import { applyEdits, documentOf } from '../support/documents';
import { Session } from '../support/session';

/** The remaining program before each step, with the step's rule. */
function stepsOf(session: Session) {
  const steps = [];
  for (; session.state.rule; session.type(':step')) steps.push(`${session.state.program} | ${session.state.rule}`);
  return steps;
}

describe("a described language's remaining program", () => {
  it('shows a compound assignment becoming a plain one', () =>
    assert.deepEqual(stepsOf(new Session(curly, 'int a; a += 1 + 2;')), [
      'int a; a += 1 + 2; | declare',
      'a += 1 + 2; | add',
      'a += 3; | lookup',
      'a = 0 + 3; | add',
      'a = 3; | assign',
      '3; | discard',
    ]));

  it('shows a short-circuit that goes on', () =>
    assert.deepEqual(stepsOf(new Session(curly, 'if (2 && -1) put();')), [
      'if (2 && -(1)) put(); | and-continue',
      'if (2 && -(1)) put(); | negate',
      'if (2 && -1) put(); | and',
      'if (1) put(); | if-true',
      'put(); | write',
    ]));

  it('keeps the brackets of a body, and adds none to a power', () =>
    assert.deepEqual(stepsOf(new Session(curly, 'repeat(1){put(2^1^1);}')).slice(0, 2), [
      'repeat (1) { put(2 ^ 1 ^ 1); } | repeat-unroll',
      'put(2 ^ 1 ^ 1); repeat (0) { put(2 ^ 1 ^ 1); } | power',
    ]));

  it('takes names off a declaration and a read, and counts down', () => {
    const text = inWordy('a, b: integer := 5', 'read(a, b); for a := 1 downto 1 do begin null; null end');
    const firsts = stepsOf(new Session(wordy, text, { input: '1 2' })).map((step) => step.replace(/;.* \|/, ' |'));
    assert.deepEqual(firsts, [
      'program p | skip',
      'a, b: integer := 5 | declare',
      'b: integer := 5 | declare',
      'read(a, b) | read',
      'read(b) | read',
      'for a := 1 downto 1 do begin null | for-unroll',
      'null | skip',
      'null | skip',
      'for a := 0 downto 1 do begin null | for-exit',
    ]);
  });

  it("borrows the words of if and skip for the textbook's while", () => {
    const session = new Session(wordy, inWordy('a: real', 'while false do a := 1')).move({ kind: 'seek', step: 3 });
    assert.equal(session.state.program, 'if false then ( a := 1; while false do a := 1 ) else null;');
  });

  it('joins statements by the word that repeats with them, or by none', () => {
    const grammar = (list: string) => `${list} @sequence  S = "nop" @skip`;
    const shown = (list: string, text: string) =>
      new Session(languageOf({ ...CURLY, grammar: grammar(list) }), text).state.program;
    assert.equal(shown('L = S { "then" S }', 'nop then nop'), 'nop then nop');
    assert.equal(shown('L = S "." [ L ]', 'nop.nop.'), 'nop. nop.');
    assert.equal(shown('L = { S }', 'nop\nnop'), 'nop nop');
  });

  it('keeps the words that stand around a statement, outside its tag', () => {
    const shown = (grammar: string, text: string) => new Session(languageOf({ ...CURLY, grammar }), text).state.program;
    const lisp =
      'P = { S } @sequence  S = "(" F ")"  F = "say" INT @writeln | "times" INT P @repeat | "do" { S } @sequence';
    assert.equal(shown(lisp, '(times 2 (say 1) (say 2)) (say 3)'), '(times 2 (say 1) (say 2) ) (say 3)');
    const chain = 'P = "if" R | "nop" @skip  R = INT "then" P ( "elsif" R | "fi" ) @if';
    assert.equal(shown(chain, 'if 0 then nop elsif 1 then nop fi'), 'if 0 then nop elsif 1 then nop fi');
    assert.equal(shown('L = S { ";" S } @sequence  S = "nop" @skip | @skip', 'nop;'), 'nop; ε');
  });

  it('puts a split declaration in parentheses where it is a body', () =>
    assert.equal(
      new Session(curly, 'if (1) int a = 1, b = 2; else a;').state.program,
      'if (1) ( int a = 1; int b = 2; ) else a;',
    ));

  it('names a loop without the words that open its body', () => {
    const session = new Session(wordy, inWordy('a: real', 'for a := 1 to 2 do begin null end')).move({
      kind: 'seek',
      step: 3,
    });
    assert.equal(session.frames[0], 'for a := 1 to 2 · pass 1');
  });

  it('has a key of its own for each node of its tree', () => {
    const session = new Session(curly, 'int a = 1, b = 2; a += b;');
    const twigsOf = (twig: any): any[] => [twig, ...twig.children.flatMap(twigsOf)];
    for (; session.state.rule; session.type(':step')) {
      const keys = twigsOf(pictureOf(session.core).tree).map(({ key }) => key);
      assert.equal(new Set(keys).size, keys.length, session.state.program);
    }
  });

  it('spells a value plainly where spell throws', () => {
    const language = languageOf({
      ...CURLY,
      spell: { string: (text: string) => `«${text}»`, real: () => assert.fail() },
    });
    assert.equal(new Session(language, 'put("a", 2.0);').state.program, 'put(«a», 2.0);');
  });
});

describe('debugging a described language', () => {
  const LOOP = 'int i, sum;\nwhile (i < 3) {\n  i += 1;\n  sum = sum + i;\n}\nput(sum);';
  const start = (text = LOOP) => new Session(curly, text);

  it('stops at a line, a token, a rule and a store, in both directions', () => {
    const stops = (...args: Parameters<Session['breakAt']>) => {
      const session = start();
      session.breakAt(...args);
      const forward = session.stops('continue');
      assert.deepEqual(session.stops('reverse'), forward.toReversed());
      return forward;
    };
    assert.deepEqual(stops('source', { line: 4 }), [9, 22, 35]);
    assert.deepEqual(stops('source', { line: 4, column: 13 }), [11, 24, 37]);
    assert.deepEqual(stops('source', { line: 4, condition: 'i == 2' }), [22]);
    assert.deepEqual(stops('source', { line: 4, condition: '1 < i && sum' }), [22, 35]);
    assert.deepEqual(stops('function', { name: 'while-exit' }), [43]);
    assert.deepEqual(start().move('continue').frames, ['program']);
  });

  it('does not stop at a rule whose condition fails', () => {
    const session = start('if ("a") put(1);');
    session.breakAt('function', { name: 'if-false' });
    assert.equal(session.move('continue').reason, 'exception');
  });

  it('says why a variable has its value', () => {
    assert.match(start().move('continue').type(':why i'), /i \+= 1[^]*i.*2/);
    assert.match(start('int a = 2, b = a + 1;').move('continue').type(':why b'), /int b = a \+ 1[^]*a.*2/);
  });

  it('takes edits in its own words, and converts them', () => {
    const session = start().move({ kind: 'seek', step: 9 });
    for (const line of ['sum = 2.9', 'sum += 10;', 'i := sum - 9']) session.type(line);
    assert.deepEqual(session.state.memory, { i: '3', sum: '12' });
    assert.throws(() => session.type('sum = "a"'), /cannot hold a string/);
  });

  it('takes a value as it is shown, and a statement that assigns', () => {
    const session = new Session(exampleLanguage('cs280-2019-fall'), 'let a 1; let b 2; print a;');
    for (const line of ['a = -5', 'let b !"ab"']) session.type(line);
    assert.deepEqual(session.state.memory, { a: '-5', b: 'ba' });
    assert.deepEqual(
      ['a < 0', 'b != "ba"'].map((line) => session.type(line)),
      ['1', '0'],
    );
    assert.throws(() => session.type('a +'), /Expected an expression/);
  });

  it('stays at the same pass when the program is edited', () => {
    const session = start().move({ kind: 'seek', step: 22 }).reload(LOOP.replace('+= 1', '+= 2'));
    assert.deepEqual([session.frames[0], session.state.memory], ['while (i < 3) · pass 2', { i: '4', sum: '2' }]);
  });

  it('proves a loop endless', () => {
    const session = start('while (1) put();').move('continue');
    assert.match(session.printed.stderr, /The loop 'while \(1\)' never ends/);
  });
});

describe('editing a described language', () => {
  const renamed = (language: typeof curly, text: string, at: string, name: string) =>
    applyEdits(text, rename(documentOf(language, text), text.indexOf(at), name));

  it("renames a variable in every case, but not the program's name", () =>
    assert.equal(
      renamed(wordy, 'program ab; var Ab: real; begin AB := ab end.', 'AB', 'c'),
      'program ab; var c: real; begin c := c end.',
    ));

  it('renames only to a name of the same kind', () => {
    const perl = exampleLanguage('cs280-2023-spring');
    assert.equal(renamed(perl, '$a = 1; writeln($a);', '$a', '$b_2'), '$b_2 = 1; writeln($b_2);');
    assert.throws(() => renamed(perl, '$a = 1;', '$a', '@a'), /not a name\. In .*, NUMERIC is/);
    assert.throws(() => renamed(wordy, inWordy('ab: real', 'null'), 'ab', 'Begin'), /not a name/);
  });

  it("tells of a variable's type, and of an operator's cases and grouping", () => {
    const text = 'float f = 1 - 2 - 3;';
    const hover = (at: string) => JSON.stringify(hoverAt(documentOf(curly, text), text.lastIndexOf(at))?.paragraphs);
    assert.match(hover('f'), /f : float.*Declared on line 1/);
    assert.match(hover('-'), /subtract.*takes two integers, or two numbers.*\(1 - 2\) - 3/);
  });

  it('shows one value for a variable, however it is spelt', () => {
    const text = 'program p; var a: real; begin\nA := 1;\na := A;\nnull end.';
    const stop = { start: text.indexOf('null'), end: text.length };
    assert.equal(namesToShow(documentOf(wordy, text), { start: 0, end: text.length }, stop).length, 1);
  });

  it('completes words and variables while a line is half typed', () => {
    const text = 'int total;\nwhile (t';
    const labels = suggestionsAt(documentOf(curly, text), text.length).map(({ label }) => label);
    assert.deepEqual(
      labels,
      ['total', 'int', 'float', 'if', 'else', 'while', 'repeat', 'put'].toSorted(
        (a, b) => labels.indexOf(a) - labels.indexOf(b),
      ),
    );
  });
});
