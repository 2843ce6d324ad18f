import assert from 'node:assert/strict';
import { completionsFor } from '../../core/debugger/console';
import { OutputBatcher } from '../../core/debugger/output-batcher';
import { example } from '../support/files';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

describe('the console', () => {
  it("evaluates in the program's language, with comparisons, and changes nothing", () => {
    const session = new Session('cs280', 's = "ab"; n = 2;').move('continue');
    assert.deepEqual(
      ['s * n', 'n == 2', 's != "ab"', 's == n', 'n + 1 >= 4;'].map((line) => session.type(line)),
      ['"abab"', '1', '0', '0', '0'],
    );
    assert.throws(() => session.type('1 + (n = 5)'), /cannot be part/);
    assert.equal(session.state.memory.n, '2');
  });

  it('refuses what it cannot do, and changes nothing', () => {
    const text = shankStart(
      'constants c = 1',
      'variables n : integer from 0 to 9',
      'variables a : array from 1 to 2 of real',
      'end',
    );
    const session = new Session('shank', text);
    const before = session.state;
    for (const [line, reason] of Object.entries({
      'c := 2': /constant/,
      'n := 10': /outside the limit of n, from 0 to 9/,
      'n := 1.5': /must be an integer/,
      'a[3] := 1.0': /out of range/,
      'a := 1.0': /whole array/,
      'm := 1': /not declared/,
      'n := 1 / 0': /Division by zero/,
      ':stpe': /no command ':stpe'/,
      ':goto': /is written :goto N/,
      ':step -1': /not a number of steps/,
      ':why n + 1': /not a variable/,
    })) {
      assert.throws(() => session.type(line), reason);
    }
    assert.deepEqual(session.state, before);
  });

  for (const [id, text, closers] of [
    ['limp', 'x := 1;\nx := x + 1', [';', ' ; ']],
    ['cs280', 'x = 1;\nx = x + 1;', [';', ';;', '; // five']],
    ['descartes', 'x := 1;\nx := x + 1 .', [';', '.', ' .', '; .']],
    ['shank', shankStart('variables x : integer', 'x := 1', 'x := x + 1'), [';', '; { five }']],
  ] as const) {
    it(`takes a line, a condition or a watch in ${id} that is closed like a statement`, () => {
      for (const closer of closers) {
        const session = new Session(id, text);
        assert.equal(session.type(`x ${session.core.program.language.lexicon.assignmentSymbol} 5${closer}`), '5');
        assert.equal(session.type(`x + 1${closer}`), '6');
        session.breakAt('function', { name: 'lookup', condition: `x > 0${closer}` });
        assert.equal(session.move('continue').reason, 'function breakpoint');
      }
    });
  }

  it("answers another language's assignment sign with its own, and with ==", () => {
    const limp = new Session('limp', 'x := 1').move('continue');
    const cs280 = new Session('cs280', 'x = 1;').move('continue');
    assert.throws(() => limp.type('x = 5'), { hint: 'To assign, write x := 5. To compare, write x == 5.' });
    assert.throws(() => limp.type('x + 1 = 5;'), { hint: 'To compare, write x + 1 == 5.' });
    assert.throws(() => cs280.type('x:=5;'), { hint: 'To assign, write x = 5. To compare, write x == 5.' });
    assert.deepEqual([limp.type('x'), cs280.type('x')], ['1', '1']);
    for (const session of [limp, cs280, new Session('descartes', 'x := 1 .')]) {
      const [status] = session.breakAt('source', { line: 1, condition: session === limp ? 'x = 5' : 'x := 5' });
      assert.match(status.message!, /To compare, write (x )?==/);
    }
  });

  it('completes commands and names', () => {
    const { activation } = new Session('limp', 'total := 1; top := 2; n := 3').stack[0];
    const labels = (before: string) =>
      completionsFor(before, activation).map(({ label, length }) => `${label} ${length}`);
    assert.deepEqual(
      [labels(':h'), labels(':why to'), labels('1 + N')],
      [[':history 2', ':help 2'], ['total 2', 'top 2'], ['n 1']],
    );
  });
});

describe('an edit in the past', () => {
  it('starts a new future, whose output is printed, and which drops later edits', () => {
    const session = new Session('cs280', 'x = 1; print x; print x;');
    for (const line of [':goto 4', 'x = 2', ':continue', ':goto 2', 'x = 3']) session.type(line);
    assert.equal(session.state.furthest, 2);
    assert.deepEqual([session.move('continue').printed.stdout, session.state.output], ['1233', '33']);
    assert.deepEqual(
      [1, 2].map((at) => session.move({ kind: 'seek', step: at }).state.memory.x),
      ['1', '3'],
    );
  });

  it('at step 0 is what --set does', () => {
    const session = new Session('limp', 'y := n * 2', { memory: [['n', '21']] }).move('continue');
    assert.equal(session.type(':why y'), 'y = 42  step 3, line 1: y := n * 2\n  n = 21  step 0: set before the run');
  });
});

describe('input', () => {
  const TEXT = 'READ A, B; C := A + B; PRINT C .';

  it('is asked for once, lets the move go on, and is offered again in a new future', () => {
    const session = new Session('descartes', TEXT).move('next');
    assert.equal(session.reason, 'input');
    session.type('1');
    assert.deepEqual([session.reason, session.step], ['input', 1]);
    session.type('2');
    assert.deepEqual([session.reason, session.step], ['step', 2]);
    session.move('continue').move('reverse').move('continue');
    for (const line of [':goto 1', 'A := 10', ':continue']) session.type(line);
    assert.equal(session.printed.stdout, 'C=3.000000\nC=12.000000\n');
  });

  it('can be ended, and a read that failed can be given other input', () => {
    const session = new Session('descartes', TEXT, { input: 'one' }).move('continue');
    assert.match(session.core.lastStop!.diagnostic!.message, /'one' is not a number/);
    for (const line of [':input 1', ':continue', ':eof']) session.type(line);
    assert.equal(session.core.lastStop!.diagnostic!.code, 'end-of-input');
    for (const line of [':input 4', ':continue']) session.type(line);
    assert.equal(session.printed.stdout, 'C=5.000000\n');
  });

  it('is never asked for when the file has data', () => {
    const session = new Session('descartes', `${TEXT} 1`).move('continue');
    assert.equal(session.reason, 'exception');
    assert.throws(() => session.type(':input 2'), /takes no input/);
  });
});

describe('why and history', () => {
  it('follow the chain of causes, and point out a subtraction that stopped at 0', () => {
    const lines = new Session('limp', example('limp/change.limp')).move('continue').type(':why wallet').split('\n');
    assert.deepEqual(lines.slice(0, 5), [
      'wallet = 8  step 41, line 9: wallet := wallet + refund',
      '  wallet = 0  step 30, line 5: wallet := wallet - price',
      '    ! 4 - 8 is 0, because Limp has no negative numbers.',
      '    ? wallet := wallet - price ran because tickets was 1, at line 4',
      '    wallet = 4  step 20, line 5: wallet := wallet - price',
    ]);
  });

  it('leave out what a short-circuit never read', () => {
    const session = new Session('descartes', 'A := 0; B := 5; D := B; C := A AND B * B * B .').move('continue');
    assert.doesNotMatch(session.type(':why C'), /B = /);
  });

  it('follow a value by place, through var parameters and recursion', () => {
    const session = new Session('shank', example('shank/factorial.shank')).move('next').move('next');
    const causes = session
      .type(':why answer')
      .split('\n')
      .filter((line) => !/^ *\?/.test(line))
      .map((line) => line.replace(/ {2}step \d+/, ''));
    assert.deepEqual(causes.slice(0, 4), [
      'answer = 6, line 7: result := result * n',
      '  result = 2, line 7: result := result * n',
      '    result = 1, line 4: result := 1',
      '        n = 1, line 6: factorial n - 1, var result',
    ]);
    assert.match(
      causes.join('\n'),
      /^ {4}n = 2, line 6: factorial n - 1, var result\n {6}n = 3, line 12: factorial i/m,
    );
    assert.deepEqual(session.type(':history answer').match(/(?<== )\d+(?= {2}step)/g), ['0', '1', '2', '6']);
  });

  it('follow an element through swaps and copies', () => {
    const session = new Session('shank', example('shank/sort.shank')).move('continue');
    assert.deepEqual(session.type(':history values[1]').match(/(?<== )\d+(?= {2}step)/g), ['0', '7', '3', '2']);
    assert.match(session.type(':why values[1]'), /^values\[1\] = 2 .*a := b\n {2}\? .*\n {2}b = 2/);
    const copy = new Session(
      'shank',
      'define f(a : array of integer)\n  end\n' +
        shankStart('variables v : array from 1 to 2 of integer', 'v[2] := 9', 'f v'),
    );
    assert.match(copy.move({ kind: 'step', count: 2 }).type(':why a[2]'), /f v\n {2}v\[2\] = 9 {2}step 1/);
  });

  it('reach far back into a long run, and keep a history short', () => {
    const session = new Session('limp', 'first := 6 * 7; n := 300000; while n do n := n - 1 endwhile').move('continue');
    assert.equal(session.type(':why first'), 'first = 42  step 2, line 1: first := 6 * 7');
    assert.match(session.type(':history n'), /^… for earlier values.*\nn = 19 [^]*\nn = 0 .*$/);
  });
});

it('a flood of output loses its middle, and a line says how much', () => {
  const sent: string[] = [];
  const batcher = new OutputBatcher({ now: () => 0 }, (text) => sent.push(text));
  const lines = Array.from({ length: 100_000 }, (_, at) => `line ${at}\n`);
  for (const line of lines) batcher.add(line, 'stdout');
  batcher.flush();
  const [head, note, end] = sent;
  assert.ok(head.startsWith('line 0\n') && /^line \d+\n[^]*line 99999\n$/.test(end));
  assert.equal(head.length + Number(note.replace(/\D/g, '')) + end.length, lines.join('').length);
});
