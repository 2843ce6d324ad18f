import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { quote } from 'shlex';
import type { Student } from '.';
import { folderWith, ROOT } from '../files';

let bundle: string | undefined;

/** The words of a command that runs the student's interpreter. `files` are those of `main.ts`. */
export function studentWords(student: Student, ...files: string[]) {
  if (!bundle) {
    bundle = join(folderWith(), 'student.js');
    const entryPoints = [join(ROOT, 'test/support/student/main.ts')];
    buildSync({ entryPoints, outfile: bundle, bundle: true, minify: true, platform: 'node' });
  }
  return [process.execPath, bundle, JSON.stringify(student), ...files];
}

export const studentCommand = (student: Student, ...files: string[]) =>
  studentWords(student, ...files)
    .map(quote)
    .join(' ');
