import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver/node';
import { diagnosticsOf } from '../core/editor/diagnostics';
import type { Diagnostic as Problem } from '../core/syntax/diagnostic';
import { Fault, withHint } from '../core/syntax/fault';
import type { ClientFeatures } from './client';
import type { Opened } from './documents';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

const START = { line: 0, character: 0 };

/** The message is the one that `unroll check` gives. The hint goes beside it, or into it for a client that shows no more. */
export function diagnostic(problem: Problem, opened: Opened, client: ClientFeatures): Diagnostic {
  const { severity, code, span, message, hint } = problem;
  const range = opened.range(span);
  const common = { range, severity: SEVERITIES[severity], code, source: 'unroll' };
  if (hint === '' || !client.relatedInformation) return { ...common, message: withHint(problem) };
  return { ...common, message, relatedInformation: [{ location: { uri: opened.uri, range }, message: hint }] };
}

export function diagnosticsFor(opened: Opened | Fault, client: ClientFeatures): Diagnostic[] {
  if (!(opened instanceof Fault)) return diagnosticsOf(opened).map((problem) => diagnostic(problem, opened, client));
  return [
    {
      range: { start: START, end: START },
      severity: DiagnosticSeverity.Error,
      code: opened.code,
      source: 'unroll',
      message: withHint(opened),
    },
  ];
}
