// Mutated examples: whatever they are, nothing throws but a Fault, and nothing hangs.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { callHelpAt } from '../../core/editor/call-help';
import { suggestionsAt } from '../../core/editor/completion';
import { diagnosticsOf } from '../../core/editor/diagnostics';
import { hoverAt } from '../../core/editor/hover';
import { symbolsOf } from '../../core/editor/symbols';
import { recogniseWithConfidence } from '../../core/languages/recognition';
import type { Diagnostic } from '../../core/syntax/diagnostic';
import { Fault } from '../../core/syntax/fault';
import { reportText } from '../../core/syntax/report';
import { complete } from '../../core/timeline/task';
import { Prediction } from '../../core/views/prediction';
import { scopesOf } from '../../core/views/scopes';
import { pictureOf } from '../../core/views/step-view';
import { tablePart } from '../../core/views/table/rows';
import { DIALECTS } from '../support/dialects';
import { applyEdits, documentOf } from '../support/documents';
import { cases } from '../support/generators';
import { consoleLines, mutatedPrograms } from '../support/mutations';
import { run } from '../support/programs';
import { Session } from '../support/session';

/** `tries` allows for a mistake that was made several times over and is reported once, such as a lacking `end`. */
function isMended(id: string, text: string, { fix, code, message, span }: Diagnostic, tries = 3): boolean {
  const { edits } = fix!;
  const shift = edits.reduce(
    (sum, edit) => sum + (edit.span.end <= span.start ? edit.text.length - (edit.span.end - edit.span.start) : 0),
    0,
  );
  const fixed = applyEdits(text, edits);
  const [before, after] = [text, fixed].map((each) =>
    diagnosticsOf(documentOf(id, each)).filter((other) => other.code === code && other.message === message),
  );
  // Another of the same kind can be due at the same place, as when two ')' are lacking or surplus.
  const removed = edits.some((edit) => edit.text === '' && edit.span.start <= span.start && edit.span.end >= span.end);
  const left = after.find((each) => each.span.start === span.start + shift);
  if (!left || code === 'missing-token' || removed || after.length < before.length) return true;
  return tries > 1 && left.fix !== undefined && isMended(id, fixed, left, tries - 1);
}

for (const { id, key, name } of DIALECTS) {
  describe(`mutated ${name} programs`, () => {
    const programs = mutatedPrograms(key);

    it('are checked, reported on and answered about', () => {
      const property = fc.property(programs, fc.nat(), (text, cursor) => {
        const document = documentOf(id, text);
        const { source, rejected, analysis } = document.checked;
        assert.ok(rejected || analysis.tree.entry);
        for (const diagnostic of diagnosticsOf(document)) {
          assert.ok(
            diagnostic.span.start <= diagnostic.span.end &&
              diagnostic.span.end <= text.length &&
              diagnostic.hint !== '',
          );
          assert.doesNotMatch(reportText(diagnostic, 'a', source).replaceAll('\n', ''), /\p{Cc}|undefined/u);
        }
        for (const answer of [hoverAt, suggestionsAt, callHelpAt]) answer(document, cursor % (text.length + 1));
        for (const { span, nameSpan } of symbolsOf(document))
          assert.ok(span.start <= nameSpan.start && nameSpan.end <= span.end);
        recogniseWithConfidence(text);
      });
      fc.assert(property, cases(150));
    });

    it('lose a diagnostic to each quick fix', () => {
      const property = fc.property(programs, (text) => {
        for (const diagnostic of diagnosticsOf(documentOf(id, text)))
          if (diagnostic.fix)
            assert.ok(isMended(id, text, diagnostic), `${diagnostic.message} (${diagnostic.fix.title})`);
      });
      fc.assert(property, cases(150));
    });

    it('run, and take any line in the console', () => {
      const property = fc.property(programs, fc.array(consoleLines, { maxLength: 12 }), (text, lines) => {
        if (run(id, text, { maxSteps: 5000, input: '2 3 4' }).status === 'rejected') return;
        const session = new Session(id, text);
        session.core.lingers = true;
        // The session's clock stands still, so something else must end a run that goes on for ever.
        session.breakAt(
          'function',
          ...session.core.program.language.rules
            .filter((rule) => /unroll|call/.test(rule.name))
            .map((rule) => ({ name: `rule:${rule.name}`, hitCondition: '% 50' })),
        );
        for (const line of lines.filter((each) => !/\d{5}/.test(each) || !each.includes(':'))) {
          try {
            session.type(line);
          } catch (thrown) {
            if (!(thrown instanceof Fault)) throw thrown;
          }
          assert.equal(pictureOf(session.core).step, session.state.step);
          for (const { contents } of scopesOf(session.core, session.stack[0].activation, new Prediction()))
            for (const entry of contents.entries()) entry.children?.entries();
        }
        complete(tablePart(session.core.timeline, 'statement', { around: session.step }));
      });
      fc.assert(property, cases(80));
    });
  });
}
