import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');

export const built = (name: string) => readFileSync(join(ROOT, 'dist', name), 'utf8');

let scratch: string | undefined;

/** A new folder with the given files. It is removed when the tests end. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  if (!scratch) {
    const made = (scratch = mkdtempSync(join(tmpdir(), 'unroll-test-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true, maxRetries: 3 }));
  }
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const fileWith = (name: string, content: string | Uint8Array) => join(folderWith({ [name]: content }), name);

export const example = (path: string) => readFileSync(join(ROOT, 'examples', path), 'utf8');

/** Those in the built-in languages. */
export const EXAMPLES = readdirSync(join(ROOT, 'examples'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'languages')
  .flatMap(({ name: language }) =>
    readdirSync(join(ROOT, 'examples', language)).map((name) => ({
      language,
      name: `${language}/${name}`,
      text: example(`${language}/${name}`),
    })),
  );
