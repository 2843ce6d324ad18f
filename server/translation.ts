// The core's answers in the protocol's terms.
import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type MarkupContent,
  MarkupKind,
  type SignatureHelp,
  SymbolKind,
} from 'vscode-languageserver/node';
import type { CallHelp, Suggestion } from '../core/editor/completion';
import type { Paragraph } from '../core/editor/hover';
import type { OutlineSymbol } from '../core/editor/symbols';
import { signatureText } from '../core/languages/signatures';
import type { Opened } from './documents';

const escaped = (prose: string): string => prose.replace(/[\\`*_[\]<>&#|~]/g, '\\$&');

export function markdown(paragraphs: readonly Paragraph[], languageId: string): MarkupContent {
  const parts = paragraphs.map((paragraph) => {
    if ('prose' in paragraph) return `${paragraph.title ? `**${paragraph.title}**: ` : ''}${escaped(paragraph.prose)}`;
    // A fence that is longer than any run of backticks in the code cannot be closed from inside.
    const fence = '`'.repeat(Math.max(2, ...(paragraph.code.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
    return `${fence}${languageId}\n${paragraph.code}\n${fence}`;
  });
  return { kind: MarkupKind.Markdown, value: parts.join('\n\n') };
}

const COMPLETION_KINDS = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  constant: CompletionItemKind.Constant,
  function: CompletionItemKind.Function,
  loop: CompletionItemKind.Reference,
};

export const completionItem = ({ label, kind, detail, summary }: Suggestion): CompletionItem => ({
  label,
  kind: COMPLETION_KINDS[kind],
  detail,
  documentation: summary || undefined,
});

export const signatureHelp = ({ signatures, signature, parameter }: CallHelp): SignatureHelp => ({
  activeSignature: signature,
  activeParameter: parameter,
  signatures: signatures.map((each) => ({
    label: signatureText(each),
    documentation: each.summary || undefined,
    parameters: each.parameters.map((label) => ({ label })),
  })),
});

const SYMBOL_KINDS = {
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  loop: SymbolKind.Namespace,
};

export const documentSymbol = (
  { name, kind, detail, span, nameSpan, children }: OutlineSymbol,
  opened: Opened,
): DocumentSymbol => ({
  name,
  kind: SYMBOL_KINDS[kind],
  detail,
  range: opened.range(span),
  selectionRange: opened.range(nameSpan),
  children: children.map((child) => documentSymbol(child, opened)),
});
