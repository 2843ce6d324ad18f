// Writing a result to the disk, without harm to what is there.
import {
  accessSync,
  type BigIntStats,
  chmodSync,
  chownSync,
  constants,
  fstatSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Fault } from '../core/syntax';
import { fileFault, wouldOverwrite } from './file-texts';
import { filesRead, realPath } from './files';

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o777;

function entryOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function isSameFile(path: string, { dev, ino }: BigIntStats, other: string | number): boolean {
  // Some network drives give their files no numbers.
  if (ino === 0n) return typeof other === 'string' && realPath(other) === realPath(path);
  const entry = entryOf(other);
  return entry?.dev === dev && entry.ino === ino;
}

/** Throws a `Fault` if a file is there that has been read, or is read-only. */
export function requireReplaceable(path: string): void {
  const entry = entryOf(path);
  if (!entry?.isFile()) return;
  if ([...filesRead].some((other) => isSameFile(path, entry, other))) throw wouldOverwrite();
  // The system would let an administrator write to it all the same.
  if ((Number(entry.mode) & WRITE_BITS) === 0)
    throw new Fault('unwritable-file', 'The file is read-only.', 'Make it writable, or give the output another name.');
}

function takeRights(path: string, { mode, uid, gid }: Stats): void {
  try {
    chownSync(path, uid, gid);
  } catch {
    // Only an administrator may give a file away.
  }
  chmodSync(path, mode & PERMISSION_BITS);
}

function replace(target: string, text: string, earlier: Stats | undefined): void {
  // To rename needs only the right to the folder.
  if (earlier) accessSync(target, constants.W_OK);
  const draft = join(dirname(target), `.unroll-${process.pid}.tmp`);
  try {
    writeFileSync(draft, text, { mode: earlier && 0o600 });
    if (earlier) takeRights(draft, earlier);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The file has all of the new text afterwards, or is as it was. It keeps its permissions. */
export function writeWhole(path: string, text: string): void {
  requireReplaceable(path);
  try {
    const earlier = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe must be written to, not replaced.
    if (earlier && !earlier.isFile()) writeFileSync(path, text);
    else replace(realPath(path), text, earlier);
  } catch (thrown) {
    throw fileFault(thrown, 'unwritable-file');
  }
}
