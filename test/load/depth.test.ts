import assert from 'node:assert/strict';
import { drawn, runCapped as run } from '../support/cli';
import { DEEP } from '../support/deep-programs';
import { fileWith } from '../support/files';

describe('the deepest tree', () => {
  for (const [what, [extension, textFor]] of Object.entries(DEEP)) {
    it(`shows ${what} at that depth`, () => {
      for (const command of [['trace', '--to', '3'], ['trace', '--from', '995', '--to', '1002'], ['tree']])
        assert.equal(run(extension, textFor(1000), command).status, 0);
    });

    it(`is folded at the greatest depth: ${what}`, () => {
      const file = fileWith(`a.${extension}`, textFor(1000));
      assert.match(drawn(file, '--step 1'), /← redex/);
      assert.match(drawn(file, '--step 990 --format svg'), /#ead5f7/);
      assert.match(drawn(file, '--derivation --format latex --fragment'), /dashed/);
    });
  }
});
