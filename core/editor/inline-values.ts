import type { Token } from '../syntax/scanner';
import type { Span } from '../syntax/source';
import type { Document } from './document';

/**
 * The names whose values are worth showing beside their lines: the variables of the function that is stopped, each
 * once on a line, down to the end of the stop.
 */
export function namesToShow(document: Document, visible: Span, stop: Span): Token[] {
  const { source } = document.checked;
  const routine = document.routineAt(stop.start);
  const end = Math.min(visible.end, source.offset({ line: source.position(stop.end).line, column: Infinity }));
  const seen = new Set<string>();
  return document.occurrences.flatMap(({ token, meaning }) => {
    if (token.end < visible.start || token.start > end || meaning.kind !== 'variable' || meaning.routine !== routine)
      return [];
    const key = `${source.position(token.start).line} ${token.text}`;
    return !seen.has(key) && seen.add(key) ? token : [];
  });
}
