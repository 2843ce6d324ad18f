// A construct that rewrites into others needs one file, and then has the whole debugger.
// test/properties/rewriting.test.ts also holds it against literal rewriting, and the fast path against single rewrites.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { pictureOf } from '../../core/views/step-view';
import { Session } from '../support/session';

const LOOP = 'while n do n := n - 1 endwhile';
const start = (text = 'n := 2;\nwhile n do\n  n := n - 1\nendwhile;\nr := 7') => new Session('textbook-limp', text);

describe("the textbook's while", () => {
  it('is known, outside the languages, only to its node type, its own file and the table', () => {
    const naming = ['core', 'host', 'adapter', 'server', 'cli', 'extension', 'view']
      .flatMap((folder) =>
        readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll('\\', '/')),
      )
      .filter((file) => !file.startsWith('core/languages/'))
      .filter((file) => /\.tsx?$/.test(file) && /textbook/i.test(readFileSync(file, 'utf8')));
    assert.deepEqual(naming.sort(), [
      'core/machine/constructs/index.ts',
      'core/machine/constructs/textbook-while.ts',
      'core/syntax/tree.ts',
    ]);
  });

  it('unfolds into an if, whose own rules do the rest', () => {
    const session = start(`n := 1; ${LOOP}`);
    const steps = [];
    for (session.type(':step'); session.state.rule; session.type(':step'))
      steps.push([session.state.program, session.state.rule]);
    assert.deepEqual(steps, [
      [LOOP, 'while-unfold'],
      [`if n then n := n - 1; ${LOOP} else skip endif`, 'lookup'],
      [`if 1 then n := n - 1; ${LOOP} else skip endif`, 'if-true'],
      [`n := n - 1; ${LOOP}`, 'lookup'],
      [`n := 1 - 1; ${LOOP}`, 'subtract'],
      [`n := 0; ${LOOP}`, 'assign'],
      [LOOP, 'while-unfold'],
      [`if n then n := n - 1; ${LOOP} else skip endif`, 'lookup'],
      [`if 0 then n := n - 1; ${LOOP} else skip endif`, 'if-false'],
      ['skip', 'skip'],
    ]);
  });

  it("stops once a pass at the loop's line, in both directions", () => {
    const session = start();
    session.breakAt('source', { line: 2 });
    assert.deepEqual(session.stops('continue'), [1, 7, 13]);
    assert.deepEqual(session.stops('reverse'), [13, 7, 1]);
  });

  it('steps over what it has become as one statement, and out of the loop', () => {
    assert.deepEqual(start().stops('next'), [1, 4, 7, 10, 13, 17]);
    const session = start().move({ kind: 'seek', step: 10 });
    assert.deepEqual(session.frames, ['while n · pass 2', 'program']);
    assert.equal(session.move('out').state.program, 'r := 7');
  });

  it('marks the body as the copy, and draws every node under a key of its own', () => {
    const session = start().move({ kind: 'seek', step: 4 });
    assert.deepEqual(
      pictureOf(session.core).text.map(({ copy }) => copy),
      ['while n · pass 1', undefined, undefined],
    );
    const twigsOf = (twig: any): any[] => [twig, ...twig.children.flatMap(twigsOf)];
    const twigs = twigsOf(pictureOf(session.move({ kind: 'seek', step: 2 }).core).tree);
    assert.equal(twigs.map(({ label }) => label).join(' '), '; if n ; := n - n 1 while n := n - n 1 skip := r 7');
    assert.equal(new Set(twigs.map(({ key }) => key)).size, twigs.length);
  });

  it('is the guard of what its body stores', () => {
    assert.match(start().move('continue').type(':why n'), /n := n - 1 ran because n was 1, at line 2/);
  });

  it('is proved endless', () => {
    const session = start('n := 1; while n do skip endwhile').move('continue');
    assert.equal(session.reason, 'endless-loop');
    assert.match(session.printed.stderr, /The loop 'while n' never ends/);
  });

  it('stays at the same pass when the program is edited', () => {
    const session = start().move({ kind: 'seek', step: 10 }).reload('n := 5;\nwhile n do\n  n := n - 1\nendwhile');
    assert.deepEqual([session.frames[0], session.state.memory], ['while n · pass 2', { n: '4' }]);
  });
});
