import assert from 'node:assert/strict';
import { align } from '../../core/debugger/reload/alignment';
import { breakpointsAfterEdit } from '../../core/debugger/reload/counterparts';
import { toSamePoint } from '../../core/debugger/reload/same-point';
import { Source } from '../../core/syntax/source';
import { example } from '../support/files';
import { Session } from '../support/session';

const SUM = 'n := 3;\nsum := 0;\nwhile n do\n  sum := sum + n;\n  n := n - 1\nendwhile';

/** Stopped at the given arrival at a line. */
function stoppedAt(language: string, text: string, line: number, count: number, settings = {}) {
  const session = new Session(language, text, settings);
  session.breakAt('source', { line, hitCondition: String(count) });
  return session.move('continue');
}

const lineOf = ({ core }: Session) => core.program.source.position(core.coming!.instruction.token.start).line;

describe('a reload', () => {
  for (const [what, text, line, memory] of [
    ['an edit above', SUM.replace('3', '4'), 5, { n: '3', sum: '7' }],
    ['lines added above', `a := 1;\nb := 2;\n${SUM}`, 7, { a: '1', b: '2', n: '2', sum: '5' }],
    ['an edit of the statement itself', SUM.replace('n - 1', 'n - 1 - 0'), 5, { n: '2', sum: '5' }],
    [
      'an edit of it beside a new one',
      SUM.replace('n := n - 1', 'm := n - 1;\nn := m'),
      6,
      { n: '2', sum: '5', m: '1' },
    ],
    ['a new layout', SUM.replaceAll('\n', ' ').replaceAll(' := ', ':='), 1, { n: '2', sum: '5' }],
    ['a renaming', SUM.replace(/\bn\b/g, 'count'), 5, { count: '2', sum: '5' }],
  ] as const) {
    it(`goes to the same arrival after ${what}`, () => {
      const session = stoppedAt('limp', SUM, 5, 2).reload(text);
      assert.deepEqual([session.reason, lineOf(session), session.state.memory], ['reload', line, memory]);
      assert.match(
        session.printed.console,
        new RegExp(`^Reloaded, and back at line ${line} for the 2nd time \\(step \\d+\\)\\.\\n$`),
      );
    });
  }

  it('goes from the middle of a statement to its start, in the same call of a recursion', () => {
    const text = example('shank/factorial.shank');
    const session = stoppedAt('shank', text, 6, 2).move({ kind: 'step', count: 1 });
    const reloaded = session.reload(`define idle(n : integer)\n    n := 1\n${text}`);
    assert.deepEqual([reloaded.step, reloaded.frames], [session.step - 1, session.frames]);
  });

  it('goes from the end to the new end, and prints only what differs', () => {
    const session = new Session('limp', SUM).move('continue').reload(SUM.replace('3', '4'));
    assert.deepEqual([session.reason, session.printed.stdout], ['reload', 'sum = 10\n']);
    assert.match(session.move('reverse').move('continue').printed.stdout, /^sum = 10\n$/);
    assert.match(session.reload(`${SUM.replace('3', '4')};\nskip`).printed.console, /The output is the same/);
  });

  it('says when there is less output, and when it has compared only the end of it', () => {
    const counting = (count: number) => `n = 0; repeat ${count} begin println (n = n + 1) end;`;
    const reloaded = (from: number, to: number) =>
      new Session('cs280', counting(from)).move('continue').reload(counting(to)).printed;
    assert.match(reloaded(5, 3).console, /The output is 2 lines shorter/);
    const long = reloaded(9000, 9001);
    assert.deepEqual([long.stdout, /New in the end of the output/.test(long.console)], ['9001\n', true]);
  });

  it('goes from an error or an endless loop as far as the new run goes', () => {
    const failed = new Session('limp', 'x := 0; y := 6 / x; z := 1 / 0').move('continue');
    const next = failed.reload('x := 2; y := 6 / x; z := 1 / 0');
    assert.deepEqual([next.reason, next.state.redex, next.printed.stderr], ['reload', '1 / 0', '']);
    assert.match(next.printed.console, /ran into an error at line 1 \(step 4\): Division by zero/);
    const endless = new Session('limp', 'n := 1; while n do skip endwhile').move('continue');
    assert.equal(endless.reload('n := 1; while n do n := 0 endwhile').printed.stdout, 'n = 0\n');
  });

  for (const [what, text, redex] of [
    ['the loop ends sooner', SUM.replace('n - 1', 'n - 3'), '3 - 3'],
    ['the statement is gone', SUM.replace(';\n  n := n - 1', ''), 'while n do sum := sum + n endwhile'],
    [
      'the run is caught in a loop before it',
      SUM.replace('while n', 'while 1 do skip endwhile;\nwhile n'),
      'while 1 do skip endwhile',
    ],
  ]) {
    it(`goes to the first difference where ${what}`, () => {
      const session = stoppedAt('limp', SUM, 5, 3).reload(text);
      assert.deepEqual([session.reason, session.state.redex, session.state.furthest], ['reload', redex, session.step]);
      assert.match(session.printed.console, /where it first differs/);
    });
  }

  it('finds a first difference far into a run, and one that lies in a constant', () => {
    const text = 'n := 90000; while n do n := n - 1 endwhile;\nif 1 then\nx := 1 else skip endif';
    const late = stoppedAt('limp', text, 3, 1);
    assert.equal(late.reload(text.replace('if 1', 'if 0')).step, late.step - 1);
    const shank = 'define start()\nconstants k = 1\n  Write 5\n  if k = 1 then\n    Write 6';
    assert.equal(stoppedAt('shank', shank, 5, 1).reload(shank.replace('k = 1', 'k = 2')).state.redex, 'k');
  });

  it("finds a first difference in a program's own data, and in the bounds of an array", () => {
    const data = 'READ A; READ B;\nIF B THEN\nC := 1 FI .\n5 1';
    assert.equal(stoppedAt('descartes', data, 3, 1).reload(data.replace('5 1', '5 0')).state.redex, 'READ B');
    const bounds = [
      'define start()',
      'variables a : array from 1 to 3 of integer',
      'variables n : integer',
      '  End a, var n',
      '  if n = 3 then',
      '    Write n',
    ].join('\n');
    assert.equal(stoppedAt('shank', bounds, 6, 1).reload(bounds.replace('to 3', 'to 4')).state.redex, 'End a, var n');
  });

  it('does not replay all of a runaway loop that has been mended', () => {
    const session = new Session('limp', SUM.replace('n := n', 'm := n')).move({ kind: 'seek', step: 20_000_000 });
    const { timeline } = session.core;
    const origin = { timeline, state: timeline.present, final: false };
    const reached = [...toSamePoint(origin, new Session('limp', SUM).core.timeline, undefined)];
    assert.ok(Math.max(...reached) < 2_000_000);
    assert.equal(session.reload(SUM).state.redex, 'n := 2');
  });

  it('keeps the input, the seed and values set before the run, and drops edits to memory', () => {
    const text = 'define start()\nvariables a, r, e, p : integer\n  Read var a\n  GetRandom var r\n  Write a';
    const session = new Session('shank', text, { memory: [['p', '8']] });
    for (const line of [':step', '4', ':step', 'e := 5']) session.type(line);
    const reloaded = session.reload(`${text} + 1`);
    assert.deepEqual(reloaded.state.memory, { ...session.state.memory, e: '0' });
    assert.match(reloaded.printed.console, /Your edits to memory are dropped/);
  });

  it('asks for input that only the new text reads, and then goes on', () => {
    const session = new Session('descartes', 'READ A; PRINT A .', { input: '1' }).move('continue');
    const reloaded = session.reload('READ A, B; PRINT A, B .');
    assert.equal(reloaded.reason, 'input');
    reloaded.type('2');
    assert.equal(reloaded.reason, 'end');
  });

  it('moves breakpoints along with their lines and tokens', () => {
    const requests = [{ line: 2 }, { line: 3, column: 8 }, { line: 1 }].map((each) => ({
      id: 0,
      kind: 'source' as const,
      ...each,
    }));
    const moved = breakpointsAfterEdit(
      requests,
      new Source('gone := 1;\nb := 2;\nc := b + 1'),
      new Source('b := 2;\nnew := 0;\n  c := 7 * b + 1'),
    );
    assert.deepEqual(
      moved.map(({ line, column }: any) => [line, column]),
      [
        [1, undefined],
        [3, 14],
        [1, undefined],
      ],
    );
  });

  it('pairs the items of lists that have nothing in common by their order', () => {
    const list = (word: string) => Array.from({ length: 3000 }, (_, at) => `${word} ${at}`);
    assert.deepEqual(align(list('old'), list('new')), [...list('').keys()]);
  });
});
