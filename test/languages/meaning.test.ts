// Each case is a program and what comes of it: its output or its memory, or the code and line of its first error.
import assert from 'node:assert/strict';
import { EXAMPLES } from '../support/files';
import { run, shankStart as start } from '../support/programs';

function outcome(language: string, text: string, input?: string) {
  const { status, output, memory, diagnostics } = run(language, text, { input, arguments: ['one', 'two'] });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const warnings = diagnostics
    .filter(({ severity }) => severity === 'warning')
    .map(({ code, line }) => ` [${code} ${line}]`);
  if (error) return `${output}${status} ${error.code} ${error.line}`;
  return (
    (output.trimEnd() ||
      Object.entries(memory)
        .map((pair) => pair.join('='))
        .join(' ')) + warnings.join('')
  );
}

function means(language: string, table: [text: string, expected: string, input?: string][]) {
  for (const [text, expected, input] of table) {
    it(`${JSON.stringify(text.replace('define start()\n', '').replace(/ {4}/g, '').slice(0, 70))}`, () =>
      assert.equal(outcome(language, text, input), expected));
  }
}

describe('Limp', () => {
  it('takes 16 steps to count down from 2', () =>
    assert.equal(run('limp', 'x := 2; while x do x := x - 1 endwhile').steps, 16));
  it('takes no step to print an expression', () =>
    assert.deepEqual([run('limp', '42').steps, run('limp', '(1 + 2) * 3').steps], [0, 2]));
  means('limp', [
    ['a := 12/2*3; b := 5+2-4; c := 9-3-2; d := 64/4/2', 'a=2 b=5 c=4 d=8'],
    ['z := 3-6; x := 7/2; z := 010', 'z=10 x=3'],
    [
      'x := 9007199254740991 + 2; y := x - 2; z := x * x / x; w := y - x',
      'x=9007199254740993 y=9007199254740991 z=9007199254740993 w=0',
    ],
    ['x := 9007199254740993 - 9007199254740993; if x then y := 1 else y := 2 endif', 'x=0 y=2'],
    ['If := 1; whiley := If; while 0do skip endwhile', 'If=1 whiley=1'],
    ['x := 1;\ny := 0 * q', 'failed unassigned-variable 2'],
    ['x := 0\n/\n0', 'failed division-by-zero 2'],
    ['if 1 then x := 1; else skip; endif;', 'x=1 [trailing-semicolon 1] [trailing-semicolon 1] [trailing-semicolon 1]'],
    [`x := ${'0'.repeat(100)}1`, 'x=1 [long-token 1]'],
    [`x := ${'0'.repeat(99)}1`, 'x=1'],
    ['3 * (5 + 10 / 3 - 1)', '21'],
    ['42', '42'],
    ['1 + 1\n2 + 2', 'rejected unexpected-token 2'],
    ['x := ;\ny := 2 ^ 3', 'rejected illegal-character 2'],
    ['x := 1a', 'rejected unexpected-token 1'],
    ['x := 1;;skip', 'rejected unexpected-token 1'],
    ['x := -1', 'rejected unexpected-token 1'],
    ['while 1 do\n  skip\n\n', 'rejected missing-token 2'],
    ['\n\n', 'rejected empty-program 1'],
  ]);
});

describe('CS 280', () => {
  means('cs280', [
    ['x = y = 1;', 'y=1 x=1'],
    ['x = 5; print 3-2; print 3--2; print x -1; print (x)-1; print -3;', '1544-3'],
    [
      'print -2147483648 / -1; print " "; print 4294967297; print -0; print " "; print 65536 * 65536 + -7 / 2;',
      '-2147483648 10 -3',
    ],
    ['print "banana" - "an" + "|" + "ab" - "" + 2 * "c" + "d" * 0 + "a$&" - "a$&";', 'bana|abcc'],
    ['print "a\\tb\\\\\\"//\\nc"; // print 1;', 'atb\\"//\nc'],
    ['x = 1; print (x = 5) + x; x = 1; print x + (x = 5);', '106'],
    ['n = 3; repeat n begin print n = n - 1 end; repeat -1 begin print 9 end;', '210'],
    [';;', ''],
    ['print 1;\nprint "" * -1;', '1failed negative-repetition 2'],
    ['repeat\n"a" begin print 1 end;', 'failed count-not-integer 1'],
    ['print "a"\n* "b";', 'failed type-error 2'],
    ['5;', 'rejected unexpected-token 1'],
    ['x = 1\n\nprint x;', 'rejected missing-semicolon 1'],
    ['x = 1\n$', 'rejected illegal-character 2'],
    ['print (x)\n= 2;', 'rejected bad-target 2'],
    ['print "a\\\n";', 'rejected unclosed-string 1'],
    ['// nothing', 'rejected empty-program 1'],
  ]);
});

describe('Descartes-2', () => {
  means('descartes', [
    ['A := 10-3-2; B := 5/4*5*2; PRINT A, B .', 'A=5.000000 B=12.500000'],
    [
      'A := 1/128; B := 3/128; C := -0; D := -0.0000001; E := 0.0000005; F := 0-0 .',
      'A=0.007812 B=0.023438 C=-0.000000 D=-0.000000 E=0.000000 F=0.000000',
    ],
    ['A := 100000000000000000000000 .', 'A=99999999999999991611392.000000'],
    [
      'A := 0 AND 1/0; B := 2 OR UNSET; C := 5 AND 3; D := (1 < 2) < 3 .',
      'A=0.000000 B=1.000000 C=1.000000 D=1.000000',
    ],
    ['LOOP A: LOOP B: LOOP A: BREAK A REPEAT; X := 1; BREAK A REPEAT; X := 2 REPEAT .', 'X=1.000000'],
    ['READ A, B . -1.5\n+2 3', 'A=-1.500000 B=2.000000', '7 8'],
    ['READ A, B .', 'A=7.000000 B=8.000000', '7\n8'],
    ['READ A,\nB . 1', 'failed end-of-input 2', '7'],
    ['READ A .', 'failed bad-input 1', '1e3'],
    ['Loop := 1; IF 2THEN ELSE FI;; .', 'Loop=1.000000'],
    ['.', ''],
    ['IF 1 THEN A := 1 FI\nB := 2', 'A=1.000000 B=2.000000 [missing-semicolon 1] [missing-period 2]'],
    ['X := 1.; PRINT X.', 'X=1.000000 [bad-data 1]'],
    ['IF 0 THEN BREAK FI .', ' [no-loop-to-leave 1]'],
    ['LOOP A:\nBREAK B REPEAT .', 'failed no-loop-to-leave 2'],
    ['A := 1; PRINT A,\nB .', 'failed unassigned-variable 2'],
    ['A := 2; LOOP L: A := A\n* A REPEAT .', 'failed overflow 2'],
    ['A := 1 < 2\n< 3 .', 'rejected chained-comparison 2'],
    [`A := 1${'0'.repeat(309)} .`, 'rejected number-too-large 1'],
    ['A := 5\nPRINT A .', 'rejected missing-token 2'],
  ]);

  it('reports several syntax errors in one pass', () => {
    assert.deepEqual(
      run('descartes', 'A := ;\nB := 1;\nPRINT 2;\nC := (1 .').diagnostics.map(({ line }) => line),
      [1, 3, 4],
    );
  });

  it('says that reserved words are upper case', () => {
    assert.match(
      run('descartes', 'A := 1; Print A .').diagnostics[0].message,
      /reserved words are upper case: write PRINT/,
    );
  });
});

describe('Shank', () => {
  const N = 'variables n : integer';
  const S = 'variables s : string';
  means('shank', [
    [
      start('Write 5.0, .1 + .2, 10000000000., 0.00000025, 1000000000000.0 * 1000000000.0, -0.0'),
      '5.0 0.30000000000000004 10000000000.0 2.5e-7 1.0e+21 0.0',
    ],
    [
      start('Write -2147483648 / -1, -7 / 2, -7 mod 2, 2147483647 + 1, 7.5 mod 2.0'),
      '-2147483648 -3 -1 -2147483648 1.5',
    ],
    [start("write “a” + ‘b’ ''' \"c\\n\" 1 -1 (2)"), "ab ' c\\n 0 2"],
    [
      start('Write not 1 = 2, false < true, 1 < 2 = true, false and 1 / 0 = 1, "😀" > "～"'),
      'true true true false true',
    ],
    [start('{ a { b } (* *) } Write 1 (* c (* d *) {', '*)', '\tWrite 2').replace('    \t', '\t'), '1\n2'],
    [
      start(
        'variables a : array from -1 to 1 of character',
        'variables n : integer from 3 to 5',
        'variables x : real',
        'variables b : boolean',
        "a[0] := 'x'",
      ),
      'a=[ , x,  ] n=3 x=0.0 b=false',
    ],
    [
      start(
        N,
        'variables m : integer',
        'm := 2',
        'for n from 1 to m',
        '  m := 9',
        '  Write n',
        '  n := 7',
        'for m from 2 to 1',
        '  end',
        'Write n, m',
      ),
      '1\n2\n7 9',
    ],
    [start(N, 'for n from 2147483646 to 2147483647', '  Write n'), '2147483646\n2147483647'],
    [
      start(
        N,
        'repeat until n = 0',
        '  Write 1',
        'if n > 0 then',
        '  Write 2',
        'elsif n = 0 then',
        '  Write 3',
        '  END',
        'Write 4',
      ),
      '3',
    ],
    [
      start(
        S,
        'Left "a😀c", 2, var s',
        'Write s',
        'right "abc", 0, var s',
        'Write s',
        'Substring "abcd", 1, 2, var s',
        'Write s',
      ),
      'a😀\n\nbc',
    ],
    [
      start(
        N,
        'variables x : real',
        'RealToInteger -5.9, var n',
        'IntegerToReal -n, var x',
        'SquareRoot x * 5.0, var x',
        'Write n, x',
      ),
      '-5 5.0',
    ],
    [
      start(
        N,
        S,
        'variables x : real',
        'variables b : boolean',
        'variables c : character',
        'Read var n, var s, var x, var b, var c',
      ),
      'n=-3 s=hi x=2.0 b=true c=é',
      '-3 hi\n2\ttrue é',
    ],
    [start(N, 'variables a : array from 0 to 2 of integer', 'Read var n, var a[n]'), 'n=2 a=[9, 0, 0]', '2 9'],
    ['define start(args : array of string)\nvariables n : integer\n  End args, var n\n  Write args[n], n', 'two 1'],
    [
      'define f(var a, b : integer)\n  a := 1\n  Write b\ndefine f(s : string)\n  Write s\n' +
        start(N, 'f var n, var n', 'f("x")'),
      '1\nx',
    ],
    [
      'define f(a : array of integer)\n  a[1] := 5\n' + start('variables v : array from 1 to 1 of integer', 'f v'),
      'v=[0] [changes-parameter 2]',
    ],
    [
      'define f(var a : integer)\n  a := 7 % 4 % 2\nend\ndefine g\ndefine start\nvariables n : integer\nf n',
      'n=1 [percent 2] [closing-end 3] [empty-function 4] [unindented-body 7] [missing-var 7]',
    ],
    ['define start(var n : integer; a : array of real)\n  End a, var n\n  Write n', '-1 [start-parameters 1]'],
    [
      'define f(var a : integer from 0 to 9)\n  a := 7\n' + start('variables n : integer from 0 to 5', 'f var n'),
      'failed outside-limit 2',
    ],
    ['define f(a : integer from 0 to 9)\n  end\n' + start('f 10'), 'failed outside-limit 4'],
    [start('variables s : string from 0 to 2', 's := "😀😀"', 's := "abc"'), 'failed outside-limit 4'],
    [start('variables n : integer from 0 to 2', 'for n from 1 to 3', '  Write n'), '1\n2\nfailed outside-limit 3'],
    [start('variables a : array from 1 to 2 of integer', 'Write 1, a[3]'), 'failed index-out-of-range 3'],
    [start('Write 1.0 / 0.0'), 'failed division-by-zero 2'],
    [start(S, 'Left "abc", 4, var s'), 'failed outside-string 3'],
    [start(N, 'Read var n'), 'failed bad-input 3', '2147483648'],
    [start('start'), 'failed recursion-too-deep 2'],
    [start('Write 1 + 2.0'), 'rejected type-mismatch 2'],
    [start("Write 'a' + 'b'"), 'rejected type-mismatch 2'],
    [start('Write 2147483648'), 'rejected number-too-large 2'],
    [start('constants c = 1', 'c := 2'), 'rejected changes-constant 3'],
    [start('variables x : real from 0 to 1'), 'rejected bad-range 2'],
    [start('variables a : array of real', 'end'), 'rejected bad-range 2'],
    [start('Write nope', 'Write 1 +'), 'rejected unexpected-token 3'],
    [start('Write 1', N), 'rejected late-declaration 3'],
    [start('while true', 'Write 1'), 'rejected missing-block 2'],
    [start('if true then', '    Write 1', '  Write 2'), 'rejected indentation 4'],
    [start('Write 1 { open'), 'rejected unclosed-comment 2'],
    ['define f(a : integer)\n  end\ndefine f(var b : integer)\n  end\n' + start('end'), 'rejected defined-twice 3'],
    ['define f\n  Write 1', 'rejected no-start 1'],
    ['define start()\nBEGIN\n  x = 1\nend', 'rejected equals-for-assign 3'],
    ['record point\n  x : integer\n' + start('end'), 'rejected other-dialect 1'],
  ]);

  it("shows a range of the variable's own type in the hint for a wrong one", () => {
    for (const [type, example] of [
      ['real', 'from 0.0 to 100.0'],
      ['character', "from 'a' to 'z'"],
    ])
      assert.ok(
        run('shank', start(`variables x : ${type} from 3 to 5`, 'Write x')).diagnostics[0].hint.includes(example),
      );
  });

  it('reports every error of names and types, each with a hint', () => {
    const text =
      'define add(a, b : integer; var sum : integer)\n  sum := a + b\n' +
      start('variables total : integer', 'totl := 1', 'add 1, "2", var total', 'ad 1');
    assert.deepEqual(
      run('shank', text).diagnostics.map(({ line, hint }) => [line, hint]),
      [
        [5, 'Did you mean total?'],
        [6, 'There is add(a : integer; b : integer; var sum : integer).'],
        [7, 'Define it, or for an assignment write := after the name.'],
      ],
    );
  });

  it('draws the same numbers for the same seed, and others for another', () => {
    const draw = (seed: number) =>
      run('shank', start('variables a, b : integer', 'GetRandom var a', 'GetRandom var b'), { seed }).memory;
    assert.deepEqual(draw(1), draw(1));
    assert.notDeepEqual(draw(1), draw(2));
    assert.notEqual(draw(1).a, draw(1).b);
  });
});

describe('the examples', () => {
  const RESULTS: Record<string, string> = {
    'limp/change.limp': 'wallet=8 price=8 tickets=0 refund=8',
    'limp/collatz.limp': 'n=1 steps=111 peak=9232',
    'limp/factorial.limp': 'n=0 product=24',
    'limp/gcd.limp': 'a=12 b=12 gcd=12',
    'cs280/factorial.cs280': '24',
    'cs280/strings.cs280': 'banana\nbana\n-2147483648\n-3',
    'cs280/triangle.cs280': '*\n**\n***\n===',
    'descartes/average.desc': 'MEAN=3.500000',
    'descartes/factorial.desc': 'PRODUCT=24.000000',
    'descartes/factors.desc': 'A=7.000000 B=13.000000',
    'descartes/root.desc': 'X=2.000000 ROOT=1.414214',
    'shank/begin-end.shank': [
      [141, 6],
      [94, 13],
      [47, 11],
      [0, 0],
    ]
      .map(([n, sum]) => `the digits of ${n} add up to ${sum}`)
      .join('\n'),
    'shank/factorial.shank': 'factorial 3 is 6\nfactorial 4 is 24',
    'shank/greeting.shank': 'Hello, 2! 2 3.0',
    'shank/sort.shank': '2 3 6 7 10',
  };
  for (const { language, name, text } of EXAMPLES)
    it(name, () => assert.equal(outcome(language, text, '2 3 4'), RESULTS[name]));
});
