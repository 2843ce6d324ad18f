import assert from 'node:assert/strict';
import { Label } from '../../core/comparison/results/label';
import { textDifferences } from '../../core/comparison/results/text-difference';

describe("reading another interpreter's output", () => {
  it('finds names with their values, and takes no program for them', () => {
    const bindings = Label.PLAIN.bindingsIn('x := 1\nx : IDENTIFIER\ny = 2 + 3\nx = 2\n{"x": "3", max=-4.0}');
    assert.deepEqual(
      bindings.map(({ name, value }) => `${name} ${value}`),
      ['x 2', 'x 3', 'max -4.0'],
    );
  });

  for (const [expected, got, found] of [
    ['A=0.333333\n', 'A = 0.3333333333333333', ''],
    ['A=0.666667 B=2.000000', 'A=0.67  B=2', ''],
    ['A=3628800.000000', 'A=3.6288e+06', ''],
    ['A=-0.000000', 'A=0', ''],
    ['true\n1\n', '\nTrue \n\n1', ''],
    ['1\n2\n', '12', 'line-ends'],
    ['2.5\n3.5\n', '2.53.5', 'line-ends'],
    ['12', '1\n2', 'no-line-end'],
    ['1 2', '12', 'spaces'],
    ['10', '10.0', 'whole-numbers'],
    ['A=3.400000', 'A=3', 'Output line 1 is "A=3", expected "A=3.400000".'],
    ['A=0.666667', 'A=0.66', 'Output line 1 is "A=0.66", expected "A=0.666667".'],
    ['1.5 2.5', '1.5', 'Output line 1 is "1.5", expected "1.5 2.5".'],
    ['1\n2\n', '1\n', 'Output line 2 is missing, expected "2".'],
    ['1\n', '1\n2\n', 'Output line 2 is "2", expected nothing more.'],
    ['2\n7\n', '2.25\n7\n', 'Output line 1 is "2.25", expected "2".'],
    ['25\n7\n', '2\n7\n', 'Output line 1 is "2", expected "25".'],
    ['ab', 'a b', 'Output line 1 is "a b", expected "ab".'],
    ['a', 'A', 'Output line 1 is "A", expected "a".'],
  ] as const) {
    it(`finds ${found || 'nothing'} in ${JSON.stringify(got)} for ${JSON.stringify(expected)}`, () =>
      assert.equal(
        textDifferences(expected, got)
          .map(({ detail, explanation }) => detail ?? explanation)
          .join(),
        found,
      ));
  }
});
