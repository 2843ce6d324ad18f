import { type Diagnostic, isError, replaceFix, warning } from '../syntax/diagnostic';
import { LIMITS } from '../syntax/limits';
import { nearest, quoted } from '../syntax/text';
import type { Document } from './document';

/** In a language without declarations, a name that nothing assigns is most likely a misspelling. */
function neverAssigned(document: Document): Diagnostic[] {
  const variables = document.routines.flatMap((routine) => routine.variables);
  if (variables.every(({ declaration }) => declaration)) return [];
  const assigned = variables.filter(({ declaration }) => declaration).map(({ name }) => name);
  return document.occurrences
    .filter(({ referent }) => referent.kind === 'variable' && !referent.subject.declaration)
    .slice(0, LIMITS.diagnostics)
    .map(({ token }) => {
      const meant = nearest(token.text, assigned)?.name;
      const guess = meant ? ` Did you mean ${quoted(meant)}?` : '';
      const message = `${quoted(token.text)} is read, but never assigned.${guess}`;
      const fix = meant ? replaceFix(token, meant) : undefined;
      return warning('never-assigned', token, message, 'The run fails if it gets here.', fix);
    });
}

/** What `unroll check` reports, and then the editor's own notices. These need a tree without holes. */
export function diagnosticsOf(document: Document): Diagnostic[] {
  const { diagnostics, language, analysis, source } = document.checked;
  if (diagnostics.some(isError)) return [...diagnostics];
  const notices = language.notices?.(analysis, source.text) ?? [];
  return [...diagnostics, ...neverAssigned(document), ...notices];
}
