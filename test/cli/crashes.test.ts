import assert from 'node:assert/strict';
import { join } from 'node:path';
import { crashOf } from '../../cli/compare/crashes';
import { jsonLines, unroll } from '../support/cli';
import { fileWith, ROOT } from '../support/files';
import { judgedOn } from '../support/student/judging';

describe("an interpreter's exit status", () => {
  it("is a crash if it is one of Windows's exceptions", () => {
    for (const status of ['0x80000003', '0xC0000005', '0xC0000409', '0xE06D7363'])
      assert.equal(crashOf(Number(status), null)?.explanation, `It crashed, with the status ${status}.`);
  });

  it("keeps a user's program from agreeing, right or wrong, even if every run ends so", async () => {
    const mishap = crashOf(0xc0000005, null);
    for (const text of ['x := 1', 'x := +', 'x := y']) {
      const { verdict, explanation } = await judgedOn({ suite: 'limp' }, text, (answer) => ({ ...answer, mishap }));
      assert.match(`${verdict}: ${explanation}`, /^differs: .*It crashed/, text);
    }
  });

  it('is no crash if it may have been chosen, as by exit(-1)', () => {
    for (const status of [0, 1, 2, 130, 255, -1 >>> 0, -1000 >>> 0]) assert.equal(crashOf(status, null), undefined);
  });

  it('is a crash, and no reported error, if a script passes a signal on', () => {
    const command = [process.execPath, '-e', 'console.log("error"); process.exit(139)'];
    const [{ verdict, explanation }] = jsonLines(
      unroll([
        'compare',
        '--json',
        fileWith('a.starter', 'print +;'),
        '--lang',
        join(ROOT, 'examples/languages/starter.mjs'),
        '--',
        ...command,
      ]).stdout,
    );
    assert.match(`${verdict}: ${explanation}`, /^differs: It crashed, with the status 139, which stands for SIGSEGV/);
  });
});
