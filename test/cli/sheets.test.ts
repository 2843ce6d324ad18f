import assert from 'node:assert/strict';
import { jsonLines, unrollInThread } from '../support/cli';
import { example, fileWith } from '../support/files';

const trace = (input: string, words: string) => unrollInThread(['trace', '-', ...words.split(' ')], { input });
const sheet = (input: string, words = '') => trace(input, `--format markdown ${words}`.trim()).stdout;

/** Each column's cells, by its heading. */
function columnsOf(text: string): Record<string, string[]> {
  const [headings, , ...rows] = (text.match(/^\| .*/gm) ?? []).map((line) => line.slice(2, -2).split(' | '));
  return Object.fromEntries(headings.map((heading, at) => [heading, rows.map((row) => row[at])]));
}

const isBlank = (cell: string) => /^_+$/.test(cell);

const COUNTDOWN = 'n := 1; while n do n := n - 1 endwhile';
const FACTORIAL = example('shank/factorial.shank');
const PASSED_ON = `define set(var b : integer)
    b := 7
define middle()
variables row : array from 1 to 2 of integer
    set var row[2]
define start()
variables x : integer
    middle
    set var x
    x := 1`;

describe('a whole sheet', () => {
  it('has a title, and lists every function', () => {
    const text = sheet(FACTORIAL, '--to 1');
    assert.match(text, /^# Running a Shank program\n/);
    for (const line of FACTORIAL.split('\n')) assert.ok(text.includes(line), line);
  });

  for (const command of [
    'trace -',
    'trace - --table x',
    'trace - --phase scan',
    'trace - --phase parse',
    'tree -',
    'grammar',
  ]) {
    it(`takes its title in ${command}`, () => {
      const call = (...words: string[]) =>
        unrollInThread([...command.split(' '), '--lang', 'limp', ...words], { input: 'x := 1' });
      assert.match(call('--title', 'Quiz\x1b 3').stdout, /^Quiz␛ 3\n\n(x := 1\n|The grammar)/);
      for (const wrong of ['--json', '--fragment', '--format=json', '--title='])
        assert.equal(call('--title', 'Quiz', wrong).status, 2, wrong);
    });
  }

  it('gives the memory that it starts from, in an exercise too', () => {
    assert.match(sheet('x := y', '--set y=4 --blank memory'), /\nMemory: `y = 4`\n/);
    const text = sheet(FACTORIAL, '--from 11 --to 11 --blank result');
    assert.match(text, /At step 10, in `factorial`: `if 2 <= 1 then/);
    assert.match(text, /Memory of `factorial` \(called at step 9\): `n = 2`; `result` is `answer` of `start`/);
    assert.match(text, /Memory of `start` \(waiting on line 12\): `i = 3`; `answer = 0`/);
  });

  it('gives the input that its rows read', () => {
    const file = fileWith('a.desc', 'READ A, B, C .');
    const { stdout } = unrollInThread(['trace', file, '--format', 'markdown', '--from', '2', '--blank', 'memory'], {
      input: '4 5 6 7',
    });
    assert.match(stdout, /these steps read: `5 6`\n/);
  });

  it('lists 500 lines whole, and counts those past them', () => {
    const listing = (count: number) => sheet(`${'skip;\n'.repeat(count - 1)}skip`, '--to 1').match(/^ {4}.*/gm) ?? [];
    assert.equal(listing(500).at(-1), '    500  skip');
    assert.deepEqual(listing(501).slice(499), ['    500  skip;', '    … and 1 more line']);
  });
});

describe('a store through a var parameter', () => {
  const stores = (words: string) => columnsOf(sheet(PASSED_ON, words)).Memory.filter(Boolean);

  it('says whose variable it is', () => {
    const owned = ['`b = 7` (`row[2]` of `middle`, called at step 1)', '`b = 7` (`x` of `start`)', '`x = 1`'];
    assert.deepEqual(stores(''), owned);
    assert.deepEqual(stores('--hide assign --to 4'), owned.slice(0, 1));
    assert.match(trace(PASSED_ON, '--to 9').stdout, /\[b = 7 \(x of start\)\]/);
    assert.ok(columnsOf(sheet(PASSED_ON, '--table b'))['`b`'].includes('`7` (`x` of `start`)'));
  });

  it('says so in JSON, beside the changes', () =>
    assert.deepEqual(
      jsonLines(trace(PASSED_ON, '--json').stdout).flatMap(({ changes, owners }) =>
        owners ? [[changes, owners]] : [],
      ),
      [
        [{ b: '7' }, { b: { function: 'middle', variable: 'row[2]', calledAt: 1 } }],
        [{ b: '7' }, { b: { function: 'start', variable: 'x' } }],
      ],
    ));

  it('leaves that to the student where memory is blank', () => {
    assert.match(stores('--blank memory')[1], /^`b =` _+ +\( _+ \)$/);
    assert.doesNotMatch(trace(PASSED_ON, '--json --blank memory').stdout, /owners/);
  });
});

describe('an exercise on a run', () => {
  for (const [blank, headings] of [
    ['rule', 'Step Rule Redex Result Memory Remaining program'],
    ['redex', 'Step Redex'],
    ['result', 'Step Rule Redex Result Memory'],
    ['program', 'Step Rule Redex Memory Remaining program'],
    ['redex,result,memory', 'Step Redex Result Memory'],
  ]) {
    it(`keeps only the columns that tell nothing of ${blank}`, () => {
      const columns = columnsOf(sheet(COUNTDOWN, `--blank ${blank}`));
      assert.equal(Object.keys(columns).join(' '), headings);
      for (const part of blank.split(',')) {
        const heading = Object.keys(columns).find((each) => each.toLowerCase().endsWith(part)) ?? '';
        assert.ok(columns[heading].every(isBlank), heading);
      }
    });
  }

  for (const format of ['text', 'json', 'markdown', 'latex']) {
    const rows = (text: string, words: string) =>
      trace(text, `--format ${format} --fragment ${words}`.trim()).stdout.replace(/^( +0 |.*At step 0).*/m, '');

    it(`does not show how an expression groups: ${format}`, () => {
      const grouping = /4 \* |multiply|subtract|"column":\d/;
      assert.match(rows('5 + 2 - 4 * (1 + 1)', ''), grouping);
      assert.doesNotMatch(rows('5 + 2 - 4 * (1 + 1)', '--blank redex'), grouping);
    });

    it(`does not show what an unrolling gives: ${format}`, () => {
      assert.match(rows(COUNTDOWN, ''), /n - 1; while/);
      for (const blank of ['result', 'program']) assert.doesNotMatch(rows(COUNTDOWN, `--blank ${blank}`), /; while/);
    });

    it(`does not repeat a value that memory is to hold: ${format}`, () =>
      assert.doesNotMatch(rows('x = 61 * 7; println x;', '--blank memory --table x'), /427/));
  }

  it('names no rule that tells a value', () =>
    assert.deepEqual(
      jsonLines(trace(COUNTDOWN, '--json --blank result --from 2 --to 4').stdout).map(({ rule }) => rule),
      ['while-clone', 'lookup', '____'],
    ));

  it('does not tell by a column of variables which step stores', () =>
    assert.ok(columnsOf(sheet('x := 1 + 2', '--blank redex --table x'))['`x`'].every(isBlank)));

  it('makes each blank as large as its answer', () => {
    const [key, exercise] = ['', '--blank result'].map((words) => columnsOf(sheet(COUNTDOWN, words)).Result);
    key.forEach((answer, at) => {
      const spare = exercise[at].length - (answer.length - 2);
      assert.ok(spare >= 0 && spare < 6, `${exercise[at]} for ${answer}`);
    });
    const linesFor = (digits: number) =>
      trace(`${'9'.repeat(digits)} + 1`, '--format latex --blank result').stdout.match(/\{\\linewidth\}/g)?.length;
    assert.deepEqual([linesFor(2), linesFor(150)], [1, 3]);
  });

  it("does not take a program's own underscores for a blank", () => {
    const { Output, Rule } = columnsOf(sheet('print "____";', '--blank rule'));
    assert.deepEqual([Output, Rule.map(isBlank)], [['`____`'], [true]]);
    assert.doesNotMatch(trace('print "____";', '--format latex').stdout, /\\rule/);
  });
});
