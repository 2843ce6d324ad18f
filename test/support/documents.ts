import { Document } from '../../core/editor/document';
import type { Language } from '../../core/machine/language';
import { checkText } from '../../core/languages/loading';
import type { TextEdit } from '../../core/syntax/diagnostic';
import type { Span } from '../../core/syntax/source';

export const documentOf = (language: string | Language, text: string) => new Document(checkText(text, { language }));

/** In a fixture, $0 is the cursor, and «these» mark the answer. */
export function fixture(language: string | Language, marked: string) {
  const unmarked = marked.replace(/[«»]/g, '');
  const text = unmarked.replace('$0', '');
  return {
    document: documentOf(language, text),
    text,
    cursor: unmarked.indexOf('$0'),
    expected: marked.replace('$0', ''),
  };
}

export const applyEdits = (text: string, edits: readonly TextEdit[]) =>
  edits
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce((edited, { span, text }) => edited.slice(0, span.start) + text + edited.slice(span.end), text);

export const marking = (text: string, spans: readonly Span[]) =>
  applyEdits(
    text,
    spans.map((span) => ({ span, text: `«${text.slice(span.start, span.end)}»` })),
  );
