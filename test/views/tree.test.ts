import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Prediction } from '../../core/views/prediction';
import { type Container, scopesOf } from '../../core/views/scopes';
import { pictureOf } from '../../core/views/step-view';
import type { Twig } from '../../core/views/tree-view';
import { unroll } from '../support/cli';
import { fileWith } from '../support/files';
import { DIALECTS } from '../support/dialects';
import { cases, INPUT, PROGRAMS } from '../support/generators';
import { shankStart } from '../support/programs';
import { Session } from '../support/session';

const all = (twig: Twig): Twig[] => [twig, ...twig.children.flatMap(all)];

/** Statements go by the variable that they store into, a copy is in square brackets, and a clone in angle ones. */
function shapeOf({ label, children, copy }: Twig): string {
  const clone = children.find(({ isClone }) => isClone);
  const text = label.startsWith(';')
    ? `(${children.map(shapeOf).join(' ; ')})`
    : label === ':='
      ? children[0].label
      : label + (clone ? `<${clone.label}>` : '');
  return copy ? `[${text}]` : text;
}

const at = (language: string, text: string, step: number) => new Session(language, text).move({ kind: 'seek', step });
const shapeAt = (language: string, text: string, step: number) =>
  shapeOf(pictureOf(at(language, text, step).core).tree!);

const LOOP = 'c := 1; while c do x := 1; c := 0 endwhile; b := 2';

describe('the true tree', () => {
  it("of Limp has the description's binary ';', at every step of a loop", () => {
    assert.deepEqual(
      [0, 1, 2, 3, 4, 5, 6].map((step) => shapeAt('limp', LOOP, step)),
      [
        '((c ; while) ; b)',
        '(while ; b)',
        '(while<c> ; b)',
        '(while<1> ; b)',
        '(([(x ; c)] ; while) ; b)',
        '(([c] ; while) ; b)',
        '(while ; b)',
      ],
    );
  });

  it("keeps an inner loop's copy within the outer one's", () => {
    const nested = 'while 1 do while 2 do x := 1 endwhile; y := 1 endwhile';
    assert.equal(shapeAt('limp', nested, 4), '([(([x] ; while) ; y)] ; while)');
  });

  it('has lists in the other languages, where the copy is one subtree too', () => {
    const text = 'LOOP L: A := 1; B := 2; C := 3 REPEAT; D := 4 .';
    assert.match(shapeAt('descartes', text, 1), /^\(\[\(A ; B ; C\)\] ; LOOP.* ; D\)$/);
  });

  it('folds a long chain, and says how much is folded', () => {
    const labels = all(pictureOf(at('limp', `x := 0${'; x := 1'.repeat(999)}`, 0).core).tree!).map(
      ({ label }) => label,
    );
    assert.ok(labels.length < 20);
    assert.deepEqual([labels[0], labels.at(-1)], ['; ×997', '… 997 more']);
  });

  it('is in the Program scope, with the copy marked and the clone apart', () => {
    const outline = (contents: Container, depth = 0): string[] =>
      contents
        .entries()
        .flatMap(({ name, children }) => [
          '  '.repeat(depth) + name,
          ...(children && name.startsWith(';') ? outline(children, depth + 1) : []),
        ]);
    const scopeAt = (step: number) => {
      const { core } = at('limp', LOOP, step);
      return outline(scopesOf(core, core.innermost, new Prediction())[2].contents);
    };
    assert.deepEqual(scopeAt(3), [';', '  while', '  :=', '1 (clone of the condition)']);
    assert.deepEqual(scopeAt(4), [
      ';',
      '  ;',
      '    ; (unrolled: while c · pass 1)',
      '      :=',
      '      :=',
      '    while',
      '  :=',
    ]);
  });

  it('is what unroll tree prints, while its JSON keeps a chain as one node', () => {
    const path = fileWith('a.limp', 'skip; skip; skip');
    assert.equal(unroll(['tree', path]).stdout, ';\n├─ ;\n│  ├─ skip\n│  └─ skip\n└─ skip\n');
    assert.equal(JSON.parse(unroll(['tree', '--json', path]).stdout)[0].children.length, 3);
    const long = unroll(['tree', fileWith('a.limp', `skip${'; skip'.repeat(19)}`)]).stdout;
    assert.deepEqual([long.split('\n')[0], long.match(/skip/g)!.length], ['; ×19, nested to the left', 20]);
  });

  for (const { id: language, key } of DIALECTS) {
    it(`of generated ${key} programs shows the redex once, under keys that differ`, () => {
      const property = fc.property(PROGRAMS[key], (text) => {
        const session = new Session(language, text, { input: INPUT });
        for (let step = 0; step < 40 && session.state.rule; step++, session.move({ kind: 'seek', step })) {
          const twigs = all(pictureOf(session.core).tree!);
          assert.equal(twigs.filter(({ isRedex }) => isRedex).length, 1);
          assert.equal(new Set(twigs.map(({ key }) => key)).size, twigs.length);
          if (language === 'limp')
            for (const { label, children, folded } of twigs)
              if (label.startsWith(';') && !folded) assert.equal(children.length, 2);
        }
      });
      fc.assert(property, cases(10));
    });
  }
});

describe("the author's parentheses", () => {
  const TEXT = 'a := 5; b := 3; x := (a - b) + (b - a)';

  it('stay in the view until what they hold is a value', () => {
    const textAt = (step: number) =>
      pictureOf(at('limp', TEXT, step).core)
        .text[0].segments.map(({ text }) => text)
        .join('');
    assert.deepEqual([2, 4, 5].map(textAt), ['x := (a - b) + (b - a)', 'x := (5 - 3) + (b - a)', 'x := 2 + (b - a)']);
  });

  it('stay in handouts, and stay out of the released JSON', () => {
    const path = fileWith('a.limp', TEXT);
    for (const format of ['text', 'markdown'])
      assert.match(unroll(['trace', path, '--format', format]).stdout, /\(5 - b\) \+ \(b - a\)/);
    assert.doesNotMatch(unroll(['trace', path, '--format', 'json']).stdout, /\(/);
    assert.equal(at('limp', TEXT, 2).state.program, 'x := a - b + b - a');
  });
});

describe('the drawing of a very long call', () => {
  it('folds the arguments far before the redex, and opens them a few at a time', () => {
    const { core } = new Session('shank', shankStart('variables x : integer', `Write ${'1, '.repeat(200_000)}x`));
    const argumentsWith = (opened: string[]) =>
      all(pictureOf(core, { opened }).tree!).find(({ children }) => children.some(({ isRedex }) => isRedex))!.children;
    const drawn = argumentsWith([]);
    assert.deepEqual([drawn[0].folded, drawn.length, drawn.at(-1)!.label], ['more', 102, 'x']);
    assert.equal(argumentsWith([drawn[0].key]).length, 114);
  });
});
