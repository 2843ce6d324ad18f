import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/polling';
import { useVsCode, type Workbench } from './workbench';

const SUM = 'n := 3;\nsum := 0;\nwhile n do\n  sum := sum + n;\n  n := n - 1\nendwhile\n';
const WHY_ROWS = '.pane:has([aria-label^="Why This Value"]) .monaco-list-row';
const shown = (text: string) => text.replace(/^ +/gm, '').trim();

/** Stops before line 5 in the loop's second pass. */
async function toSecondPass(code: Workbench) {
  await code.clickGutter(5);
  await code.press('F5');
  await code.settled();
  await code.press('F5');
  await code.showsVariables(/n =\s*2\nsum =\s*5/);
}

describe('editing a program while it runs, in VS Code', () => {
  const { open, openOn } = useVsCode();

  it('hides what is stale, and on a save goes to the same point and leaves the cursor alone', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/);
    await toSecondPass(code);
    await code.showsCaption(/now n is 2, sum is 5|now sum is 5, n is 2/);
    await code.variable('sum').click({ button: 'right' });
    await code.chooseFromMenu('Why This Value?');
    await code.shows(WHY_ROWS, /sum = 5/);

    await code.clickLine(1, 1);
    await code.press('Backspace');
    await code.type('4');
    await code.viewShows('.rule', /^edited/);
    await code.showsCaption(/^$/);
    await code.lacks('.debug-top-stack-frame-line');
    await code.lacks(WHY_ROWS);
    await code.screenshot('edited');

    await code.press('Control+s');
    await code.showsVariables(/n =\s*3\nsum =\s*7/);
    await code.showsFrames(/^while n · pass 2/);
    await code.viewShows('.news', /back at line 5 for the 2nd time/);
    await code.showsCaption(/n → 3/);
    await code.page.locator('.debug-top-stack-frame-line').waitFor();
    await code.showsCursor(/Ln 1, Col 7$/);
    await code.screenshot('reloaded');
    await code.editor
      .locator('.view-line span span', { hasText: /^sum\s*$/ })
      .first()
      .hover();
    await code.shows('.monaco-hover', /sum is 7/);

    // Typing straight on from a save.
    await code.clickLine(2, 1);
    await code.type(' + 1');
    await code.press('Control+s');
    await code.type(' + 1 + 1 + 1 + 1 + 1');
    await code.showsSource(shown(SUM.replace('3', '4').replace(':= 0', `:= 0${' + 1'.repeat(6)}`)));
    await code.press('Control+s');
    await code.showsVariables(/sum =\s*13/);
  });

  it('reloads before a move, keeps breakpoints on their statements, and shows the new result at the end', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/);
    await toSecondPass(code);
    await code.clickLine(2);
    await code.type('\nk := 10;');
    await code.press('F5');
    await code.showsVariables(/n =\s*1\nsum =\s*6\nk =\s*10/);
    await code.showsCursor(/Ln 6,/);
    await code.press('F5');
    await code.showsConsole(/sum = 6/);
    await code.showsCursor(/Ln 7,/);

    await code.clickLine(1, 1);
    await code.press('Backspace');
    await code.type('4');
    await code.press('F5');
    await code.showsConsole(/ran to the end.*New in the output:\s*sum = 10/);
    await code.showsVariables(/sum =\s*10/);
    await code.screenshot('new-end');

    await code.stop();
    await code.clickLine(1);
    await code.press('F5');
    await code.showsVariables(/n =\s*4\nsum =\s*4/);
  });

  it('neither reloads nor moves the cursor when it saves by itself', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/, { 'files.autoSave': 'afterDelay' });
    await toSecondPass(code);
    await code.clickLine(2, 1);
    for (const typed of [' +', ' 2', '0']) {
      await code.type(typed);
      const saved = new RegExp(`${typed.replace('+', '\\+')};\\nwhile`);
      await eventually(() => assert.match(readFileSync(join(code.folder, 'sum.limp'), 'utf8'), saved));
    }
    await code.showsSource(shown(SUM.replace(':= 0', ':= 0 + 20')));
    await code.viewShows('.rule', /^editedSave or step/);
    await code.press('Control+s');
    await code.showsVariables(/sum =\s*25/);
    await code.showsCursor(/Ln 2, Col 14$/);
  });

  it('shows a typo at a save, a step and a restart, and goes on once it is mended', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/);
    await toSecondPass(code);
    await code.clickLine(4, 1);
    await code.type(' *');
    await code.press('Control+s');
    await code.viewShows('.rule', /edited, with an error.*sum\.limp:4:\d+: Expected a value/);
    await code.showsConsole(/Not reloaded\. sum\.limp:4/);
    await code.press('F10');
    await code.shows('.repl .monaco-count-badge', /^2$/);
    await code.view.getByLabel('Forward one rewrite').click();
    await code.shows('.repl .monaco-count-badge', /^3$/);
    await code.clickButton('Restart');
    await code.showsConsole(/Not restarted\. sum\.limp:4/);
    await code.screenshot('typo');

    await code.clickLine(4, 1);
    await code.type(' 2');
    await code.press('F11');
    await code.showsVariables(/n =\s*2\nsum =\s*10/);
    await code.showsCaption(/2 - 1 → 1/);
    await code.clickButton('Restart');
    await code.showsVariables(/n =\s*3\nsum =\s*6/);
    await code.stop();
  });

  it('takes the fix of an error, and marks the run again when an edit is undone', async () => {
    const code = await openOn('a.limp', 'x := 0;\ny := 6 / x\n', /Limp/);
    await code.press('F5');
    await code.settled();
    await code.press('F5');
    await code.shows('.exception-widget', /Division by zero/);
    await code.clickLine(1, 1);
    await code.type('2');
    await code.lacks('.exception-widget');
    await code.press('Control+z');
    await code.showsCaption(/no rule applies/);
    await code.type('2');
    await code.press('Control+s');
    await code.showsConsole(/y = 3/);
    await code.showsStop(/Finished/i);
  });

  it('says that a reload is on its way, and lets it be paused', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/);
    await code.press('F5');
    await code.settled();
    await code.press('F5');
    await code.showsStop(/Finished/i);
    await code.showsVariables(/sum =\s*6/);
    await code.clickLine(5);
    await code.type(' * 0');
    await code.press('Control+s');
    await code.viewShows('.idle', /on its way to where you were/);
    await code.view.getByRole('button', { name: 'Pause' }).click();
    await code.viewShows('.news', /paused on the way/);

    await code.clickLine(5);
    await code.type(' - 1');
    await code.press('Control+s');
    await code.viewShows('.news', /where it first differs, at line 5/);
  });

  it('debugs an untitled program, and goes on under its name once it is saved', async () => {
    const code = await open({});
    await code.command('File: New Untitled Text File');
    await code.editor.click();
    await code.type('x := 6 * 7;');
    await code.showsMode(/Limp/);
    await code.type('\ny := x;\nz := y');
    // On the cursor's line, VS Code may still have a light bulb in the gutter.
    await code.press('Control+Home');
    await code.lacks('.line-numbers.active-line-number:text-is("3")');
    await code.clickGutter(3);
    await code.press('F5');
    await code.showsVariables(/y =\s*42/);

    await code.press('Control+s');
    const field = code.page.locator('.quick-input-widget input[type=text]');
    await eventually(async () => assert.match(await field.inputValue(), /course\/./));
    await field.fill(join(code.folder, 'named.limp'));
    await code.press('Enter');
    await code.shows('.tab', /Rewrite: named\.limp/);
    await code.shows('.debug-breakpoints .name', /Endless Loops\nnamed\.limp$/);
    await code.showsCaption(/y → 42/);

    await code.clickLine(1, 1);
    await code.type('0');
    await code.press('Control+s');
    await code.showsVariables(/y =\s*420/);
    await code.clickButton('Restart');
    await code.shows('.debug-call-stack .stack-frame', /named\.limp/);
    await code.showsCursor(/Ln 3,/);
    assert.doesNotMatch(await code.texts('.tab'), /Untitled/);
    await code.screenshot('named');
  });
});
