// What the other scripts share. It uses Node alone, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const WINDOWS = process.platform === 'win32';

/** Runs a program in the project's folder, and ends this script if it fails. */
export function run(program, args, options = {}) {
  // Windows starts a .cmd file only through its shell.
  const viaShell = WINDOWS && /\.(cmd|bat)$/i.test(program);
  const [command, list] = viaShell ? [[program, ...args].map((word) => `"${word}"`).join(' '), []] : [program, args];
  const { status, error } = spawnSync(command, list, { cwd: root, stdio: 'inherit', shell: viaShell, ...options });
  if (error) console.error(`${program} could not be started: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export const node = (args, options) => run(process.execPath, args, options);

export function onPath(name) {
  const names = WINDOWS ? [`${name}.cmd`, `${name}.exe`] : [name];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => names.map((each) => join(folder, each))).find((path) => existsSync(path));
}

/** Installs the dependencies if they are missing or older than the lock file, and builds. */
export function installAndBuild() {
  const changed = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed('node_modules/.package-lock.json') + 2000 < changed('package-lock.json')) {
    console.log('Installing the dependencies…');
    // A script inherits the flags of the npm that runs it, such as those of a global install.
    const flags = ['--ignore-scripts', '--include=dev', '--global=false', '--dry-run=false', '--loglevel=error'];
    run(onPath('npm') ?? 'npm', ['ci', ...flags]);
  }
  node(['scripts/build.mjs']);
}
