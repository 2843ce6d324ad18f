import type { InitializeParams } from 'vscode-languageserver';

export const rootOf = ({ workspaceFolders, rootUri }: InitializeParams): string | undefined =>
  workspaceFolders?.at(0)?.uri ?? rootUri ?? undefined;

/** The paths in `{ languageFiles: […] }`. Undefined if the settings do not speak of them. */
export function languageFilesIn(settings: unknown): string[] | undefined {
  const listed = (settings as { languageFiles?: unknown } | null | undefined)?.languageFiles;
  return Array.isArray(listed) ? listed.filter((path) => typeof path === 'string') : undefined;
}
