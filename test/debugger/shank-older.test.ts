import assert from 'node:assert/strict';
import { placeId } from '../../core/debugger/places';
import { printSegments, textOf } from '../../core/syntax/printer';
import { complete } from '../../core/timeline/task';
import { remainingProgram } from '../../core/views/remaining-program';
import { pictureOf } from '../../core/views/step-view';
import { tablePart } from '../../core/views/table/rows';
import { olderStart as start } from '../support/programs';
import { Session } from '../support/session';

const I = 'variables i, n : integer';
const REPEAT = start(I, 'repeat', 'begin', 'n := n + 1', 'end', 'until n = 2');
const DOWN = start(I, 'for i from 2 to 1', 'begin', 'n := 7', 'end');
const COPY = `define bump(var m : integer)\nbegin\nm := m + 1\nend\n${start(I, 'n := 4', 'bump n')}`;

const lineOf = (session: Session) => pictureOf(session.core).coming?.line;

/** Each of the rules that fire, with the program that it leaves. */
function unrolling(text: string, rules: RegExp) {
  const session = new Session('shank', text);
  const seen: string[] = [];
  for (let { rule } = session.state; rule; { rule } = session.state) {
    session.move({ kind: 'step', count: 1 });
    if (rules.test(rule)) seen.push(`${rule}: ${session.state.program}`);
  }
  return seen;
}

describe("debugging Shank's older dialect", () => {
  it('unrolls a repeat, and tests behind the copy', () => {
    const loop = 'repeat begin n := n + 1 end until n = 2';
    assert.deepEqual(unrolling(REPEAT, /repeat|until|equal/), [
      `repeat-unroll: n := n + 1; ${loop} ⟨n = 2⟩; end`,
      `equal: ${loop} ⟨false⟩; end`,
      `until-again: ${loop}; end`,
      `repeat-unroll: n := n + 1; ${loop} ⟨n = 2⟩; end`,
      `equal: ${loop} ⟨true⟩; end`,
      'until-exit: end',
    ]);
  });

  it('unrolls a for downward, and never shows bounds that would count up again', () => {
    assert.deepEqual(unrolling(DOWN, /for/), [
      'for-unroll: n := 7; for i from 1 to 1 begin n := 7 end; end',
      'for-unroll: n := 7; for i ⟨done⟩ begin n := 7 end; end',
      'for-exit: end',
    ]);
  });

  it('lays the remaining program out as it is written', () => {
    const { core } = new Session(
      'shank',
      start('if true then', 'begin', 'end', 'else', 'begin', 'repeat', 'begin', 'Write 1', 'end', 'until true', 'end'),
    );
    const { program } = remainingProgram(core.program, core.timeline.present, core.innermost);
    assert.equal(
      textOf(printSegments(program, core.program.language, { layout: 'lines' })),
      'if true then\nbegin\nend\nelse\nbegin\n  repeat\n  begin\n    Write 1\n  end\n  until true\nend\nend',
    );
  });

  it("steps over to the until and to the function's end", () => {
    const session = new Session('shank', REPEAT);
    assert.deepEqual(
      Array.from({ length: 6 }, () => lineOf(session.move('next'))),
      [6, 8, 4, 6, 8, 9],
    );
  });

  it('stops at a breakpoint on the until in each pass, both ways', () => {
    const session = new Session('shank', REPEAT);
    session.core.lingers = true;
    session.breakAt('source', { line: 8 });
    assert.deepEqual(
      [1, 2].map(() => session.move('continue').frames[0]),
      [1, 2].map((pass) => `repeat … until n = 2 · pass ${pass}`),
    );
    assert.deepEqual([lineOf(session.move('reverse')), session.type('n')], [8, '1']);
  });

  it('has a row in the table for each pass', () => {
    const { core } = new Session('shank', REPEAT).move('continue');
    const { rows } = complete(tablePart(core.timeline, 'pass', { around: 0 }));
    assert.deepEqual(
      rows.map(({ heading }) => heading),
      ['repeat … until n = 2 · pass 1', 'repeat … until n = 2 · pass 2, and what follows'],
    );
  });

  it('names the test before a later pass as its guard, and none for the first', () => {
    const guardOf = (text: string) =>
      /^ {2}\? (.*)/m.exec(new Session('shank', text).move('continue').type(':why n'))?.[1];
    assert.equal(guardOf(REPEAT), 'n := n + 1 ran because n was 1, at line 8');
    assert.equal(guardOf(REPEAT.replace('n = 2', 'true')), undefined);
    assert.equal(guardOf(DOWN), 'n := 7 ran because i was 1, at line 4');
  });

  it("shows a copied var parameter as the call's own, which can be watched and asked about", () => {
    const session = new Session('shank', COPY).move({ kind: 'step', count: 3 });
    const [cell] = pictureOf(session.core).memory;
    assert.deepEqual([cell.name, cell.value, cell.standsFor, cell.changed], ['m', '4', undefined, true]);
    assert.match(session.type(':why m'), /bump n[^]*n := 4/);
    const [variable] = session.core.innermost.routine.variables;
    const place = placeId({ serial: 1, variable, index: undefined }, session.core.program);
    session.breakAt('data', { place, access: 'write' });
    assert.equal(session.move('continue').reason, 'data breakpoint');
  });

  it('stays at the until through an edit, and follows a change of dialect', () => {
    const session = new Session('shank', REPEAT).move('next').move('next');
    const edited = session.reload(REPEAT.replace('n + 1', 'n + 1\ni := 5'));
    assert.deepEqual([lineOf(edited), edited.type('i')], [9, '5']);
    const indented = new Session('shank', DOWN).reload(`define start()\n${I}\n  for i from 2 to 1\n    n := 7`);
    assert.equal(indented.state.rule, 'for-exit');
  });

  it('takes what the dialect allows in the console', () => {
    const session = new Session('shank', start('variables a_b : real', 'a_b := 0.5')).move('next');
    assert.equal(session.type('a_b < 1'), 'true');
  });
});
