// What the manifest promises: a Mac's keys, the extension's page, and waiting for trust.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { example } from '../support/files';
import { useVsCode } from './workbench';

const FACTORIAL = example('limp/factorial.limp');
const ON_OPEN = { 'unroll.debugOnOpen': 'a.limp' };

describe('in VS Code on a Mac', () => {
  const { open, openOn } = useVsCode({ onMac: true });

  it('there are keys for one rewrite and for leaving a loop that do not show the desktop', async () => {
    const code = await openOn('a.limp', FACTORIAL, /Limp/);
    await code.press('F5');
    await code.settled();
    await code.page.locator('[aria-label^="Step Into (⌃F11)"]').waitFor();
    for (const [key, caption] of [
      ['Control+F11', /stores 1/],
      ['Control+F11', /while-clone/],
      ['Control+F11', /n → 4/],
      ['Control+F11', /while-unroll/],
      ['Control+F10', /n → 4/],
    ] as const) {
      await code.press(key);
      await code.showsCaption(caption);
      await code.settled();
    }
    await code.press('Control+Shift+F11');
    await code.showsVariables(/product =\s*24/);
  });

  it("the extension's page names them, and has no picture or link that is broken", async () => {
    const code = await open({ 'a.txt': '' });
    await code.command('Extensions: Show Installed Extensions');
    await code.page.locator('.extension-list-item', { hasText: 'Unroll' }).first().click();
    await code.viewShows('table', /Ctrl\+F11\s*one rewrite/);
    assert.equal(await code.view.locator('img:not([src^="https:"]), a:not([href^="https:"], [href^="#"])').count(), 0);
  });
});

for (const withoutNode of [false, true]) {
  describe(`unroll.debugOnOpen${withoutNode ? ', in a browser alone' : ''}`, () => {
    const { open } = useVsCode({ asksForTrust: true, withoutNode });

    it(`waits for trust${withoutNode ? '' : ', and is not heeded again'}`, async () => {
      const code = await open({ 'a.limp': FACTORIAL, 'b.limp': 'x := +', 'c.limp': 'x := 1' }, ON_OPEN);
      if (!withoutNode)
        await code.page.locator('.monaco-dialog-box .monaco-button', { hasText: /^No, I don't trust/ }).click();
      // Its squiggle shows that the extension is at work.
      await code.openFile('b.limp');
      await code.hasSquiggles(true);
      assert.doesNotMatch(await code.texts('.tab, .monaco-dialog-box'), /a\.limp|trust/i);

      await code.trust();
      await code.showsStop(/step 0/i);
      // There the test cannot tell when a change on the disk has arrived.
      if (withoutNode) return;
      await code.settled();
      await code.stop();
      const changed = { 'unroll.debugOnOpen': 'c.limp', 'workbench.statusBar.visible': false };
      writeFileSync(join(code.folder, '.vscode/settings.json'), JSON.stringify(changed));
      await code.lacks('.part.statusbar .statusbar-item');
      // The extension hears of this file after it has heard of the change.
      await code.openFile('b.limp');
      await code.press('F5');
      await code.shows('.monaco-dialog-box', /Step Up to the Mistake/);
      assert.doesNotMatch(await code.texts('.tab'), /c\.limp/);
    });
  });
}
