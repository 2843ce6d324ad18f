import assert from 'node:assert/strict';
import { SUITES, Syllabus } from '../../core/comparison';
import { PHASES } from '../../core/debugger';
import { LANGUAGES } from '../../core/languages';
import { suiteOf } from '../support/student/judging';

describe('the built-in programs of compare', () => {
  for (const { id, name, rules } of LANGUAGES) {
    it(`cover every rule of ${name}`, () => {
      const covered = new Set(suiteOf(id).samples.run.flatMap(({ rule }) => rule ?? []));
      assert.deepEqual([...covered].sort(), rules.map((rule) => rule.name).sort());
    });
  }

  for (const suite of SUITES) {
    for (const phase of PHASES) {
      it(`for the phase ${phase} of ${suite.id} need only earlier ones, and no firm one needs a ruling`, () => {
        const syllabus = new Syllabus(suite, { phase });
        const names = syllabus.samples.map(({ name }) => name);
        assert.equal(new Set(names).size, names.length);
        for (const [at, sample] of syllabus.samples.entries()) {
          const { name, needs = [], basis, point } = sample;
          assert.deepEqual([name, needs.filter((need) => !names.slice(0, at).includes(need))], [name, []]);
          const rulings = syllabus
            .allNeeds(sample)
            .filter((need) => need.basis === 'ruling' && basis === 'description');
          assert.deepEqual([name, rulings.map((need) => need.name)], [name, []]);
          const isMistake = /is (?:an|a syntax|a type) error|no unary|must (?:start|end)/.test(point);
          assert.deepEqual([name, syllabus.referenceOf(sample).status !== 'finished'], [name, isMistake]);
        }
      });
    }
  }

  it('rest on the description only where that demands their result', () => {
    const basisOf = (path: string) => {
      const [suite, name] = path.split('/');
      return suiteOf(suite).samples.run.find((sample) => sample.name === name)!.basis;
    };
    const described = ['cs280/empty-statements', 'cs280/signed-constant', 'cs280/signs', 'limp/no-booleans'];
    const ruled = ['shank/return', 'shank/overflow', 'cs280/overflow', 'limp/division-by-zero', 'descartes/no-chains'];
    assert.deepEqual(
      described.filter((path) => basisOf(path) !== 'description'),
      [],
    );
    assert.deepEqual(
      ruled.filter((path) => basisOf(path) !== 'ruling'),
      [],
    );
  });
});
