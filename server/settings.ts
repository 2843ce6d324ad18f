import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { InitializeParams } from 'vscode-languageserver/node';

export function rootOf({ workspaceFolders, rootUri }: InitializeParams): string {
  const uri = workspaceFolders?.at(0)?.uri ?? rootUri;
  return uri?.startsWith('file:') ? fileURLToPath(uri) : '.';
}

/** The paths in `{ languageFiles: […] }`. Undefined if the settings do not speak of them. */
export function languageFilesIn(settings: unknown, root: string): string[] | undefined {
  const listed = (settings as { languageFiles?: unknown } | null | undefined)?.languageFiles;
  if (!Array.isArray(listed)) return undefined;
  return listed.filter((path) => typeof path === 'string').map((path) => resolve(root, path));
}
