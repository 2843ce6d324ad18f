// What an author is told of a language file, and a student of a program.
import assert from 'node:assert/strict';
import { defineLanguage, LanguageFileFault } from '../../core/languages';
import { readLanguageFile } from '../../host/language-file';
import {
  CURLY,
  curly,
  exampleLanguage,
  exampleLanguagePath,
  inWordy,
  languageOf,
  WORDY,
  wordy,
} from '../support/described';
import { applyEdits, documentOf } from '../support/documents';
import { example, fileWith } from '../support/files';
import { run } from '../support/programs';

const STARTER = example('languages/starter.mjs');

function assertOnly(changes: object, pattern: RegExp, kind: 'mistakes' | 'doubts' = 'mistakes') {
  const mistakes = defineLanguage({ ...CURLY, ...changes })[kind];
  const texts = mistakes.map(({ message, hint }) => `${message} ${hint}`);
  assert.equal(texts.length, 1, texts.join('\n'));
  assert.match(texts[0], pattern);
}

describe("a language file's mistake is named", () => {
  const token = (ID: object) => ({ tokens: { ...CURLY.tokens, ID } });
  const add = (entry: unknown) => ({ operators: { ...CURLY.operators, '+': entry } });
  const sum = () => 0n;
  const FIELDS: [object, RegExp][] = [
    [{ format: 2 }, /^format must be 1/],
    [{ name: undefined }, /^name is missing/],
    [{ extension: 'curly' }, /^extension must be a dot and .* the string 'curly'/],
    [{ grammar: undefined }, /^grammar is missing/],
    [{ comment: [] }, /^There is no field comment\. Did you mean comments\?/],
    [{ comments: /#.*/ }, /^comments must be a list of patterns.* it is a pattern/],
    [{ comments: ['#'] }, /^comments\[0\] must be a pattern/],
    [{ ignoreCase: true }, /^ignoreCase must be false, 'words' or 'all'/],
    [token({ pattern: '[a-z]+', name: true }), /^tokens\.ID\.pattern must be a pattern/],
    [token({ pattern: /a/ }), /^tokens\.ID must have either name or value, but it has neither/],
    [
      token({ pattern: /a/, name: true, type: 'long' }),
      /^tokens\.ID\.type must be a key of types, one of 'int' or 'float'/,
    ],
    [token({ pattern: /a/, name: true, flags: 'i' }), /^There is no field tokens\.ID\.flags/],
    [add(sum), /^operators\['\+'\] must be an object/],
    [add({ 'any any': sum }), /^operators\['\+'\]\.rule is missing/],
    [add({ rule: 'add', integer: sum }), /'integer' is no case\. A case here is named by two types/],
    [add({ rule: 'add', 'interger integer': sum }), /Did you mean integer\?/],
    [add({ rule: 'add', 'any any': 0 }), /\['any any'\] must be a function/],
    [add({ rule: 'add', 'number any': sum, 'real string': sum }), /the case 'real string' could never be used/],
    [{ print: { integer: String, real: String, number: String } }, /^In print, the case 'number' could never be used/],
    [{ prefix: { ...CURLY.prefix, '!': { rule: 'not', stopsAt: true } } }, /'stopsAt' is no case/],
    [{ operators: { ...CURLY.operators, '&&': { rule: 'and', stopsAt: false } } }, /stopsAt is tested as a condition/],
    [{ compound: { '+=': '&&' } }, /has stopsAt/],
    [{ compound: { '+=': '%' } }, /^compound\['\+='\] must be a key of operators/],
    [{ types: { ...CURLY.types, int: { initial: null } } }, /^types\.int\.initial must be a bigint/],
    [{ read: 'words' }, /^read must be a function/],
  ];
  for (const [changes, pattern] of FIELDS) it(`in a field: ${pattern.source}`, () => assertOnly(changes, pattern));

  const GRAMMARS: [string, RegExp][] = [
    ['S = "a" ID @discard | "a" @skip', /^In S, '"a" ID' and '"a"' can both start with 'a'/],
    ['S = E @discard  E = E "+" ID @left', /^E can start with itself/],
    ['S = T { ";" T } [ ";" ] @sequence  T = "a" @skip', /can be left out/],
    ['S = Expr @discard', /^'Expr' is neither a rule nor a token/],
    ['S = ID @dicsard', /^In S, @dicsard is no tag\. Did you mean @discard\?/],
    ['S = "a" @omit', /@omit is no tag/],
    ['S = ID [ "=" INT ] @assign', /^In S, @assign takes N E, but one way through .* gives N\./],
    ['S = INT "=" INT @assign', /gives E "=" E\./],
    [
      'S = "while" ID L @while | "a" @skip  L = "do" S [ "and" L ]',
      /gives "while" N "do" S "and" "do" S\. A list of statements needs the tag @sequence/,
    ],
    ['S = { ID } @sequence', /gives N\. Each statement needs a tag/],
    ['S = E @discard  E = ID { "%" ID } @left', /^In E, @left meets the word '%', which is not in operators/],
    ['S = E @discard  E = [ "+" ] ID @prefix', /which is not in prefix/],
    ['S = ID "int" ID @declare', /@declare takes/],
    ['L = { S ";" } @sequence  S = "a" @skip | ID "=" INT', /^In S, 'ID "=" INT' has no tag/],
    ['S = E @discard  E = A { "+" A } @left  A = ID | "true"', /If it is a value, make it a token/],
    ['S = E @discard  E = A { "+" A } @left  A = ID | "[" E "]"', /Only "\(" and "\)" can group/],
    ['S = T @discard  T -> ID', /@discard\. A rule is Name = …/],
    ['S = "a" @skip | "if" ID S { "elsif" ID S } @if', /For a chain/],
    ['S = { "a" @skip }', /^S is the whole program, and must give one statement/],
    ['S = "while" ID S @while-textbook | "if" ID S @if | "a" @skip', /needs a two-way @if/],
    ['S = "while" ID S @while-textbook | "if" ID S "else" S @if | ID @discard', /needs a @skip/],
  ];
  for (const [grammar, pattern] of GRAMMARS) it(`in the grammar ${grammar}`, () => assertOnly({ grammar }, pattern));
});

describe('a language file is warned of', () => {
  const DOUBTS: [object, RegExp][] = [
    [
      {
        grammar: CURLY.grammar
          .replace(/(Power \} +)@left/, '$1')
          .replace('Sum [ "<" Sum ]', 'Power [ "<" Power ]')
          .replace('( "+" | "-" ) Power', '"+" Power'),
      },
      /No tag applies the operator '\+'/,
    ],
    [{ compound: { '+=': '+' } }, /^'-=' is a plain assignment/],
    [{ types: { ...CURLY.types, Long: {} } }, /No variable can have the type 'Long'/],
    [
      { tokens: { ...CURLY.tokens, INT: { pattern: /^\d+/, value: BigInt } } },
      /tokens\.INT\.pattern fits only at the start/,
    ],
    [{ ...WORDY, compound: {}, prefix: {}, downward: undefined }, /A @for with 'downto' counts up/],
    [{ ...WORDY, compound: {}, prefix: {}, downward: 'DOWNTO' }, /No @for has the word 'DOWNTO'/],
  ];
  for (const [changes, pattern] of DOUBTS) it(pattern.source, () => assertOnly(changes, pattern, 'doubts'));

  it('nothing, in the examples and in the tests', () => {
    const examples = ['starter', 'imp', 'limp', 'cs280-2018-fall', 'cs280-2019-fall', 'cs280-2023-spring'];
    assert.deepEqual(
      examples.flatMap((name) => readLanguageFile(exampleLanguagePath(name)).warnings),
      [],
    );
    assert.deepEqual(
      [CURLY, WORDY].flatMap((each) => defineLanguage(each).doubts),
      [],
    );
  });
});

describe('loading a language file', () => {
  const load = (text: string | Uint8Array) => readLanguageFile(fileWith('l.mjs', text)).language;

  /** Each mistake's line, the text that it marks, and its message. */
  function mistakesIn(text: string) {
    try {
      load(text);
    } catch (thrown) {
      assert.ok(thrown instanceof LanguageFileFault);
      const { source } = thrown;
      return thrown.mistakes.map(
        ({ span, message }) =>
          `${source.position(span.start).line} <${source.text.slice(span.start, span.end)}> ${message}`,
      );
    }
    assert.fail('It was accepted.');
  }

  const SAVED: Record<string, string | Uint8Array> = {
    'CRLF and a BOM': `\ufeff${STARTER.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\ufeff${STARTER}`, 'utf16le'),
    'a comment at its very end': `${STARTER}// the end`,
    'no semicolon, and code after it': `${STARTER.trimEnd().slice(0, -1)}\nconst later = 1`,
    'other exports': `export const version = 1;\nexport function f() {}\n${STARTER}`,
    'a named default': `${STARTER.replace('export default', 'const language =')}export { language as default };`,
    'a #! line': `#!/usr/bin/env node\n${STARTER}`,
  };
  for (const [title, text] of Object.entries(SAVED))
    it(`takes one with ${title}`, () => assert.equal(run(load(text), 'print 1 + 2;').output, '3\n'));

  it('finds all mistakes at once, each at its place', () => {
    const text = STARTER.replace('extension', 'extention').replace('@read', '@raed').replace("rule: 'less'", 'rule: 5');
    assert.deepEqual(
      mistakesIn(text.replaceAll('\n', '\r\n')).map((each) => each.replace(/>.*/, '>')),
      ['5 <{>', '8 <extention>', '20 <@raed>', '31 <rule>'],
    );
  });

  const UNLOADABLE: [string, RegExp][] = [
    ['export default {\n  format: 1\n  name: "A",\n};', /^3 <> This is not JavaScript: Unexpected token\.$/],
    ['import fs from "node:fs";\nexport default {};', /^1 <import .*> A language file cannot import/],
    ['module.exports = {};', /no default export/],
    ['', /no default export/],
    ['export default 5;', /must be an object, but it is 5/],
    [
      'const a = 1;\n  const b = c;\nexport default {};',
      /^2 <const b = c;> The file failed while it was loading: c is not defined\.$/,
    ],
    ['throw null;\nexport default {};', /It threw null/],
    ['export default { get format() { throw new Error("Not now"); } };', /failed while it was loading: Not now/],
    ['const f = () => f();\nexport default f();', /Maximum call stack/],
    ['for (;;);\nexport default {};', /still running after 5 seconds/],
  ];
  for (const [text, pattern] of UNLOADABLE)
    it(`says why ${JSON.stringify(text)} cannot be used`, () => assert.match(mistakesIn(text)[0], pattern));
});

describe("a described language's syntax errors", () => {
  const [starter, limp] = ['starter', 'limp'].map(exampleLanguage);
  const errors = (...args: Parameters<typeof run>) =>
    run(...args).diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);

  const ERRORS: [typeof curly, string, ...string[]][] = [
    [starter, 'a := 1\nb := 2;', "2:1 Expected an operator or ';', but found 'b'."],
    [starter, 'a := ;', "1:6 Expected an expression, but found ';'."],
    [starter, 'while a do\n  print 1;', "2:10 Expected a statement or 'end', but found the end of the text."],
    [starter, 'a = 1;', "1:3 Expected ':=', but found '='."],
    [starter, 'print "abc;\nprint 2;', '1:7 This string is not closed.'],
    [starter, 'a := 1 $ 2;', "1:8 Starter has no use for the character '$'."],
    [starter, 'whlie 1 < 2 do\n  print 1;\nend;', "1:1 'whlie' is not a keyword."],
    [starter, 'if 1 < 2 THEN print 1; end;', '1:10 Letter case matters: write then.'],
    [curly, 'put(1); /* one, two!\nput(2);', '1:9 This comment is not closed.'],
    [curly, 'put(1 < 2 < 3);', "1:11 Expected another operator, '=', '+=', '-=' or more, but found '<'."],
    [wordy, inWordy('a: int', 'null'), "1:19 Expected 'integer' or 'real', but found 'int'."],
    [limp, '', '1:1 The program is empty.'],
    [wordy, 'program p; begin null end. null', "1:28 Expected the end of the text, but found 'null'."],
    [
      starter,
      'a := (1 + ;\nif a < then\n  print 1 2;\nend;\nread 5;\nprint a;',
      "1:11 Expected an expression, but found ';'.",
      "2:8 Expected an expression, but found 'then'.",
      "3:11 Expected an operator, ',' or ';', but found '2'.",
      "5:6 Expected a name, but found '5'.",
    ],
  ];
  for (const [language, text, ...wanted] of ERRORS)
    it(`in ${JSON.stringify(text)}`, () => assert.deepEqual(errors(language, text), wanted));

  it('name a token that is too long for its pattern', () => {
    const tokens = { ...CURLY.tokens, STR: { pattern: /"(\\.|[^"\\\n])*"/, value: String } };
    assert.deepEqual(errors(languageOf({ ...CURLY, tokens }), `put("${'a'.repeat(8_000_000)}");`), [
      '1:5 The token that starts here is too long for its pattern.',
    ]);
  });

  it('list every token that could have come', () =>
    assert.equal(
      run(starter, 'a := ;').diagnostics[0].hint,
      "What could have come is a name, '-', INTEGER, STRING or '('.",
    ));

  const FIXES = [
    ['a := 1\nb := 2;', 'a := 1;\nb := 2;'],
    ['while 1 < 2\n  a := 1;\nend;', 'while 1 < 2 do\n  a := 1;\nend;'],
    ['a = 1;', 'a := 1;'],
    ['a := 1);', 'a := 1;'],
    ['pirnt 1;', 'print 1;'],
  ];
  for (const [text, mended] of FIXES)
    it(`have a fix for ${JSON.stringify(text)}`, () =>
      assert.equal(applyEdits(text, documentOf(starter, text).checked.diagnostics[0].fix!.edits), mended));

  it('bring no errors about declarations with them', () =>
    assert.equal(errors(wordy, inWordy('a integer', 'a := 1')).length, 1));

  it("do not say that the text is another term's CS 280", () =>
    assert.doesNotMatch(errors(exampleLanguage('cs280-2019-fall'), 'let x 3;\nprint x')[0], /another term/));
});
