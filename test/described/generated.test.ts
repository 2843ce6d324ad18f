import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkText } from '../../core/languages';
import { diagnosticsOf, Document } from '../../core/editor';
import { grammarOf, parsingOf, scanningOf } from '../../core/grammar';
import { explain } from '../../core/machine/inspection/explanation';
import { wholeMemory } from '../../core/machine/inspection/memory';
import { isStuck } from '../../core/machine/inspection/rewrite';
import { isEmitted } from '../../core/machine/compiler/segments';
import type { Language } from '../../core/machine/language';
import { remainingText } from '../../core/run/remaining-text';
import { startRun } from '../../core/run/start';
import { isSyntaxProblem } from '../../core/syntax/diagnostic';
import { printNode } from '../../core/syntax/printer';
import { complete } from '../../core/timeline/task';
import { curly, exampleLanguage, inWordy, wordy } from '../support/described';
import { cases, INPUT, PROGRAMS } from '../support/generators';
import { mutated } from '../support/mutations';
import { load } from '../support/programs';
import { sentences, SPELLINGS } from '../support/sentences';

const STEPS = 200;

function start(language: string | Language, text: string, eager = false) {
  const timeline = startRun(load(language, text), { seed: 7, input: INPUT }, () => {}, { eager });
  timeline.io.input.closed = true;
  return timeline;
}

/** All that shows of each step. */
function stepsOf(language: string | Language, text: string) {
  const timeline = start(language, text);
  const { program, present } = timeline;
  const print = (node: any) => printNode(node, program.language);
  const steps = [];
  for (let rewrite; steps.length < STEPS && !(rewrite && isStuck(rewrite));) {
    const before = { program: remainingText(program, present), memory: wholeMemory(program, present) };
    rewrite = timeline.rewrite(present);
    if (!rewrite) return [...steps, before];
    if (!isStuck(rewrite)) assert.doesNotMatch(explain(rewrite, program), /undefined|\[object/);
    const made = isStuck(rewrite) ? { rule: 'none' } : { rule: rewrite.rule.name, result: print(rewrite.result) };
    steps.push({ ...before, ...made, redex: print(rewrite.redex), at: rewrite.instruction.token.start });
  }
  return steps;
}

const statementsOf = (language: Language) =>
  fc.array(sentences(grammarOf(language.grammars[0]), 'Stmt', SPELLINGS), { minLength: 1, maxLength: 4 });

const GENERATED: [Language, fc.Arbitrary<string>][] = [
  [curly, statementsOf(curly).map((all) => `int a = 1, b; float c = 2; repeat (3) { a += b || 1; } ${all.join(' ')}`)],
  [
    wordy,
    statementsOf(wordy).map((all) =>
      inWordy('a, b: integer := 1; c: real := 2', `for c := 3 downto a do b := b + c; ${all.join('; ')}`),
    ),
  ],
];

describe('Limp as a language file', () => {
  it('makes the same rewrites as the built-in one, at every step', () => {
    const limp = exampleLanguage('limp');
    const fired = new Set<string>();
    const property = fc.property(PROGRAMS.limp, (text) => {
      // A lone expression is Lexp.
      fc.pre(/:=|skip/.test(text));
      const steps = stepsOf(limp, text);
      assert.deepEqual(steps, stepsOf('limp', text));
      for (const step of steps) if ('rule' in step) fired.add(step.rule);
    });
    fc.assert(property, cases(60));
    assert.deepEqual(
      limp.rules.filter(({ name }) => !fired.has(name)),
      [],
    );
  });
});

for (const [language, programs] of GENERATED) {
  const runs = (text: string) => !checkText(text, { language }).rejected;

  describe(`generated ${language.name} programs`, () => {
    it('reach the same state on the fast path as by single rewrites, and fire every rule', () => {
      const fired = new Set<string>();
      const property = fc.property(programs.filter(runs), (text) => {
        const [single, fast] = [start(language, text), start(language, text, true)];
        const initial = fast.present.copy();
        const essence = (state: typeof initial) => ({ ...state.copy(), stack: state.stack.slice(0, state.height) });
        for (let budget = 1; budget <= STEPS; budget++) {
          const rewrite = single.rewrite(single.present);
          if (!rewrite) return;
          const state = initial.copy();
          const outcome = complete(fast.run(state, budget));
          assert.deepEqual(essence(state), essence(single.present));
          if (isStuck(rewrite)) return void assert.deepEqual(outcome, rewrite.cause);
          fired.add(rewrite.rule.name);
        }
      });
      fc.assert(property, cases(100));
      assert.deepEqual(
        language.rules.map(({ name }) => name).filter((name) => !fired.has(name)),
        [],
      );
    });

    it('can be shown at every step', () =>
      fc.assert(
        fc.property(programs.filter(runs), (text) =>
          assert.doesNotMatch(JSON.stringify(stepsOf(language, text)), /undefined/),
        ),
        cases(20),
      ));

    it('are accepted, once damaged, exactly when the stepped parser accepts them', () => {
      const vocabulary = [...language.lexicon.keywords, ...language.lexicon.symbols, 'a', '1'];
      const property = fc.property(mutated(fc.sample(programs, { seed: 1, numRuns: 30 }), vocabulary), (text) => {
        const checked = checkText(text, { language });
        diagnosticsOf(new Document(checked));
        const wrong = checked.analysis.diagnostics.filter(({ code }) => isSyntaxProblem(code) && code !== 'bad-target');
        fc.pre(!wrong.some(({ code }) => code.startsWith('too-')));
        assert.equal(wrong.length === 0, parsingOf(scanningOf(checked)).accepted);
      });
      fc.assert(property, cases(200));
    });
  });
}

it("a described language's hot loop has generated code for all its rewrites", () => {
  const program = load(
    wordy,
    inWordy('i: integer; sum: real := 0', 'for i := 1 to 99 do if i < 50 then sum := sum + i'),
  );
  const inLoop = program.instructions.filter(({ loop, index }) => loop && index >= loop.again);
  assert.deepEqual([inLoop.length, inLoop.filter((each) => !isEmitted(each))], [8, []]);
});
