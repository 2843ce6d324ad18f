// Random programs that are never rejected. They may fail, or run for ever.
import fc from 'fast-check';

type Text = fc.Arbitrary<string>;

/** `npm run fuzz` raises the number of cases and changes the seed. */
export const cases = (count: number) => ({
  numRuns: count * Number(process.env.UNROLL_TEST_TIMES ?? 1),
  seed: Number(process.env.UNROLL_TEST_SEED ?? 20_261_225),
  // An error's cause does not come back from Mocha's workers.
  includeErrorInReport: true,
});

const text = (strings: TemplateStringsArray, ...parts: Text[]): Text =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));
const words = (list: string): Text => fc.constantFrom(...list.split(' '));
const lines = (...list: string[]): Text => fc.constantFrom(...list);
const some = (item: Text, separator: string, maxLength = 3): Text =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));

/** Things of the first kind at depth 0, and above it also those that `compound` makes of smaller ones. */
function nested(depth: number, simple: Text[], compound: (inner: Text) => Text[]): Text {
  return depth === 0 ? fc.oneof(...simple) : fc.oneof(...simple, ...compound(nested(depth - 1, simple, compound)));
}

function limp(): Text {
  const name = words('a b c');
  const expression = nested(3, [words('0 1 2 3 7 9007199254740990'), name], (e) => [
    text`${e} ${words('+ - * / + -')} ${e}`,
    text`(${e} ${words('+ - *')} ${e})`,
  ]);
  const statement = nested(2, [text`${name} := ${expression}`, fc.constant('skip')], (s) => {
    const body = some(s, ';\n');
    return [
      text`if ${expression} then\n${body} else\n${body} endif`,
      text`while ${expression} do\n${body} endwhile`,
      text`i := 3; while i do\n${body};\ni := i - 1 endwhile`,
    ];
  });
  return text`a := 2; b := 5;\n${lines('c := 1;', 'c := 0;', 'c := 4;', '')}\n${some(statement, ';\n', 4)}`;
}

function cs280(): Text {
  const integer = nested(3, [words('0 1 2 -3 2147483647 a b')], (e) => [
    text`${e} ${words('+ - * / + -')} ${e}`,
    text`(${words('a b')} = ${e})`,
  ]);
  const string = nested(2, [words('"x" "" "xy\\n" s')], (e) => [
    text`${e} ${words('+ -')} ${e}`,
    text`${e} * ${words('0 2')}`,
    text`(s = ${e})`,
  ]);
  const value = fc.oneof(
    { arbitrary: integer, weight: 8 },
    { arbitrary: string, weight: 4 },
    { arbitrary: text`${string} + ${integer}`, weight: 1 },
  );
  const simple = [
    text`${words('a b')} = ${integer}`,
    text`s = ${string}`,
    text`${words('print println')} ${value}`,
    text`a + ${integer}`,
  ];
  const statement = nested(2, simple, (s) => [
    text`repeat ${lines('0', '2', '3', 'a - 1', '(b = 2)')} begin\n${s} end`,
  ]);
  return text`a = 3; b = 1; s = "xyx";\n${some(statement, ';\n', 5)};`;
}

function descartes(): Text {
  const name = words('A B C');
  const expression = nested(3, [words('0 1 2.5 -1 10'), name], (e) => [
    text`${e} ${words('+ - * / AND OR')} ${e}`,
    text`((${e}) ${words('< <= = >= > <>')} (${e}))`,
    text`-(${e})`,
  ]);
  const simple = [text`${name} := ${expression}`, text`${words('PRINT READ')} ${some(name, ', ')}`, fc.constant('')];
  const statement = nested(2, simple, (s) => {
    const body = some(s, ';\n');
    const leave = text`IF ${expression} THEN\nBREAK ${lines('', '', 'L', 'M')} FI`;
    return [
      text`IF ${expression} THEN\n${body} FI`,
      text`IF ${expression} THEN\n${body} ELSE\n${body} FI`,
      text`LOOP ${words('L M')}:\n${body};\n${leave};\n${body} REPEAT`,
      text`LOOP L: LOOP M:\n${body}; A := A - 1;\nIF A < 0 THEN BREAK L FI; ${leave} REPEAT REPEAT`,
    ];
  });
  return text`A := 2; B := 0.5; C := 0;\n${some(statement, ';\n', 4)} .`;
}

function shank(older: boolean): Text {
  const place = words('a b r v[1] v[2] v[i] w[0]');
  const integer = nested(2, [words('0 1 2 -3 2147483647 n k'), place], (e) => [
    text`${e} ${words('+ - * + - / mod')} ${e}`,
    text`${words('- +')}(${e})`,
  ]);
  const test = nested(
    2,
    [text`${integer} ${words('= <> < <= > >=')} ${integer}`, words('true false'), lines('s < "b"', 'x > 1.5')],
    (t) => [text`${t} ${words('and or')} ${t}`, text`not (${t})`],
  );
  const blockOf = (body: string) => (older ? `begin\n${body}\nend` : body.replace(/^/gm, '  '));
  const block = (body: Text) => body.map(blockOf);
  // In the older dialect an argument without `var` is copied.
  const marker = older ? lines('var ', 'var ', '') : fc.constant('var ');
  const builtin = lines(
    ...[
      'Left s + "ab", 1, var s',
      'Right s + "ab", 2, var s',
      'Substring "abc", i, 1, var s',
      "s := s + 'c'",
      'SquareRoot x, var x',
      'GetRandom var a',
    ],
    ...[
      'IntegerToReal n, var x',
      'RealToInteger x * 2.5, var v[i]',
      'Start v, var i',
      'End w, var b',
      'Read var a, var v[i], var v[i + 1]',
      older ? 'Write var a, x < 2' : 'end',
    ],
  );
  const call = fc.oneof(
    text`f ${integer}, ${marker}${place}, ${words('v w')}`,
    text`if n > 0 then\n${block(text`f n - 1, var ${place}, w`)}`,
    text`g ${marker}${place}, ${marker}${words('v w')}`,
  );
  const statement = nested(
    2,
    [text`${place} := ${integer}`, text`Write ${integer}, ${test}, s, x`, builtin, call],
    (s) => {
      const body = block(some(s, '\n'));
      return [
        text`if ${test} then\n${body}`,
        text`if ${test} then\n${body}\nelsif ${test} then\n${body}\nelse\n${body}`,
        older
          ? fc.oneof(text`while ${test}\n${body}`, text`repeat\n${body}\nuntil ${test}`)
          : text`${lines('while', 'repeat until')} ${test}\n${body}`,
        text`for ${words('a b r')} from ${lines(older ? '3' : '1', 'i', 'n - 1')} to ${lines('2', 'n', 'i + 1')}\n${body}`,
      ];
    },
  );
  const body = block(some(statement, '\n', 4));
  const locals = fc.constant(
    'constants k = 4\nvariables a, b : integer\nvariables i : integer from 1 to 2\nvariables s : string\nvariables x : real\nvariables v : array from 1 to 3 of integer',
  );
  return text`define g(var p : integer from -99 to 99; var q : array of integer)
${fc.constant(blockOf('q[1] := p\np := p + q[2] + 1'))}
define f(n : integer; var r : integer; w : array of integer)\n${locals}\n${body}
define start()\nconstants n = 2\nvariables r : integer\nvariables w : array from 0 to 2 of integer\n${locals}\n${body}`;
}

export const PROGRAMS: Record<string, Text> = {
  limp: limp(),
  cs280: cs280(),
  descartes: descartes(),
  shank: shank(false),
  'shank-older': shank(true),
};

export const INPUT = '3 1 4 1 5 9 2 6 5 3 5 8';
