import assert from 'node:assert/strict';
import { load, shankStart } from '../support/programs';

/** Each instruction's token, behind those of the instructions that it counts as its operands'. */
function withOperands(language: string, text: string) {
  const { instructions } = load(language, text);
  return instructions.map(({ first, index }) =>
    instructions
      .slice(first, index + 1)
      .map(({ token }) => token.text)
      .join(' '),
  );
}

describe("the instructions of a rewrite's operands", () => {
  it('reach back to its first operand, and not into a neighbour', () =>
    assert.deepEqual(withOperands('limp', 'x := 1; y := (x + 2) * (3 - x)'), [
      ':=',
      'x',
      'x +',
      'x',
      'x -',
      'x + x - *',
      'x + x - * :=',
    ]));

  it('are those of the condition for a choice, and none of them for its body', () =>
    assert.deepEqual(withOperands('limp', 'if x - 1 then y := x else skip endif'), [
      'x',
      'x -',
      'x - if',
      'x',
      'x :=',
      'skip',
    ]));

  it('hold both sides of a short-circuit', () => {
    const listed = withOperands('shank', shankStart('variables p, q : boolean', 'p := p and not q'));
    assert.equal(
      listed.find((each) => each.endsWith(':=')),
      'p and q not :=',
    );
  });
});
