import assert from 'node:assert/strict';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { LONG, LONG_ARRAY, LONG_SWAP, many, RECURSION } from '../support/view-programs';
import { inBothBrowsers, SIZES } from './browser-page';

const CONTROLS = ['To the start', 'Forward one rewrite', 'Play', 'Speed', 'Step', 'Present'].map(
  (label) => `[aria-label="${label}"]`,
);
const REDEX = '.program mark';
const ALWAYS = [...CONTROLS, '.predict', '.position', '.rule-name', '.sentence', REDEX, '.call:not(.waits)'];

const SCENES = [
  ['a loop', 'a.limp', example('limp/factorial.limp'), 10],
  ['a sort', 'a.shank', example('shank/sort.shank'), 136],
  ['a recursion', 'a.shank', RECURSION, 77],
  ...Object.entries(LONG).map(
    ([extension, text]) => [`200 lines of .${extension}`, `a.${extension}`, text, 62] as const,
  ),
] as const;

inBothBrowsers('one screen', (view, browser) => {
  const assertNothingScrolls = async () =>
    assert.deepEqual(
      await view.page.$$eval('html, main', (all) =>
        all.map((each) => [each.scrollWidth - each.clientWidth, each.scrollHeight - each.clientHeight]).flat(),
      ),
      [0, 0, 0, 0],
    );

  it('presents a swap with both of its elements in sight', async () => {
    await view.open('a.shank', LONG_SWAP, '#step=8');
    await view.press('f');
    await view.hasInSight('.presenting [aria-label^="data[19] is"]', '[aria-label^="data[20] is"]', '.cell.touched');
  });

  it('shows the unrolled copy and its loop above a deep redex, and the whole way on Fit', async () => {
    const loop = (value: string) =>
      `n := 1; while n do ${many(14, (at) => `v${at} := ${value};`).join('\n')} n := 0 endwhile`;
    await view.open('a.limp', loop('(n - 1) + (1 - n) + n'), '#step=4');
    await view.hasInSight('.tag', '[aria-label="while"] .face', '[aria-label*="the redex"] .face');
    await view.open('a.limp', loop(`${'n + '.repeat(12)}1`), '#step=4');
    await view.click('.zoom button', 'Fit');
    await view.hasInSight('[aria-level="1"] .face', '[aria-label*="the redex"] .face');
  });

  for (const [name, size] of Object.entries(SIZES)) {
    describe(`of a ${name}`, () => {
      const source = size === SIZES.projector ? ['.source mark'] : [];

      for (const [what, file, text, step] of SCENES) {
        it(`shows the controls, the rule, the redex and memory of ${what} (${name})`, async () => {
          await view.open(file, text, `#step=${step}`, size);
          await view.isAt(step);
          await view.hasInSight(...ALWAYS, ...source);
          await assertNothingScrolls();
          await view.screenshot(`${browser} ${name} ${what}`);
          if (!(await view.page.$('.drawing'))) await view.showTab('Tree');
          await view.hasInSight('[aria-label*="the redex"] .face');
        });
      }

      it(`keeps the variable that is read in sight, under a long array (${name})`, async () => {
        await view.open('a.shank', LONG_SWAP, '#step=8', size);
        await view.shows('.rule .redex', /^held$/);
        await view.hasInSight('.call:not(.waits) .cell.touched');
      });

      it(`keeps the redex in sight all through the unrolling of a 12-line body (${name})`, async () => {
        const body = many(11, (at) => `  v${at} := ${at};\n`).join('');
        await view.open('a.limp', `n := 2;\nwhile n do\n${body}  n := n - 1\nendwhile`, '#step=2', size);
        await view.hasInSight(REDEX);
        const steps = [];
        for (let step = 3; step <= 21; step++) steps.push(await view.watch('ArrowRight', [REDEX]));
        await view.shows('.copy-label', /pass 2/);
        assert.ok(steps.some(({ animated }) => animated));
        assert.deepEqual(
          steps.flatMap(({ faults }) => faults),
          [],
        );
      });

      it(`shows the last output beside a prompt, and then beside an error (${name})`, async () => {
        const text = 'N := 0;\nLOOP L: N := N + 1; PRINT N; IF N > 40 THEN BREAK FI REPEAT;\nREAD D;\nQ := N / D .';
        await view.open('a.desc', text, '#step=9999', size);
        const showsLastOutput = () =>
          eventually(async () => {
            const [line, box] = await view.page.$eval('.output', (output) => {
              const range = document.createRange();
              const node = output.querySelector('pre')!.firstChild as Text;
              range.setStart(node, node.data.indexOf('N=41'));
              range.setEnd(node, node.data.indexOf('N=41') + 4);
              return [range, output].map((each) => each.getBoundingClientRect().toJSON());
            });
            assert.ok(line.top >= box.top && line.bottom <= Math.min(box.bottom, size.height));
          });
        await view.hasInSight(...ALWAYS, ...source, '.input input', '.input button', '.output-pane .cut');
        await view.shows('.output-pane .cut', /the end of 41 lines/);
        await showsLastOutput();
        await view.screenshot(`${browser} ${name} prompt`);

        await view.page.type('.input input', '0\n');
        await view.shows('.memory', /D 0/);
        await view.click('[aria-label="To the end"]');
        await view.shows('.failed .sentence', /^Line 4: Division by zero/);
        await view.hasInSight(...ALWAYS, ...source);
        await showsLastOutput();
        await assertNothingScrolls();
      });

      it(`shows the cell just stored in a long array (${name})`, async () => {
        await view.open('a.shank', LONG_ARRAY, '#step=2', size);
        await view.shows('.element:has(.changed)', /^30007$/);
        await view.hasInSight('.memory .changed', REDEX);
      });
    });
  }

  it('makes all that can be tapped 44 pixels large on a phone', async () => {
    await view.open('a.shank', example('shank/sort.shank'), '#step=136', SIZES.phone);
    for (const tab of ['Program', 'Tree', 'Trace']) {
      await view.showTab(tab);
      await view.page.waitForSelector({ Program: REDEX, Tree: '.node', Trace: 'tbody tr' }[tab]!);
      const small = await view.page.$$eval(
        'button, select, label, input:not([type=checkbox]), .node, tbody tr',
        (all) =>
          all.flatMap((each) => {
            const { width, height } = each.getBoundingClientRect();
            return Math.min(width, height) < 43.5 ? `${width}x${height} ${each.outerHTML.slice(0, 90)}` : [];
          }),
      );
      assert.deepEqual(small, []);
    }
  });

  it('leaves no room unused in a column while a box of it is cut off', async () => {
    await view.open('a.limp', LONG.limp, '#step=62', SIZES.column);
    await view.hasInSight(REDEX);
    const unused = await view.page.$eval('.memory', (box) => box.clientHeight - box.firstElementChild!.clientHeight);
    assert.ok(unused < 10, `${unused} pixels`);
  });

  it('presents in large type, with all still in sight', async () => {
    await view.open('a.shank', example('shank/sort.shank'), '#step=136');
    const typeSize = () => view.page.$eval('.program', (box) => parseFloat(getComputedStyle(box).fontSize));
    const usual = await typeSize();
    await view.press('f');
    await eventually(async () => assert.ok((await typeSize()) >= Math.max(22, 1.3 * usual)));
    await view.hasInSight(...ALWAYS.map((each) => each.replace('Present', 'Stop presenting')));
    await assertNothingScrolls();
    await view.press('f');
    await eventually(async () => assert.equal(await typeSize(), usual));
  });
});
