import assert from 'node:assert/strict';
import { eventually } from '../support/polling';
import { useVsCode } from './workbench';

const ADDING =
  'define start()\nvariables a, b : integer\n    Write "Two numbers?"\n    Read var a, var b\n    Write a + b\n';
const CONSOLE_FIELD = '.repl-input-wrapper';

describe('where keys land, in VS Code', () => {
  const { open, openOn } = useVsCode();

  it('takes an answer at once, says when a restart reuses it, and asks again in a second run', async () => {
    const code = await openOn('add.shank', ADDING, /Shank/);
    for (const [first, sum] of [
      ['30', /^34$/m],
      ['50', /^54$/m],
    ] as const) {
      await code.clickLine(1);
      await code.press('F5');
      await code.settled();
      await code.press('F5');
      await code.hasFocusIn(CONSOLE_FIELD);
      await code.showsConsole(/Two numbers\?\s*The program is waiting for input, to read into a/);
      await code.screenshot('asking');
      await code.type(`${first}\nx\n`);
      await code.showsConsole(/'x' is not an integer[^]*Type another value for b/);
      await code.showsStop(/not an integer/i);
      await code.showsCaption(/no rule applies/);
      await code.showsVariables(new RegExp(`a =\\s*${first}`));
      assert.equal(await code.page.locator('.exception-widget').count(), 0);
      await code.type('4\n');
      await code.showsConsole(sum);
      await code.assertNothingWasTypedIntoFiles();

      await code.clickButton('Restart');
      await code.showsConsole(new RegExp(`the input that you typed before: ${first} 4\\s*For other input`));
      await code.stop();
    }
  });

  it('asks as soon as a step comes to a read, in the view if that has the keyboard', async () => {
    const code = await openOn('add.shank', ADDING, /Shank/);
    await code.press('F5');
    await code.settled();
    await code.press('F10');
    await code.hasFocusIn(CONSOLE_FIELD);
    await code.type('1\n');
    await code.showsConsole(/to read into b/);
    await code.showsCaption(/needs input/);

    await code.view.getByLabel('To the start').click();
    await code.viewShows('.position', /Step 0/);
    await code.press('End');
    await code.view.locator('.input input:focus').waitFor();
    await code.type('2\n');
    await code.viewShows('.output', /3/);
    await code.assertNothingWasTypedIntoFiles();
  });

  it('leaves the keyboard in the view when a move from there comes to an error', async () => {
    const code = await openOn('a.limp', 'x := 0;\ny := 6 / x\n', /Limp/);
    await code.press('F5');
    await code.settled();
    await code.view.getByLabel('To the end').click();
    await code.showsConsole(/Division by zero/);
    await code.showsVariables(/x =\s*0/);
    await code.press('ArrowLeft');
    await code.showsCaption(/x → 0/);
  });

  it('runs with its output and prompts in sight, every time', async () => {
    const code = await openOn('add.shank', ADDING, /Shank/);
    for (const [answer, sum] of [
      ['1 2', /^3$/m],
      ['5 6', /^11$/m],
    ] as const) {
      await code.clickButton('Run This Program');
      await code.hasFocusIn(CONSOLE_FIELD);
      await code.showsConsole(/Two numbers\?/);
      await code.type(`${answer}\n`);
      await code.showsConsole(sum);
      await code.lacks('.debug-toolbar');
      await code.screenshot('run');
      await code.clickButton('Hide Panel');
      await code.lacks('.repl');
    }
    await code.assertNothingWasTypedIntoFiles();
  });

  it('selects nothing at a stop, so that Why explains the name that was clicked', async () => {
    const text = 'first := 0;\nsecond := 5;\nif first then\n  r := 1\nelse\n  r := 2\nendif;\nlast := second - r\n';
    const code = await openOn('a.limp', text, /Limp/);
    await code.clickGutter(8);
    await code.press('F5');
    await code.settled();
    await code.press('F11');
    await code.showsCursor(/^Ln 8, Col 18$/);
    await code.press('F11');
    await code.showsCaption(/5 - 2 → 3/);
    await code.showsCursor(/^Ln 8, Col 9$/);
    await code.clickLine(8);
    await code.press('Shift+F10');
    await code.chooseFromMenu('Why This Value?');
    const rows = '.pane:has([aria-label^="Why This Value"]) .monaco-list-row';
    await code.shows(rows, /^r = 2.*\nr := 2 ran because first was 0, at line 3\nfirst = 0/);
    await code.view.locator('.memory').getByLabel(/^r is/).click();
    await code.viewShows('.guard', /r := 2 ran because first was 0, at line 3/);
    await code.screenshot('guard');
    await code.page.locator(rows, { hasText: /^r = 2/ }).click();
    await code.showsCursor(/Ln 6,/);
    await code.showsCaption(/stores 2/);
  });

  it('starts a new line on Enter, while a suggestion is open', async () => {
    const code = await openOn('new.shank', '', /Shank/);
    await code.editor.click();
    await code.type('define start()');
    // The warning on the empty body shows that the language server is up.
    await code.editor.locator('.squiggly-warning').first().waitFor();
    await code.type('\nvariables n : integer');
    // On a busy machine the list does not always open by itself while the keys come this fast.
    await code.press('Control+Space');
    await code.page.locator('.suggest-widget.visible .monaco-list-row').first().waitFor();
    await code.type('\nRead var n');
    await code.showsSource('define start()\nvariables n : integer\nRead var n');
    await code.type('\n\ndefine other()\nWrite 1');
    await code.press('F5');
    await code.showsCaption(/needs input/);
    // The very first stop is at a read, and the view opening beside it does not take the answer away.
    await code.settled();
    await code.type('7\n');
    await code.showsVariables(/n =\s*7/);
  });

  for (const [how, files] of Object.entries({
    'with no launch.json': {},
    'with a launch.json': {
      '.vscode/launch.json': JSON.stringify({
        configurations: [{ type: 'unroll', request: 'launch', name: 'Five', program: '${file}', memory: { n: 5 } }],
      }),
    },
  })) {
    it(`debugs the program in sight on F5 in the view, ${how}`, async () => {
      const code = await open({ 'a.limp': 'n := 1;\nm := n\n', ...files });
      await code.openFile('a.limp');
      await code.showsMode(/Limp/);
      await code.press('F5');
      await code.settled();
      await code.stop();
      await code.view.locator('.idle').click();
      await code.lacks('[id="status.editor.mode"]');
      await eventually(async () => assert.match(await code.texts('.editor-group-container.active .tab'), /^Rewrite/));
      await code.press('F5');
      await code.showsCaption(/stores 1/);
      if (how === 'with a launch.json') await code.showsVariables(/n =\s*5/);
    });
  }

  it('offers its languages on F5 in plain text that it does not recognise', async () => {
    const code = await open({});
    await code.command('File: New Untitled Text File');
    await code.editor.click();
    await code.type('print 1');
    await code.showsMode(/Plain Text/);
    await code.press('F5');
    await code.shows('.quick-input-list .monaco-list-row', /Limp.*\nCS 280.*\nDescartes-2.*\nShank/);
    await code.screenshot('which-language');
    await code.type('CS\n');
    await code.showsMode(/CS 280/);
  });
});
