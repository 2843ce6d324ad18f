// Writing the built-in programs to a folder, with what is expected of each.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expectedOf, type Suite, Syllabus } from '../../core/comparison';
import { counted, Fault, visible } from '../../core/syntax';
import { fileFault } from '../../host/file-texts';
import { readSourceFile } from '../../host/files';
import { concerning } from '../files';
import { writeResult } from '../result-file';
import { write } from '../terminal';
import { chosenSamples, extensionOf } from './built-in';
import type { ComparingOptions } from './options';

export function makeFolder(folder: string): Promise<void> {
  return concerning(folder, () => {
    try {
      mkdirSync(folder, { recursive: true });
    } catch (thrown) {
      throw fileFault(thrown, 'unwritable-file');
    }
  });
}

export async function exportPrograms(folder: string, suite: Suite, options: ComparingOptions): Promise<number> {
  const { referenceOf, needs } = new Syllabus(suite, options);
  const files = new Map<string, string>();
  const list = chosenSamples(suite, options).map((sample) => {
    const { name, rule = null, basis, point, text, input } = sample;
    const [file, own] = [name + extensionOf(suite), referenceOf(sample)];
    files.set(file, text).set(`${name}.expected`, `${expectedOf(own)}\n`);
    if (input !== undefined) files.set(`${name}.input`, input);
    return { name, file, status: own.status, rule, basis, point, needs: needs.get(sample)?.map((need) => need.name) };
  });
  files.set('programs.json', `${JSON.stringify(list, undefined, 2)}\n`);

  for (const [name, text] of files) {
    const path = join(folder, name);
    if (!existsSync(path)) continue;
    files.delete(name);
    await concerning(path, () => {
      if (readSourceFile(path) !== text)
        throw new Fault('bad-call', 'This file is there already, with another text.', 'Export to a new folder.');
    });
  }
  await makeFolder(folder);
  for (const [name, text] of files) await writeResult(join(folder, name), text);
  write(`Wrote ${counted(list.length, 'program')} to ${visible(folder)}. programs.json lists them.\n`);
  return 0;
}
