// Random edits in the middle of a run, against a fresh run of the new text.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkText } from '../../core/languages/loading';
import { DIALECTS } from '../support/dialects';
import { cases, INPUT, PROGRAMS } from '../support/generators';
import { Session } from '../support/session';

/** An edit may make a loop that counts up for ever, so each run is first tried this far. */
const HORIZON = 3000;
const OPTIONS = { spacing: 8, checkpointBytes: 20_000, eager: true };

/** What a student might do to the lines. `at` chooses one. */
const EDITS: Record<string, (lines: string[], at: number) => unknown> = {
  delete: (lines, at) => lines.splice(at, 1),
  copy: (lines, at) => lines.splice(at, 0, lines[at]),
  swap: (lines, at) => lines.splice(at, 2, ...lines.slice(at, at + 2).reverse()),
  number: (lines, at) => (lines[at] = lines[at].replace(/\b\d\b/, (digit) => String((Number(digit) + 1) % 4))),
  operator: (lines, at) => (lines[at] = lines[at].replace(/ [+-] /, (sign) => (sign === ' + ' ? ' - ' : ' + '))),
  space: (lines, at) => lines.splice(at, 0, ''),
};

/** Without a `where`, the edit is to the line that is running, which is the hardest to follow. */
const edit = fc.record({ kind: fc.constantFrom(...Object.keys(EDITS)), where: fc.option(fc.nat(200), { freq: 3 }) });

/** All that a user can see of a step, and that decides the rest of the run. */
function seen(session: Session) {
  const { wordsRead, draws } = session.core.timeline.present;
  const calls = session.stack.map((_, frame) => session.type(':memory', frame));
  return { ...session.state, frames: session.frames, calls, wordsRead, draws };
}

for (const { id, key, name } of DIALECTS) {
  it(`a reloaded ${name} program is in the state that a fresh run has at that step`, () => {
    const landings = new Set<string>();
    function freshRun(text: string) {
      const session = new Session(id, text, { input: INPUT }, OPTIONS);
      session.core.lingers = true;
      return session;
    }
    const lengthOf = (text: string) => freshRun(text).move({ kind: 'seek', step: HORIZON }).step;

    const rounds = fc.array(fc.record({ edit, step: fc.nat(400) }), { minLength: 2, maxLength: 6 });
    const property = fc.property(PROGRAMS[key], rounds, (first, all) => {
      let text = first;
      fc.pre(lengthOf(text) < HORIZON);
      let session = freshRun(text);
      for (const { edit, step } of all) {
        session.move({ kind: 'seek', step: step % (lengthOf(text) + 1) });
        const running =
          session.core.program.source.position(session.core.coming?.instruction.token.start ?? 0).line - 1;
        const lines = text.split('\n');
        EDITS[edit.kind](lines, (edit.where ?? running) % lines.length);
        const edited = lines.join('\n');
        if (checkText(edited, { language: id }).rejected || lengthOf(edited) >= HORIZON) continue;

        const { step: before, state } = session;
        const [began, final] = [session.core.coming?.instruction.statement, state.rule === null];
        session = session.reload((text = edited));
        session.core.lingers = true;
        const fresh = freshRun(text).move({ kind: 'seek', step: session.step });
        assert.deepEqual(seen(session), seen(fresh));
        landings.add(/back at|first differs|ran/.exec(session.printed.console)![0]);

        if (final) assert.equal(session.step, lengthOf(text));
        // Where nothing but the layout changed, the start of a statement is the very same step.
        if (edit.kind === 'space' && began) assert.equal(session.step, before);
        for (const each of [session, fresh]) each.move({ kind: 'step', count: 20 }).move({ kind: 'back', count: 25 });
        assert.deepEqual(seen(session), seen(fresh));
      }
    });
    fc.assert(property, cases(12));
    assert.deepEqual([...landings].sort(), ['back at', 'first differs', 'ran']);
  });
}
