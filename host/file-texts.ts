// The text of a program or of its input, and why a file cannot be used. The bytes may come from anywhere.
import { attempt, decodeSource, decodeText, Fault, isTooMuchText, LIMITS, textLimit } from '../core/syntax';

export interface FileStore {
  /** It may stop a little past `limit`. Throws a `Fault`. */
  readBytes(path: string, limit: number): Uint8Array;
  /** How a message names the file. */
  labelOf(path: string): string;
}

const REASONS: Readonly<Record<string, readonly [string, string] | undefined>> = {
  ENOENT: ['There is no such file or folder.', 'Check the name, and which folder you are in.'],
  ENOTDIR: ['There is no such file or folder.', 'Check the name, and which folder you are in.'],
  EEXIST: ['This is a file, not a folder.', 'Choose another name.'],
  EISDIR: ['This is a folder, not a file.', 'Name a file inside it.'],
  EACCES: ['Permission is denied.', "Check the file's permissions."],
  EPERM: ['Permission is denied.', "Check the file's permissions, and that no other program has it open."],
  EROFS: ['The disk is read-only.', 'Choose a place on another.'],
  EBUSY: ['Another program has it open.', 'Close it there, and try again.'],
  ENOSPC: ['The disk is full.', 'Make room, and try again.'],
};

export function fileFault(thrown: unknown, code: 'unreadable-file' | 'unwritable-file'): Fault {
  const { code: reason = 'an unknown error' } = thrown as { code?: string };
  if (reason === 'ENOENT' && code === 'unwritable-file')
    return new Fault(code, 'Its folder does not exist.', 'Make the folder first, or choose another.');
  const [message, hint] = REASONS[reason] ?? [`The system answered ${reason}.`, 'Check the name of the file.'];
  return new Fault(code, message, hint);
}

export const wouldOverwrite = (): Fault =>
  new Fault('bad-call', 'The result would overwrite a file that it is made from.', 'Give the output another name.');

export const readSource = (store: FileStore, path: string): string =>
  decodeSource(store.readBytes(path, LIMITS.sourceBytes));

export function readInput(store: FileStore, path: string): string {
  const unreadable = (reason: string, hint?: string): Fault =>
    new Fault('unreadable-file', `The input file ${store.labelOf(path)} cannot be read. ${reason}`, hint);
  const bytes = attempt(() => store.readBytes(path, LIMITS.gatheredText));
  if (bytes instanceof Fault) throw unreadable(bytes.message, bytes.hint);
  if (isTooMuchText(bytes.length)) throw unreadable(`It is larger than the limit of ${textLimit() / 2 ** 20} MiB.`);
  return decodeText(bytes);
}
