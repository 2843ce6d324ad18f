// What comes into the playground, and that no work is lost by it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unroll } from '../support/cli';
import { example, fileWith, folderWith } from '../support/files';
import { eventually } from '../support/polling';
import { inBothBrowsers } from './browser-page';
import { LAPTOP, linkTo, newPlayground, PlaygroundPage } from './playground-page';

const MINE = 'mine := 6 * 7';

inBothBrowsers('work in the playground', (view, browser) => {
  const playground = new PlaygroundPage(view);

  async function writeMine() {
    await playground.open();
    await playground.button('New');
    await playground.type(MINE);
  }

  const openFile = async (name: string, content: string | Uint8Array) =>
    (await view.page.$('input[type=file]'))!.uploadFile(fileWith(name, content));

  it('survives a reload straight after a key, and is there on the next visit', async () => {
    await writeMine();
    await view.page.reload();
    await playground.hasText(MINE);
    await view.lacks('.notice');
    await playground.button('Continue');
    await view.isAt(2);
    await view.visit(playground.url);
    await playground.hasText(MINE);
    await view.isAt(2);
  });

  it('can be had back after examples, and after a link', async () => {
    await writeMine();
    await playground.chooseExample('sort.shank');
    await playground.chooseExample('gcd.limp');
    await playground.hasText(example('limp/gcd.limp'));
    await playground.button('Go back');
    await playground.hasText(MINE);

    await view.page.evaluate((hash) => (location.hash = hash), linkTo('cs280', 'println 1;'));
    await playground.hasText('println 1;');
    await playground.button('Go back');
    await playground.hasText(MINE);
    await playground.hasLanguage('limp');

    await view.visit(playground.url + linkTo('limp', 'theirs := 1'));
    await view.shows('.notice', /Your earlier program is kept/);
    await playground.typeAt('End', '0');
    await playground.button('Earlier work…');
    await view.shows('.earlier code', /^mine := 6 \* 7$/);
    await view.click('.earlier .work');
    await playground.hasText(MINE);
    await playground.button('Earlier work…');
    await view.shows('.earlier code', /^theirs := 10$/);
    await playground.button('Delete');
    await view.lacks('.earlier li');
  });

  it('keeps its language when another is chosen for the next program', async () => {
    await writeMine();
    await view.page.select('.language select', 'shank');
    await playground.button('Back to Limp');
    await playground.hasLanguage('limp');
    await view.page.select('.language select', 'cs280');
    await view.page.select('.language select', 'descartes');
    await playground.button('New');
    await playground.hasLanguage('descartes');
    await playground.button('Earlier work…');
    await view.shows('.earlier .faint', /^Limp,[^|]*$/);
    await playground.button('Close');
    await playground.button('Go back');
    await playground.hasText(MINE);
    await playground.hasLanguage('limp');
  });

  it('is gone for good once it is deleted', async () => {
    await writeMine();
    await playground.button('New');
    await playground.type('other := 1');
    await playground.button('Earlier work…');
    await playground.button('Delete');
    await view.lacks('.notice');
    await playground.button('Delete all my work…');
    await playground.button('Delete all');
    await playground.hasText(example('limp/factorial.limp'));
    await view.visit(playground.url);
    await playground.hasText(example('limp/factorial.limp'));
    assert.doesNotMatch(
      String(await view.page.evaluate('JSON.stringify([localStorage, sessionStorage])')),
      new RegExp(`${new URL(playground.url).pathname}[^}]*(?:mine|other)`),
    );
  });

  it('opens a file as it was saved, and says why it cannot open another', async () => {
    await writeMine();
    await openFile('hw.txt', Buffer.from('\uFEFFREAD N;\r\nPRINT N .', 'utf16le'));
    await playground.hasText('READ N;\nPRINT N .');
    await playground.hasLanguage('descartes');
    await openFile('a.out', Uint8Array.of(127, 69, 76, 70, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0));
    await view.shows('.notice', /'a\.out' was not opened\. This is a binary file/);
    await playground.hasText('READ N;\nPRINT N .');
  });

  it('says what is wrong with an address, keeps what it can, and runs none of it', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    view.page.on('dialog', () => view.complaints.push('a dialog'));
    await playground.open(`#lang=${encodeURIComponent(markup)}&check=20.a&code=x%20%3A%3D%201%3`);
    await view.shows('.notice', /only 6 of the program's 20 characters.*no language '<img src=x onerror=alert\(1\)>'/);
    await playground.hasText('x := 1');
    await playground.open(linkTo('cs280', `println "</script>${markup}";`, '&step=99'));
    await view.shows('.output', /<\/script><img/);
    assert.equal(await view.page.$('>>> img[onerror]'), null);
  });

  it("has an instructor's language and examples", async () => {
    const language = example('languages/imp.mjs').replace("'IMP'", "'Tick'").replace("'.imp'", "'.tick'");
    const cwd = folderWith({ 'tick.mjs': language, 'gcd.tick': example('languages/gcd.imp') });
    assert.equal(unroll(['playground', 'gcd.tick', '--lang', 'tick.mjs', '-o', 'tick.html'], { cwd }).status, 0);
    await view.page.setViewport(LAPTOP);
    await view.visit(pathToFileURL(join(cwd, 'tick.html')).href);
    await playground.hasLanguage('tick.mjs');
    await view.shows('.examples option', /^Examples\|gcd\.tick$/);
    await playground.button('Continue');
    await view.shows('.rule-name', /^finished$/);
  });

  for (const sandbox of ['', 'sandbox="allow-scripts"']) {
    it(`runs in a frame ${sandbox}`, async () => {
      const source = `playground.html${linkTo('descartes', 'READ N; PRINT N .')}`;
      const url = newPlayground({
        'course.html': `<iframe src="${source}" width="1000" height="550" ${sandbox}></iframe>`,
      });
      await view.page.setViewport(LAPTOP);
      await view.page.goto(new URL('course.html', url).href);
      const inFrame = (selector: string) =>
        eventually(async () => (await view.page.frames()[1].$(selector)) ?? assert.fail(`There is no ${selector}`));
      const shows = (selector: string, pattern: RegExp) =>
        eventually(async () =>
          assert.match(await (await inFrame(selector)).evaluate((each) => each.textContent), pattern),
        );
      await (await inFrame('>>> .cm-content')).click();
      await playground.chords('Control+Home');
      await playground.type('M := 2; ');
      await playground.chords('Control+Enter');
      await inFrame('.input input:focus');
      await playground.type('5\n');
      await shows('.output', /N=5/);
      if (sandbox) return shows('.notice', /does not let this page store your work/);

      await view.page.goto('about:blank');
      await view.page.goto(new URL('course.html', url).href);
      await shows('.notice', /as you left it/);
      await shows('>>> .cm-content', /^M := 2; READ/);
      await (await inFrame('.notice button')).click();
      await shows('>>> .cm-content', /^READ/);
    });
  }

  if (browser === 'Chromium') {
    it("saves the program under its language's extension", async () => {
      const downloadPath = folderWith();
      const session = await view.page.createCDPSession();
      await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
      await writeMine();
      await playground.chords('Control+s');
      await eventually(() => assert.equal(readFileSync(join(downloadPath, 'program.limp'), 'utf8'), MINE));
    });
  }
});
