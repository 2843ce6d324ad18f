// Temporary folders. However this process ends, the commands that it has started end too, and the folders go.
import { mkdtempSync, rmSync } from 'node:fs';
import { chmod, copyFile, lstat, mkdir, readdir, realpath, symlink } from 'node:fs/promises';
import { constants, tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { Fault, grouped, quoted } from '../../core/syntax';
import { fileFault } from '../../host/file-texts';
import { isFolder, realPath } from '../../host/files';
import { WINDOWS } from '../system';
import { killAll } from './process';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', WINDOWS ? 'SIGBREAK' : 'SIGQUIT'] as const;

const MOST_FILES = 50_000;
const MOST_BYTES = 2 ** 30;

let root: string | undefined;

export function removeFolder(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // What a command has made unremovable must not cost the results.
  }
}

function makeRoot(): string {
  const folder = realPath(mkdtempSync(join(tmpdir(), 'unroll-compare-')));
  process.on('exit', () => {
    killAll();
    removeFolder(folder);
  });
  for (const signal of SIGNALS) process.on(signal, () => process.exit(128 + constants.signals[signal]));
  return folder;
}

function inTemporaryFolder(make: () => string): string {
  try {
    return make();
  } catch (thrown) {
    const reason = isFolder(tmpdir()) ? fileFault(thrown, 'unwritable-file').message : 'There is no such folder.';
    const message = `The folder for temporary files, ${tmpdir()}, cannot be used. ${reason}`;
    throw new Fault('unwritable-file', message, `Set ${WINDOWS ? 'TEMP' : 'TMPDIR'} to another.`);
  }
}

/** The folder that holds all the others. Throws a `Fault` if it cannot be made. */
export const scratchRoot = (): string => (root ??= inTemporaryFolder(makeRoot));

export function scratchFolder(): string {
  const prefix = join(scratchRoot(), 'run-');
  return inTemporaryFolder(() => mkdtempSync(prefix));
}

export function requireFolder(path: string): void {
  if (!isFolder(path)) throw new Fault('unreadable-file', `There is no folder ${quoted(path)}.`, 'Check its name.');
}

/** The copy can be written to, and no link in it leads back into the original. */
export async function copyOfFolder(folder: string): Promise<string> {
  requireFolder(folder);
  const [original, copy] = [realPath(folder), scratchFolder()];
  let [files, bytes] = [0, 0];
  async function copyEntry(path: string): Promise<void> {
    const [from, to] = [join(original, path), join(copy, path)];
    const entry = await lstat(from);
    if (++files > MOST_FILES || (bytes += entry.size) > MOST_BYTES) {
      const message = `The folder ${quoted(folder)} has more than ${grouped(MOST_FILES)} files or 1 GiB, and is not copied.`;
      throw new Fault('bad-call', message, 'Use a folder that holds only the interpreter.');
    }
    if (entry.isSymbolicLink()) {
      const target = await realpath(from).catch(() => undefined);
      const inside = target === original || target?.startsWith(original + sep);
      if (target) await symlink(inside ? join(copy, relative(original, target)) : target, to);
    } else if (entry.isFile()) {
      await copyFile(from, to);
      await chmod(to, entry.mode | 0o600);
    } else if (entry.isDirectory() && from !== root) {
      // Not with its parents, which would bring back what a signal has just had removed.
      if (path !== '') await mkdir(to);
      for (const name of await readdir(from)) if (name !== '.git') await copyEntry(join(path, name));
    }
  }
  await copyEntry('').catch((thrown: unknown) => {
    removeFolder(copy);
    if (thrown instanceof Fault) throw thrown;
    const { message, hint } = fileFault(thrown, 'unreadable-file');
    throw new Fault('unreadable-file', `The folder ${quoted(folder)} cannot be copied. ${message}`, hint);
  });
  return copy;
}
