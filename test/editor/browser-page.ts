// An exported page in Chromium and in Firefox, behind one driver, so that a test is written once for both.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, KeyInput, Page } from 'puppeteer-core';
import { grouped } from '../../core/syntax/text';
import { unroll } from '../support/cli';
import { folderWith } from '../support/files';
import { comesToMatch, eventually } from '../support/polling';
import { BROWSERS, screenshotPath } from './tools';

export const SIZES = {
  projector: { width: 1280, height: 720 },
  /** What VS Code leaves the view at 1366x768, beside the source and above the console. */
  column: { width: 500, height: 400 },
  phone: { width: 390, height: 720 },
};

/** Runs in the page. Says why the first line of each selector's last match is not in sight, for those that are not. */
function faultsOfSight(selectors: string[]): string[] {
  return selectors.flatMap((selector) => {
    const element = [...document.querySelectorAll(selector)].at(-1);
    const rect = element?.getClientRects()[0];
    if (!element || !rect || rect.width * rect.height === 0) return `${selector} is not drawn`;
    for (let box = element.parentElement; box; box = box.parentElement) {
      if (box !== document.documentElement && getComputedStyle(box).overflow === 'visible') continue;
      const { left, top, right, bottom } =
        box === document.documentElement ? new DOMRect(0, 0, innerWidth, innerHeight) : box.getBoundingClientRect();
      if (rect.left < left - 1 || rect.top < top - 1 || rect.right > right + 1 || rect.bottom > bottom + 1)
        return `${selector} is cut off by ${box.tagName} ${box.getAttribute('class')}`;
    }
    return [];
  });
}

export class BrowserPage {
  page!: Page;
  /** What the page has thrown. */
  complaints: string[] = [];

  /** Gives the program's path. */
  async open(name: string, text: string, hash = '', size = SIZES.projector, flags: string[] = []) {
    const cwd = folderWith({ [name]: text });
    assert.equal(unroll(['page', name, '-o', 'page.html', ...flags], { cwd }).status, 0);
    await this.page.setViewport(size);
    await this.visit(pathToFileURL(join(cwd, 'page.html')).href + hash);
    return join(cwd, name);
  }

  /** Loads the address afresh, as one who is sent a link does. */
  async visit(url: string) {
    await this.page.goto('about:blank');
    await this.page.goto(url, { timeout: 0 });
    // The compiler wraps the functions that tests send to the page in this.
    await this.page.evaluate('window.__name = (each) => each');
    await this.page.evaluate(`window.faultsOfSight = ${faultsOfSight.toString()}`);
  }

  textOf = (selector: string) =>
    this.page.$$eval(selector, (elements) => elements.map(({ textContent }) => textContent).join('|'));
  shows = (selector: string, pattern: RegExp) => comesToMatch(() => this.textOf(selector), pattern);
  lacks = (selector: string) => eventually(async () => assert.equal(await this.page.$(selector), null));
  isAt = (step: number) => this.shows('main:not(.stale) .position', new RegExp(`^Step ${grouped(step)}(?: |$)`));
  address = () => this.page.evaluate(() => location.href);
  hasAddress = (hash: string) => eventually(async () => assert.equal(new URL(await this.address()).hash, hash));

  hasFocusOn = (selector: string) =>
    eventually(async () =>
      assert.ok(
        await this.page.evaluate((wanted) => document.activeElement!.matches(wanted), selector),
        `The focus is on ${await this.page.evaluate(() => document.activeElement!.outerHTML.slice(0, 120))}`,
      ),
    );

  hasInSight = (...selectors: string[]) =>
    eventually(async () =>
      assert.deepEqual(await this.page.evaluate(`faultsOfSight(${JSON.stringify(selectors)})`), []),
    );

  /** Presses the key, and gives what was out of sight in any frame until all motion had ended. */
  async watch(key: KeyInput, selectors: string[]): Promise<{ faults: string[]; animated: boolean }> {
    await this.page.evaluate(`{
      const seen = (window.seen = { faults: [], animated: false });
      const look = () => {
        seen.faults.push(...faultsOfSight(${JSON.stringify(selectors)}));
        if (window.seen === seen) requestAnimationFrame(look);
      };
      requestAnimationFrame(look);
      new MutationObserver(() => (seen.animated ||= document.getAnimations().length > 0))
        .observe(document.body, { subtree: true, childList: true });
    }`);
    await this.press(key);
    await this.page.evaluate(
      'Promise.allSettled(document.getAnimations().map(({ finished }) => finished)).then(() => 0)',
    );
    return (await this.page.evaluate('({ ...seen, faults: [...new Set(seen.faults)] })')) as any;
  }

  async press(...keys: KeyInput[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** The first element that the selector finds, or the first of them that has this text. */
  async click(selector: string, text?: string) {
    await eventually(async () => {
      for (const element of await this.page.$$(selector))
        if (text === undefined || (await element.evaluate(({ textContent }) => textContent)) === text)
          return element.click();
      assert.fail(`There is no ${selector} ${text ?? ''}`);
    });
  }

  showTab = (name: string) => this.click('.tabs button', name);

  async screenshot(name: string) {
    mkdirSync(dirname(screenshotPath(name)), { recursive: true });
    await this.page.screenshot({ path: screenshotPath(name) });
  }
}

export type BrowserName = keyof typeof BROWSERS;

/** Starts the browser for a group of tests, and gives each a fresh tab that must throw nothing. */
export function useBrowser(name: BrowserName, ...flags: string[]): BrowserPage {
  let browser: Browser;
  const view = new BrowserPage();
  before(async () => (browser = await BROWSERS[name](...flags)));
  after(() => browser?.close());
  beforeEach(async () => {
    view.complaints = [];
    view.page = await browser.newPage();
    // The fast path asks once whether it may generate code, and Firefox logs the policy's refusal.
    view.page.on(
      'pageerror',
      (error) => /blocked a JavaScript eval/.test(String(error)) || view.complaints.push(String(error)),
    );
  });
  afterEach(async function () {
    if (this.currentTest?.state === 'failed')
      await view.screenshot(`failed ${name} ${this.currentTest.title.replace(/\W+/g, ' ').trim()}`).catch(() => {});
    await view.page?.close();
    assert.deepEqual(view.complaints, []);
  });
  return view;
}

export function inBothBrowsers(title: string, tests: (view: BrowserPage, browser: BrowserName) => void) {
  for (const name of ['Chromium', 'Firefox'] as const)
    describe(`${title}, in ${name}`, () => tests(useBrowser(name), name));
}
