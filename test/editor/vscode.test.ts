import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { THEMES, useVsCode } from './workbench';

const FACTORIAL = example('limp/factorial.limp');

describe('in VS Code', () => {
  const { open, openOn } = useVsCode();

  for (const theme of ['dark', 'light', 'contrast'] as const) {
    it(`a student debugs a .txt file with no launch.json (${theme})`, async () => {
      const code = await openOn('homework.txt', FACTORIAL, /Limp/, { 'workbench.colorTheme': THEMES[theme] });
      await eventually(async () => {
        const colours = await code.editor
          .locator('.view-line span span')
          .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
        assert.ok(new Set(colours).size >= 3, 'keywords, names and numbers have colours of their own');
      });

      await code.clickGutter(3);
      await code.press('F5');
      await code.showsFrames(/while n · pass 1 · next: while-clone\nprogram/);
      await code.showsVariables(/n =\s*4\nproduct =\s*1/);
      await code.showsStop(/while-clone/i);
      await code.settled();

      for (const caption of [/n → 4/, /while-unroll/, /product → 1/, /n → 4/, /1 \* 4 → 4/]) {
        await code.press('F11');
        await code.showsCaption(caption);
      }
      await code.viewShows('.copy', /unrolled: while n · pass 1product := 1 \* 4;n := n - 1;/);
      await code.screenshot(`walk-${theme}`);

      await code.press('F5');
      await code.showsFrames(/while n · pass 2/);
      await code.showsVariables(/n =\s*3\nproduct =\s*4/);
      await code.press('Control+F10');
      await code.showsVariables(/n =\s*4\nproduct =\s*4/);
      await code.page.locator('[aria-label^="Step Back"]').click();
      await code.showsVariables(/n =\s*4\nproduct =\s*1/);
      await code.assertNothingWasTypedIntoFiles();
    });
  }

  it('leaves prose alone, and a mode that the user chose', async () => {
    const code = await open({
      'notes.txt': 'In Limp we write x := 1 to assign, and close a loop with endwhile.\n',
      'a.txt': FACTORIAL,
    });
    await code.openFile('a.txt');
    await code.showsMode(/Limp/);
    await code.command('Change Language Mode');
    await code.page.locator('.quick-input-widget input[type=text]').fill('plaintext');
    await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'Plain Text' }).first().click();
    await code.showsMode(/Plain Text/);
    await code.goTo(1);
    await code.page.keyboard.type('a := 1; ');
    await code.page.waitForTimeout(1000);
    await code.showsMode(/Plain Text/);
    await code.openFile('notes.txt');
    await code.page.waitForTimeout(1000);
    await code.showsMode(/Plain Text/);
  });

  it('runs from the title bar, and marks an error', async () => {
    const code = await openOn('a.limp', 'x := 0;\ny := 5 / x\n', /Limp/);
    await code.page.locator('[aria-label^="Run This Program"]').click();
    await code.showsConsole(/error: Division by zero/);
    await code.lacks('.debug-toolbar');
    await code.clickButton('Debug This Program');
    await code.settled();
    await code.press('F5');
    await code.showsCaption(/no rule applies/);
    await code.shows('.exception-widget', /Division by zero/);
    await code.screenshot('error');
  });

  it('fails the launch of a rejected program, with a link to the place', async () => {
    const code = await openOn('a.limp', 'x := 1;\ny := x +\n', /Limp/);
    await code.press('F5');
    await code.shows('.monaco-dialog-box', /a\.limp:2:8: Expected a value/);
    await code.screenshot('rejected');
    await code.page.locator('.monaco-dialog-box .monaco-button', { hasText: 'Go to the Error' }).click();
    await code.shows('[id="status.editor.selection"]', /Ln 2, Col 8/);
  });

  it('logs each pass of a line whose logpoint was added at its end, and says why a condition cannot hit', async () => {
    const code = await openOn('a.limp', 'n := 2;\nwhile n do\n  n := n - 1\nendwhile\n', /Limp/);
    for (const [line, command, text] of [
      [3, 'Add Logpoint', 'n is {n}'],
      [1, 'Add Conditional Breakpoint', 'n and n'],
    ] as const) {
      await code.clickLine(line);
      await code.command(command);
      await code.page.locator('.breakpoint-widget .view-line').click();
      await code.page.keyboard.type(text);
      await code.press('Enter');
      await code.lacks('.breakpoint-widget');
    }
    await code.press('F5');
    await code.shows('.repl .monaco-list-row', /line 1 cannot hit\. Expected an operator[^]*n is 2[^]*n is 1/);
    await code.screenshot('logpoint');
  });

  it('stops on a condition, finds a change in reverse, edits a value and follows a chain of causes', async () => {
    const code = await openOn('change.limp', example('limp/change.limp'), /Limp/);
    await code.goTo(6);
    await code.command('Add Conditional Breakpoint');
    await code.page.locator('.breakpoint-widget .view-line').click();
    await code.page.keyboard.type('tickets == 1');
    await code.press('Enter');
    await code.press('F5');
    await code.showsVariables(/wallet =\s*0\nprice =\s*8\ntickets =\s*1/);

    await code.variable('wallet').click({ button: 'right' });
    await code.chooseFromMenu('Break on Value Change');
    await code.shows('.debug-breakpoints .name', /wallet/);
    await code.page.locator('[aria-label^="Reverse"]').click();
    await code.showsCaption(/stores 0/);
    await code.showsVariables(/wallet =\s*4/);

    await code.variable('price').click({ button: 'right' });
    await code.chooseFromMenu('Set Value');
    await code.page.locator('.debug-variables input').fill('3');
    await code.press('Enter');
    await code.showsVariables(/price =\s*3/);
    await code.viewShows('.memory', /price 3/);

    await code.typeInConsole(':goto 41');
    await code.showsStop(/Finished after 41 steps/i);
    await code.variable('wallet').click({ button: 'right' });
    await code.chooseFromMenu('Why This Value?');
    const rows = '.pane:has([aria-label^="Why This Value"]) .monaco-list-row';
    await code.shows(rows, /wallet = 8.*step 41[^]*wallet = 0[^]*4 - 8 is 0, because Limp has no negative numbers/);
    await code.screenshot('why');
    await code.page.locator(rows, { hasText: 'wallet = 0' }).click();
    await code.showsStop(/assign: wallet := 0 · step 29/i);
    await code.showsCursor(/Ln 5, Col 3$/);

    await code.editor
      .locator('.view-line span span', { hasText: /^\s*price\s*$/ })
      .first()
      .click({ button: 'right' });
    await code.chooseFromMenu('Why This Value?');
    await code.shows(rows, /^price = 3.*step 29: edited in the debugger/);
  });

  it('runs to the cursor, and stops at one token', async () => {
    const code = await openOn('a.limp', FACTORIAL, /Limp/);
    await code.press('F5');
    await code.settled();
    await code.goTo(5);
    await code.command('Run to Cursor');
    await code.showsStop(/lookup: n · step 9/i);
    // The stop moves the cursor only after its label is shown.
    await code.showsCursor(/Ln 5, Col 8/);
    await code.goTo(4, 22);
    await code.press('Shift+F9');
    await code.shows('.debug-breakpoints', /4:22/);
    await code.press('F5');
    await code.showsCaption(/4 \* 3 → 12/);
  });

  it('takes input in the console, and no typing lands in the source', async () => {
    const code = await openOn('mean.dat', example('descartes/average.desc'), /Descartes-2/);
    await code.press('F5');
    await code.settled();
    await code.press('F5');
    await code.showsConsole(/waiting for input, to read into COUNT/);
    await code.hasFocusIn('.repl-input-wrapper');
    await code.type('2\n');
    await code.showsConsole(/to read into ITEM/);
    await code.screenshot('input');
    for (const line of ['3 4', ':back 2']) {
      await code.page.keyboard.type(line);
      await code.press('Enter');
      await code.showsStop(line === '3 4' ? /Finished/i : /lookup: MEAN/i);
    }
    await code.showsConsole(/MEAN=3\.500000/);
    await code.page.keyboard.type(':his');
    await code.shows('.suggest-widget .monaco-list-row', /:history/);
    await code.press('Tab');
    await code.page.keyboard.type(' SUM');
    await code.press('Escape');
    await code.press('Enter');
    await code.showsConsole(/SUM = 7 {2}step/);
    await code.assertNothingWasTypedIntoFiles();
  });

  it('steps into a recursive call, and back out of it', async () => {
    const code = await openOn('factorial.shank', example('shank/factorial.shank'), /Shank/);
    await code.clickGutter(6);
    await code.press('F5');
    await code.showsFrames(/^factorial\(n = 3, result = 0\) · next: lookup\nfor i from 3 to 4 · pass 1\nstart\(\)$/);
    await code.settled();
    for (const caption of [/3 - 1 → 2/, /call/, /n → 2/]) {
      await code.press('F11');
      await code.showsCaption(caption);
    }
    await code.showsFrames(/^factorial\(n = 2, result = 0\).*\nfactorial\(n = 3/);
    await code.screenshot('shank');
    await code.press('Control+F10');
    await code.showsFrames(/^factorial\(n = 3, result = 0\).*\nfor/);
  });

  it('shows a squiggle, applies its fix, and shows inline values', async () => {
    const code = await openOn('a.limp', 'total := 20;\nhalf = total / 2;\ndone := half\n', /Limp/);
    await code.editor.locator('.squiggly-error').waitFor();
    await code.goTo(2, 6);
    await eventually(async () => {
      await code.press('Control+.');
      await code.page
        .locator('.action-widget .monaco-list-row', { hasText: "Change to ':='" })
        .waitFor({ timeout: 2000 });
    });
    await code.screenshot('quick-fix');
    await code.press('Enter');
    await code.shows('.editor-instance .view-line', /half := total/);
    await code.editor.locator('.squiggly-error').waitFor({ state: 'detached' });
    await code.clickGutter(3);
    await code.press('F5');
    await code.showsCaption(/now half is 10, total is 20/);
  });

  it('drives the run from the view, hides results to predict, and follows the active of two runs', async () => {
    const code = await open({ 'a.limp': FACTORIAL, 'b.cs280': example('cs280/triangle.cs280') });
    await code.openFile('a.limp');
    await code.showsMode(/Limp/);
    await code.press('F5');
    await code.viewShows('.position', /Step 0 of 45/);
    assert.equal(
      await code.page.evaluate(() => document.activeElement?.tagName === 'IFRAME'),
      false,
      'the view has not taken the keyboard',
    );

    await code.view.getByLabel('Forward one statement').click();
    await code.showsVariables(/n =\s*4/);
    for (let count = 0; count < 6; count++) await code.press('ArrowRight');
    await code.showsStop(/multiply: 1 \* 4 · step 7/i);
    await code.assertNothingWasTypedIntoFiles();

    await code.view.getByLabel('Predict').check();
    await code.showsCaption(/1 \* 4 → \?/);
    await code.showsStop(/^1 \* 4 · step 7/i);
    await code.showsFrames(/^while n · pass 1\n/);
    await code.viewShows('.result', /^\?$/);
    await code.view.getByRole('button', { name: 'Show', exact: true }).click();
    await code.showsCaption(/1 \* 4 → 4/);
    await code.view.getByLabel('Predict').uncheck();
    // The stop is told again with its rule, and VS Code takes the cursor to it.
    await code.showsStop(/^multiply: 1 \* 4 · step 7/i);
    await code.showsFrames(/^while n · pass 1 · next: multiply\n/);

    await code.view.getByRole('treeitem', { name: '-', exact: true }).first().click();
    await code.shows('.editor-instance .active-line-number', /^5$/);
    await code.view.getByLabel('Step', { exact: true }).fill('31');
    await code.showsStop(/step 31/i);

    await code.editor.click();
    await code.openFile('b.cs280');
    await code.command('Unroll: Debug This Program');
    // The Call Stack is drawn again a moment after each stop, and a click on it can then get lost.
    const activate = (label: string) => code.page.locator('.debug-toolbar select').selectOption({ label });
    await code.viewShows('.program', /repeat 3 begin/);
    await code.showsVariables(/^(?![^]*product)/);
    await code.screenshot('two-runs');
    await code.press('F11');
    await code.viewShows('.position', /Step 1 of 20/);
    await code.showsVariables(/row =\s*""/);
    await activate('a.limp');
    await code.viewShows('.position', /Step 31 of 45/);

    // A program that is being debugged already comes to the front, and no third run starts.
    await code.openFile('b.cs280');
    await code.command('Step Through Scanning');
    await code.showsVariables(/^token =\s*row/);
    await code.showsFrames(/^while n · pass 3 · next: assign\nprogram\nscanner · next: scan row$/);
    await code.viewShows('.position', /Step 0 /);
    await code.shows('.debug-call-stack .session .name', /^a\.limp\nb\.cs280$/);
    await activate('a.limp');
    await code.viewShows('.position', /Step 31 of 45/);
  });

  it('keeps the view closed and plain text plain when the settings say so', async () => {
    const code = await open(
      { 'a.txt': FACTORIAL, 'b.limp': FACTORIAL },
      { 'unroll.openRewriteView': false, 'unroll.recogniseLanguages': false },
    );
    await code.openFile('b.limp');
    await code.press('F5');
    await code.showsCaption(/stores 4/);
    await code.openFile('a.txt');
    await code.page.waitForTimeout(1000);
    await code.showsMode(/Plain Text/);
    assert.equal(await code.page.locator('iframe.webview').count(), 0);
  });

  it('exports a page', async () => {
    const code = await openOn('a.limp', FACTORIAL, /Limp/);
    await code.command('Export as Page');
    await eventually(async () =>
      assert.match(await code.page.locator('.quick-input-widget input[type=text]').inputValue(), /a\.html$/),
    );
    await code.page.locator('.quick-input-widget .monaco-button', { hasText: 'OK' }).click();
    await eventually(() => assert.ok(existsSync(join(code.folder, 'a.html'))));
    assert.match(readFileSync(join(code.folder, 'a.html'), 'utf8'), /"language":"limp"/);
  });

  it('starts the example that npm start names', async () => {
    const { settings } = JSON.parse(example('start.code-workspace'));
    const code = await open({ [settings['unroll.debugOnOpen']]: FACTORIAL }, settings);
    await code.openFile('factorial.limp');
    await code.showsCaption(/stores 4/);
  });
});
