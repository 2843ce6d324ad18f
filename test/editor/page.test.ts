import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { unroll } from '../support/cli';
import { example, folderWith } from '../support/files';
import { comesToMatch, eventually } from '../support/polling';
import { shankStart } from '../support/programs';
import { launchBrowser, screenshotPath } from './tools';

const FACTORIAL = example('limp/factorial.limp');

const many = (count: number, line: (at: number) => string) => Array.from({ length: count }, (_, at) => line(at));

/** Programs of about 200 lines. */
const LONG: Record<string, string> = {
  limp: `n := 3; total := 0;\nwhile n do\n${many(196, (at) => `  v${at % 12} := total + ${at} * n;`).join('\n')}\n  n := n - 1\nendwhile`,
  cs280: `s = "ab";\n${many(199, (at) => (at % 4 ? `v${at % 9} = s * ${at % 3} + "c";` : 'repeat 2 begin println s - "a" end;')).join('\n')}`,
  descartes: `N := 0;\nLOOP MAIN:\n${many(195, (at) => `  IF N < ${at} AND N >= 0 THEN V${at % 7} := N / 3 FI;`).join('\n')}\n  N := N + 1; IF N > 2 THEN BREAK FI\nREPEAT;\nPRINT N .`,
  shank: shankStart(
    'variables a : array from 1 to 6 of integer',
    'variables i : integer',
    'for i from 1 to 6',
    ...many(98, (at) => `  if i > ${at % 5} then\n        a[i] := a[i] + ${at}`),
  ),
};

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
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };

  it('opens at the step in its address, and shows the clone beside the guard', async () => {
    await open('a.limp', FACTORIAL, '#step=4');
    await shows('.position', /Step 4 of 45/);
    await shows('.program mark', /^while n ⟨4⟩ do/);
    await shows('.sentence', /The condition is 4, so a copy/);
    await shows('.node.clone text', /^⟨4⟩$/);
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
    await shows('.memory', /n = 3product = 12/);
    await page.getByLabel('a row for each').selectOption('pass');
    await shows('tbody th', /^2\|12\|22\|32\|42\|45$/);
    await page.locator('tbody th', { hasText: '32' }).click();
    await shows('.position', /Step 32 /);
    await keys('End', 'ArrowRight');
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
    await shows('tr[aria-current] th', /^5000050$/);
    const steps = async () => (await page.locator('tbody th').allTextContents()).map(Number);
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
    const count = () => page.getByRole('treeitem').count();
    const folded = await count();
    assert.ok(folded <= 40);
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
    await page.getByRole('treeitem', { name: '…, folded' }).dispatchEvent('click');
    await eventually(async () => assert.ok((await count()) > folded));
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

  for (const language of Object.keys(LONG)) {
    for (const [size, colorScheme, width, height] of [
      ['short', 'light', 1280, 800],
      ['long', 'dark', 1280, 800],
      ['short', 'dark', 375, 900],
      ['long', 'light', 375, 900],
    ] as const) {
      it(`fits a ${size} ${language} program into ${width} pixels (${colorScheme})`, async () => {
        const extension = language === 'descartes' ? 'desc' : language;
        const text = size === 'long' ? LONG[language] : example(`${language}/factorial.${extension}`);
        await open(`factorial.${extension}`, text, size === 'long' ? '#step=62' : '#step=10', {
          colorScheme,
          viewport: { width, height },
          reducedMotion: 'reduce',
        });
        await shows('tbody th', /10/);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width);
        const [redex, frame] = await Promise.all([
          page.getByRole('treeitem', { name: /the redex/ }).boundingBox(),
          page.locator('.drawing').boundingBox(),
        ]);
        assert.ok(
          redex!.x >= frame!.x &&
            redex!.x + redex!.width <= frame!.x + frame!.width &&
            redex!.y + redex!.height <= frame!.y + frame!.height,
        );
        await page.screenshot({ path: screenshotPath(`page-${language}-${size}-${width}`) });
      });
    }
  }

  it('prints without its controls', async () => {
    await open('a.limp', FACTORIAL, '#step=7', { colorScheme: 'dark' });
    await shows('tbody th', /7/);
    await page.emulateMedia({ media: 'print' });
    assert.equal(await page.getByLabel('To the end').isVisible(), false);
    await page.pdf({ path: screenshotPath('page-printed').replace(/png$/, 'pdf') });
  });
});
