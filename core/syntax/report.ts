// Diagnostics as text and as JSON.
import type { Diagnostic } from './diagnostic';
import type { ProblemCode } from './problem-codes';
import type { Source, Span } from './source';
import { ELLIPSIS, visible } from './text';

export type Tone = 'error' | 'warning' | 'hint' | 'strong' | 'faint' | 'redex' | 'good';

export type Paint = (tone: Tone, text: string) => string;

export const PLAIN: Paint = (_, text) => text;

const WIDTH = 100;

/** The source line, clipped around the span, with a marker under it. */
export function excerpt(span: Span, source: Source, paint: Paint, tone: Tone): string {
  const { line, column, endLine, endColumn } = source.range(span);
  const text = source.lineText(line);
  const from = text.length > WIDTH ? Math.max(0, column - 1 - WIDTH / 2) : 0;
  const to = Math.min(from + WIDTH, endLine === line ? endColumn - 1 : text.length);
  const shown = (start: number, end: number): string => visible(text.slice(start, end).replaceAll('\t', '    '));
  const before = (from > 0 ? ELLIPSIS : '') + shown(from, column - 1);
  const marked = shown(column - 1, to);
  const after = shown(to, from + WIDTH) + (text.length > from + WIDTH ? ELLIPSIS : '');
  const gutter = ` ${line} | `;
  const marker = ' '.repeat([...before].length) + paint(tone, '^'.repeat(Math.max(1, [...marked].length)));
  return `${paint('faint', gutter)}${before}${marked}${after}\n${paint('faint', '| '.padStart(gutter.length))}${marker}\n`;
}

const hintLine = (hint: string, paint: Paint): string =>
  hint === '' ? '' : `${paint('hint', 'hint:')} ${visible(hint)}\n`;

/** Without a file, it leaves the place to the excerpt. */
export function reportText(
  { severity, code, span, message, hint }: Diagnostic,
  file: string | undefined,
  source: Source,
  paint = PLAIN,
): string {
  const { line, column } = source.position(span.start);
  const place = file === undefined ? '' : `${paint('strong', `${visible(file)}:${line}:${column}:`)} `;
  const heading = `${place}${paint(severity, `${severity}:`)} ${visible(message)}\n`;
  return code === 'more-diagnostics'
    ? heading
    : heading + excerpt(span, source, paint, severity) + hintLine(hint, paint);
}

/** For a problem that has no place within a file. */
export const problemText = (
  { message, hint }: { message: string; hint: string },
  subject: string,
  paint = PLAIN,
): string =>
  `${paint('strong', `${visible(subject)}:`)} ${paint('error', 'error:')} ${visible(message)}\n${hintLine(hint, paint)}`;

export interface DiagnosticRecord {
  readonly severity: Diagnostic['severity'];
  readonly code: ProblemCode;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly hint: string;
}

export const recordOf = ({ severity, code, span, message, hint }: Diagnostic, source: Source): DiagnosticRecord => ({
  severity,
  code,
  ...source.position(span.start),
  message,
  hint,
});
