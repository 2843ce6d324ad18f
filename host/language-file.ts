// Loading a language file from the disk. That runs it, so only a file that the user has named may come here.
import { Console } from 'node:console';
import { runInThisContext } from 'node:vm';
import { type LanguageFile, loadLanguageFile, type ScriptRunner } from '../core/languages';
import { attempt, Fault } from '../core/syntax';
import { readSourceFile } from './files';

const LOADING_SECONDS = 5;
const FILENAME = 'language-file';
/** A script is handed things only as globals. */
const GIVEN = 'unroll$given';

const run: ScriptRunner = <T>(script: string, make: (exported: unknown) => T) => {
  // Standard output carries a program's results, or a protocol.
  Object.assign(globalThis, { [GIVEN]: { console: new Console(process.stderr), make } });
  try {
    const options = { filename: FILENAME, timeout: LOADING_SECONDS * 1000, displayErrors: false };
    return { made: runInThisContext(`${GIVEN}.make(${script}(${GIVEN}.console))`, options) as T };
  } catch (thrown) {
    const { code, stack } = Object(thrown) as NodeJS.ErrnoException;
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      return { thrown: `It was still running after ${LOADING_SECONDS} seconds.` };
    const line = new RegExp(`${FILENAME}:(\\d+)`).exec(String(stack))?.[1];
    return { thrown, line: line === undefined ? undefined : Number(line) };
  }
};

const loaded = new Map<string, { text: string; outcome: LanguageFile | Fault }>();

/** As the file is now: it is run again only if it has changed. Throws a `Fault`. */
export function readLanguageFile(path: string): LanguageFile {
  const text = attempt(() => readSourceFile(path));
  if (text instanceof Fault)
    throw new Fault(text.code, `The language file ${path} cannot be read. ${text.message}`, text.hint);
  const known = loaded.get(path);
  const outcome = known?.text === text ? known.outcome : attempt(() => loadLanguageFile(path, text, run));
  loaded.set(path, { text, outcome });
  if (outcome instanceof Fault) throw outcome;
  return outcome;
}
