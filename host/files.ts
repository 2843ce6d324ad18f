import { closeSync, openSync, readSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileFault, type FileStore, readInput, readSource } from './file-texts';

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

export const disk: FileStore = { readBytes, labelOf: (path) => path };

export const readSourceFile = (path: string): string => readSource(disk, path);

export const readInputFile = (path: string): string => readInput(disk, path);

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
