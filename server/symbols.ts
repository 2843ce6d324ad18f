import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { type OutlineSymbol, symbolsOf } from '../core/editor';
import type { ClientFeatures } from './client';
import type { OpenDocument } from './documents';

/** All are in the protocol's first version, so every client knows them or has promised to cope. */
const KINDS = {
  function: SymbolKind.Function,
  variable: SymbolKind.Variable,
  constant: SymbolKind.Constant,
  loop: SymbolKind.Namespace,
};

const tree = (
  { name, kind, detail, span, nameSpan, children }: OutlineSymbol,
  opened: OpenDocument,
): DocumentSymbol => ({
  name,
  kind: KINDS[kind],
  detail,
  range: opened.range(span),
  selectionRange: opened.range(nameSpan),
  children: children.map((child) => tree(child, opened)),
});

const flat = (symbols: readonly OutlineSymbol[], opened: OpenDocument, containerName?: string): SymbolInformation[] =>
  symbols.flatMap(({ name, kind, span, children }) => [
    { name, kind: KINDS[kind], location: { uri: opened.uri, range: opened.range(span) }, containerName },
    ...flat(children, opened, name),
  ]);

export function documentSymbols(opened: OpenDocument, client: ClientFeatures): DocumentSymbol[] | SymbolInformation[] {
  const symbols = symbolsOf(opened);
  return client.symbolTrees ? symbols.map((symbol) => tree(symbol, opened)) : flat(symbols, opened);
}
