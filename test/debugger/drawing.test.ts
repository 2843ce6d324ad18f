import assert from 'node:assert/strict';
import { pictureOf } from '../../core/views/step-view';
import type { Twig } from '../../core/views/tree-view';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

const all = (twig: Twig): Twig[] => [twig, ...twig.children.flatMap(all)];

describe('the drawing of a very long call', () => {
  it('folds the arguments far before the redex, and opens them a few at a time', () => {
    const { core } = new Session('shank', shankStart('variables x : integer', `Write ${'1, '.repeat(200_000)}x`));
    const argumentsWith = (opened: string[]) =>
      all(pictureOf(core, opened).tree!).find(({ children }) => children.some(({ isRedex }) => isRedex))!.children;
    const drawn = argumentsWith([]);
    assert.deepEqual([drawn[0].folded, drawn.length, drawn.at(-1)!.label], ['more', 102, 'x']);
    assert.equal(argumentsWith([drawn[0].key]).length, 114);
  });
});
