import assert from 'node:assert/strict';
import { jsonLines, unroll, unrollInThread } from '../support/cli';
import { nested } from '../support/deep-programs';

const grammar = (words: string) => unrollInThread(['grammar', ...words.split(' ')]);
const trace = (input: string, words: string) => unrollInThread(['trace', '-', ...words.split(' ')], { input });

/** The cells of each row of each table. */
const markdownRows = (text: string) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('| ') && !line.startsWith('| ---'))
    .map((line) => line.slice(2, -2).split(' | '));

describe('unroll grammar', () => {
  it('gives productions, sets and the table as JSON', () => {
    const record = JSON.parse(grammar('--lang lexp --json').stdout);
    assert.deepEqual(Object.keys(record), ['productions', 'first', 'follow', 'table']);
    assert.deepEqual(record.productions[2], { number: 2, left: 'expression.1', right: [] });
    assert.deepEqual(record.first['term.1'], ['-', 'ε']);
    assert.deepEqual(record.follow.term, ['+', ')', '$']);
    assert.deepEqual(record.table.element, { '(': 12, NUMBER: 13, IDENTIFIER: 14 });
  });

  it('shows the parts that are asked for', () => {
    const headings = (words: string) =>
      grammar(`--lang lexp --format markdown${words}`)
        .stdout.match(/(?<=^## ).*/gm)
        ?.join(', ');
    assert.equal(headings(''), 'The grammar of Lexp, Productions, FIRST, FOLLOW, LL(1) table');
    assert.equal(headings(' --show table,first'), 'FIRST, LL(1) table');
    assert.equal(headings(' --blank follow'), 'The grammar of Lexp, Productions, FIRST, FOLLOW');
    assert.deepEqual(Object.keys(JSON.parse(grammar('--lang lexp --json --show table').stdout)), ['table']);
  });

  it('cuts a wide table into parts, and loses no cell', () => {
    const table: Record<string, Record<string, number>> = {};
    let terminals: string[] = [];
    for (const row of markdownRows(grammar('--lang shank --show table --format markdown').stdout)) {
      const [name, ...cells] = row.map((cell) => cell.replaceAll('`', ''));
      if (name === 'Nonterminal') terminals = cells;
      else cells.forEach((cell, at) => cell && ((table[name] ??= {})[terminals[at]] = Number(cell)));
    }
    assert.deepEqual(table, JSON.parse(grammar('--lang shank --json').stdout).table);
    const lines = grammar('--lang descartes --show table').stdout.split('\n');
    assert.ok(lines.every(({ length }) => length <= 100));
  });

  it('blanks every cell, the empty ones too', () => {
    const { stdout } = grammar('--lang shank --show first,follow,table --blank first,follow,table --format markdown');
    const cells = markdownRows(stdout).flatMap(([name, ...rest]) => (name === 'Nonterminal' ? [] : rest));
    assert.ok(cells.length > 3000 && cells.every((cell) => /^_{4,}$/.test(cell)));
    assert.doesNotMatch(stdout, /claim `/);
  });

  it('gives an exercise a title and tells what to do, unless it is a fragment', () => {
    const { stdout } = grammar('--lang lexp --blank first,table --format markdown');
    assert.match(stdout, /^# Parsing Lexp with .*\n\nFill in the blanks\. FIRST has .* or stays empty\.\n/);
    assert.doesNotMatch(grammar('--lang lexp --blank first --format markdown --fragment').stdout, /^# |Fill in/m);
  });

  for (const [words, message] of [
    ['--json', /--lang/],
    ['--lang pascal', /limp, lexp, cs280, descartes, shank/],
    ['--lang limp --show all', /grammar, productions, first, follow or table/],
    ['--lang limp --blank productions', /first, follow or table/],
    ['--lang limp --blank table --show first', /--show leaves it out/],
    ['--lang limp --blank table --json', /no blanks/],
  ] as const) {
    it(`refuses ${words}`, () => {
      const { status, stdout, stderr } = grammar(words);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }
});

describe('unroll trace --phase', () => {
  it('lists the tokens up to a bad character', () => {
    const { status, stdout, stderr } = trace('x :=\n 1 # 2', '--lang limp --phase scan --json');
    assert.deepEqual(jsonLines(stdout), [
      { step: 1, kind: 'name', text: 'x', line: 1, column: 1 },
      { step: 2, kind: 'symbol', text: ':=', line: 1, column: 3 },
      { step: 3, kind: 'number', text: '1', line: 2, column: 2 },
      { step: 4, kind: 'error', text: '#', line: 2, column: 4 },
    ]);
    assert.equal(status, 1);
    assert.match(stderr, /:2:4: error: .*'#'/);
  });

  it('lists the moves up to a mistake', () => {
    const { status, stdout, stderr } = trace('READ\n1 .', '--lang descartes --phase parse --json --from 4');
    const under = ['id-list-tail', 'stmt-tail', 'PERIOD', '$'];
    const place = { lookahead: 'READ', line: 1, column: 1 };
    assert.deepEqual(jsonLines(stdout), [
      {
        step: 4,
        action: 'predict',
        production: 20,
        symbol: 'read-stmt',
        stack: ['read-stmt', ...under.slice(1)],
        ...place,
      },
      { step: 5, action: 'match', production: null, symbol: 'READ', stack: ['READ', 'ID', ...under], ...place },
      {
        step: 6,
        action: 'error',
        production: null,
        symbol: 'ID',
        stack: ['ID', ...under],
        lookahead: 'CONST',
        line: 2,
        column: 1,
        expected: ['ID'],
      },
    ]);
    assert.equal(status, 1);
    assert.match(stderr, /:2:1: error: Expected a name/);
  });

  it('judges only its own phase', () => {
    const outcome = (text: string, words: string) => {
      const { status, stderr } = trace(text, words);
      return [status, stderr];
    };
    assert.deepEqual(outcome('x := := 1', '--lang limp --phase scan'), [0, '']);
    assert.deepEqual(outcome('define f\n  x := 1', '--lang shank --phase parse'), [0, '']);
  });

  it('stops where the grammar does, although a run only warns', () => {
    const { status, stderr } = trace('x := 1;', '--lang limp --phase parse');
    assert.equal(status, 1);
    assert.match(stderr, /warning: No statement follows[^]*runs the program all the same/);
  });

  for (const phase of ['scan', 'parse']) {
    const words = `--lang cs280 --phase ${phase}`;

    it(`gives a sheet of a ${phase} its program, and a fragment only the chosen rows`, () => {
      assert.match(
        trace('x = 1;\n\tprint x;', `${words} --format markdown`).stdout,
        /^# .*\n\n {4}1 {2}x = 1;\n {4}2 {6}print x;\n\n\| Step/,
      );
      const { stdout } = trace('x = 1;', `${words} --format markdown --fragment --from 2 --to 3`);
      assert.deepEqual(stdout.match(/^\S+ \S+/gm), ['| Step', '| ---:', '| 2', '| 3']);
      assert.equal(trace('x = 1;', `${words} --json --from 99`).stdout, '');
    });

    it(`keeps a program's text as text in a ${phase}`, () => {
      const program = 'print "<b>|`\x1b[1m\u202e";\n<';
      const table = trace(program, `${words} --format markdown --fragment`).stdout;
      assert.doesNotMatch(table, /<b>|'<'/);
      assert.equal(
        new Set(
          table
            .trim()
            .split('\n')
            .map((line) => line.split('|').length),
        ).size,
        1,
      );
      for (const format of ['text', 'json', 'markdown', 'latex'])
        assert.doesNotMatch(trace(program, `${words} --format ${format}`).stdout.replaceAll('\n', ''), /\p{C}/u);
    });

    for (const option of [
      '--by pass',
      '--hide lookup',
      '--table x',
      '--set x=1',
      '--seed 1',
      '--input -',
      '--strict',
      '--max-steps 9',
      '--timeout 9',
      '-- a',
    ]) {
      it(`refuses ${option} in a ${phase}`, () => {
        const { status, stdout, stderr } = trace('x = 1;', `${words} ${option}`);
        assert.deepEqual([status, stdout], [2, '']);
        assert.ok(stderr.includes(`${option.split(' ')[0]} is for the phase run`), stderr);
      });
    }
  }

  it("refuses another phase's blank", () => {
    assert.match(trace('1', '--phase scan --blank stack').stderr, /kind or text/);
    assert.match(trace('1', '--phase parse --blank rule').stderr, /production, stack or action/);
    assert.match(trace('1', '--blank kind').stderr, /rule, redex, result, memory or program/);
  });

  const EXERCISES: [words: string, hidden: RegExp, shown: RegExp][] = [
    ['scan --blank kind', /name|number|symbol|identifier|CONST|BECOMES/, /TOTAL/],
    ['scan --blank text', /TOTAL|:=|BECOMES|PERIOD|1:7/, /symbol/],
    ['parse --blank production', /predict \d|"production":\d|→|rightarrow|stmt|term|\bexpr/, /prog/],
    ['parse --blank stack', /stmt|term|\bexpr/, /predict 18|"production":18/],
    ['parse --blank action', /stmt|predict|match|BECOMES|CONST/, /prog/],
  ];
  for (const [words, hidden, shown] of EXERCISES) {
    it(`gives nothing away in ${words}`, () => {
      for (const format of ['text', 'json', 'markdown', 'latex']) {
        const sheet = (options: string) =>
          trace('TOTAL := 1 .', `--lang descartes --fragment --format ${format} --phase ${options}`).stdout.replaceAll(
            '\\penalty500 ',
            '',
          );
        assert.match(sheet(words.split(' ')[0]), hidden);
        const exercise = sheet(words);
        assert.doesNotMatch(exercise, hidden);
        assert.match(exercise, shown);
      }
    });
  }

  it('names the kinds that an exercise asks for', () =>
    assert.match(trace('x := 1', '--phase scan --blank kind --title T').stdout, /its kind \(name, number or symbol\)/));

  it('goes on with a long stack in further lines of its column', () => {
    const words = '--lang limp --phase parse --from 20 --to 20';
    const [{ stack }] = jsonLines(trace('x := (((1)))', `${words} --json`).stdout);
    const lines = trace('x := (((1)))', words).stdout.trimEnd().split('\n').slice(1, -1);
    assert.ok(lines.length > 1);
    assert.deepEqual(
      lines.flatMap((line) => line.slice(7, 47).trim().split(' ')),
      stack,
    );
  });

  it('says when a note to the grammar refuses what its table allows', () =>
    assert.match(trace('5;', '--lang cs280 --phase parse').stdout, /The table allows ICONST `5` here, but a note/));

  for (const [phase, steps] of Object.entries({ scan: '3 steps', parse: '\\d+ steps', run: '1 step' }))
    it(`says when --from is past the end of a ${phase}`, () => {
      const { status, stderr } = trace('x := 1', `--phase ${phase} --from 99`);
      assert.equal(status, 0);
      assert.match(stderr, new RegExp(`^--from 99 is past the end: the ${phase} has ${steps}\\.\n$`));
      assert.equal(trace('x := 1', `--phase ${phase} --from 1`).stderr, '');
    });

  it('keeps a row short, however deep the stack', () => {
    const program = nested('(', '1', ')', 100_000);
    for (const format of ['text', 'json', 'markdown', 'latex']) {
      const words = `trace - --lang limp --phase parse --format ${format} --from 500001 --to 500010`;
      const { status, stdout } = unroll(words.split(' '), { input: program });
      assert.equal(status, 0);
      assert.match(stdout, /500010/);
      assert.ok(stdout.length < 30_000, `${stdout.length} characters of ${format}`);
    }
  });

  it('lists of a long program only the lines that the rows are about', () => {
    const { stdout } = trace(
      'x = 1;\n'.repeat(1000),
      '--lang cs280 --phase scan --format markdown --from 2001 --to 2005',
    );
    assert.deepEqual(stdout.match(/(?<=^ {4})\d+/gm), ['501', '502']);
  });
});
