import * as vscode from 'vscode';
import { checkText } from '../core/languages';
import { asPlainText, Fault, isError } from '../core/syntax';
import { randomSeed } from '../host/clock';
import { writeWhole } from '../host/files';
import { pageHtml } from '../host/page';
import { editorInSight, fileNameOf, isOurs } from './documents';

export async function exportPage(uri: unknown, dist: string): Promise<void> {
  const document = uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : editorInSight()?.document;
  if (!document) throw new Error('Open a program first.');
  const name = fileNameOf(document.uri);
  const text = document.getText();
  const { language, diagnostics, source } = checkText(text, {
    path: name,
    language: isOurs(document) ? document.languageId : undefined,
    naming: (id) => `the language mode ${id}`,
  });
  const first = diagnostics.find(isError);
  if (first)
    throw new Fault(
      first.code,
      `No page was written, because of an error on line ${source.position(first.span.start).line}: ${first.message}`,
      first.hint,
    );

  const defaultUri = document.isUntitled
    ? undefined
    : document.uri.with({ path: document.uri.path.replace(/(?:\.[^./]*)?$/, '.html') });
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { 'Web page': ['html'] } });
  if (!target) return;
  const html = await pageHtml({ name, language: language.id, text, settings: { seed: randomSeed() } }, dist);
  if (target.scheme === 'file') writeWhole(target.fsPath, html);
  else await vscode.workspace.fs.writeFile(target, Buffer.from(html));
  void vscode.window.showInformationMessage(
    asPlainText(`Wrote ${fileNameOf(target)}. It opens in any browser, with no network.`),
  );
}
