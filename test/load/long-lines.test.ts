// Another interpreter's lines, when a pattern made from one would overflow the stack.
import assert from 'node:assert/strict';
import { PHASES } from '../../core/debugger';
import { assertWorded, judgedOn } from '../support/student/judging';

describe('lines too long for a pattern', () => {
  const LONG = '0.1 (x) '.repeat(4200);
  const LENGTHENED: Record<string, (text: string) => string> = {
    before: (text) => text.replace(/^(?=.)/gm, LONG),
    behind: (text) => text.replace(/(?<=.)$/gm, ` ${LONG}`),
    between: (text) => text.replaceAll('\n', `\n${LONG.replaceAll('x', '+')}\n`),
  };
  const TEXTS = { lexp: '1 + 2', cs280: 'println 1;' };

  for (const phase of PHASES) {
    for (const [where, lengthen] of Object.entries(LENGTHENED)) {
      it(`get a verdict in the phase ${phase}, with the length ${where}`, async () => {
        for (const [suite, text] of Object.entries(TEXTS))
          assertWorded(
            await judgedOn({ suite, phase }, text, (answer) => ({ ...answer, text: lengthen(answer.text) })),
          );
      });
    }

    it(`get a verdict in the phase ${phase}, with the length in a string`, async () =>
      assert.equal((await judgedOn({ suite: 'cs280', phase }, `println "${LONG}";`)).verdict, 'agrees'));
  }
});
