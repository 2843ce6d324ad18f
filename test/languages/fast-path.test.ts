// What generated programs seldom do: change the kind of a variable in a hot loop, recurse, and use up their allowance.
import assert from 'node:assert/strict';
import { actionFor } from '../../core/machine/instructions/blueprint';
import { counting } from '../../core/machine/probe';
import type { State } from '../../core/machine/state/state';
import { compileCondition } from '../../core/run/expressions';
import { startRun } from '../../core/run/start';
import { attempt, Fault } from '../../core/syntax/fault';
import { complete } from '../../core/timeline/task';
import { load, shankStart } from '../support/programs';

const PROGRAMS: Record<string, [language: string, text: string]> = {
  'a number that becomes huge, and small again': [
    'limp',
    'x := 1; n := 24; while n do x := x * 1000; if x / 1000000000000000000000 then x := 7 else skip endif; n := n - 1 endwhile',
  ],
  'a variable that gets its first value late': [
    'limp',
    'n := 24; while n do if n - 6 then skip else late := n endif; n := n - 1 endwhile',
  ],
  'a number that becomes a string': ['cs280', 'x = 1; s = "a"; repeat 24 begin println (x = s) + "b" * (x = 2) end;'],
  'a loop with a break and short-circuits': [
    'descartes',
    'K := 0; LOOP L: K := K + 0.5; IF K > 3 AND K < 5 OR 0 THEN PRINT K FI; IF K >= 9 AND 1 THEN BREAK FI REPEAT .',
  ],
  'a recursion through a variable, an element and a limit': [
    'shank',
    `define fib(n : integer; var r : integer)\nvariables a, b : integer\n  if n < 2 then\n    r := n\n  else\n    fib n - 1, var a\n    fib n - 2, var r\n    r := r + a\n${shankStart(
      'variables all : array from 1 to 2 of integer',
      'variables small : integer from 0 to 4',
      'fib 5, var all[2]',
      'fib 5, var small',
    )}`,
  ],
  'strings that use up the allowance in calls': [
    'shank',
    `define grow(s : string; n : integer)\n  if n > 0 then\n    grow s + s, n - 1\n${shankStart('grow "ab", 20', 'grow "c", 20')}`,
  ],
};

/** Between them they read a register, a reference, an element and no variable, branch, and fail in some passes. */
const CONDITIONS: Record<string, string[]> = {
  limp: ['n / 20', '1 / (n - 7)', 'late', 'x / 1000000000000000000000', 'nobody'],
  cs280: ['x == 2', 'x + 1 > 2', '-x < 0'],
  descartes: ['K > 4', 'K > 3 AND K < 6', '1 / (K - 2) < 0'],
  shank: ['n = 2', 'r > 1', '6 / (n - 2) > 1', 'all[2] = 5', 'all[small] = 0'],
};

const essence = (state: State) => ({ ...state.copy(), stack: state.stack.slice(0, state.height) });

describe('the fast path', () => {
  for (const [what, [language, text]] of Object.entries(PROGRAMS)) {
    const start = () => startRun(load(language, text), { seed: 1 }, () => {}, { recording: false, eager: true });

    it(`agrees with single rewrites at every budget: ${what}`, () => {
      const timeline = start();
      const { program, io, present } = timeline;
      // Its code is made for the states of a whole run, and then meets the earlier ones.
      const last = present.copy();
      complete(timeline.run(last, Infinity));
      assert.ok(last.step > 100);
      for (const single = present.copy(); single.step < last.step;) {
        single.pc = actionFor(program.instructions[single.pc], program)(single, io);
        single.finished = single.pc === program.end;
        const fast = present.copy();
        complete(timeline.run(fast, ++single.step));
        assert.deepEqual(essence(fast), essence(single));
      }
    });

    it(`counts arrivals as a plain test does: ${what}`, () => {
      const timeline = start();
      for (const { index } of timeline.program.instructions) {
        let count = 0;
        const [plain, tallied] = [() => ++count === 3, counting({ count: 0, goal: 3 })].map((test) => {
          const state = timeline.present.copy();
          const outcome = complete(timeline.run(state, Infinity, (each) => (each.index === index ? test : undefined)));
          return { outcome, ...essence(state) };
        });
        assert.deepEqual(tallied, plain);
      }
    });

    it(`stops for a condition in its own code where a plain test does: ${what}`, () => {
      const timeline = start();
      const { program } = timeline;
      let stops = 0;
      for (const text of CONDITIONS[language]) {
        for (const { index, owner } of program.instructions.filter((_, at) => at % 3 === 0)) {
          const holds = attempt(() => compileCondition(program, text, owner.routine));
          if (holds instanceof Fault) continue;
          const [plain, inline] = [undefined, holds.node].map((onlyIf) => {
            const seen: object[] = [];
            const note = (state: State) => attempt(() => holds(state)) !== false && seen.push(essence(state)) === 5;
            const test = Object.assign(note, { onlyIf });
            const state = timeline.present.copy();
            complete(timeline.run(state, Infinity, (each) => (each.index === index ? test : undefined)));
            return [essence(state), ...seen];
          });
          assert.deepEqual(inline, plain, `${text} at ${index}`);
          stops += plain.length - 1;
        }
      }
      assert.ok(stops > 0);
    });
  }
});
