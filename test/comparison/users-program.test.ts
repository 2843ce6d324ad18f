import assert from 'node:assert/strict';
import type { Answer } from '../../core/comparison';
import { run } from '../support/programs';
import { judgedOn, saying } from '../support/student/judging';

describe("findings on a user's program", () => {
  const FACTORIAL =
    'n := 5;\nproduct := 1;\nwhile n do\n  product := product * n;\n  gap := 3 - n;\n  n := n - 1\nendwhile;\nlast := (2 - 5) + gap\n';
  const SHANK =
    'define unused()\n    Write 1\ndefine start()\nvariables i, sum : integer\n    for i from 1 to 3\n        if i > 1 then\n            sum := sum + i\n            Write "sum", sum, (1 - i * 4) mod 3\n    Write sum\n';

  for (const [student, text, explanation, smallest, cause, basis] of [
    [
      { suite: 'limp', fault: 'negatives' },
      FACTORIAL,
      /^last is -1, expected 2\..* 2 - 5 is 0|^last is -1, expected 2\./,
      /^\w+ := \d - \d\s*$/,
      'no-negatives',
      'description',
    ],
    [
      { suite: 'limp', fault: 'groups-right' },
      'y := 1 + 1; x := 10-3-2',
      /^x is 9, expected 5\..*\(10 - 3\) - 2/,
      /^x := 10-3-2$/,
      'subtract-groups-left',
      'ruling',
    ],
    [
      { suite: 'cs280', fault: 'floors', opening: 'everything' },
      'println 1;\nx = -7 / 2;\nprintln x;',
      /^Output line 2 is "-4", expected "-3"\. Step 2, line 2/,
      /^x = -7 \/ 2;\nprintln x;$/,
      'truncation',
      'ruling',
    ],
    [
      { suite: 'cs280', fault: 'never-wraps' },
      'x = 100000;\nprintln 5;\nprintln x * x;',
      /^Output line 2/,
      /\*/,
      'overflow',
      'ruling',
    ],
    [
      { suite: 'cs280', fault: 'no-line-ends' },
      'x = 1; println x; println 2; println 3;',
      /^It does not end the line/,
      /^println \d; println \d;$/,
      'line-ends',
      'description',
    ],
    [
      { suite: 'cs280', fault: 'goes-on' },
      'println 1; println 1 / 0; println 2;',
      /but went on/,
      /^println 1 \/ 0;/,
      'goes-on-after-error',
      'ruling',
    ],
    [
      { suite: 'descartes', fault: 'zero-default' },
      'A := 1;\nPRINT B .',
      /^It reported no error.*step 2, line 2: B has no value/,
      /^PRINT B \.$/,
      'unassigned',
      'ruling',
    ],
    [
      { suite: 'descartes', fault: 'groups-right' },
      'B := 1; A := 8 - 4 - 2 .',
      /is A = 6, expected A = 2/,
      /8 - 4 - 2/,
      'subtract-groups-left',
      'description',
    ],
    [
      { suite: 'shank', fault: 'python-mod' },
      SHANK,
      /^Output line 1 is "sum 2 2", expected "sum 2 -1"/,
      /^define start\(\)\n {4}Write \(?-\d+\)? mod 3\s*$/,
      'mod-sign',
      'ruling',
    ],
    [
      { suite: 'limp', fault: 'crashes-on-divide' },
      'a := 1; b := a + 8 / 2',
      /^It reported an error .* but the program has no error/,
      /^b := 8 \/ 2$/,
      'divide',
      'description',
    ],
    [
      { suite: 'limp', phase: 'parse', fault: 'groups-right' },
      'a := 1; while a do b := a * (9 - c - 2) endwhile',
      /'9 - c' is one subtree/,
      /9 - c - 2/,
      'groups-left',
      'ruling',
    ],
    [
      { suite: 'limp', phase: 'scan', fault: 'keyword-prefix' },
      'a := 1;\nb := iffy + 2',
      /^Token 7, at 2:6, is the name 'iffy', but it printed "KEYWORD if"/,
      /^iffy$/,
      'keyword-prefix',
      'description',
    ],
  ] as const) {
    it(`shrink it, and name the cause ${cause} for ${student.fault}`, async () => {
      const found = await judgedOn(student, text);
      assert.match(found.explanation, explanation);
      assert.match(found.program!, smallest);
      assert.deepEqual([found.verdict, found.cause, found.basis], ['differs', cause, basis]);
    });
  }

  it('give no basis to a cause that no built-in program shows', async () => {
    const found = await judgedOn({ suite: 'limp' }, 'a := 2; x := 500 + 55', (answer) => ({
      ...answer,
      text: answer.text.replace('555', '556'),
    }));
    assert.deepEqual([found.cause, found.rule, found.basis], ['result:assign', 'assign', undefined]);
  });

  it('tell a habit from a fault, and leave a program alone that suits it', async () => {
    const student = { suite: 'limp', fault: 'final-semicolon' };
    assert.equal((await judgedOn(student, 'x := 1; y := x')).cause, 'final-semicolon');
    assert.equal((await judgedOn(student, 'x := 1; y := x;')).verdict, 'agrees');
  });

  it('let a program with a warning go either way, but give an interpreter that only fails no credit', async () => {
    const strict = (answer: Answer, { text }: any) => (/;\s*$/.test(text) ? saying('', 1)() : answer);
    assert.equal((await judgedOn({ suite: 'limp' }, 'x := 1;', strict)).verdict, 'agrees');
    for (const text of ['x := 1;', 'x := 1 / 0', 'x :='])
      assert.notEqual((await judgedOn({ suite: 'limp' }, text, saying('', 1))).verdict, 'agrees');
  });

  it("take no error word of the program's own for an error", async () => {
    assert.equal((await judgedOn({ suite: 'cs280' }, 'error = "Invalid input"; println error;')).verdict, 'agrees');
    assert.equal((await judgedOn({ suite: 'limp', opening: 'everything' }, 'error := 2')).verdict, 'agrees');
  });

  it('name the way in which a file is saved, where only that is the cause', async () => {
    const choking = (answer: Answer, { text }: any) => (text.includes('\r') ? saying('Error\n')() : answer);
    assert.equal((await judgedOn({ suite: 'limp' }, 'x := 1;\r\ny := 2\r\n', choking)).cause, 'file-format');
  });

  it('let no interpreter without PRINT pass by its symbol table', async () => {
    const student = { suite: 'descartes', fault: 'no-print' };
    assert.equal((await judgedOn(student, 'A := 1; PRINT A .')).cause, 'print');
    assert.equal((await judgedOn(student, 'A := 1 .')).verdict, 'agrees');
  });

  it("take an interpreter's prefix off each line only once", async () => {
    const prefixing = (answer: Answer) => ({ ...answer, text: answer.text.replace(/^(?=.)/gm, '>> ') });
    assert.equal((await judgedOn({ suite: 'cs280' }, 'println ">> hi";', prefixing)).verdict, 'agrees');
  });

  it("take an interpreter's prefix off each piece, with its blank", async () => {
    const prefixing = (answer: Answer) => ({ ...answer, text: answer.text.replace(/\d+|[ab]/g, 'OUT: $&') });
    assert.equal((await judgedOn({ suite: 'cs280' }, 'print "a"; print "b";', prefixing)).verdict, 'agrees');
  });

  describe("of a short output that also stands in the interpreter's own lines", () => {
    const chatty = { suite: 'cs280', chatty: 'in words', errors: 'words of its own', ending: 'a trailer' };
    const replacing = (from: RegExp, to: string) => (answer: Answer, job: any) =>
      job.text.includes('zero') ? { ...answer, text: answer.text.replace(from, to) } : answer;
    const ZERO = 'zero = 0; println zero;';

    it('are sure where it stops early', async () => {
      const { verdict, explanation } = await judgedOn(chatty, ZERO, replacing(/^0\n[^]*/m, 'Gave up at 10\n'));
      assert.deepEqual([verdict, /It said "Gave up at 10"/.test(explanation)], ['differs', true]);
    });

    it('are sure where that is the middle of a line that it always prints', async () => {
      const { verdict, explanation } = await judgedOn(chatty, `${ZERO} println 1 / zero;`, replacing(/^0$/m, '7'));
      assert.deepEqual([verdict, /is "7", expected "0"/.test(explanation)], ['differs', true]);
    });

    it('are in doubt where it may have run into one', async () =>
      assert.equal((await judgedOn(chatty, ZERO, replacing(/^0$/m, '0leaving the block'))).verdict, 'unreadable'));
  });

  it('take no line that tells of a value for its printing', async () => {
    const withoutZero = (answer: Answer) => ({ ...answer, text: answer.text.replace(/^(?:A = )?0\n/m, '') });
    for (const [suite, text] of [
      ['cs280', 'println 0;'],
      ['shank', 'define start()\n    Write 0\n'],
      ['descartes', 'A := 0; PRINT A .'],
    ]) {
      assert.equal((await judgedOn({ suite, echoes: true }, text)).verdict, 'agrees', suite);
      assert.equal((await judgedOn({ suite, echoes: true }, text, withoutZero)).verdict, 'differs', suite);
    }
  });

  it("take no line end in a line of its own for the program's", async () => {
    const found = await judgedOn({ suite: 'cs280', echoes: true }, 'print 0; print "a\\n";');
    assert.equal(found.verdict, 'unreadable');
  });

  describe('of an interpreter that gives up at a division', () => {
    const givingUp =
      (ending: (errors: number) => string) =>
      (answer: Answer, { text }: any) => {
        const [before, after] = text.split(/[^;]*\//);
        const printed = after === undefined ? answer.text : `${run('cs280', `${before};`).output}Sorry, I give up\n`;
        return { ...answer, text: printed + ending(after === undefined ? 0 : 1) };
      };
    const ENDINGS = {
      nothing: () => '',
      'a word': () => 'Goodbye\n',
      'a count': (errors: number) => `${errors} errors\n`,
    };

    for (const [name, ending] of Object.entries(ENDINGS))
      for (const text of ['println 12 / 4;', 'println 1; x = 8 / 2;']) {
        it(`quote its remark on ${text} where it ends with ${name}`, async () =>
          assert.match(
            (await judgedOn({ suite: 'cs280' }, text, givingUp(ending))).explanation,
            /^It .*"Sorry, I give up".*, but the program has no error/,
          ));
      }
  });

  it('show the extra output of an interpreter that prints what it assigns', async () => {
    const printing = (answer: Answer, { text }: any) => ({
      ...answer,
      text: run('cs280', text.replace(/\b(?=\w+ =)/g, 'println ')).output,
    });
    const found = await judgedOn({ suite: 'cs280' }, 'x = 7; println 1;', printing);
    assert.deepEqual([found.verdict, /line 1 is "7", expected "1"/.test(found.explanation)], ['differs', true]);
  });

  it('show the program whose result they cannot tell from all else', async () => {
    const twice = (answer: Answer) => ({
      ...answer,
      text: answer.text.repeat(3).replace(/^(?=.)/gm, () => `${lines++} `),
    });
    let lines = 0;
    const found = await judgedOn({ suite: 'cs280' }, 'println 1;', twice);
    assert.deepEqual([found.verdict, /could not be told from all else/.test(found.explanation)], ['unreadable', true]);
  });

  it('say so where they cannot tell', async () => {
    const random = 'define start()\nvariables n : integer\n    GetRandom var n\n    Write n\n';
    assert.equal((await judgedOn({ suite: 'shank' }, random)).verdict, 'unreadable');
    const remark = (answer: Answer, { text }: any) =>
      text.includes('repeat') ? { ...answer, text: `entering loop\n${answer.text}` } : answer;
    const found = await judgedOn({ suite: 'cs280' }, 'repeat 2 begin println 1 end;', remark);
    assert.deepEqual([found.verdict, /"entering loop"/.test(found.explanation)], ['unreadable', true]);
  });
});
