// The requests that ask about one text.
import { type Connection, SemanticTokensRequest, type TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { callHelpAt, declarationOf, hoverAt, namesToShow, rename, renameTarget, suggestionsAt } from '../core/editor';
import { answeringFrom } from './answering';
import type { ClientFeatures } from './client';
import { languageFiles } from './documents';
import { quickFixes } from './quick-fixes';
import { semanticTokens } from './semantic-tokens';
import { documentSymbols } from './symbols';
import { completionItem, hoverContents, signatureHelp, workspaceEdit } from './translation';

/** `client` is a function, since what it understands is known only after `initialize`. */
export function answerFeatures(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  client: () => ClientFeatures,
): void {
  const answering = answeringFrom(documents);

  connection.onCodeAction(answering((opened, params) => quickFixes(opened, params, client())));

  connection.onHover(
    answering((opened, { position }) => {
      const hover = hoverAt(opened, opened.offset(position));
      return (
        hover && {
          range: opened.range(hover.span),
          contents: hoverContents(hover.paragraphs, opened.checked.language.id, client()),
        }
      );
    }),
  );

  connection.onCompletion(
    answering((opened, { position }) =>
      suggestionsAt(opened, opened.offset(position)).map((suggestion) => completionItem(suggestion, client())),
    ),
  );

  connection.onSignatureHelp(
    answering((opened, { position }) => {
      const help = callHelpAt(opened, opened.offset(position));
      return help && signatureHelp(help, client());
    }),
  );

  connection.onDefinition(
    answering((opened, { position }) => {
      const occurrence = opened.occurrenceAt(opened.offset(position));
      const declaration = occurrence && declarationOf(occurrence.referent);
      return declaration && { uri: opened.uri, range: opened.range(declaration) };
    }),
  );

  connection.onReferences(
    answering((opened, { position, context }) => {
      const referent = opened.occurrenceAt(opened.offset(position))?.referent;
      if (!referent) return undefined;
      const excluded = context?.includeDeclaration === false ? declarationOf(referent)?.start : undefined;
      return opened
        .occurrencesOf(referent)
        .flatMap((token) => (token.start === excluded ? [] : { uri: opened.uri, range: opened.range(token) }));
    }),
  );

  connection.onPrepareRename(
    answering((opened, { position }) => opened.range(renameTarget(opened, opened.offset(position)).token)),
  );

  connection.onRenameRequest(
    answering((opened, { position, newName }) =>
      workspaceEdit(rename(opened, opened.offset(position), newName), opened, client()),
    ),
  );

  connection.onDocumentSymbol(answering((opened) => documentSymbols(opened, client())));

  connection.languages.inlineValue.on(
    answering((opened, { range, context }) =>
      namesToShow(opened, opened.span(range), opened.span(context.stoppedLocation)).map((token) => ({
        range: opened.range(token),
        expression: token.text,
      })),
    ),
  );

  // A built-in language has a TextMate grammar, which tells more apart than its scanner does.
  connection.onRequest(
    SemanticTokensRequest.type,
    answering((opened) =>
      languageFiles.choose(opened.uri, documents.get(opened.uri)?.languageId) ? semanticTokens(opened) : undefined,
    ),
  );
}
