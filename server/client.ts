import { type ClientCapabilities, type CompletionItemKind, MarkupKind } from 'vscode-languageserver';

/** What a client has declared that it understands. One that declares nothing gets the protocol's first version. */
export interface ClientFeatures {
  readonly relatedInformation: boolean;
  readonly diagnosticVersions: boolean;
  /** Undefined for a client that names no format, and so may not know `MarkupContent` at all. */
  readonly hoverFormat?: MarkupKind;
  readonly completionKinds?: readonly CompletionItemKind[];
  readonly labelOffsets: boolean;
  readonly noActiveParameter: boolean;
  readonly symbolTrees: boolean;
  readonly actionLiterals: boolean;
  readonly preferredActions: boolean;
  readonly appliesEdits: boolean;
  readonly versionedEdits: boolean;
  readonly preparesRename: boolean;
  readonly semanticTokens: boolean;
  readonly refreshesSemanticTokens: boolean;
  /** The client's own command that steps a text up to its syntax error. Unroll's extension names one. */
  readonly mistakeCommand?: string;
}

/** `options` are the client's `initializationOptions`. */
export function clientWith({ textDocument, workspace }: ClientCapabilities = {}, options?: unknown): ClientFeatures {
  const mistakeCommand = (options as { mistakeCommand?: unknown } | null | undefined)?.mistakeCommand;
  const signatures = textDocument?.signatureHelp?.signatureInformation;
  return {
    relatedInformation: textDocument?.publishDiagnostics?.relatedInformation === true,
    diagnosticVersions: textDocument?.publishDiagnostics?.versionSupport === true,
    hoverFormat: textDocument?.hover?.contentFormat?.find(MarkupKind.is),
    completionKinds: textDocument?.completion?.completionItemKind?.valueSet,
    labelOffsets: signatures?.parameterInformation?.labelOffsetSupport === true,
    noActiveParameter: signatures?.noActiveParameterSupport === true,
    symbolTrees: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    actionLiterals: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    preferredActions: textDocument?.codeAction?.isPreferredSupport === true,
    appliesEdits: workspace?.applyEdit === true,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    preparesRename: textDocument?.rename?.prepareSupport === true,
    semanticTokens: Boolean(textDocument?.semanticTokens),
    refreshesSemanticTokens: workspace?.semanticTokens?.refreshSupport === true,
    mistakeCommand: typeof mistakeCommand === 'string' ? mistakeCommand : undefined,
  };
}
