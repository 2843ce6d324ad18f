import { closeSync, openSync, readSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { attempt, decodeSource, decodeText, Fault, LIMITS } from '../core/syntax';

const REASONS: Readonly<Record<string, readonly [string, string] | undefined>> = {
  ENOENT: ['There is no such file or folder.', 'Check the name, and which folder you are in.'],
  ENOTDIR: ['There is no such file or folder.', 'Check the name, and which folder you are in.'],
  EEXIST: ['This is a file, not a folder.', 'Choose another name.'],
  EISDIR: ['This is a folder, not a file.', 'Name a file inside it.'],
  EACCES: ['Permission is denied.', "Check the file's permissions."],
  EPERM: ['Permission is denied.', "Check the file's permissions, and that no other program has it open."],
  ENOSPC: ['The disk is full.', 'Make room, and try again.'],
};

export function fileFault(thrown: unknown, code: 'unreadable-file' | 'unwritable-file'): Fault {
  const { code: reason = 'an unknown error' } = thrown as NodeJS.ErrnoException;
  const [message, hint] = REASONS[reason] ?? [`The system answered ${reason}.`, 'Check the name of the file.'];
  return new Fault(code, message, hint);
}

/** Stops a little past `limit`, so that an endless device is no trouble. */
export function readBytes(path: string, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let total = 0, count = 1; count > 0 && total <= limit; total += count) {
      // Most programs are short, and a buffer under 4 KiB comes from Node's pool.
      const chunk = Buffer.allocUnsafe(chunks.length === 0 ? 4000 : 1 << 18);
      count = readSync(descriptor, chunk);
      chunks.push(chunk.subarray(0, count));
    }
    return Buffer.concat(chunks);
  } catch (thrown) {
    throw fileFault(thrown, 'unreadable-file');
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export const readSourceFile = (path: string): string => decodeSource(readBytes(path, LIMITS.sourceBytes));

export function readInputFile(path: string): string {
  const unreadable = (reason: string, hint?: string): Fault =>
    new Fault('unreadable-file', `The input file ${path} cannot be read. ${reason}`, hint);
  const bytes = attempt(() => readBytes(path, LIMITS.gatheredText));
  if (bytes instanceof Fault) throw unreadable(bytes.message, bytes.hint);
  if (bytes.length > LIMITS.gatheredText)
    throw unreadable(`It is larger than the limit of ${LIMITS.gatheredText / 2 ** 20} MiB.`);
  return decodeText(bytes);
}

/** The same for every way to one file. A path that leads to nothing stays as it is. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The file has all of the new text afterwards, or is as it was. */
export function writeWhole(path: string, text: string): void {
  const target = realPath(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    // A device or a pipe must be written to, not replaced.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(path, text);
    try {
      writeFileSync(draft, text);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (thrown) {
    throw fileFault(thrown, 'unwritable-file');
  }
}
