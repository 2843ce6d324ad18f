// The core's answers in the protocol's terms.
import {
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  MarkupKind,
  type SignatureHelp,
  type ParameterInformation,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { CallHelp, HoverPart, Suggestion } from '../core/editor';
import type { Signature, TextEdit } from '../core/syntax';
import type { ClientFeatures } from './client';
import type { OpenDocument } from './documents';

const escaped = (prose: string): string => prose.replace(/[\\`*_[\]<>&#|~]/g, '\\$&');

function markdown(paragraphs: readonly HoverPart[], languageId: string): string {
  const parts = paragraphs.map((paragraph) => {
    if ('prose' in paragraph) return `${paragraph.title ? `**${paragraph.title}**: ` : ''}${escaped(paragraph.prose)}`;
    // A fence that is longer than any run of backticks in the code cannot be closed from inside.
    const fence = '`'.repeat(Math.max(2, ...(paragraph.code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}${languageId}\n${paragraph.code}\n${fence}`;
  });
  return parts.join('\n\n');
}

const plain = (paragraph: HoverPart): string =>
  'code' in paragraph ? paragraph.code : `${paragraph.title ? `${paragraph.title}: ` : ''}${paragraph.prose}`;

export function hoverContents(
  paragraphs: readonly HoverPart[],
  languageId: string,
  { hoverFormat }: ClientFeatures,
): Hover['contents'] {
  if (hoverFormat === MarkupKind.Markdown) return { kind: hoverFormat, value: markdown(paragraphs, languageId) };
  if (hoverFormat === MarkupKind.PlainText) return { kind: hoverFormat, value: paragraphs.map(plain).join('\n\n') };
  // The first version's form, in which a bare string is Markdown.
  return paragraphs.map((paragraph) =>
    'code' in paragraph ? { language: languageId, value: paragraph.code } : escaped(plain(paragraph)),
  );
}

const COMPLETION_KINDS = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  function: CompletionItemKind.Function,
  loop: CompletionItemKind.Reference,
};

/** Only `Constant` is newer than the protocol's first version. */
function completionKind(kind: Suggestion['kind'], { completionKinds }: ClientFeatures): CompletionItemKind {
  const known = kind !== 'constant' || completionKinds?.includes(CompletionItemKind.Constant);
  return COMPLETION_KINDS[known ? kind : 'variable'];
}

export const completionItem = (
  { label, kind, detail, summary }: Suggestion,
  client: ClientFeatures,
): CompletionItem => ({
  label,
  kind: completionKind(kind, client),
  detail,
  documentation: summary || undefined,
});

/** Offsets are exact, where a search for `n : integer` would find it in an earlier `min : integer`. */
function parametersOf(signature: Signature, client: ClientFeatures): ParameterInformation[] {
  if (!client.labelOffsets) return signature.parameters.map((label) => ({ label }));
  let end = signature.name.length;
  return signature.parameters.map((parameter) => {
    const start = signature.text.indexOf(parameter, end);
    end = start + parameter.length;
    return { label: [start, end] };
  });
}

export function signatureHelp({ signatures, signature, parameter }: CallHelp, client: ClientFeatures): SignatureHelp {
  const surplus = parameter >= signatures[signature].parameters.length;
  return {
    activeSignature: signature,
    activeParameter: surplus && client.noActiveParameter ? null : parameter,
    signatures: signatures.map((each) => ({
      label: each.text,
      documentation: each.summary || undefined,
      parameters: parametersOf(each, client),
    })),
  };
}

/** With the version, a client can refuse edits to a text that has changed since. */
export function workspaceEdit(
  changes: readonly TextEdit[],
  opened: OpenDocument,
  client: ClientFeatures,
): WorkspaceEdit {
  const { uri, version } = opened;
  const edits = changes.map(({ span, text }) => ({ range: opened.range(span), newText: text }));
  return client.versionedEdits
    ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
    : { changes: { [uri]: edits } };
}
