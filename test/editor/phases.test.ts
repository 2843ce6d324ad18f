import assert from 'node:assert/strict';
import { useVsCode, type Workbench } from './workbench';

const SUM = 'n := 3 * 2;\nsum := 0;\nwhile n do\n  sum := sum + n;\n  n := n - 1\nendwhile\n';

/** VS Code drops a key that comes while it takes the program to be running, so each waits for its stop. */
async function step(code: Workbench, key: string, stop: number) {
  await code.press(key);
  await code.showsStop(new RegExp(`step ${stop}$`));
  await code.showsVariables(new RegExp(`step =\\s*${stop}$`, 'm'));
}

const clickInDialog = (code: Workbench, label: string) =>
  code.page.locator('.monaco-dialog-box .monaco-button', { hasText: label }).click();

const stage = (code: Workbench, name: string) => code.view.locator('.stages button', { hasText: name });

describe('scanning and parsing, in VS Code', () => {
  const { openOn } = useVsCode();

  it('steps a parse into piece and back, and stops on a token', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/);
    await code.clickButton('Step Through Parsing');
    await code.settled();
    await code.showsFrames(/^parser · next: predict statement$/);
    for (let count = 1; count <= 9; count++) await step(code, 'F11', count);
    await code.showsFrames(/^piece · next: predict element\nfactor\nterm\nexpression\nassignment/);
    await code.showsVariables(/lookahead =\s*NUMBER 3\n.*\ncell =\s*\[element, NUMBER\]\n.*element → NUMBER/);
    await code.showsCaption(/^" element → NUMBER "$/);
    await code.viewShows('.position', /Step 9 /);
    await code.screenshot('parse into piece');
    await step(code, 'Control+F10', 8);
    await code.showsFrames(/^factor · next: predict piece\nterm/);
    await step(code, 'F10', 16);

    await code.clickLine(4, 4);
    await code.press('Shift+F9');
    await code.page.locator('.debug-breakpoints .monaco-list-row', { hasText: '4:14' }).waitFor({ state: 'attached' });
    await code.press('F5');
    await code.showsFrames(/^expression · next: match \+\nassignment\nbasestatement\nstatement\nwhilestatement/);
    await code.showsCursor(/Ln 4, Col 14/);
    await code.screenshot('parse at a token');
    await code.press('Shift+F11');
    await code.showsVariables(/lookahead =\s*;/);
    await code.clickButton('Reverse');
    await code.showsFrames(/^expression · next: match \+/);
    await code.assertNothingWasTypedIntoFiles();
  });

  it('turns from stage to stage in one view, keeps the answer under Predict, and restarts where it is', async () => {
    const code = await openOn('sum.limp', SUM, /Limp/);
    await code.press('F5');
    await code.settled();
    const body = code.view.locator('body');
    await body.evaluate((element) => element.setAttribute('data-seen', ''));
    await stage(code, 'Scan').click();
    await code.showsFrames(/^scanner · next: scan n$/);
    await code.showsCaption(/^" IDENTIFIER "$/);
    await code.press('ArrowRight');
    await code.showsStop(/^scan: := · step 1$/);

    await code.command('Toggle Predict');
    await code.showsCaption(/^" next token\? "$/);
    await code.showsFrames(/^scanner$/);
    await code.showsVariables(/^token =\s*\(hidden by Predict\)/);
    await code.screenshot('scan under Predict');
    await code.command('Show the Predicted Result');
    await code.showsCaption(/^" symbol "$/);
    await code.command('Step Through Parsing');
    await code.showsCaption(/^" statement → \? "$/);
    await step(code, 'F11', 1);
    await code.showsCaption(/^" basestatement → \? "$/);
    await code.clickButton('Restart');
    await code.showsStop(/^statement at n · step 0$/);
    await stage(code, 'Run').click();
    await code.showsFrames(/^program$/);
    assert.equal(await body.getAttribute('data-seen'), '');

    await code.stop();
    await code.command('Add Function Breakpoint');
    await code.hasFocusIn('.debug-breakpoints .monaco-inputbox');
    await code.type('whilestatement\n');
    await code.command('Step Through Parsing');
    await code.showsFrames(/^basestatement\nstatement$/);
    await code.showsCursor(/Ln 3, Col 1/);
    await code.assertNothingWasTypedIntoFiles();
  });

  it('offers a failed launch to be stepped up to its mistake, and follows the repair', async () => {
    const code = await openOn('a.limp', 'x := 1;\ny := x + ;\nz := 2\n', /Limp/);
    await code.press('F5');
    await code.shows('.monaco-dialog-box', /a\.limp:2:\d+: Expected a value/);
    await code.screenshot('offer at launch');
    await clickInDialog(code, 'Step Up to the Mistake');
    await code.settled();
    await code.showsFrames(/^expression · next: error/);
    await code.shows('.exception-widget', /could have come is 'IDENTIFIER', '\(' or 'NUMBER'/);
    assert.equal(await code.page.locator('.repl').isVisible(), false, 'the console leaves the view its room');
    await code.screenshot('parse at its mistake');
    await code.press('Control+F10');
    await code.showsFrames(/^expression · next: match \+/);

    await stage(code, 'Run').click();
    await code.shows('.notification-toast', /The program cannot run\. a\.limp:2:/);
    await code.screenshot('cannot run');
    await code.clickButton('Continue (F5)');
    await code.showsFrames(/next: error/);
    await code.goTo(2, 10);
    await code.type('3');
    await code.press('Control+s');
    await code.showsStop(/^Accepted after/);
    await code.command('Debug This Program');
    await code.showsStop(/^assign: x := 1/);
  });

  it('offers a squiggle to be stepped up to, in the phase that fails', async () => {
    const code = await openOn('a.limp', 'x := 1;\ny := x $ 2\n', /Limp/);
    await code.editor.locator('.squiggly-error').first().waitFor();
    await code.clickLine(2, 3);
    await code.press('Control+.');
    const offer = code.page.locator('.action-widget .monaco-list-row', { hasText: 'Step up to the mistake' });
    await offer.waitFor();
    await code.screenshot('offer at a squiggle');
    await code.press('Enter');
    await code.settled();
    await code.showsFrames(/^scanner · next: error$/);
    await step(code, 'Control+F10', 6);
    await code.showsVariables(/token =\s*x\nterminal =\s*IDENTIFIER/);
    await code.screenshot('scan');

    // The next mistake is the parser's, and the session that is under way turns to it.
    await code.goTo(2, 8);
    await code.press('Delete');
    await code.showsFrames(/^Edited/);
    await code.clickLine(2, 1);
    await code.press('Control+.');
    await offer.waitFor();
    await code.press('Enter');
    await code.showsFrames(/next: error\n[^]*statement$/);
  });
});
