import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from 'vscode-languageserver/node';
import { diagnosticsOf } from '../core/editor/diagnostics';
import type { Diagnostic as Problem } from '../core/syntax/diagnostic';
import { Fault, withHint } from '../core/syntax/fault';
import type { Opened } from './documents';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  hint: DiagnosticSeverity.Hint,
};

const START = { line: 0, character: 0 };

/** The message is the one that `unroll check` gives. The hint goes beside it, as related information. */
function translated({ severity, code, span, message, hint }: Problem, opened: Opened, uri: string): Diagnostic {
  const range = opened.range(span);
  const relatedInformation = hint === '' ? undefined : [{ location: { uri, range }, message: hint }];
  return { range, severity: SEVERITIES[severity], code, source: 'unroll', message, relatedInformation };
}

export function diagnosticsFor(opened: Opened | Fault, uri: string): Diagnostic[] {
  if (!(opened instanceof Fault)) return diagnosticsOf(opened).map((problem) => translated(problem, opened, uri));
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

export function quickFixes(opened: Opened, uri: string, range: Range): CodeAction[] {
  const { start, end } = opened.span(range);
  return diagnosticsOf(opened).flatMap((problem) => {
    const { fix, span } = problem;
    if (!fix || span.end < start || span.start > end) return [];
    const edits = fix.edits.map((edit) => ({ range: opened.range(edit.span), newText: edit.text }));
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [translated(problem, opened, uri)],
      edit: { changes: { [uri]: edits } },
    };
  });
}
