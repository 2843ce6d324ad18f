import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { checkText } from '../../core/languages';
import { clock } from '../../host/browser-clock';
import { FollowingProgram } from '../../view/playground/following-program';
import { START } from '../../view/playground/work';
import { eventually } from '../support/polling';

const LOOP = 'n := 3;\nwhile n do\n  n := n - 1\nendwhile';

function open(text: string, place = {}, language = 'limp', breakpoints: number[] = []) {
  const nothing = () => {};
  const host = { changed: nothing, present: nothing, willMove: nothing };
  const program = new FollowingProgram(checkText(text, { language }), { ...START, ...place }, breakpoints, host);
  program.goTo({ ...START, ...place });
  const still = () => eventually(() => assert.ok(program.address));
  return {
    program,
    still,
    edit: (edited: string) => program.edit(checkText(edited, { language }), breakpoints),
    move: (line: string) => program.command(line).then(still),
    picture: (): any => program.scene.picture,
  };
}

describe("the playground's run", () => {
  it('keeps its point through half-typed texts that run, and through those that do not', async () => {
    const { program, edit, move, picture } = open(LOOP, {}, 'limp', [3]);
    for (let pass = 0; pass < 3; pass++) await move(':continue');
    const { step } = picture();
    edit(LOOP.replace('3', '0'));
    assert.equal(picture().coming.redex, 'n := 0');
    edit(LOOP.replace('3', ''));
    assert.match(program.scene.edited!.refusal!, /Line 1/);
    await assert.rejects(move(':step'), /cannot run/);
    edit(LOOP.replace('3', '30'));
    assert.deepEqual([picture().step, picture().coming.result, program.scene.edited], [step, '28', undefined]);
  });

  it('stays at the start when a statement is put before the first', () => {
    const { edit, picture } = open(LOOP);
    edit(`m := 1;\n${LOOP}`);
    assert.deepEqual([picture().step, picture().coming.redex], [0, 'm := 1']);
  });

  it('goes to the step of its address once the text can run', async () => {
    const { program, edit, still, picture } = open(LOOP.replace(':=', '='), { step: 4 });
    assert.deepEqual([program.hasScene, program.address!.phase, program.address!.step], [false, 'run', 4]);
    edit(LOOP);
    await still();
    assert.deepEqual([program.hasScene, picture().step], [true, 4]);
  });

  it('keeps the input through an edit, and has it in its address', async () => {
    const { program, edit, move, picture } = open('READ N; PRINT N .', {}, 'descartes');
    await move(':continue');
    await move(':instead 4');
    edit('READ N; N := N + 1; PRINT N .');
    assert.match(picture().output, /N=5/);
    assert.equal(program.address!.input, '4');
  });

  it('scans the text as it is, and lets each phase catch up when it is turned to', async () => {
    const { program, edit, move, picture } = open(LOOP);
    await move(':continue');
    edit('n := 3 $');
    program.stepToMistake();
    assert.deepEqual([picture().phase, picture().step, program.scene.edited], ['scan', 3, undefined]);
    edit('n := 4');
    await program.turnTo('run');
    assert.deepEqual([picture().step, picture().coming], [1, undefined]);
  });

  it('gives each text another future, so that the view asks anew for its length and its trace', () => {
    const { program, edit, picture } = open(LOOP);
    const before = { run: program.scene.run, ...picture() };
    edit(LOOP.replace('3', '4'));
    assert.equal(program.scene.run, before.run);
    assert.notEqual(picture().future, before.future);
    assert.notEqual(picture().epoch, before.epoch);
  });

  it('makes a move that is asked for while it is still following an edit', async () => {
    const text = 'n := 1; while n do n := n + 1 endwhile';
    const { program, edit, move, picture } = open(text);
    await move(':goto 300000');
    // Each look at the clock ends a slice, so following cannot be done in one, however fast the machine is.
    let time = 0;
    const racing = mock.method(clock, 'now', () => (time += 1000));
    edit(text.replace('+ 1', '+ 0'));
    racing.mock.restore();
    assert.equal(program.address, undefined);
    await move(':continue');
    assert.match(picture().endless, /never ends/);
  });

  it('leaves a runaway loop for the mended text', async () => {
    const { program, edit, still, picture } = open(LOOP.replace('- 1', '+ 1'));
    await program.command(':continue');
    await eventually(() => assert.ok(program.scene.running));
    edit(LOOP);
    await still();
    assert.equal(program.scene.running, false);
    assert.ok(picture().step < 100);
  });
});
