import assert from 'node:assert/strict';
import fc from 'fast-check';
import { characterCount, charactersBetween, compareText } from '../../core/languages/shank/characters';
import { cases } from '../support/generators';

const characters = fc.array(fc.constantFrom('a', 'é', '\ufe0f', '😀', '𝕏'), { maxLength: 90, size: 'max' });

describe("Shank's text", () => {
  it('is counted and cut by characters', () => {
    const property = fc.property(characters, fc.nat(90), fc.nat(90), (all, a, b) => {
      const [start, end] = [Math.min(a, b, all.length), Math.min(Math.max(a, b), all.length)];
      assert.equal(characterCount(all.join('')), all.length);
      assert.equal(charactersBetween(all.join(''), start, end), all.slice(start, end).join(''));
    });
    fc.assert(property, cases(200));
  });

  it('is ordered by code points, as UTF-8 is by bytes', () => {
    const property = fc.property(characters, characters, characters, (common, ...ends) => {
      const [a, b] = ends.map((end) => [...common, ...end.slice(0, 2)].join(''));
      assert.equal(Math.sign(compareText(a, b)), Buffer.compare(Buffer.from(a), Buffer.from(b)));
    });
    fc.assert(property, cases(200));
  });
});
