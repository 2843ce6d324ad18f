import assert from 'node:assert/strict';
import { checkText, programOf } from '../../core/languages/loading';
import { remainingText } from '../../core/run/remaining-text';
import { startRun } from '../../core/run/start';
import { complete } from '../../core/timeline/task';
import { shankStart } from '../support/programs';

/** A Shank loop, made to count down. */
function countingDown(from: number, to: number) {
  const text = shankStart('variables i : integer', `for i from ${from} to ${to}`, '  Write i');
  const checked = checkText(text, { language: 'shank' });
  Object.assign(checked.analysis.tree.entry!.body.statements[0], { direction: 'down' });
  return startRun(programOf(checked)!, { seed: 1, input: '' }, () => {}, { eager: true });
}

describe('a for that only counts down', () => {
  for (const [from, to, output] of [
    [1, -1, '1\n0\n-1\n'],
    [2, 2, '2\n'],
    [1, 2, ''],
  ] as const)
    it(`prints ${JSON.stringify(output)} from ${from} to ${to}`, () => {
      const timeline = countingDown(from, to);
      assert.equal(complete(timeline.seek(100)), 'end');
      assert.equal(timeline.present.outputTail, output);
    });

  it('leaves the count that is one less', () => {
    const timeline = countingDown(2, 2);
    complete(timeline.seek(1));
    assert.match(remainingText(timeline.program, timeline.present), /^Write i; for i from 1 to 2 /);
  });
});
