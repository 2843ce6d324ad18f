import assert from 'node:assert/strict';
import { useAdapters } from '../support/adapter';
import { eventually } from '../support/polling';

describe('Predict, in the debugger', () => {
  const { debug } = useAdapters();

  it('keeps the result out of the Step scope', async () => {
    const client = await debug('a.limp', 'x := 61 * 7');
    await client.move('unroll/predict', { on: true });
    assert.deepEqual(await client.values('Step'), { step: '0', redex: '61 * 7', becomes: '(hidden by Predict)' });
  });

  it('tells of a failing step only when it is tried', async () => {
    const client = await debug('a.limp', 'x := 0;\ny := 5 / x');
    await client.move('unroll/predict', { on: true });
    await client.move('stepIn');
    const stop = await client.move('stepIn');
    assert.deepEqual([stop.reason, stop.description], ['step', '5 / 0 · step 2']);
    assert.doesNotMatch(JSON.stringify([await client.frames(), await client.values('Step')]), /zero|error|rule/i);
    assert.equal((await client.move('stepIn')).reason, 'exception');
    assert.match((await client.values('Step')).error, /Division by zero/);
  });
});

describe("a run's length", () => {
  const { debug } = useAdapters();

  it('is a proof, for an endless loop', async () => {
    const client = await debug('a.limp', 'x := 1; while x do skip endwhile');
    await eventually(async () =>
      assert.match((await client.ask('unroll/extent')).endless.proof, /The loop 'while x' never ends/),
    );
  });
});
