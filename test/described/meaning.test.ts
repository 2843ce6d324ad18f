import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { languageOfPath } from '../../core/languages';
import { CURLY, curly, exampleLanguage, inWordy, languageOf, WORDY, wordy } from '../support/described';
import { example, ROOT } from '../support/files';
import { run } from '../support/programs';

const output = (...args: Parameters<typeof run>) => {
  const result = run(...args);
  assert.deepEqual(result.diagnostics, []);
  return result.output;
};

function failure(...args: Parameters<typeof run>) {
  const { status, diagnostics } = run(...args);
  const [{ line, column, code, message, hint }] = diagnostics;
  return `${status} ${line}:${column} ${code}: ${message} ${hint}`;
}

const withAdd = (cases: object) =>
  languageOf({ ...CURLY, operators: { ...CURLY.operators, '+': { rule: 'add', ...cases } } });

describe('a described language', () => {
  const CURLY_OUTPUTS: Record<string, [string, string]> = {
    'groups to the left and to the right': ['put(9 - 3 - 2, " ", 2 ^ 3 ^ 2, " ", (2 ^ 3) ^ 2);', '4 2 64'],
    'applies the last prefix first': ['put(-!0, !-0);', '-11'],
    'hands a number over as a real': ['put(1 + 0.5, " ", 1 + 1);', '1.5 2'],
    'gives an else to the nearest if': ['if (1) if (0) put(1); else put(2);', '2'],
    'holds initial values from the start': ['int a; put(a);', '0'],
    'stores initial values in turn': ['int a = 2, b, c = a + 1; put(a, b, c);', '203'],
    'converts on store, and yields the value as stored': ['int a; put(a = 2.9, a);', '22'],
    "evaluates a compound assignment's right side first": ['int a = 1; a += a = 10; a -= 3; put(a);', '17'],
    'never evaluates a side that is not needed': ['int a; put(0 && (a = 1), 5 || (a = 2), a);', '010'],
    'applies the cases where the left side does not decide': ['put(7 && 8, 0 || 0);', '10'],
    'evaluates the count of a repeat once': ['int n = 3; repeat (n) { n += 1; put(n); } repeat (-2) put(0);', '456'],
    'skips comments over several lines': ['/* one\ntwo */ put(1); // put(2);', '1'],
    'takes the longest match': ['int iffy = 1, int2 = 2; put(iffy+int2);', '3'],
    'runs an empty program, and empty blocks': ['{ } { { } }', ''],
  };
  for (const [title, [text, printed]] of Object.entries(CURLY_OUTPUTS))
    it(title, () => assert.equal(output(curly, text), printed));

  it('counts up and down, between bounds that are evaluated once', () => {
    const loops =
      'for i := 1 to n do begin n := 9; writeln(i) end; for i := 2 DOWNTO 1 do writeln(i); for i := 1 downto 2 do null';
    assert.equal(output(wordy, inWordy('i: integer; n: integer := 2', loops)), '1\n2\n2\n1\n');
  });

  it('counts past 32 bits, and converts each count', () =>
    assert.equal(
      output(wordy, inWordy('r: real', 'for r := 4294967296 to 4294967330 do if 4294967328 < r then writeln(r)')),
      '4294967329.00\n4294967330.00\n',
    ));

  it('stores one value in all names of a declaration, whatever their case', () =>
    assert.deepEqual(run(wordy, inWordy('Ab, c: real := 1 + 1', 'AB := aB + C')).memory, { Ab: '4.00', c: '2.00' }));

  it('reads integers, reals and strings, and fails past the last', () => {
    const text = inWordy('a, b: real', 'read(a, b); writeln(a + b); read(a)');
    assert.equal(run(wordy, text, { input: '+1\n-2.5' }).output, '-1.50\n');
    assert.match(failure(wordy, text, { input: '1 2' }), /^failed .* end-of-input/);
    assert.match(failure(wordy, text, { input: '1 1e3' }), /type real cannot hold a string/);
  });

  it("gives read the name of the variable's type", () => {
    const language = languageOf({ ...WORDY, read: (item: string, type: string) => BigInt(item.length + type.length) });
    assert.deepEqual(run(language, inWordy('a: integer', 'read(a)'), { input: 'abc' }).memory, { a: '10' });
  });

  it('breaks a tie for a comment, then a word, then a literal, then a name', () => {
    const language = languageOf({
      ...CURLY,
      comments: [/repeat/],
      tokens: { ...CURLY.tokens, INT: { pattern: /\d+|put|ten/, value: () => 10n } },
    });
    assert.equal(output(language, 'repeat put(ten);'), '10');
  });

  it('takes no match of nothing, and minds no flag g or y', () => {
    const tokens = { ...CURLY.tokens, ID: { pattern: /[a-z]*/gy, name: true } };
    const language = languageOf({ ...CURLY, comments: [/#*/], tokens });
    assert.equal(output(language, 'int a = 1; ## put(a);'), '1');
    assert.match(failure(language, 'put(?);'), /^rejected 1:5 illegal-character/);
  });

  for (const ending of ['\r\n', '\r'])
    it(`runs a program whose lines end in ${JSON.stringify(ending)}`, () =>
      assert.equal(output(curly, ['\ufeff// one', 'put(1);\u00a0// two', '\tput(2);'].join(ending)), '12'));

  describe('fails', () => {
    const FAILURES: Record<string, [Parameters<typeof run>[0], string, RegExp]> = {
      'where no case fits': [
        curly,
        'put("a" - 1);',
        /^failed 1:9 type-error: '-' cannot take a string and an integer\. It takes two integers, or two numbers\./,
      ],
      'at a condition that is none': [curly, 'while ("a") { }', /^failed .* A condition cannot be a string\./],
      'at the left side of a short-circuit': [
        curly,
        'put("a" && 1);',
        /^failed 1:9 .* A condition cannot be a string\./,
      ],
      'at a count that is no integer': [
        curly,
        'repeat (1.5) { }',
        /count-not-integer: The count of this loop is a real\./,
      ],
      'at a bound past the limit': [
        wordy,
        inWordy('i: integer', `for i := ${2n ** 53n} to 1 do null`),
        /beyond the limit of 9,007,199,254,740,991/,
      ],
      'at a variable without a value': [curly, 'float f; put(f);', /unassigned-variable: f has no value/],
      'with the message of a function that throws': [
        withAdd({ 'any any': () => assert.fail('No sums today') }),
        'put(1);\nput(1 + 2);',
        /^failed 2:7 language-error: No sums today\. This comes from operators\['\+'\]/,
      ],
      'at a result that is undefined': [
        withAdd({ 'any any': () => {} }),
        '1 + 2;',
        /The result is undefined, which is no value/,
      ],
      'at a result that is not finite': [withAdd({ 'any any': () => 1 / 0 }), '1 + 2;', /The result is Infinity/],
      'at a string past the limit': [
        withAdd({ 'any any': () => 'a'.repeat(2 ** 24 + 1) }),
        '1 + 2;',
        /string-too-long/,
      ],
      'at an integer past the limit': [
        withAdd({ 'any any': () => -(1n << (2n ** 20n)) }),
        '1 + 2;',
        /integer-too-large/,
      ],
      'at a string that JavaScript cannot make': [
        withAdd({ 'any any': () => 'a'.repeat(2 ** 31) }),
        '1 + 2;',
        /string-too-long: .*limit of 16,777,216 characters/,
      ],
      'at an integer that JavaScript cannot make': [
        withAdd({ 'any any': () => 2n ** (2n ** 40n) }),
        '1 + 2;',
        /integer-too-large: .*limit of 1,048,576 bits/,
      ],
      'in a hot loop as it would at once': [
        curly,
        'int i; while (1) { i += 1; if (500 < i) i = "a"; }',
        /^failed 1:43 .* cannot hold a string/,
      ],
      'where print throws': [
        languageOf({ ...CURLY, print: { any: () => assert.fail('Unprintable') } }),
        'put(1);',
        /^failed 1:1 .* Unprintable/,
      ],
      'where isTrue gives no boolean': [
        languageOf({ ...WORDY, isTrue: { any: () => 1 } }),
        inWordy('a: real', 'if 1 then null'),
        /is 1, not a boolean/,
      ],
    };
    for (const [title, [language, text, pattern]] of Object.entries(FAILURES))
      it(title, () => assert.match(failure(language, text), pattern));
  });

  describe('rejects, before anything is printed,', () => {
    const REJECTIONS: Record<string, [string, RegExp]> = {
      'a name that is not declared': [
        'int total; put(1); put(totl);',
        /1:24 undeclared-name: 'totl' is not declared\. Did you mean 'total'/,
      ],
      'a use before the declaration': ['put(1); a = 1; int a;', /1:9 .* used before it is declared/],
      'a second declaration': ['put(1); int a; float b, a;', /1:25 declared-twice/],
      'an assignment to what is no name': [
        'put(1); int a; a + 1 = 2;',
        /1:16 bad-target: Only a name can stand before '='/,
      ],
      'a tree that is too deep': [`put(1); put(${'1 + '.repeat(1000)}1);`, /too-deep/],
      'blocks that nest too deep': [`put(1); ${'if (1) '.repeat(50_000)}1;`, /too-deep/],
      'too many parentheses': [`put(1); ${'('.repeat(1001)}1${')'.repeat(1001)};`, /too-many-parentheses/],
    };
    for (const [title, [text, pattern]] of Object.entries(REJECTIONS)) {
      it(title, () => {
        assert.match(failure(curly, text), pattern);
        const { status, output } = run(curly, text);
        assert.deepEqual([status, output], ['rejected', '']);
      });
    }

    it('a literal whose value throws', () =>
      assert.match(
        failure(exampleLanguage('cs280-2023-spring'), '$a = 2.4.5;'),
        /^rejected 1:6 bad-literal: A number has one point at most/,
      ));
  });

  it('has no limit on lists within lists, which add no depth', () =>
    assert.equal(output(curly, `${'{'.repeat(100_000)} put(1); ${'}'.repeat(100_000)}`), '1'));

  it('has no limit on the length of a list that a recursive rule makes', () =>
    assert.deepEqual(run(exampleLanguage('limp'), `x := 0${'; x := x + 1'.repeat(30_000)}`).memory, { x: '30000' }));
});

describe('the example languages', () => {
  const RESULTS: Record<string, string | object> = {
    'difference.limp': { a: '3', b: '5', short: '0', distance: '2' },
    'factorial.imp': { n: '1', f: '6' },
    'factorial.starter': '4! is 24\n',
    'gcd.imp': { a: '6', b: '6' },
    'leap.f18': 'False\nFebruary has 28 days.\n',
    'mirror.f19': 'stop.pots\nstop..pots\nstop...pots\n',
    'receipt.s23': '------------\nTotal: 36 or 36.0\n',
  };
  const files = readdirSync(join(ROOT, 'examples/languages'));
  const languages = files.filter((name) => name.endsWith('.mjs')).map((name) => exampleLanguage(name.slice(0, -4)));

  for (const name of files.filter((each) => !/\.(mjs|ts)$/.test(each))) {
    it(`run ${name}`, () => {
      const { output, memory } = run(languageOfPath(name, languages)!, example(`languages/${name}`));
      assert.deepEqual(output || memory, RESULTS[name]);
    });
  }
});
