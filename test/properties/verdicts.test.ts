import assert from 'node:assert/strict';
import fc from 'fast-check';
import { referenceFor, SUITES } from '../../core/comparison';
import { PHASES } from '../../core/debugger';
import { cases, PROGRAMS } from '../support/generators';
import { answerOf, type Student } from '../support/student';
import { FAULTS } from '../support/student/faults';
import { findingsIn, judged, judgedOn, suiteOf } from '../support/student/judging';
import { layouts, oneOf } from '../support/student/layouts';

const RIGHT = SUITES.flatMap(({ id }) => PHASES.map((phase) => ({ suite: id, phase, fault: undefined, causes: [] })));

/** Whether the fault shows on a program, by the plainest layout. */
function shows({ suite, phase, fault }: Student, text: string, input = '') {
  const [faulty, right] = [fault, undefined].map((each) => answerOf({ suite, phase, fault: each }, { text, input }));
  return JSON.stringify(faulty) !== JSON.stringify(right);
}

describe('the verdicts of compare', () => {
  it('are true of every mix of a layout and a fault', () =>
    fc.assert(
      fc.asyncProperty(layouts, oneOf([...RIGHT, ...FAULTS]), async (layout, { causes, ...planted }) => {
        const results = await judged({ ...layout, ...planted });
        const findings = findingsIn(results);
        assert.deepEqual(Object.keys(findings).sort(), causes.toSorted(), JSON.stringify(findings, undefined, 2));
        // A habit shows on programs that agree, once it is met.
        const hasHabit = results.some(({ kind }) => kind === 'habit' || kind === 'form');
        for (const { sample, verdict } of hasHabit ? [] : results) {
          if (verdict !== 'blocked')
            assert.deepEqual(
              [sample.name, verdict],
              [sample.name, shows(planted, sample.text, sample.input) ? 'differs' : 'agrees'],
            );
        }
      }),
      cases(30),
    ));

  for (const suite of ['limp', 'cs280', 'descartes']) {
    it(`accuse no right interpreter of ${suite} on generated programs`, () =>
      fc.assert(
        fc.asyncProperty(layouts, oneOf([...PHASES]), PROGRAMS[suite], async (layout, phase, text) => {
          const { status } = referenceFor(text, suiteOf(suite).language, { phase, settings: { seed: 1, input: '' } });
          fc.pre(status !== 'limit');
          const { verdict, explanation } = await judgedOn({ ...layout, suite, phase }, text);
          assert.ok(verdict === 'agrees' || verdict === 'unreadable', explanation);
        }),
        cases(12),
      ));
  }
});
