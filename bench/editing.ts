// The language server: from an edit to its diagnostics.
import assert from 'node:assert/strict';
import { LspClient } from '../test/support/lsp';
import { NO_SLOWER, reportRatio, sideBySide, typical } from './measuring';
import { releasedCli, startNode } from './processes';

/** Programs of about so many lines. */
const TEXTS: Record<string, (lines: number) => string> = {
  limp: (lines) => `x := 1;\n${'while x do\n  y := (x + 12) * 3;\n  x := x - y\nendwhile;\n'.repeat(lines / 4)}skip`,
  shank: (lines) =>
    Array.from(
      { length: lines / 5 },
      (_, at) =>
        `define f${at}(n : integer; var r : integer)\nvariables i : integer\n  for i from 1 to n\n    r := r + i * 2\n  f${at} n - 1, var r\n`,
    ).join('') + 'define start()\n  Write 1\n',
};

/** Opens the text, and gives the means to time its edits. Each types a stray character, or takes it away again. */
async function editing(client: LspClient, language: string, text: string) {
  const { uri, diagnostics } = await client.open(language, text);
  assert.deepEqual(diagnostics, []);
  let version = 1;
  return () =>
    typical(async () => {
      const typing = ++version % 2 === 0;
      const range = { start: { line: 3, character: 4 }, end: { line: 3, character: typing ? 4 : 5 } };
      assert.equal((await client.change(uri, version, [{ range, text: typing ? '$' : '' }])).length > 0, typing);
    });
}

export async function editToDiagnostics() {
  const [client, released] = [new LspClient(), new LspClient(releasedCli())];
  await client.start();
  await released.start();
  for (const [language, textOf] of Object.entries(TEXTS)) {
    const [few, many, before, node] = await sideBySide(
      await editing(client, language, textOf(1000)),
      await editing(client, language, textOf(10_000)),
      await editing(released, language, textOf(10_000)),
      startNode,
    );
    reportRatio(`an edit to its diagnostics in ${language}, 10,000 lines over 1,000`, many, few, 12);
    reportRatio('the same 10,000 lines, over the release', many, before, NO_SLOWER);
    reportRatio('the same 10,000 lines, over `node -e 0`', many, node, 2);
  }
  client.child.kill();
  released.child.kill();
}
