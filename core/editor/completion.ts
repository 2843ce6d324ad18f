import { scan, type Token } from '../syntax/scanner';
import type { TokenStore } from '../syntax/token-store';
import type { Document } from './document';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'keyword' | 'variable' | 'constant' | 'function' | 'loop';
  readonly detail?: string;
  readonly summary?: string;
}

/** Whether a letter typed at the offset would be part of a comment or a string. */
function inProse({ checked: { analysis, language } }: Document, offset: number): boolean {
  const reachedIn = (tokens: TokenStore): Token | undefined => {
    const token = tokens.at(tokens.firstIndexWhere(({ end }) => end >= offset));
    return token && token.start < offset ? token : undefined;
  };
  const comment = reachedIn(analysis.stored.comments);
  // A comment that only its line's end closes takes in one more letter.
  if (comment) return offset < comment.end || scan(`${comment.text}x`, language.lexicon).tokens.length === 0;
  const token = reachedIn(analysis.stored.tokens);
  if (token?.category === 'string') return offset < token.end;
  // A longer illegal token is a string or a comment that is not closed.
  return token?.category === 'illegal' && token.text.length > 1;
}

export function suggestionsAt(document: Document, offset: number): Suggestion[] {
  if (inProse(document, offset)) return [];
  const { language } = document.checked;
  // A name that is only read is probably the one being typed.
  const variables = (document.routineAt(offset)?.variables ?? []).filter(({ declaration }) => declaration);
  const loops = document
    .nodesAt(offset - 1)
    .flatMap((node) => (node.kind === 'loop' && node.label.text ? node.label.text : []));
  const functions = document.routines.flatMap(({ signature }) => (signature?.name ? signature : []));
  return [
    ...variables.map(({ name, role, typeText }): Suggestion => ({
      label: name,
      kind: role === 'constant' ? 'constant' : 'variable',
      detail: typeText,
    })),
    ...loops.map((label): Suggestion => ({ label, kind: 'loop', detail: 'loop' })),
    ...[...functions, ...(language.calls?.builtins ?? [])].map(({ name, text, summary }): Suggestion => ({
      label: name,
      kind: 'function',
      detail: text,
      summary,
    })),
    ...[...language.lexicon.keywords, ...(language.brackets ?? [])].map((label): Suggestion => ({
      label,
      kind: 'keyword',
    })),
  ];
}
