// `*`, `**` and `?` in the names that a command is given, since no shell on Windows expands them.
import { type Dirent, existsSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { counted, Fault, quoted } from '../core/syntax';
import { isFolder } from '../host/files';
import { picomatch } from './libraries';
import { WINDOWS } from './system';

/** The folders before the first wildcard, the part that has it, and all after that. */
const PARTS = WINDOWS ? /^([^*?]*[\\/:]|)([^\\/]*[*?][^\\/]*)(.*)$/s : /^([^*?]*\/|)([^/]*[*?][^/]*)(.*)$/s;

/** The library has more signs, but in a name such as `Lab (1)` they mean themselves. */
const OTHER_SIGNS = /[\\()[\]{}!+@|"]/g;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder || '.', { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Those that start with `found` as it is, and then fit the pattern. Each keeps the form in which it was typed. */
function pathsFitting(pattern: string, found = ''): string[] {
  const parts = PARTS.exec(pattern);
  if (!parts) return existsSync(found + pattern) ? [found + pattern] : [];
  const [, before, part, rest] = parts;
  const folder = found + before;
  if (part === '**') return pathsAtAnyDepth(rest || `${sep}*`, folder);
  const fits = picomatch()(part.replace(OTHER_SIGNS, '\\$&'), { nocase: WINDOWS });
  return entriesOf(folder).flatMap(({ name }) => (fits(name) ? pathsFitting(rest, folder + name) : []));
}

/** `rest` starts with its separator. As in a shell, links and hidden folders are not entered. */
function pathsAtAnyDepth(rest: string, folder: string): string[] {
  const inner = entriesOf(folder).filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
  return [
    ...pathsFitting(rest.slice(1), folder),
    ...inner.flatMap(({ name }) => pathsAtAnyDepth(rest, folder + name + rest[0])),
  ];
}

/** A name that is a file's own is none. */
export const isPattern = (name: string): boolean => /[*?]/.test(name) && !existsSync(name);

/** A pattern that fits nothing stays as it is. */
function expanded(name: string, folders: boolean): string[] {
  if (!isPattern(name)) return [name];
  const paths = pathsFitting(name).filter((path) => isFolder(path) === folders);
  return paths.length > 0 ? paths : [name];
}

export const filesNamed = (names: readonly string[]): string[] => names.flatMap((name) => expanded(name, false));

export const foldersNamed = (names: readonly string[]): string[] => names.flatMap((name) => expanded(name, true));

export function fileNamed(name: string): string {
  const files = expanded(name, false);
  if (files.length === 1) return files[0];
  const message = `${quoted(name)} fits ${counted(files.length, 'file')}, and this command takes one.`;
  throw new Fault('bad-call', message, `Name one, such as ${quoted(files[0])}.`);
}
