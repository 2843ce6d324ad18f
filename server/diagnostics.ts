import { type Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver';
import { diagnosticsOf } from '../core/editor';
import { type Diagnostic as Problem, Fault, withHint } from '../core/syntax';
import type { ClientFeatures } from './client';
import type { OpenDocument } from './documents';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

const SOURCE = 'unroll';

const AT_START = Range.create(0, 0, 0, 0);

/** The message is the one that `unroll check` gives. The hint goes beside it, or into it for a client that shows no more. */
export function diagnostic(problem: Problem, opened: OpenDocument, client: ClientFeatures): Diagnostic {
  const { severity, code, span, message, hint } = problem;
  const range = opened.range(span);
  const common = { range, severity: SEVERITIES[severity], code, source: SOURCE };
  if (hint === '' || !client.relatedInformation) return { ...common, message: withHint(problem) };
  return { ...common, message, relatedInformation: [{ location: { uri: opened.uri, range }, message: hint }] };
}

export function diagnosticsFor(opened: OpenDocument | Fault, client: ClientFeatures): Diagnostic[] {
  if (!(opened instanceof Fault)) return diagnosticsOf(opened).map((problem) => diagnostic(problem, opened, client));
  const { code } = opened;
  return [{ range: AT_START, severity: SEVERITIES.error, code, source: SOURCE, message: withHint(opened) }];
}
