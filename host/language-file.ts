// Language files in Node, from the disk.
import { Console } from 'node:console';
import { runInThisContext } from 'node:vm';
import type { ScriptRunner } from '../core/languages';
import { disk } from './files';
import { languageReader, lineOf, OUT_OF_PATIENCE, PATIENCE_SECONDS, SCRIPT_NAME } from './language-reader';

/** A script is handed things only as globals. */
const GIVEN = 'unroll$given';

const run: ScriptRunner = <T>(script: string, make: (exported: unknown) => T) => {
  // Standard output carries a program's results, or a protocol.
  Object.assign(globalThis, { [GIVEN]: { console: new Console(process.stderr), make } });
  try {
    const options = { filename: SCRIPT_NAME, timeout: PATIENCE_SECONDS * 1000, displayErrors: false };
    return { made: runInThisContext(`${GIVEN}.make(${script}(${GIVEN}.console))`, options) as T };
  } catch (thrown) {
    const { code } = Object(thrown) as NodeJS.ErrnoException;
    return code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? { thrown: OUT_OF_PATIENCE } : { thrown, line: lineOf(thrown) };
  }
};

export const readLanguageFile = languageReader(disk, run);
