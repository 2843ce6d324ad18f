import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/polling';
import { useVsCode } from './workbench';

const BEGUN = 'define start()\nvariables';
const PROGRAM = `${BEGUN}
    i, n : integer
begin
    repeat
    begin
        n := n + 1
    end
    until n = 2
    for i from n to 1
    begin
        Write i
    end
end`;

describe("Shank's older dialect, in VS Code", () => {
  const { openOn } = useVsCode();

  it("offers its own snippets, and not the other dialect's", async () => {
    const code = await openOn('a.shank', 'define start()\nbegin\n    Write 1\nend\nx', /Shank/);
    await code.editor.locator('.squiggly-error').first().waitFor();
    await code.clickLine(3);
    await code.type('\nrepe');
    await code.shows('.suggest-widget .monaco-list-row', /and then test/);
    assert.doesNotMatch(await code.texts('.suggest-widget .monaco-list-row'), /Loop until a condition holds/);
  });

  it('is indented as it is typed, and unrolls a repeat and a downward for', async () => {
    const code = await openOn('down.shank', BEGUN, /Shank/);
    // The extension has set the dialect's indentation before it can report anything.
    await code.editor.locator('.squiggly-error').first().waitFor();
    await code.clickLine(2);
    await code.type(PROGRAM.slice(BEGUN.length).replace(/^ +/gm, ''));
    await code.press('Control+s');
    await eventually(async () => assert.equal(readFileSync(join(code.folder, 'down.shank'), 'utf8'), PROGRAM));
    await code.lacks('.squiggly-error');

    await code.clickGutter(9);
    await code.press('F5');
    await code.settled();
    await code.showsFrames(/^repeat … until n = 2 · pass 1/);
    for (const caption of [/1 = 2 → false/, /until-again/, /repeat-unroll/]) {
      await code.press('F11');
      await code.showsCaption(caption);
    }
    await code.press('F11');
    await code.showsCaption(/n → 1/);
    await code.showsFrames(/pass 2/);
    await code.screenshot('older repeat');

    await code.press('F5');
    await code.showsVariables(/n =\s*2/);
    await code.screenshot('older until');
    for (const [frame, counter] of [
      [/^for i from n to 1 · pass 1/, /i =\s*0/],
      [/pass 1/, /i =\s*2/],
      [/pass 2/, /i =\s*2/],
      [/pass 2/, /i =\s*1/],
    ]) {
      await code.press('F10');
      await code.showsFrames(frame);
      await code.showsVariables(counter);
    }
    await code.viewShows('.statement', /for i ⟨done⟩/);
    await code.screenshot('older for');
  });
});
