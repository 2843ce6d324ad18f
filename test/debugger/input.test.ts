import assert from 'node:assert/strict';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

function typing(text: string, lines: string[], settings = {}, language = 'descartes') {
  const session = new Session(language, text, settings);
  for (const line of lines) session.type(line);
  return session;
}

const values = (session: Session) => Object.values(session.state.memory).map(Number);

describe('input that is given again', () => {
  it('takes the place of what a later read had taken, and the new output is printed', () => {
    const session = typing('READ A; PRINT A .', [':continue', '4', ':goto 0', ':input 9', ':continue']);
    assert.equal(session.printed.stdout, 'A=4.000000\nA=9.000000\n');
  });

  it('with :instead, also takes the place of a word that no read has taken yet', () => {
    const after = (line: string) => values(typing('READ A, B .', [':step', line, ':continue'], { input: '1 2' }));
    assert.deepEqual(
      [after(':instead 8'), after(':input 8')],
      [
        [1, 8],
        [1, 2],
      ],
    );
  });

  it('goes word for word, and leaves earlier and later reads as they were', () => {
    const again = (line: string) =>
      values(typing('READ A, B, C .', [':continue', '1 2 3', ':goto 1', line, ':continue']));
    assert.deepEqual(
      [again(':input 8'), again(':input 8 9')],
      [
        [1, 8, 3],
        [1, 8, 9],
      ],
    );
  });

  it('comes last while no read has taken any', () => {
    assert.deepEqual(
      values(typing('READ A, B, C .', [':input 2', ':input 3', ':continue'], { input: '1' })),
      [1, 2, 3],
    );
  });

  for (const line of ['2', ':input 2']) {
    it(`repairs a failed read with '${line}', and the move goes on`, () => {
      const session = typing('READ A, B, C, D .', [':continue', line], { input: '1 x 3 4' });
      assert.deepEqual([session.reason, values(session)], ['end', [1, 2, 3, 4]]);
    });
  }

  it('repairs a read that a step has just come to, and one whose value is outside a limit', () => {
    assert.deepEqual(values(typing('READ A, B, C .', [':step', '2'], { input: '1 x 3' })), [1, 2]);
    const text = shankStart('variables n : integer from 0 to 5', 'Read var n');
    assert.deepEqual(values(typing(text, [':continue', '9', '3'], {}, 'shank')), [3]);
  });

  it('is not what a line that names a variable means at a failed read', () => {
    const session = typing('READ A, B .', [':continue', 'A := 7'], { input: '1 x' });
    assert.equal(session.type('A + 1'), '8');
    session.type('2');
    assert.deepEqual(values(session), [7, 2]);
  });

  it('is not what a line means at a read whose index is wrong', () => {
    const text = shankStart('variables a : array from 1 to 2 of integer', 'Read var a[3]');
    assert.equal(typing(text, [':continue'], {}, 'shank').type('1 + 1'), '2');
  });
});

it('a prompt names the element that is read, as the statement does', () => {
  const text = `define f(var v : array of integer)\n  Read var v[1 + 1]\n${shankStart('variables data : array from 1 to 3 of integer', 'Read var data[2]', 'f var data')}`;
  const session = typing(text, [':continue'], {}, 'shank');
  assert.match(session.core.lastStop!.note!, /to read into data\[2\]\./);
  session.type('1');
  assert.match(session.core.lastStop!.note!, /to read into v\[2\]\./);
});
