import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { unroll } from '../support/cli';
import { example, folderWith } from '../support/files';
import { comesToMatch, eventually } from '../support/polling';
import { LONG } from '../support/view-programs';
import { launchBrowser } from './tools';

const FACTORIAL = example('limp/factorial.limp');

describe('the page, in Chromium', () => {
  let browser: Browser;
  let page: Page;
  let complaints: string[];

  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  afterEach(async () => {
    await page?.context().close();
    assert.deepEqual(complaints ?? [], []);
  });

  async function open(name: string, text: string, hash = '', options: BrowserContextOptions = {}, args: string[] = []) {
    const cwd = folderWith({ [name]: text });
    assert.equal(unroll(['page', name, '-o', 'page.html', ...args], { cwd }).status, 0);
    page = await (
      await browser.newContext({ viewport: { width: 1280, height: 800 }, offline: true, ...options })
    ).newPage();
    complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('dialog', () => complaints.push('a dialog'));
    page.on('request', (request) => request.isNavigationRequest() || complaints.push(request.url()));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    await page.goto(pathToFileURL(join(cwd, 'page.html')).href + hash);
  }

  const shows = (selector: string, pattern: RegExp) =>
    comesToMatch(async () => (await page.locator(selector).allTextContents()).join('|'), pattern);
  const showTab = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };

  it('opens at the step in its address, and shows the clone beside the guard', async () => {
    await open('a.limp', FACTORIAL, '#step=4');
    await shows('.position', /Step 4 of 45/);
    await shows('.program mark', /^while n ⟨4⟩ do/);
    await shows('.sentence', /The condition is 4, so a copy/);
    await shows('.node.clone text', /^4$/);
    await keys('ArrowRight');
    await shows('.copy .statement', /^product := product \* n;\|n := n - 1;$/);
    await eventually(() => assert.match(page.url(), /#step=5$/));
  });

  it('moves by keys, buttons, the slider and the table', async () => {
    await open('a.limp', FACTORIAL);
    await keys('Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', 'ArrowLeft');
    await shows('.position', /Step 4 /);
    await page.getByLabel('Back one statement').click();
    await shows('.position', /Step 2 /);
    await shows('.memory .changed', /^1$/);
    await page.getByLabel('Step', { exact: true }).fill('20');
    await shows('.memory', /n 3product 12/);
    await showTab('Trace');
    await page.getByLabel('A row for each').selectOption('pass');
    await shows('tbody th', /^1–2\|3–12\|13–22\|23–32\|33–42\|43–45$/);
    await page.locator('tbody th', { hasText: '33' }).click();
    await shows('.position', /Step 32 /);
    await keys('Escape', 'End', 'ArrowRight');
    await shows('.rule-name', /finished/);
    await keys('Home');
    await shows('.position', /Step 0 /);
  });

  it("shows a node's source, and why a value is what it is", async () => {
    await open('a.limp', example('limp/change.limp'), '#step=37');
    await page.getByRole('treeitem', { name: '+', exact: true }).click();
    await shows('.source mark', /^wallet \+ refund$/);
    await keys('ArrowDown', 'ArrowDown', 'Enter');
    await shows('.source mark', /^refund$/);
    await page
      .locator('.memory')
      .getByLabel(/^wallet is 0/)
      .click();
    await shows('.why .note', /4 - 8 is 0, because Limp has no negative numbers/);
    await page.locator('.why button', { hasText: 'wallet = 4' }).click();
    await shows('.position', /Step 19 /);
  });

  it('hides the next result until it is asked for', async () => {
    await open('a.limp', 'x := 61 * 7; y := x');
    await page.getByLabel('Predict').check();
    await shows('.result', /^\?$/);
    assert.doesNotMatch(await page.locator('#root').innerHTML(), /427|multiply/);
    await keys('r');
    await shows('.result', /^427$/);
    await keys('ArrowRight');
    await shows('.result', /^\?$/);
  });

  it('takes input, from the command and from the reader', async () => {
    await open('a.desc', example('descartes/average.desc'), '#step=999', {}, [
      '--input',
      join(folderWith({ in: '2 3' }), 'in'),
    ]);
    for (const word of ['four', '4']) {
      await page.getByLabel('Input for the program').fill(word);
      await keys('Enter');
    }
    await shows('.output', /^MEAN=3\.500000\n$/);
  });

  it('has a slider over a long run, and a table that loads as it scrolls', async () => {
    await open('a.limp', 'n := 1000000; while n do n := n - 1 endwhile');
    await shows('.position', /of 6,000,004/);
    await page.getByLabel('Step', { exact: true }).fill('5000050');
    await showTab('Trace');
    await shows('tr[data-from="5000050"] th', /^next$/);
    const steps = () => page.locator('tbody tr').evaluateAll((rows) => rows.map((row) => Number(row.dataset.from)));
    for (const [top, reached] of [
      [1e6, async () => (await steps()).at(-1)! > 5_000_700],
      [0, async () => (await steps())[0] < 4_999_500],
    ] as const) {
      await eventually(async () => {
        await page.locator('.trace').evaluate((box, to) => (box.scrollTop = to), top);
        assert.ok(await reached());
      });
      assert.ok((await steps()).length <= 400);
    }
  });

  it('folds a large tree, which can be opened, panned and zoomed', async () => {
    await open('a.limp', LONG.limp, '#step=8', { reducedMotion: 'reduce' });
    assert.ok((await page.getByRole('treeitem').count()) <= 60);
    assert.equal(await page.getByRole('treeitem', { name: /^v5\b/ }).count(), 0);
    const redex = page.getByRole('treeitem', { name: /the redex/ });
    const before = (await redex.boundingBox())!;
    const frame = (await page.locator('.drawing').boundingBox())!;
    await page.mouse.move(frame.x + 10, frame.y + 10);
    await page.mouse.down();
    await page.mouse.move(frame.x + 40, frame.y + 30, { steps: 3 });
    await page.mouse.up();
    await eventually(async () => assert.equal(Math.round((await redex.boundingBox())!.x - before.x), 30));
    await page.getByLabel('Zoom in').click();
    await eventually(async () => assert.ok((await redex.boundingBox())!.width > before.width * 1.2));
    await page
      .getByRole('treeitem', { name: /^… [\d,]+ more, folded$/ })
      .first()
      .dispatchEvent('click');
    await page.getByRole('treeitem', { name: /^v5 := / }).waitFor();
  });

  for (const reducedMotion of ['no-preference', 'reduce'] as const) {
    it(`animates an unrolling only without a wish for reduced motion: ${reducedMotion}`, async () => {
      await open('a.limp', FACTORIAL, '#step=4', { reducedMotion });
      await page.waitForTimeout(600);
      const animations = await page.evaluate(
        `document.querySelector('[aria-label="Forward one rewrite"]').click(), Promise.resolve().then(() => document.getAnimations().length)`,
      );
      assert.equal(Number(animations) > 0, reducedMotion !== 'reduce');
    });
  }

  it("keeps a program's strings and its name as text", async () => {
    const hostile = '</script><script>alert(1)</script><img src=x onerror=alert(1)><!--';
    await open('<b>&amp;.cs280', `println "${hostile}";`, '#step=1');
    await eventually(async () => assert.equal(await page.locator('.output').textContent(), `${hostile}\n`));
    assert.deepEqual([await page.title(), await page.locator('img, b').count()], ['<b>&amp;.cs280 · Unroll', 0]);
  });

  it('is under 400 kB, with a program of 200 lines', async () => {
    await open('a.shank', LONG.shank);
    assert.ok(statSync(new URL(page.url())).size < 400_000);
  });
});
