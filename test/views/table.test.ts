import assert from 'node:assert/strict';
import type { Grain } from '../../core/run';
import { complete } from '../../core/timeline/task';
import { tablePart } from '../../core/views/table/rows';
import { example } from '../support/files';
import { Session } from '../support/session';
import { many } from '../support/view-programs';

const tableAt = (language: string, text: string, grain: Grain, around: number) =>
  complete(tablePart(new Session(language, text).core.timeline, grain, { around }));

describe('the trace table', () => {
  it('marks what each pass changes, wherever its window begins', () => {
    for (const around of [1499, 1500, 1501, 3000, 4500]) {
      const { rows } = tableAt('limp', 'k := 7; n := 2000; while n do n := n - 1 endwhile', 'pass', around);
      assert.ok(rows.length > 100);
      for (const { from, step, cells } of rows)
        assert.deepEqual([step - from, cells.filter(({ changed }) => changed).map(({ name }) => name)], [6, ['n']]);
    }
  });

  it('has the row of a long pass, from its middle', () => {
    const text = `n := 2; while n do ${'x := 1; '.repeat(30_000)}n := n - 1 endwhile`;
    const { rows } = tableAt('limp', text, 'pass', 15_000);
    const row = rows.find(({ from, step }) => from <= 15_000 && step > 15_000)!;
    assert.deepEqual([row.from, row.step, row.heading], [1, 30_007, 'while n · pass 1']);
  });

  it('has columns for the variables that are used nearest, and counts the rest', () => {
    const { columns, omitted } = tableAt('limp', many(200, (at) => `v${at} := 1`).join(';'), 'rewrite', 100);
    assert.deepEqual(
      [columns.length, columns.includes('v100'), columns.includes('v0'), omitted],
      [12, true, false, 188],
    );
  });

  it("puts the running function first, and keeps a caller's columns filled during a call", () => {
    const { rows, columns, headings } = tableAt('shank', example('shank/sort.shank'), 'rewrite', 135);
    assert.deepEqual([...new Set(headings.map(({ owner }) => owner))], ['swap', 'start', 'sort']);
    const { cells } = rows.find(({ step }) => step === 136)!;
    assert.equal(cells.length, columns.length);
    assert.deepEqual(
      cells.filter(({ changed }) => changed).map(({ name, value }) => `${name} ${value}`),
      ['a 6', 'values [3, 6, 6, 10, 2]'],
    );
  });
});
