import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { pageHtml } from '../../host/page';
import { built, fileWith } from '../support/files';
import { BROWSERS } from './tools';

/** A page whose script starts with `prefix`, and is allowed by its policy all the same. */
const htmlWith = (prefix: string) =>
  pageHtml(
    { name: 'a.limp', language: 'limp', text: 'x := 1', settings: { seed: 0 } },
    (name) => (name === 'page.js' ? prefix : '') + built(name),
  );

const NOTICE = /^This page could not start\.\s+It needs JavaScript and a recent browser\./;

/** The little that both drivers' browsers have in common. */
interface Driven {
  newPage(): Promise<{ goto(url: string): Promise<unknown>; evaluate(code: string): Promise<unknown> }>;
  close(): Promise<void>;
}

for (const [name, launch] of Object.entries(BROWSERS)) {
  describe(`a page's notice that it could not start, in ${name}`, () => {
    let browser: Driven;
    before(async () => (browser = await launch()));
    after(() => browser?.close());

    async function loaded(html: string, expression = 'document.body.innerText') {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(fileWith('page.html', html)).href);
      return String(await page.evaluate(expression));
    }

    it('is out of sight while the page loads, and afterwards', async () => {
      const html = await htmlWith('window.early = document.body.innerText;');
      assert.match(await loaded(html, '`[${early.trim()}]${document.body.innerText}`'), /^\[\]a\.limp/);
      assert.doesNotMatch(await loaded(html), /could not start/);
    });

    for (const [cause, prefix, said] of [
      ['throws', 'throw new RangeError("<b>too large");', /The browser says: .*RangeError: <b>too large/],
      ['cannot be parsed', 'let a = 1 |> b;', /The browser says: .*SyntaxError/],
      ['needs what the browser lacks', 'delete Array.prototype.toSorted;', /The browser says: .*toSorted/],
    ] as const) {
      it(`shows when the script ${cause}`, async () => {
        const text = await loaded(await htmlWith(prefix));
        assert.match(text, NOTICE);
        assert.match(text, said);
      });
    }

    for (const [cause, damage] of Object.entries<(html: string) => string>({
      'is cut short': (html) => html.slice(0, -1000),
      'has a changed script, which its policy refuses': (html) => html.replace('"use strict";', '"use strict"; '),
      'may run no script': (html) => html.replace(/script-src [^;]*/, "script-src 'none'"),
    })) {
      it(`shows when the file ${cause}`, async () => assert.match(await loaded(damage(await htmlWith(''))), NOTICE));
    }
  });
}

describe("a page's policy", () => {
  it('allows its own scripts and style by their hashes, and nothing else', async () => {
    const policy = /Content-Security-Policy" content="([^"]*)"/.exec(await htmlWith(''))![1];
    assert.equal(
      policy.replace(/'sha256-[^']*'/g, 'HASH'),
      "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; script-src HASH HASH; style-src HASH",
    );
  });
});
