import assert from 'node:assert/strict';
import { diagnosticsOf } from '../../core/editor/diagnostics';
import { applyEdits, documentOf } from '../support/documents';
import { mistakes } from '../support/mistakes';
import { run, shankStart as start } from '../support/programs';

describe('mistakes in Limp', () => {
  mistakes('limp', [
    ['x «=» 1', /written ':='/, 'x := 1'],
    ['x «: =» 1', /written ':='/, 'x := 1'],
    ['x := 1\n«y» := x', /Expected ';'/, 'x := 1;\ny := x'],
    ['x := 1«;»', /No statement follows/, 'x := 1'],
    ['x := 1;«;» skip', /Expected a statement/, 'x := 1; skip'],
    ['x := 1;\nwhile x do\n  x := «0»', /Expected 'endwhile'/, 'x := 1;\nwhile x do\n  x := 0\nendwhile'],
    ['while 0 do skip «endif»; skip', /Expected 'endwhile'/, 'while 0 do skip endwhile; skip'],
    [
      'while 0 do if 1 then skip else skip «endwhile»',
      /Expected 'endif'/,
      'while 0 do if 1 then skip else skip endif endwhile',
    ],
    ['if 1 then skip «endif»', /Expected 'else'/, 'if 1 then skip else skip endif'],
    ['if 1 then «else» skip endif', /Expected a statement/, 'if 1 then skip else skip endif'],
    ['if 1 «x» := 1 else skip endif', /Expected 'then'/, 'if 1 then x := 1 else skip endif'],
    ['«While» 0 do skip endwhile', /keywords are lower case: write while/, 'while 0 do skip endwhile'],
    ['while 0 do skip «end»', /not a keyword/, 'while 0 do skip endwhile'],
    [
      'while 0 do if 1 then skip else skip «end if» endwhile',
      /not a keyword/,
      'while 0 do if 1 then skip else skip endif endwhile',
    ],
    ['while 0 do skip «done»; end := 1', /not a keyword/, 'while 0 do skip endwhile; end := 1'],
    ['while 0 do skip «endwhlie»', /not a keyword/, 'while 0 do skip endwhile'],
    ['a := 1; if a «>» 2 then skip else skip endif', /no comparisons/, 'a := 1; if a - 2 then skip else skip endif'],
    [
      'a := 1; while a + 1 «<=» 2 do a := 9 endwhile',
      /no comparisons/,
      'a := 1; while (2 + 1) - (a + 1) do a := 9 endwhile',
    ],
    ['«# add them, please»\nx := 1', /no comments/, '\nx := 1'],
    ['x := 1 «/* a\nb */» + 2', /no comments/, 'x := 1  + 2'],
    ['x := (1 + 2«;» skip', /Expected '\)'/, 'x := (1 + 2); skip'],
    ['x := 1 + 2«)»', /closes nothing/, 'x := 1 + 2'],
    ['x := 5 «–» 2', /a dash/, 'x := 5 - 2'],
    ['x := 12«^»2; y := x', /no use for the character '\^'/],
    ['x := 67«z23» * 2; y := 1', /Expected an operator/],
    ['total := 1; x := «totl»', /'totl' is read, but never assigned\. Did you mean 'total'/, 'total := 1; x := total'],
    ['x := 17 - «17/5*5»', /groups this as 17 \/ \(5 \* 5\)/, 'x := 17 - 17/(5*5)'],
  ]);

  it('turns each comparison into arithmetic that holds exactly when it does', () => {
    for (const symbol of ['<', '<=', '>', '>=', '=', '==', '!=', '<>']) {
      for (const [a, b] of [
        [0, 0],
        [1, 0],
        [1, 2],
        [2, 2],
        [3, 2],
      ]) {
        const text = `a := ${a}; if a + 0 ${symbol} ${b} then r := 1 else r := 0 endif`;
        const holds =
          { '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b, '=': a === b, '==': a === b }[symbol] ?? a !== b;
        assert.equal(
          run('limp', applyEdits(text, diagnosticsOf(documentOf('limp', text))[0].fix!.edits)).memory.r,
          String(Number(holds)),
          text,
        );
      }
    }
  });

  it("keeps the editor's notices out of check", () =>
    assert.deepEqual(documentOf('limp', 'x := y + 1 - 1').checked.diagnostics, []));
});

describe('mistakes in CS 280', () => {
  mistakes('cs280', [
    ['x = «1»\nprint x;', /Expected ';'/, 'x = 1;\nprint x;'],
    ['x «:=» 1;', /written '='/, 'x = 1;'],
    ['«Println» 1;', /lower case: write println/, 'println 1;'],
    ['repeat 2 begin print 1«;» end;', /Expected 'end'/, 'repeat 2 begin print 1 end;'],
    ['repeat 2 begin print 1«;» print 2;', /Expected 'end'/, 'repeat 2 begin print 1 end; print 2;'],
    ['repeat 2 «print» 1 end;', /Expected 'begin'/, 'repeat 2 begin print 1 end;'],
    ['repeat 2 begin print 1«;» print 2; end;', /Expected 'end'/],
    ['print «"open;»\nprint 2;', /not closed/, 'print "open";\nprint 2;'],
    ['«"bad"»;\nprint 1;', /Expected a statement/],
  ]);
});

describe('mistakes in Descartes-2', () => {
  mistakes('descartes', [
    ['A «=» 4; PRINT A .', /written ':='/, 'A := 4; PRINT A .'],
    ['A := 5\n«PRINT» A .', /Expected ';'/, 'A := 5;\nPRINT A .'],
    ['IF 1 THEN A := 1 «FI» A := 2 .', /no ';' between/, 'IF 1 THEN A := 1 FI; A := 2 .'],
    ['A := «1»', /does not end with a period/, 'A := 1 .'],
    ['IF 1 THEN\n  A := 1\n«.»', /Expected 'FI'/, 'IF 1 THEN\n  A := 1\nFI\n.'],
    ['IF 1\n  «A» := 1\nFI .', /Expected 'THEN'/, 'IF 1 THEN\n  A := 1\nFI .'],
    ['LOOP«:» BREAK REPEAT .', /the loop's name/, 'LOOP MAIN: BREAK REPEAT .'],
    ['LOOP OUTER: «BREAK OUTTER» REPEAT .', /No loop around this/, 'LOOP OUTER: BREAK OUTER REPEAT .'],
    ['IF 1 «and» 2 THEN FI .', /upper case: write AND/, 'IF 1 AND 2 THEN FI .'],
    ['IF 1 THEN A := 1 «fi»; A := 2 .', /upper case: write FI/, 'IF 1 THEN A := 1 FI; A := 2 .'],
    ['PRINT «105.0»; A := 1 .', /Expected a name/],
    ['READ«(»X, Y); A := 1 .', /Expected a name/, 'READ X, Y; A := 1 .'],
    ['READ A, «;» PRINT A .', /Expected a name/, 'READ A ; PRINT A .'],
  ]);
});

describe('mistakes in Shank', () => {
  const N = 'variables count : integer';
  const F = 'define bump(var n : integer; by : integer)\n  n := n + by\n';
  mistakes('shank', [
    [start(N, 'count «=» 1'), /written ':='/, start(N, 'count := 1')],
    [start(N, 'count := 1«;»'), /not with ';'/, start(N, 'count := 1')],
    [start(N, 'Write «cuont»'), /not declared/, start(N, 'Write count')],
    [start('«Wirte» 1'), /no function named/, start('Write 1')],
    [
      'define start()\n«varaibles» i : integer\n  i := 1',
      /not a keyword/,
      'define start()\nvariables i : integer\n  i := 1',
    ],
    [start('variables x : «Real»', 'x := 1.0'), /lower case: write real/, start('variables x : real', 'x := 1.0')],
    [start('«If» true then', '  end'), /lower case: write if/, start('if true then', '  end')],
    [start('if true «AND» false then', '  end'), /lower case: write and/, start('if true and false then', '  end')],
    [start('if «true»', '  end'), /Expected 'then'/, start('if true then', '  end')],
    [start('while false «then»', '  end'), /has no 'then'/, start('while false', '  end')],
    [
      start('if true then', '  end', '«else if» false then', '  end'),
      /'elsif'/,
      start('if true then', '  end', 'elsif false then', '  end'),
    ],
    [
      start('Write 1', '  «Write» 2', 'Write 3'),
      /indented by 6, but its block by 4/,
      start('Write 1', 'Write 2', 'Write 3'),
    ],
    [start('Write 7 «%» 2'), /'mod'/, start('Write 7 mod 2')],
    [start("Write «'hi'»"), /exactly one character/, start('Write "hi"')],
    [start('Write 1«}»'), /closes no comment/, start('Write 1')],
    [F + start(N, 'bump «count», 1'), /has no 'var'/, F + start(N, 'bump var count, 1')],
    [F + start(N, 'bump var count, «var» count'), /read-only/, F + start(N, 'bump var count, count')],
    [F + start(N, 'bump«(»var count, 1)'), /no parentheses/, F + start(N, 'bump var count, 1')],
    ['«»define main()\n  Write 1', /no function named start/, 'define start()\n  Write 1'],
    [
      start('for «i» from 1 to 3', '  Write i + i'),
      /'i' is not declared/,
      start('variables i : integer', 'for i from 1 to 3', '  Write i + i'),
    ],
    [start('variables x : real', 'x := «-6»'), /must be a real/, start('variables x : real', 'x := -6.0')],
    [start('Write 1.5 «*» 2'), /a real and an integer/, start('Write 1.5 * 2.0')],
    [
      start('variables a : «array» of real', 'end'),
      /needs a range/,
      start('variables a : array from 0 to 9 of real', 'end'),
    ],
    [start('Write "n is " «+» 1'), /does not apply to a string and an integer/],
    ['define f(a : array«,» n : integer)\n  Write a[n]\n' + start('f 1'), /Expected 'of'/],
  ]);
});

describe("a condition in another language's spelling", () => {
  const shank = (condition: string) => start(`if ${condition} then`, '    Write 1');
  mistakes('shank', [[shank('1 =«=» 2'), /Expected a value/, shank('1 = 2')]]);
  mistakes('cs280', [['x = 1; print x =«=» 1;', /Expected a value/]]);
  mistakes('descartes', [['IF 1 =«=» 2 THEN A := 1 FI .', /Expected a value/, 'IF 1 = 2 THEN A := 1 FI .']]);

  for (const [language, text, hint] of [
    ['shank', shank('true && false'), /^Write and in place of &&/],
    ['shank', shank('true || false'), /^Write or in place of \|\|/],
    ['shank', shank('1 != 2'), /<> in place of !=, and not x in/],
    ['descartes', 'IF 1 && 2 THEN A := 1 FI .', /^Write AND/],
    ['descartes', 'IF !1 THEN A := 1 FI .', /x = 0 in place of !x/],
    ['limp', 'if 1 and 2 then skip else skip endif', /multiply them/],
    ['limp', 'while 0 OR 0 do skip endwhile', /add them/],
    ['limp', 'x := 1 || 2', /add them/],
    ['cs280', 'x = 1 && 2;', /multiply them/],
  ] as const) {
    it(`gets a hint: ${JSON.stringify(text)}`, () => assert.match(run(language, text).diagnostics[0].hint, hint));
  }
});
