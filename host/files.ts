import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { fileFault, type FileStore, readInput, readSource } from './file-texts';

/** The paths, and descriptors, that this process has read. No result may take the place of one. */
export const filesRead = new Set<string | number>();

/** Stops a little past `limit`, so that an endless device is no trouble. */
export function readBytes(path: string, limit: number): Uint8Array {
  const chunks: Buffer[] = [];
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    filesRead.add(path);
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

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The same for every way to one file. A path that leads to nothing stays as it is. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
