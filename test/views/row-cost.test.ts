import assert from 'node:assert/strict';
import { join } from 'node:path';
import { TraceWriter } from '../../core/handouts';
import { checkText, programOf } from '../../core/languages';
import { activations } from '../../core/machine/inspection/activations';
import { remainingOf } from '../../core/machine/inspection/remaining';
import { remainingSegments, remainingText, TracedRun } from '../../core/run';
import { printNode } from '../../core/syntax';
import { complete } from '../../core/timeline';
import { InnermostCalls } from '../../core/views/table/innermost-calls';
import { tablePart } from '../../core/views/table/rows';
import { copyOf } from '../../core/syntax/tree';
import { readLanguageFile } from '../../host/language-file';
import { example, ROOT } from '../support/files';
import { Session } from '../support/session';
import { many } from '../support/view-programs';

const programFor = (language: any, text: string) => programOf(checkText(text, { language }))!;
const timelineOf = (language: string, text: string) => new Session(language, text).core.timeline;

/** Counts how often that field of any of the objects is read. */
function readsOf(objects: readonly any[], field: string) {
  const reads = { count: 0 };
  for (const object of objects) {
    const value = object[field];
    Object.defineProperty(object, field, { get: () => (reads.count++, value), enumerable: true });
  }
  return reads;
}

describe('the cost of a row', () => {
  it('does not grow with an elsif chain', () => {
    const readsFor = (length: number) => {
      const chain = many(length, (at) => `  elsif ${at} < 0 then\n    Write 1\n`).join('');
      const program = programFor('shank', `define start()\n  if false then\n    Write 0\n${chain}`);
      const branches = program.instructions.map(({ node }) => node).filter(({ kind }) => kind === 'if');
      const reads = readsOf(branches, 'otherwise');
      const writer = new TraceWriter(program, { format: 'json', by: 'rewrite' }, () => undefined);
      complete(new TracedRun(program, { seed: 0, input: '' }, { to: 5 }, writer).proceed());
      return reads.count;
    };
    const few = readsFor(1000);
    assert.ok(few > 0);
    assert.equal(readsFor(3000), few);
  });

  it('does not grow with a list of arguments', () => {
    const { language: starter } = readLanguageFile(join(ROOT, 'examples/languages/starter.mjs'));
    const list = many(1000, () => 'X').join(', ');
    for (const [language, text] of [
      ['shank', `define start()\nvariables X : integer\n  Write ${list}\n`],
      ['descartes', `PRINT ${list}.`],
      [starter, `print ${list};`],
    ]) {
      const program = programFor(language, text as string);
      const write: any = program.entry.body.statements[0];
      const looked = new Set();
      const values = new Proxy(write.values, { get: (all, key) => (looked.add(key), all[key]) });
      assert.match(printNode(copyOf(write, { values }), program.language, { limit: 30 }), /^\w+ X, X, .*…$/);
      assert.ok(looked.size < 50, `${program.language.name} looked at ${looked.size}`);
    }
  });

  it('does not grow with the statements that are left', () => {
    const { program, present } = timelineOf('limp', many(5000, () => 'skip').join('; '));
    assert.equal(remainingOf(program.at(0), present, false, 400).program.statements.length, 401);
  });

  it("does not multiply by a function's variables in the table", () => {
    const names = many(2000, (at) => `v${at}`);
    const body = names.map((name) => `  ${name} := 1\n`).join('');
    const timeline = timelineOf('shank', `define start()\nvariables ${names.join(', ')} : integer\n${body}`);
    const reads = readsOf(timeline.program.entry.variables.slice(-1), 'role');
    const { rows } = complete(tablePart(timeline, 'rewrite', { around: 100 }));
    assert.ok(rows.length > 100 && reads.count < rows.length, `${reads.count} reads`);
  });

  it('leaves the innermost calls what a search of the whole stack finds', () => {
    const text = `define a(n : integer)\n  if n > 0 then\n    b n\n    b n - 1\ndefine b(n : integer)\n  a n - 1\ndefine start()\n  a 4\n  b 2\n`;
    for (const stride of [1, 7, 23]) {
      const timeline = timelineOf('shank', text);
      const { program, present } = timeline;
      const calls = new InnermostCalls(program, program.tree.routines);
      while (present.pc !== program.end) {
        const all = [...activations(program, present)].reverse();
        const found = calls.at(present);
        assert.deepEqual(
          program.tree.routines.map((routine) => found.get(routine)?.serial),
          program.tree.routines.map((routine) => all.findLast((call) => call.routine === routine)?.serial),
        );
        complete(timeline.run(present, present.step + stride));
      }
    }
  });

  it('leaves the remaining program what it is when printed afresh', () => {
    for (const name of ['limp/collatz.limp', 'shank/sort.shank', 'shank/begin-end.shank', 'cs280/triangle.cs280'])
      for (const limit of [30, 20_000]) {
        const timeline = timelineOf(name.split('/')[0], example(name));
        const { program, present } = timeline;
        const known = new WeakMap();
        for (let step = 0; step < 150; step++, timeline.rewrite(present)) {
          const afresh = remainingSegments(program, present, { limit }).map(({ text }) => text);
          assert.equal(remainingText(program, present, { limit }, known), afresh.join(''));
        }
      }
  });
});
