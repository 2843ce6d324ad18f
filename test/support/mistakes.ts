import assert from 'node:assert/strict';
import { diagnosticsOf } from '../../core/editor/diagnostics';
import { applyEdits, documentOf, fixture, marking } from './documents';

/** One mistake gives one message, at the «marked» place, and its fix gives the text beside it. */
export function mistakes(language: string, table: [marked: string, message: RegExp, fixed?: string][]) {
  for (const [marked, message, fixed] of table) {
    it(JSON.stringify(marked.replace('define start()\n', '').replace(/ {4}/g, '').slice(0, 80)), () => {
      const { document, text } = fixture(language, marked);
      const diagnostics = diagnosticsOf(document);
      assert.equal(
        marking(
          text,
          diagnostics.map(({ span }) => span),
        ),
        marked,
      );
      assert.match(diagnostics[0].message, message);
      assert.notEqual(diagnostics[0].hint, '');
      const { fix } = diagnostics[0];
      assert.equal(fix && applyEdits(text, fix.edits), fixed);
      if (fixed) assert.deepEqual(diagnosticsOf(documentOf(language, fixed)), []);
    });
  }
}
