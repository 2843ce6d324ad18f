import { signatureOf, signatureText } from '../languages/signatures';
import type { Signature } from '../machine/language';
import { NAME, type Token } from '../syntax/scanner';
import { firstIndexWhere } from '../syntax/source';
import { childrenOf } from '../syntax/tree';
import type { Document } from './document';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'keyword' | 'variable' | 'constant' | 'function' | 'loop';
  readonly detail?: string;
  readonly summary?: string;
}

function inProse({ checked: { analysis } }: Document, offset: number): boolean {
  const within = (tokens: readonly Token[]): Token | undefined => {
    const token = tokens.at(firstIndexWhere(tokens, ({ end }) => end >= offset));
    return token && token.start < offset ? token : undefined;
  };
  const comment = within(analysis.comments);
  if (comment) return offset < comment.end || comment.text.startsWith('//');
  const token = within(analysis.tokens);
  return token?.category === 'string' ? offset < token.end : token?.category === 'illegal' && token.text.length > 1;
}

export function suggestionsAt(document: Document, offset: number): Suggestion[] {
  if (inProse(document, offset)) return [];
  const { language } = document.checked;
  // A name that is only read is probably the one being typed.
  const variables = (document.routineAt(offset)?.variables ?? []).filter(({ declaration }) => declaration);
  const loops = document
    .nodesAt(offset - 1)
    .flatMap((node) => (node.kind === 'loop' && node.label.text ? node.label.text : []));
  const functions = [
    ...document.routines.filter(({ name }) => name?.text).map(signatureOf),
    ...(language.builtins ?? []),
  ];
  return [
    ...variables.map(({ name, role, typeText }): Suggestion => ({
      label: name,
      kind: role === 'constant' ? 'constant' : 'variable',
      detail: typeText,
    })),
    ...loops.map((label): Suggestion => ({ label, kind: 'loop', detail: 'loop' })),
    ...functions.map((each): Suggestion => ({
      label: each.name,
      kind: 'function',
      detail: signatureText(each),
      summary: each.summary,
    })),
    ...language.lexicon.keywords.map((label): Suggestion => ({ label, kind: 'keyword' })),
  ];
}

export interface CallHelp {
  readonly signatures: readonly Signature[];
  readonly signature: number;
  readonly parameter: number;
}

/** The call that the cursor is among the arguments of. A call is a whole line. */
export function callHelpAt(document: Document, offset: number): CallHelp | undefined {
  const { source, analysis } = document.checked;
  const { tokens } = analysis;
  const lineStart = offset - source.position(offset).column + 1;
  const before = tokens.slice(
    firstIndexWhere(tokens, ({ start }) => start >= lineStart),
    firstIndexWhere(tokens, ({ start }) => start >= offset),
  );
  const [name, last] = [before.at(0), before.at(-1)];
  if (name?.kind !== NAME || !last || offset <= name.end) return undefined;
  const call = document.nodesAt(name.start).at(-1);
  if (call?.kind !== 'call' && call?.kind !== 'read' && call?.kind !== 'write') return undefined;

  const overloads = document.functionsNamed(name.text);
  const builtin = document.builtinNamed(name.text);
  const signatures = [...overloads.map(signatureOf), ...(builtin ? [builtin] : [])];
  if (signatures.length === 0) return undefined;

  const given =
    call.kind === 'call'
      ? call.arguments.filter(({ value, marker }) => marker ?? value.kind !== 'missing')
      : childrenOf(call);
  const begun = given.filter(({ start }) => start < offset).length;
  const endsValue =
    ['name', 'number', 'string'].includes(last.category) || [')', ']', 'true', 'false'].includes(last.kind);
  const movedOn = last.kind === ',' || (endsValue && last.end < offset);
  const position = Math.max(0, movedOn ? begun : begun - 1);
  const chosen = call.kind === 'call' && call.routine ? overloads.indexOf(call.routine) : -1;
  const roomy = (at: number): boolean => signatures[at].parameters.length > position;
  const signature =
    chosen >= 0 && roomy(chosen)
      ? chosen
      : Math.max(
          0,
          signatures.findIndex((_, at) => roomy(at)),
        );
  const { parameters } = signatures[signature];
  return {
    signatures,
    signature,
    parameter: parameters.at(-1)?.endsWith('…') ? Math.min(position, parameters.length - 1) : position,
  };
}
