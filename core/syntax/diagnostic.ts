import { LIMITS } from './limits';
import { CHECK_CODES, type ProblemCode } from './problem-codes';
import { pointAt, type Span, spanOf } from './source';
import { counted, quoted } from './text';

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'hint';
  readonly code: ProblemCode;
  readonly span: Span;
  readonly message: string;
  readonly hint: string;
  readonly fix?: Fix;
}

const withSeverity =
  (severity: Diagnostic['severity']) =>
  (code: ProblemCode, span: Span, message: string, hint: string, fix?: Fix): Diagnostic => ({
    severity,
    code,
    span: spanOf(span),
    message,
    hint,
    fix,
  });

export const error = withSeverity('error');
export const warning = withSeverity('warning');
export const notice = withSeverity('hint');

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === 'error';

export const inTextOrder = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  [...diagnostics].sort((a, b) => a.span.start - b.span.start);

export const editFix = (title: string, span: Span, text: string): Fix => ({
  title,
  edits: [{ span: spanOf(span), text }],
});

export const replaceFix = (span: Span, text: string): Fix => editFix(`Change to ${quoted(text)}`, span, text);

export const insertFix = (offset: number, text: string): Fix =>
  editFix(`Insert ${quoted(text.trim())}`, pointAt(offset), text);

export const removeFix = (span: Span, what: string): Fix => editFix(`Remove ${what}`, span, '');

/** Takes away the parentheses around what follows `word`. */
export function unwrapFix(word: Span, opening: Span, closing: Span): Fix {
  const gap = opening.start === word.end && closing.start > opening.end ? ' ' : '';
  return {
    title: 'Remove the parentheses',
    edits: [
      { span: spanOf(opening), text: gap },
      { span: spanOf(closing), text: '' },
    ],
  };
}

/** As many as are reported for one file, errors before warnings when not all fit, and then a count of the rest. */
export function capped(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  if (diagnostics.length <= LIMITS.diagnostics) return [...diagnostics];
  const ranked = [...diagnostics.filter(isError), ...diagnostics.filter((diagnostic) => !isError(diagnostic))];
  const { severity, span } = ranked[LIMITS.diagnostics];
  const atLeast = ranked.length >= LIMITS.countedErrors ? 'At least ' : '';
  const message = `${atLeast}${counted(ranked.length - LIMITS.diagnostics, 'more problem')} not shown.`;
  const rest = withSeverity(severity)('more-diagnostics', span, message, 'Mend the earlier ones first.');
  return [...ranked.slice(0, LIMITS.diagnostics), rest];
}

/** The problems of a text that no grammar is about: names, types, sizes and data, and what its rules allow. */
const BEYOND_SYNTAX: readonly ProblemCode[] = [
  ...CHECK_CODES,
  'bad-data',
  'bad-literal',
  'end-if',
  'joined-variables',
  'long-token',
  'more-diagnostics',
  'no-loop-to-leave',
  'number-too-large',
];

/** For the code of a diagnostic of a text. */
export const isSyntaxProblem = (code: ProblemCode): boolean => !BEYOND_SYNTAX.includes(code);
