import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Document } from '../core/editor';
import { type Checked, checkText, languageWithId } from '../core/languages';
import type { Language } from '../core/machine';
import { attempt, Fault, type Span } from '../core/syntax';
import { DESCRIBED_MODE, LanguageList, noLanguageFile } from '../host/language-list';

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

/** Those that the client names. It is empty until it does. */
export const languageFiles = new LanguageList();

/** Only the latest version is kept, and only while its text is open. */
const analysed = new WeakMap<TextDocument, { version: number; described?: Language; result: OpenDocument | Fault }>();

/** A `Fault` if the text is too large, if its language is neither given nor recognised, or if its language file is wrong. */
export function analyse(document: TextDocument): OpenDocument | Fault {
  const { uri, version, languageId } = document;
  const file = languageFiles.choose(uri, languageId)?.outcome;
  if (file instanceof Fault)
    return new Fault(file.code, `Its language file cannot be used. ${file.message}`, file.hint);
  if (!file && languageId === DESCRIBED_MODE) return noLanguageFile();
  const described = file?.language;
  const known = analysed.get(document);
  if (known?.version === version && known.described === described) return known.result;
  const options = {
    path: uri,
    language: described ?? languageWithId(languageId)?.id,
    naming: (id: string) => `the language mode ${id}`,
  };
  const result = attempt(() => new OpenDocument(checkText(document.getText(), options), uri, version));
  analysed.set(document, { version, described, result });
  return result;
}
