import assert from 'node:assert/strict';
import { drawn, unrollInThread } from '../support/cli';
import { nested } from '../support/deep-programs';
import { example, EXAMPLES, fileWith } from '../support/files';
import { checkText } from '../../core/languages';
import { parsingOf, scanningOf } from '../../core/grammar';
import { derivationTree, treeSvg } from '../../core/handouts';

const tree = (input: string, words = '') =>
  unrollInThread(['tree', '-', ...words.split(' ').filter(Boolean)], { input });
const lines = (...all: string[]) => `${all.join('\n')}\n`;
const labelsIn = (svg: string) => [...svg.matchAll(/<text [^>]*>([^<]*)</g)].map(([, text]) => text);

const COUNTDOWN = 'n := 1; while n do n := 0; skip endwhile';

describe('unroll tree --step', () => {
  it('marks the redex in the clone of a condition', () =>
    assert.match(tree(COUNTDOWN, '--step 2').stdout, /^while\n├─ n\n├─ n {2}\(clone\) {2}← redex\n└─ ;\n/));

  it('keeps an unrolled body together', () =>
    assert.ok(
      tree(COUNTDOWN, '--step 4').stdout.startsWith(
        lines(
          ';',
          '├─ ;  (unrolled: pass 1)',
          '│  ├─ :=  ← redex',
          '│  │  ├─ n',
          '│  │  └─ 0',
          '│  └─ skip',
          '└─ while',
        ),
      ),
    ));

  it('shows the rest of the running call, and which arguments are var', () =>
    assert.equal(
      tree(example('shank/factorial.shank'), '--step 7').stdout.split('├─ :=')[0],
      lines(';', '├─ factorial', '│  ├─ -  ← redex', '│  │  ├─ 3', '│  │  └─ 1', '│  └─ result  (var)'),
    ));

  it('takes input and --set', () => {
    const file = fileWith('a.desc', 'READ A; C := A + B .');
    const { stdout } = unrollInThread(['tree', file, '--step', '3', '--set', 'B=5'], { input: '7' });
    assert.match(stdout, /\+ {2}← redex\n.*7.*\n.*5/);
  });

  it('goes up to the last step, and no further', () => {
    assert.equal(tree('x := 1 + 1', '--step 2').stdout, '(nothing)\n');
    const { status, stdout, stderr } = tree('x := 1 + 1', '--step 3');
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /no step 3, since the run ends after 2 steps/);
  });

  it('draws a redex that will fail, and reports the failure past it', () => {
    assert.match(tree('x := 1 / 0', '--step 0').stdout, /\/ {2}← redex/);
    const { status, stdout, stderr } = tree('x := 1 / 0', '--step 1');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /:1:8: error/);
  });

  it('goes far into an endless loop, within the limits', () => {
    assert.match(tree('while 1 do skip endwhile', '--step 3000002').stdout, /pass 1,000,001/);
    assert.equal(tree('while 1 do skip endwhile', '--step 100 --max-steps 9').status, 3);
  });
});

describe('unroll tree --derivation', () => {
  it("has the grammar's own rules", () => {
    const { stdout } = tree('1 * 2 * a', '--derivation');
    const under = [
      '├─ element',
      '│  └─ NUMBER 1',
      '├─ *',
      '├─ element',
      '│  └─ NUMBER 2',
      '├─ *',
      '└─ element',
      '   └─ IDENTIFIER a',
    ];
    assert.equal(
      stdout,
      lines('expression', '└─ term', '   └─ factor', '      └─ piece', ...under.map((line) => ' '.repeat(9) + line)),
    );
  });

  it('shows an empty production', () => assert.match(tree('A := 1 .', '--derivation').stdout, /stmt-tail\n.*└─ ε\n/));

  it('grows with the steps of the parse', () => {
    assert.equal(tree('A := 1 .', '--derivation --step 0').stdout, 'prog  ← top of the stack\n');
    assert.equal(
      tree('A := 1 .', '--derivation --step 1').stdout,
      lines('prog', '├─ stmt-list  ← top of the stack', '└─ PERIOD  (to come)'),
    );
    assert.doesNotMatch(tree('A := 1 .', '--derivation --step 21').stdout, /←|to come/);
    assert.match(tree('A := 1 .', '--derivation --step 22').stderr, /parse ends after 21 steps/);
  });

  it('stops at a mistake', () => {
    const { status, stdout, stderr } = tree('READ 1 .', '--lang descartes --derivation');
    assert.equal(status, 1);
    assert.match(stdout, /ID {2}← top of the stack/);
    assert.match(stderr, /:1:6: error/);
    assert.equal(tree('READ 1 .', '--lang descartes --derivation --step 2').status, 0);
  });

  it('never shows an extra nonterminal', () => {
    for (const { language, text } of EXAMPLES) {
      const parsing = parsingOf(scanningOf(checkText(text, { language })));
      for (const position of [1, 2, 3, 10, 31, 57, parsing.length]) {
        const labels = labelsIn(treeSvg(derivationTree(parsing, Math.min(position, parsing.length))));
        assert.ok(labels.length > 0 && labels.every((label) => !/^[a-z]+\.\d+$/i.test(label)), labels.join(' '));
      }
    }
  });
});

describe('a tree in SVG', () => {
  it('has every node, with the redex shaded and no box on another', () => {
    const { stdout } = tree('x := 5 + 2 - 4 * (1 + 1)', '--step 1 --format svg');
    assert.deepEqual(labelsIn(stdout), [':=', 'x', '+', '5', '-', '2', '*', '4', '2']);
    const boxes = [...stdout.matchAll(/<rect x="(.+?)" y="(.+?)" width="(.+?)".*fill="(.+?)"/g)];
    assert.deepEqual(
      boxes.flatMap((box, at) => (box[4] === '#fff' ? [] : at)),
      [6, 7, 8],
    );
    boxes.slice(1).forEach(([, x, y], at) => assert.ok(+y > +boxes[at][2] || +x > +boxes[at][1] + +boxes[at][3]));
  });

  it("keeps a program's text and the title as text", () => {
    for (const words of ['', '--derivation', '--step 0']) {
      const { stdout } = tree('print "</text><script>&\x1b\uffff";', `--format svg --title <a>&lt; ${words}`);
      assert.doesNotMatch(stdout.replaceAll('\n', ''), /<script|<a>|&(?!#\d+;)|\p{C}/u);
      assert.equal(labelsIn(stdout)[0], '&#60;a&#62;&#38;lt;');
      assert.match(stdout, /&#60;\/text&#62;&#60;script/);
    }
  });
});

describe('a large tree', () => {
  it('says how many levels it leaves out on the way to the redex', () => {
    const { stdout } = tree(`x := ${'1 + '.repeat(500)}1`, '--step 0');
    const skipped = Number(/… (\d+) levels/.exec(stdout)?.[1]);
    assert.equal(skipped + (stdout.match(/\+/g)?.length ?? 0), 500);
  });

  it('keeps the top of a deep stack in sight', () =>
    assert.match(
      drawn(fileWith('a.limp', nested('(', '1', ')', 100_000)), '--derivation --step 400000'),
      /levels[^]*← top/,
    ));

  it('counts the statements that it leaves out, unless it cannot know', () => {
    const shown = (count: number) =>
      labelsIn(drawn(fileWith('a.limp', `skip${'; skip'.repeat(count - 1)}`), '--step 0 --format svg'));
    const labels = shown(900);
    assert.equal(labels.at(-1), `… ${900 - (labels.length - 2)} more`);
    assert.deepEqual([...new Set(shown(100_000))], [';', 'skip', '… more']);
  });
});

describe('a wrong call of unroll tree', () => {
  for (const [words, message] of [
    ['--format png', /text, svg, latex/],
    ['--step x', /whole number/],
    ['--json --step 1', /--json.*cannot be used with.*--step/],
    ['--json --format svg', /cannot be used with/],
    ['--seed 1', /--seed is for a run/],
    ['--derivation --step 1 --set x=1', /--set is for a run/],
  ] as const) {
    it(`is refused: ${words}`, () => {
      const { status, stdout, stderr } = tree('x := 1', words);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
    });
  }
});
