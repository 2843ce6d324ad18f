import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readInputFile, readSourceFile, realPath } from '../host/files';
import { readLanguageFile } from '../host/language-file';
import type { Files } from './platform';

const WINDOWS_PATH = /^[a-z]:[\\/]/i;
const URI = /^[a-z][a-z+.-]+:/i;

function localPath(spelling: string, folder = '.'): string {
  if (!spelling.startsWith('file:'))
    return URI.test(spelling) || WINDOWS_PATH.test(spelling) ? spelling : resolve(folder, spelling);
  try {
    return fileURLToPath(spelling);
  } catch {
    return spelling;
  }
}

export const nodeFiles: Files = {
  localPath,
  labelOf: localPath,
  uriOf: (spelling) => (URI.test(spelling) ? spelling : pathToFileURL(spelling).href),
  identityOf(spelling) {
    const path = realPath(localPath(spelling));
    return WINDOWS_PATH.test(path) ? path.toLowerCase().replaceAll('\\', '/') : path;
  },
  readSource: (spelling) => readSourceFile(localPath(spelling)),
  readInput: (path, program) => readInputFile(resolve(dirname(localPath(program)), path)),
  readLanguage: (spelling) => readLanguageFile(localPath(spelling)).language,
};
