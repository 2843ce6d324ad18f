// Writing a program's page, or its present tree, to a file.
import * as vscode from 'vscode';
import { programTree, treeSvg } from '../core/handouts';
import { type Checked, checkText, type LanguageFile, languageWithId } from '../core/languages';
import { asPlainText, attempt, Fault, isError } from '../core/syntax';
import { randomSeed } from '../host/clock';
import { wouldOverwrite } from '../host/file-texts';
import { pageHtml } from '../host/page';
import type { DebugRun } from './debug-run';
import { editorInSight, fileNameOf, isSame, languageFileOf } from './documents';
import { hasLanguage } from './launching';
import type { Platform } from './platform';
import { readOwnFile } from './workspace-files';

interface Product {
  readonly noun: string;
  readonly extension: string;
  /** The name of its kind in the dialog. */
  readonly filter: string;
  readonly advice: string;
}

interface Opened {
  readonly document: vscode.TextDocument;
  readonly program: Checked;
}

const PAGE: Product = {
  noun: 'page',
  extension: 'html',
  filter: 'Web page',
  advice: 'It opens in any browser, with no network.',
};
const TREE: Product = {
  noun: 'tree',
  extension: 'svg',
  filter: 'SVG picture',
  advice: 'It can go into a slide or a page.',
};

const programAt = (given: unknown): vscode.Uri | undefined =>
  given instanceof vscode.Uri ? given : editorInSight()?.document.uri;

/** The program's language file, if it has one. Throws a `Fault` if that cannot be used. */
function describing(document: vscode.TextDocument): LanguageFile | undefined {
  const file = languageFileOf(document.uri, document)?.outcome;
  if (file instanceof Fault) throw file;
  return file;
}

/** Throws a `Fault` if the program has an error. */
function checked(document: vscode.TextDocument, { noun }: Product): Checked {
  const result = checkText(document.getText(), {
    path: fileNameOf(document.uri),
    language: describing(document)?.language ?? languageWithId(document.languageId)?.id,
    naming: (id) => `the language mode ${id}`,
  });
  const first = result.diagnostics.find(isError);
  if (!first) return result;
  const { line } = result.source.position(first.span.start);
  throw new Fault(
    first.code,
    `No ${noun} was written, because of an error on line ${line}: ${first.message}`,
    first.hint,
  );
}

/** Undefined if its language had to be asked for, and the user gave none. */
async function opened(uri: vscode.Uri | undefined, product: Product): Promise<Opened | undefined> {
  if (!uri) throw new Error('Open a program first.');
  const document = await vscode.workspace.openTextDocument(uri);
  const program = attempt(() => checked(document, product));
  if (!(program instanceof Fault)) return { document, program };
  if (program.code !== 'unknown-language') throw program;
  return (await hasLanguage(document)) ? { document, program: checked(document, product) } : undefined;
}

async function saveBeside(
  program: vscode.Uri,
  { extension, filter, advice }: Product,
  text: string,
  platform: Platform,
): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.at(0)?.uri;
  const defaultUri =
    program.scheme === 'untitled'
      ? folder && vscode.Uri.joinPath(folder, `${fileNameOf(program)}.${extension}`)
      : program.with({ path: program.path.replace(/(?:\.[^./]*)?$/, `.${extension}`) });
  const target = await vscode.window.showSaveDialog({ defaultUri, filters: { [filter]: [extension] } });
  if (!target) return;
  if (isSame(target, program)) throw wouldOverwrite();
  await platform.write(target, text);
  const isInVirtualFolder = target.scheme !== 'file' && vscode.workspace.getWorkspaceFolder(target);
  const download = isInVirtualFolder ? ' To download it, right-click it in the Explorer.' : '';
  void vscode.window.showInformationMessage(asPlainText(`Wrote ${fileNameOf(target)}. ${advice}${download}`));
}

export async function exportPage(given: unknown, dist: vscode.Uri, platform: Platform): Promise<void> {
  const found = await opened(programAt(given), PAGE);
  if (!found) return;
  const { document, program } = found;
  const data = { name: fileNameOf(document.uri), language: program.language.id, text: document.getText() };
  const read = (name: string): Promise<string> => readOwnFile(vscode.Uri.joinPath(dist, name));
  const html = await pageHtml({ ...data, settings: { seed: randomSeed() } }, read, describing(document)?.script);
  await saveBeside(document.uri, PAGE, html, platform);
}

/** That of the present step if the program is being debugged, and else that of its text. */
export async function exportTree(given: unknown, run: DebugRun | undefined, platform: Platform): Promise<void> {
  const uri = programAt(given);
  // The Rewrite view may be all that is in sight.
  if (run && (!uri || isSame(run.uri, uri)))
    return saveBeside(run.uri, TREE, (await run.request('unroll/svg', {})).svg, platform);
  const found = await opened(uri, TREE);
  if (found) await saveBeside(found.document.uri, TREE, treeSvg(programTree(found.program)), platform);
}
