import assert from 'node:assert/strict';
import { frameStart } from '../../core/views/call-stack';
import { example } from '../support/files';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

const COUNTDOWN = 'x := 2;\nwhile x do\n  x := x - 1\nendwhile;\ny := 7';
const step = (count = 1) => ({ kind: 'step', count }) as const;

describe('moving', () => {
  it('takes each test of a loop for a statement', () => {
    assert.deepEqual(new Session('limp', COUNTDOWN).stops('next'), [1, 4, 7, 10, 13, 16]);
  });

  it('undoes the way that the user last went forward', () => {
    const session = new Session('limp', COUNTDOWN).move('next').move('next');
    assert.equal(session.move('undo').step, 1);
    assert.equal(session.move(step(5)).move('undo').step, 5);
    assert.equal(session.move('undo').step, 4);
  });

  it('stays at the start, and ends the run only on going forward from the end', () => {
    const session = new Session('limp', COUNTDOWN);
    assert.deepEqual([session.move('undo').step, session.reason], [0, 'entry']);
    assert.deepEqual([session.move({ kind: 'seek', step: 999 }).step, session.reason], [17, 'end']);
    session.move('reverse').move('continue');
    assert.deepEqual([session.printed.stdout, session.exitStatus], ['x = 0\ny = 7\n', undefined]);
    assert.equal(session.move(step()).exitStatus, 0);
  });

  it('names each loop with its pass, which begins with its test, and can go back to there', () => {
    const session = new Session('limp', COUNTDOWN);
    const frames = [0, 1, 6, 7, 15, 16].map((at) => session.move({ kind: 'seek', step: at }).frames[0]);
    assert.deepEqual(frames, [
      'program',
      'while x · pass 1',
      'while x · pass 1',
      'while x · pass 2',
      'while x · pass 3',
      'program',
    ]);
    assert.deepEqual(session.move({ kind: 'seek', step: 12 }).stack.map(frameStart), [7, 0]);
    assert.equal(session.move('out').step, 16);
  });

  it('counts the first pass of a counted loop from its bounds', () => {
    const session = new Session('cs280', 'n = 1; repeat n + 1 begin print n end;');
    const starts = [3, 4, 6, 7, 9].map((at) =>
      [session.move({ kind: 'seek', step: at }).frames[0], frameStart(session.stack[0])].join(),
    );
    assert.deepEqual(
      starts,
      ['1,2', '1,2', '1,2', '2,7', '2,7'].map((text) => `repeat n + 1 · pass ${text}`),
    );
  });

  it('walks backwards out of a BREAK that left two loops', () => {
    const session = new Session('descartes', example('descartes/factors.desc'));
    session.breakAt('source', { line: 13 });
    assert.deepEqual(session.move('continue').frames, ['program']);
    assert.deepEqual(session.move('previous').frames, ['LOOP INNER · pass 7', 'LOOP OUTER · pass 6', 'program']);
    assert.equal(session.state.redex, 'BREAK OUTER');
  });

  it('goes over, into, out of and back over a call', () => {
    const session = new Session('shank', example('shank/factorial.shank')).move('next');
    const call = session.step;
    assert.equal(session.move('next').state.memory.answer, '6');
    assert.equal(session.move('undo').step, call);
    assert.deepEqual(session.move(step(2)).frames, [
      'factorial(n = 3, result = 0)',
      'for i from 3 to 4 · pass 1',
      'start()',
    ]);
    assert.equal(frameStart(session.move(step(3)).stack[0]), call + 2);
    assert.match(session.move('out').state.program, /^Write "factorial"/);
  });
});

describe('breakpoints', () => {
  const LOOP = 'n := 6; sum := 0;\n\nwhile n do\n  sum := sum + n;\n  n := n - 1\nendwhile';
  const valuesAt = (kind: 'source' | 'function' | 'data', request: object) => {
    const session = new Session('limp', LOOP);
    assert.equal(session.breakAt(kind, request)[0].verified, true);
    const steps = session.stops('continue');
    assert.deepEqual(session.stops('reverse').reverse(), steps);
    return steps.map((at) => session.move({ kind: 'seek', step: at }).state.memory.n).join('');
  };

  for (const [kind, request, expected] of [
    ['source', { line: 2 }, '6543210'],
    ['source', { line: 3, column: 1 }, '66554433221100'],
    ['source', { line: 5, column: 9 }, '654321'],
    ['source', { line: 4, condition: 'sum >= 15' }, '321'],
    ['source', { line: 4, condition: 'n - 4' }, '65'],
    ['source', { line: 4, hitCondition: '5' }, '2'],
    ['source', { line: 4, hitCondition: '>= 5' }, '21'],
    ['source', { line: 4, hitCondition: '% 2', condition: 'n != 6' }, '42'],
    ['function', { name: 'while-exit' }, '0'],
    ['data', { place: '0:0:sum:', access: 'write', condition: 'n < 3' }, '21'],
    ['data', { place: '0:0:sum:', access: 'readWrite', hitCondition: '<= 3' }, '666'],
  ] as const) {
    it(`stop at the same steps in both directions: ${JSON.stringify(request)}`, () =>
      assert.equal(valuesAt(kind, request), expected));
  }

  it('count hits from the start, also when set in mid-run', () => {
    const session = new Session('limp', LOOP).move({ kind: 'seek', step: 20 });
    session.breakAt('source', { line: 4, hitCondition: '4' });
    assert.equal(session.move('continue').state.memory.n, '3');
  });

  it('log instead of stopping, and only going forward', () => {
    const session = new Session('limp', LOOP);
    session.breakAt('source', { line: 5, condition: 'n < 3', logMessage: 'n={n}, {sum / (n - 1)}' });
    session.move('continue').move('reverse');
    assert.match(session.printed.console, /^n=2, 20\nn=1, <Division by zero\..*>\n$/);
  });

  it('say why they cannot be bound', () => {
    const requests = [
      { line: 4, condition: 'n >' },
      { line: 4, condition: 'n := 1' },
      { line: 4, hitCondition: 'often' },
      { line: 4, logMessage: '{n +}' },
      { line: 6 },
    ];
    const statuses = new Session('limp', LOOP).breakAt('source', ...requests);
    assert.deepEqual(
      statuses.map(({ verified, message }) => !verified && message!.split(/[,.]/)[0]),
      [
        'Expected a value',
        'An assignment cannot be part of this expression',
        "'often' is not a hit count",
        'Expected a value',
        'No rewrite lies at or after this place',
      ],
    );
    assert.match(
      new Session('limp', LOOP).breakAt('function', { name: 'subtrakt' })[0].message!,
      /Did you mean subtract/,
    );
    assert.match(
      new Session('shank', example('shank/sort.shank')).breakAt('source', { line: 3, condition: 'held' })[0].message!,
      /must be a boolean/,
    );
  });

  it('name a loop or a function, and stop before its body', () => {
    const loops = new Session('descartes', example('descartes/factorial.desc'));
    loops.breakAt('function', { name: 'DOWN', condition: 'N == 2 OR N != N' });
    assert.deepEqual([loops.move('continue').frames[0], loops.state.redex], ['LOOP DOWN · pass 3', 'N']);
    const calls = new Session('shank', 'define add(n : integer)\n  Write n + 1\n' + shankStart('add 2 + 3'));
    calls.breakAt('function', { name: 'add' });
    assert.deepEqual(calls.stops('continue'), [2]);
    calls.breakAt('function', { name: 'rule:add' });
    assert.deepEqual(calls.stops('reverse'), [3, 0]);
  });
});

describe('an error', () => {
  it('stops at the redex, and ends the run if nothing is repaired', () => {
    const session = new Session('limp', 'x := 1; y := x + z').move('continue');
    assert.deepEqual(
      [session.reason, session.state.rule, session.state.redex, session.state.result],
      ['exception', null, 'z', null],
    );
    assert.equal(session.move('continue').exitStatus, 1);
  });

  it('can be repaired where it stands, or a step earlier', () => {
    const session = new Session('limp', 'd := 0; y := z / d').move('continue');
    session.type('z := 6');
    assert.equal(session.move('continue').state.redex, '6 / 0');
    session.type(':back');
    session.type('d := 2');
    assert.deepEqual([session.move('continue').reason, session.state.memory], ['end', { d: '2', z: '6', y: '3' }]);
  });

  it('of runaway recursion can be inspected', () => {
    const session = new Session('shank', 'define f(n : integer)\n  f n + 1\n' + shankStart('f 1')).move('continue');
    assert.deepEqual(
      [session.reason, session.stack.length, session.type('n'), session.type('n', 99_998)],
      ['exception', 100_000, '99999', '1'],
    );
  });
});

describe('an endless loop', () => {
  const CYCLE = 'x := 0; while 1 do x := 1 - x endwhile';

  it('stops continue once, at the same step however the run got there', () => {
    const session = new Session('limp', CYCLE).move('continue');
    assert.equal(session.reason, 'endless-loop');
    assert.equal(new Session('limp', CYCLE).move(step(1030)).move('continue').step, session.step);
    session.breakAt('source', { line: 1, column: 23, hitCondition: '5000' });
    assert.equal(session.move('continue').reason, 'breakpoint');
  });

  it('is proved again after an edit, and never on the way to a seek', () => {
    const session = new Session('limp', CYCLE).move({ kind: 'seek', step: 10_000 });
    assert.equal(session.step, 10_000);
    session.type('x := 1');
    assert.equal(session.move('continue').reason, 'endless-loop');
  });

  it('is not proved of a loop that reads or draws numbers, or whose caller counts', () => {
    for (const [language, text] of [
      ['descartes', 'LOOP L: READ A; IF A THEN BREAK FI REPEAT .'],
      [
        'shank',
        shankStart(
          'variables n : integer',
          'repeat until n = 1',
          '  GetRandom var n',
          '  n := n mod 5000',
          '  if n <> 1 then',
          '    n := 0',
        ),
      ],
      [
        'shank',
        'define f\nvariables n : integer\n  while n < 3\n    n := n + 1\n' +
          shankStart('variables i : integer', 'for i from 1 to 2000', '  i := 0', '  f'),
      ],
    ]) {
      const session = new Session(language, text, { input: `${'0 '.repeat(5000)}1` }).move('continue');
      assert.deepEqual([session.reason, session.step > 3000], ['end', true]);
    }
  });

  it('is named even when it runs through calls and arrays', () => {
    const text =
      'define f(var a : array of integer)\nvariables i : integer\n  for i from 1 to 3\n    a[i] := 1 - a[i]\n' +
      shankStart('variables v : array from 1 to 3 of integer', 'while true', '  f var v');
    assert.match(new Session('shank', text).move('continue').printed.stderr, /The loop 'while true' never ends/);
  });
});
