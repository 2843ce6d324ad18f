import type { Token } from '../syntax/scanner';
import type { Span } from '../syntax/source';
import type { Variable } from '../syntax/value';
import type { Document } from './document';

/** So many names, nearest to the stop, are more than a screen has lines for. */
const MOST_NAMES = 100;

/**
 * The names whose values are worth showing beside their lines: each variable of the function that is stopped, once, on
 * the last line that names it. The stop's own line is the last resort, since the result of its rewrite goes there.
 */
export function namesToShow(document: Document, visible: Span, stop: Span): Token[] {
  const { source } = document.checked;
  const routine = document.routineAt(stop.start);
  const { line } = source.position(stop.start);
  const [lineStart, lineEnd] = [1, Infinity].map((column) => source.offset({ line, column }));
  const last = new Map<Variable, Token>();
  for (const { token, referent } of document.occurrences) {
    if (token.start > Math.min(visible.end, lineEnd)) break;
    if (token.end < visible.start || referent.kind !== 'variable' || referent.routine !== routine) continue;
    if (token.start < lineStart || !last.has(referent.subject)) last.set(referent.subject, token);
  }
  return [...last.values()].sort((a, b) => a.start - b.start).slice(-MOST_NAMES);
}
