import assert from 'node:assert/strict';
import fc from 'fast-check';
import { explain } from '../../core/machine/inspection/explanation';
import { wholeMemory } from '../../core/machine/inspection/memory';
import { isStuck } from '../../core/machine/inspection/rewrite';
import { actionFor } from '../../core/machine/instructions/blueprint';
import type { State } from '../../core/machine/state/state';
import { remainingText } from '../../core/run/remaining-text';
import { startRun } from '../../core/run/start';
import { Fault } from '../../core/syntax/fault';
import { printNode } from '../../core/syntax/printer';
import { complete } from '../../core/timeline/task';
import type { TimelineOptions } from '../../core/timeline/timeline';
import { DIALECTS } from '../support/dialects';
import { cases, INPUT, PROGRAMS } from '../support/generators';
import { load, run } from '../support/programs';
import { Rewriter } from '../support/rewriter';
import { textbookLimp } from '../support/textbook-limp';

const STEPS = 200;

function start(id: string, text: string, options?: TimelineOptions) {
  const timeline = startRun(load(id, text), { seed: 7, input: INPUT }, () => {}, options);
  timeline.io.input.closed = true;
  return timeline;
}

/** Without what lies above the tops of its stacks. */
const essence = (state: State) => ({ ...state.copy(), stack: state.stack.slice(0, state.height) });

for (const { id, key, name, rules } of [...DIALECTS, { ...textbookLimp, key: 'limp' }]) {
  const programs = PROGRAMS[key];
  describe(`generated ${name} programs`, () => {
    it('agree with literal rewriting at every step, and fire every rule', () => {
      const fired = new Set<string>();
      const property = fc.property(programs, (text) => {
        const timeline = start(id, text);
        const { program, present } = timeline;
        const literal = new Rewriter(program, INPUT.split(' '), 7);
        for (let step = 0; step < STEPS; step++) {
          const remaining = remainingText(program, present);
          // Where the text is shortened, the two differ in what they keep.
          if (remaining.length < 10_000) assert.equal(remaining, literal.remaining);
          assert.deepEqual(Object.fromEntries(wholeMemory(program, present)), literal.memory);
          assert.equal(present.outputTail.slice(-5000), literal.output.slice(-5000));
          const rewrite = timeline.rewrite(present);
          if (rewrite && isStuck(rewrite)) {
            assert.throws(() => literal.step(), Fault);
            return void assert.equal(printNode(rewrite.redex, program.language), literal.redex);
          }
          assert.equal(rewrite?.rule.name, literal.step());
          if (!rewrite) return;
          assert.equal(printNode(rewrite.redex, program.language), literal.redex);
          assert.equal(printNode(rewrite.result, program.language), literal.result);
          assert.doesNotMatch(explain(rewrite, program), /undefined|\[object/);
          fired.add(rewrite.rule.name);
        }
      });
      fc.assert(property, cases(id === 'shank' ? 100 : 40));
      assert.deepEqual(
        rules.map((rule) => rule.name).filter((rule) => !fired.has(rule)),
        [],
      );
    });

    it('reach the same state on the fast path as by single rewrites, at every budget', () => {
      const property = fc.property(programs, (text) => {
        const timeline = start(id, text, { recording: false, eager: true });
        const initial = timeline.present.copy();
        const single = initial.copy();
        const { program, io } = timeline;
        for (let budget = 1, failure: unknown; budget <= STEPS && !failure && single.pc !== program.end; budget++) {
          try {
            single.pc = actionFor(program.instructions[single.pc], program)(single, io);
            single.step++;
          } catch (thrown) {
            failure = thrown;
          }
          single.finished = single.pc === program.end;
          const fast = initial.copy();
          assert.deepEqual(complete(timeline.run(fast, budget)), failure ?? (single.finished ? 'end' : 'budget'));
          assert.deepEqual(essence(fast), essence(single));
        }
      });
      fc.assert(property, cases(12));
    });

    it('retrace their steps going back, however few checkpoints there is room for', () => {
      const property = fc.property(programs, (text) => {
        const timeline = start(id, text, { spacing: 4, checkpointBytes: 12_000 });
        const seen = [essence(timeline.present)];
        while (seen.length < STEPS && complete(timeline.seek(seen.length)) === 'budget')
          seen.push(essence(timeline.present));
        for (let step = seen.length - 1; step >= 0; step--) {
          complete(timeline.seek(step));
          assert.deepEqual(essence(timeline.present), seen[step]);
        }
      });
      fc.assert(property, cases(12));
    });
  });
}

describe("Limp's remaining program", () => {
  it('is itself a Limp program with the same result, except while a clone is evaluated', () => {
    const property = fc.property(PROGRAMS.limp, fc.nat(40), (text, step) => {
      const whole = run('limp', text, { maxSteps: 2000 });
      const timeline = start('limp', text);
      fc.pre(whole.status === 'finished' && complete(timeline.seek(step)) === 'budget');
      const rest = remainingText(timeline.program, timeline.present);
      fc.pre(!rest.includes('⟨'));
      const stores = wholeMemory(timeline.program, timeline.present).map(([name, value]) => `${name} := ${value}; `);
      assert.deepEqual(run('limp', stores.join('') + rest).memory, whole.memory);
    });
    fc.assert(property, cases(60));
  });
});
