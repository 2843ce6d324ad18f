import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { boxOf, useVsCode, type Workbench } from './workbench';

const tabsOf = async (code: Workbench) =>
  Promise.all(
    (await code.page.locator('.editor-group-container').all()).map((group) => group.locator('.tab').allTextContents()),
  );

async function assertWithin(inner: Locator, outer: Locator) {
  const [a, b] = [await boxOf(inner), await boxOf(outer)];
  const inside = a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height + 1;
  assert.ok(inside, `${JSON.stringify(a)} lies outside ${JSON.stringify(b)}`);
}

describe('what is in sight, in VS Code', () => {
  const { open, openOn } = useVsCode();

  it('keeps the view in a group of its own, and opens no empty console', async () => {
    const code = await open({ 'a.limp': 'x := 1;\ny := 2\n', 'b.cs280': 'x = 1;\nprintln x;\n' });
    await code.openFile('a.limp');
    await code.showsMode(/Limp/);
    await code.press('F5');
    await code.settled();
    await code.view.getByLabel('Forward one statement').click();
    await code.showsCaption(/stores 2/);
    assert.equal(await code.page.locator('.repl:visible').count(), 0);
    await code.stop();

    await code.view.locator('.idle').click();
    await code.openFile('b.cs280');
    await code.showsMode(/CS 280/);
    await code.press('F5');
    await code.settled();
    await code.viewShows('.program', /println x/);
    const [files, view] = await tabsOf(code);
    assert.deepEqual([files.includes('b.cs280'), view], [true, ['Rewrite: b.cs280']]);
    await code.press('F5');
    await code.showsConsole(/^1$/m);
    await code.hasFocusIn('.editor-instance .monaco-editor');
  });

  it('puts a short result at the end of the line, and never scrolls sideways for it', async () => {
    const code = await openOn('a.limp', example('limp/factorial.limp'), /Limp/);
    await code.press('F5');
    await code.settled();
    for (let step = 1; step <= 14; step++) {
      await code.press('F11');
      await code.showsStop(new RegExp(`step ${step}$`, 'i'));
      await code.viewShows('.position', new RegExp(`Step ${step} `));
      assert.equal(await code.editor.locator('.lines-content').evaluate((lines) => lines.style.left), '0px');
      const { x, width } = await boxOf(code.editor);
      const ends = await code.editor
        .locator('.view-line > span')
        .evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().right));
      assert.ok(Math.max(...ends) < x + width, 'each line is in sight, with what is written after it');
    }
    await code.showsCaption(/while-unroll/);
    await code.showsCaption(/now n is 3/);
    const captions = await code.editor
      .locator('.view-line')
      .evaluateAll((lines) =>
        lines.flatMap((line) =>
          [...line.querySelectorAll('span[class*="ced-"]')]
            .filter((span) => getComputedStyle(span, '::after').content !== 'none')
            .map((span) => span.nextElementSibling?.textContent ?? ''),
        ),
      );
    assert.deepEqual(new Set(captions), new Set(['']), 'no text follows a caption');
    await code.screenshot('caption');
  });

  it('has all that matters in its column while the console is open, and marks an error in the editor', async () => {
    const text = 'N := 3;\nLOOP L: PRINT N; Q := 6 / N; N := N - 1 REPEAT .\n';
    const code = await openOn('a.desc', text, /Descartes/);
    const outline = () =>
      code.editor
        .locator('.view-overlays [class*="ced-"]')
        .first()
        .evaluate((box) => getComputedStyle(box).outlineColor);
    await code.press('F5');
    await code.settled();
    const usual = await eventually(outline);
    await code.press('F5');
    await code.showsConsole(/Division by zero/);
    await code.viewShows('.sentence', /^Line 2: Division by zero/);
    for (const part of ['.playback', '.progress', '.rule', '.program mark', '.call', '.output'])
      await eventually(() => assertWithin(code.view.locator(part), code.page.locator('iframe.webview:visible')));
    await eventually(async () => assert.notEqual(await outline(), usual));
    await code.screenshot('column-with-console');
  });

  it('fills the window to present, steps there, and puts the window back', async () => {
    const code = await openOn('a.shank', example('shank/factorial.shank'), /Shank/);
    await code.press('F5');
    await code.settled();
    const width = async () => Math.round((await boxOf(code.page.locator('iframe.webview:visible'))).width);
    const usual = await width();
    await code.view.getByLabel('Present').click();
    await code.view.locator('.presenting').waitFor();
    await eventually(async () => assert.ok((await width()) > 1300));
    await code.viewHasKeyboard();
    for (const [step, key] of ['ArrowRight', 'F11', 'ArrowRight'].entries()) {
      await code.press(key);
      await code.viewShows('.position', new RegExp(`Step ${step + 1} `));
    }
    assert.ok((await width()) > 1300);
    await code.screenshot('presenting');
    await code.press('Escape');
    await eventually(async () => assert.ok(Math.abs((await width()) - usual) <= 2));
    await code.showsStop(/step 3$/i);
    await code.showsFrames(/^factorial\(n = 3[^]*^start/m);
    assert.doesNotMatch(await code.texts('.statusbar'), /was pressed/);
    await code.screenshot('presented');
  });

  it('names the file of an error briefly, and once', async () => {
    const code = await openOn('a.limp', 'x := 0;\ny := 5 / x\n', /Limp/);
    await code.clickButton('Run This Program');
    await code.showsConsole(/Division by zero[^]*hint/);
    await code.screenshot('console-error');
    const text = await code.texts('.repl .monaco-list-row');
    assert.deepEqual([text.match(/a\.limp/g)?.length, text.includes(code.folder)], [1, false]);
  });

  it('never says that a reference has expired, however quickly one steps', async () => {
    const code = await openOn('a.limp', 'n := 90;\nwhile n do n := n - 1 endwhile\n', /Limp/);
    await code.press('F5');
    await code.settled();
    const seen = await code.page.evaluateHandle(`(() => {
      const texts = new Set();
      const pane = document.querySelector('.debug-variables');
      new MutationObserver(() => texts.add(pane.textContent)).observe(pane, { subtree: true, childList: true, characterData: true });
      return texts;
    })()`);
    // Variables asks for a stop's values some 400 ms after it, so these presses come while it does.
    for (let count = 0; count < 30; count++) await code.page.keyboard.press('F10', { delay: 350 + count * 8 });
    await eventually(async () => {
      const step = /Step (\d+)/.exec((await code.view.locator('.position').textContent())!)![1];
      assert.match(await code.texts('.call-stack-state-message'), new RegExp(`step ${step}$`));
    });
    const texts: string[] = await seen.evaluate((all) => [...(all as Set<string>)]);
    assert.ok(texts.length > 2);
    assert.doesNotMatch(texts.join(), /expired/);
  });

  for (const [language, line] of [
    ['Limp', 3],
    ['CS 280', 4],
    ['Descartes-2', 3],
    ['Shank', 11],
  ] as const) {
    it(`leads through the walkthrough in ${language}, and ticks only what has happened`, async () => {
      const code = await open({});
      const ticked = (count: number) =>
        eventually(async () => assert.equal(await code.page.locator('.getting-started-step .complete').count(), count));
      async function read(title: string) {
        const step = code.page.locator('.getting-started-step', { hasText: title });
        await step.locator('.step-title').click();
        await code.page.locator('.getting-started-step.expanded:focus-within', { hasText: title }).waitFor();
        const list = code.page.locator('.getting-started-detail-container');
        await eventually(() => assertWithin(step.locator('.step-description-container'), list));
      }

      await code.command('Open Walkthrough');
      await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'Get Started with Unroll' }).click();
      await code.page.locator('.getting-started-step a', { hasText: language }).click();
      await code.viewShows('.idle', /Press F5/);
      await ticked(1);

      await read('Set a breakpoint');
      await code.clickGutter(line);
      await ticked(1);
      await code.press('F5');
      await code.settled();
      await ticked(2);

      await read('Watch the loop');
      const start = Number(/\d+/.exec((await code.view.locator('.position').textContent())!));
      for (let presses = 1; (await code.view.locator('.copy').count()) === 0; presses++) {
        assert.ok(presses <= 3);
        await ticked(2);
        await code.press('F11');
        await code.viewShows('.position', new RegExp(`Step ${start + presses} `));
      }
      await ticked(3);
      for (const frame of [code.view.locator('.program'), code.page.locator('iframe.webview:visible')])
        await eventually(() => assertWithin(code.view.locator('.copy-label'), frame));
      await code.screenshot(`walkthrough-${language}`);

      await read('Step back');
      await code.press('Control+F10');
      await ticked(4);
      await code.shows('.editor-instance .active-line-number', new RegExp(`^${line}$`));

      await code.editor
        .locator('.view-line span span', { hasText: /^\s*4\s*$/ })
        .first()
        .dblclick();
      await code.type('5');
      await code.press('Control+s');
      await code.viewShows('.news', /Reloaded/);
      await code.showsCursor(/Col/);
      await ticked(4);
      await code.press('F11');
      await ticked(5);
      await read('Change it');
    });
  }
});
