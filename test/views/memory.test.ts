import assert from 'node:assert/strict';
import { type Choices, pictureOf } from '../../core/views/step-view';
import { example } from '../support/files';
import { Session } from '../support/session';
import { LONG_ARRAY, RECURSION } from '../support/view-programs';

const pictureAt = (text: string, step: number, choices?: Choices) =>
  pictureOf(new Session('shank', text).move({ kind: 'seek', step }).core, choices);

describe('memory as a diagram', () => {
  it('folds the middle of a deep recursion, and unfolds it from both ends', () => {
    const depths = (choices?: Choices) => pictureAt(RECURSION, 75, choices).calls.map(({ depth }) => depth);
    assert.deepEqual(depths(), [0, 1, 11, 12, 13]);
    assert.deepEqual(depths({ moreCalls: 2 }), [0, 1, 2, 3, 9, 10, 11, 12, 13]);
  });

  it('says what each call waits for, and shows the rest of a chosen one', () => {
    const { calls } = pictureAt(RECURSION, 75);
    assert.deepEqual(
      [calls[0].waitsFor, calls[3].waitsFor, calls[4].waitsFor],
      [{ call: 'sum 12, var answer', line: 10 }, { call: 'sum n - 1, var rest', line: 6 }, undefined],
    );
    const { text, waitingAt } = pictureAt(RECURSION, 75, { call: calls[3].serial });
    assert.deepEqual(
      [waitingAt!.line, ...text.map(({ segments }) => segments.map((each) => each.text).join(''))],
      [6, 'sum n - 1, var rest', 'total := rest + n', 'end'],
    );
  });

  it("points a var parameter at its caller's variable or element", () => {
    const [caller, callee] = pictureAt(RECURSION, 75).calls.slice(-2);
    assert.deepEqual([callee.variables[1].standsFor, callee.variables[1].storage], ['rest', caller.variables[2].place]);
    const [start, bump] = pictureAt(LONG_ARRAY, 3).calls;
    const element = start.variables[0].elements!.find(({ place }) => place === bump.variables[0].storage);
    assert.deepEqual([bump.variables[0].standsFor, element!.index], ['a[3000]', 3000]);
  });

  it('keeps a folded call in sight when the running one points into it', () => {
    const text =
      'define f(n : integer; var r : integer)\nvariables own : integer\n  if n = 5 then\n    f n + 1, var own\n  elsif n < 20 then\n    f n + 1, var r\n  else\n    r := 1 / 0\ndefine start()\nvariables r : integer\n  f 1, var r';
    assert.deepEqual(
      pictureAt(text, 9999).calls.map(({ depth }) => depth),
      [0, 1, 5, 18, 19, 20],
    );
  });

  it('shows the page of the last store, with that cell alone marked, or the page that is asked for', () => {
    const [array] = pictureAt(LONG_ARRAY, 2).calls[0].variables;
    assert.deepEqual(array.page, { low: 1, high: 5000, at: 3000, first: 2981, last: 3000 });
    assert.deepEqual(
      array.elements!.filter(({ changed }) => changed).map(({ name, value }) => [name, value]),
      [['a[3000]', '7']],
    );
    const [turned] = pictureAt(LONG_ARRAY, 2, { pages: { [array.storage]: -9 } }).calls[0].variables;
    assert.deepEqual([turned.page!.first, turned.elements!.length, turned.elements!.at(-1)!.index], [1, 21, 3000]);
  });

  it('marks the element that is stored through a var parameter', () => {
    const [values] = pictureAt(example('shank/sort.shank'), 136).calls[0].variables;
    assert.deepEqual(
      values.elements!.filter(({ changed }) => changed).map(({ index }) => index),
      [2],
    );
  });
});
