import type { Position, Range } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Document } from '../core/editor';
import { type Checked, checkText, languageWithId } from '../core/languages';
import { attempt, Fault, type Span } from '../core/syntax';

/** One version of an open text, analysed, and the translation between its spans and the protocol's ranges. */
export class OpenDocument extends Document {
  constructor(
    checked: Checked,
    readonly uri: string,
    readonly version: number,
  ) {
    super(checked);
  }

  offset({ line, character }: Position): number {
    return this.checked.source.offset({ line: line + 1, column: character + 1 });
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range(span: Span): Range {
    const { line, column, endLine, endColumn } = this.checked.source.range(span);
    return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
  }
}

/** Only the latest version is kept, and only while its text is open. */
const analysed = new WeakMap<TextDocument, { version: number; result: OpenDocument | Fault }>();

/** A `Fault` if the text is too large, or if its language is neither given nor recognised. */
export function analyse(document: TextDocument): OpenDocument | Fault {
  const known = analysed.get(document);
  if (known?.version === document.version) return known.result;
  const options = {
    path: document.uri,
    language: languageWithId(document.languageId)?.id,
    naming: (id: string) => `the language mode ${id}`,
  };
  const result = attempt(
    () => new OpenDocument(checkText(document.getText(), options), document.uri, document.version),
  );
  analysed.set(document, { version: document.version, result });
  return result;
}
