import { LSPErrorCodes, ResponseError, type TextDocumentIdentifier, type TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Fault, internalError } from '../core/syntax';
import { analyse, OpenDocument } from './documents';

/** Answers null for a text that is not open or not ours, and turns a refusal into the protocol's error. */
export const answeringFrom =
  (documents: TextDocuments<TextDocument>) =>
  <Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (opened: OpenDocument, params: Params) => Result | undefined,
  ) =>
  (params: Params): Result | null | ResponseError => {
    try {
      const document = documents.get(params.textDocument.uri);
      const opened = document && analyse(document);
      return (opened instanceof OpenDocument ? answer(opened, params) : undefined) ?? null;
    } catch (thrown) {
      return new ResponseError(
        LSPErrorCodes.RequestFailed,
        (thrown instanceof Fault ? thrown : internalError(thrown)).message,
      );
    }
  };
