import * as vscode from 'vscode';
import { Fault } from '../../core/syntax';
import { clock } from '../../host/browser-clock';
import { fileFault, type FileStore } from '../../host/file-texts';
import { guardedRunner } from '../../host/guarded-script';
import { languageReader } from '../../host/language-reader';
import { uriOfProgram } from '../paths';

/** VS Code's reasons, by the names that a disk has for them. */
const REASONS: Readonly<Record<string, string | undefined>> = {
  FileNotFound: 'ENOENT',
  FileNotADirectory: 'ENOTDIR',
  FileIsADirectory: 'EISDIR',
  NoPermissions: 'EACCES',
};

async function contentOf(path: string): Promise<Uint8Array | Fault> {
  try {
    return await vscode.workspace.fs.readFile(uriOfProgram(path));
  } catch (thrown) {
    const code = REASONS[(thrown as vscode.FileSystemError).code];
    if (code) return fileFault({ code }, 'unreadable-file');
    return new Fault('unreadable-file', 'VS Code cannot reach it.', 'In a browser, name a file in the open folder.');
  }
}

/** The adapter and the server read without waiting, and VS Code's files must be waited for. So they are fetched first. */
export class FetchedFiles implements FileStore {
  readonly readLanguageFile = languageReader(this, guardedRunner(clock.now));
  private readonly contents = new Map<string, Uint8Array | Fault>();
  private fetching = Promise.resolve();

  /** One fetch waits for another, so that a slow one cannot put back an older text. */
  fetch(paths: readonly string[]): Promise<void> {
    return (this.fetching = this.fetching.then(async () => {
      await Promise.all(paths.map(async (path) => this.contents.set(path, await contentOf(path))));
    }));
  }

  has(path: string): boolean {
    return this.contents.has(path);
  }

  readBytes(path: string): Uint8Array {
    const content = this.contents.get(path) ?? fileFault({ code: 'ENOENT' }, 'unreadable-file');
    if (content instanceof Fault) throw content;
    return content;
  }

  labelOf(path: string): string {
    return uriOfProgram(path).path;
  }
}
