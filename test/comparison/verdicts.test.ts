import assert from 'node:assert/strict';
import { SUITES } from '../../core/comparison';
import { ENDINGS, ERRORS, LABELS, OPENINGS, type Student, TRACES } from '../support/student';
import { FAULTS } from '../support/student/faults';
import { findingsIn, judged } from '../support/student/judging';
import { TOKEN_LAYOUTS, TREE_LAYOUTS } from '../support/student/syntax';

const each = (name: string, choices: object) =>
  (Array.isArray(choices) ? choices : Object.keys(choices)).map((choice) => ({ [name]: choice }));

const COMMON = [...each('opening', OPENINGS), ...each('errors', ERRORS), { ending: 'a trailer' }];

const HABITS = {
  scan: [...COMMON, ...each('tokens', TOKEN_LAYOUTS)],
  parse: [...COMMON, ...each('tree', TREE_LAYOUTS)],
  run: [
    ...COMMON,
    ...each('label', LABELS),
    ...each('ending', ENDINGS),
    ...each('chatty', TRACES),
    { echoes: true },
    { echoes: true, opening: 'a prompt' },
  ],
};

describe('a right interpreter', () => {
  for (const { id: suite } of SUITES) {
    for (const [phase, habits] of Object.entries(HABITS)) {
      it(`of ${suite} agrees everywhere in the phase ${phase}, whatever its layout`, async () => {
        for (const habit of habits) {
          const results = await judged({ suite, phase, ...habit } as Student);
          assert.deepEqual([habit, findingsIn(results)], [habit, {}]);
          assert.ok(results.length >= 7 && results.every(({ verdict }) => verdict === 'agrees'));
        }
      });
    }
  }
});

describe('a planted fault', () => {
  for (const { causes, ...student } of FAULTS) {
    it(`${student.fault}, in the phase ${student.phase} of ${student.suite}, gives just ${causes}`, async () => {
      const results = await judged(student);
      const findings = findingsIn(results);
      assert.deepEqual(Object.keys(findings).sort(), causes.toSorted(), JSON.stringify(findings, undefined, 2));
      assert.deepEqual(
        results.filter(({ verdict }) => verdict === 'unreadable'),
        [],
      );
    });
  }
});
