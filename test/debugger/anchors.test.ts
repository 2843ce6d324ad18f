import assert from 'node:assert/strict';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

describe('a line breakpoint', () => {
  for (const [text, redex] of [
    ['a := 1;\nb := a +\na * 2;\nc := 3', 'a'],
    ['a := 1;\nb := a +\n2; c := 3', '1 + 2'],
    ['a := 1;\nif\na then skip else skip endif', 'a'],
    ['a := 1;\nb := a;\n\nc := 3', 'c := 3'],
  ]) {
    it(`stops before the first rewrite of line 3 in ${JSON.stringify(text)}`, () => {
      const session = new Session('limp', text);
      session.breakAt('source', { line: 3 });
      assert.deepEqual([session.move('continue').state.redex, session.state.memory.c], [redex, undefined]);
      assert.equal(session.move('continue').reason, 'end');
    });
  }

  it('never moves into the next function', () => {
    const session = new Session('shank', `{ top }\ndefine f()\n  Write 1\n  { done }\n\n${shankStart('f')}`);
    const statuses = session.breakAt(
      'source',
      { line: 1 },
      { line: 4 },
      { line: 4, column: 3 },
      { line: 5 },
      { line: 6 },
    );
    assert.deepEqual(
      statuses.map(({ position }) => position?.line),
      [3, undefined, undefined, undefined, 7],
    );
    assert.match(statuses[1].message!, /at or after this place in f\./);
  });
});

describe('a log message', () => {
  it('lies on the whole line if it is set after the last rewrite there, where a breakpoint goes on to the next', () => {
    const session = new Session('limp', 'n := 2;\nwhile n do\n  n := n - 1\nendwhile;\nm := 5');
    const requests = [13, 10].map((column) => ({ line: 3, column, logMessage: `${column}: {n}` }));
    assert.deepEqual(
      session.breakAt('source', ...requests, { line: 3, column: 13 }).map(({ position }) => position),
      [{ line: 3 }, { line: 3, column: 10 }, { line: 5, column: 3 }],
    );
    assert.equal(session.move('continue').printed.console, '13: 2\n10: 2\n13: 1\n10: 1\n');
  });

  it('is printed once in each pass forward, also where a move begins', () => {
    const session = new Session('limp', 'a := 1;\nb := 2;\nc := 3');
    session.breakAt('source', { line: 1, logMessage: 'first' }, { line: 2, logMessage: 'a is {a}' });
    assert.equal(session.move('next').move('continue').printed.console, 'first\na is 1\n');
    session.move({ kind: 'seek', step: 1 }).move('continue');
    assert.equal(session.printed.console, 'first\na is 1\na is 1\n');
  });

  it('is printed once at a read that has to wait', () => {
    const session = new Session('descartes', 'READ A .');
    session.breakAt('source', { line: 1, logMessage: 'reading' });
    session.move('continue').type('1');
    assert.equal(session.printed.console, 'reading\n');
  });
});
