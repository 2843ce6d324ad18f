// Loading a language file. That runs it, so only a file that the user has named may come here.
import { type LanguageFile, loadLanguageFile, type ScriptRunner } from '../core/languages';
import { attempt, Fault } from '../core/syntax';
import { type FileStore, readSource } from './file-texts';

/** As the file is now: it is run again only if it has changed. Throws a `Fault`. */
export type LanguageReader = (path: string) => LanguageFile;

/** How long a language file's code may run. */
export const PATIENCE_SECONDS = 5;
export const OUT_OF_PATIENCE = `It was still running after ${PATIENCE_SECONDS} seconds.`;

/** What a runner calls the script, so that `lineOf` can find it. */
export const SCRIPT_NAME = 'language-file';

/** The line of the script from which something was thrown. */
export function lineOf(thrown: unknown): number | undefined {
  const line = new RegExp(`${SCRIPT_NAME}:(\\d+)`).exec(String((Object(thrown) as Error).stack))?.[1];
  return line === undefined ? undefined : Number(line);
}

export function languageReader(store: FileStore, run: ScriptRunner): LanguageReader {
  const loaded = new Map<string, { text: string; outcome: LanguageFile | Fault }>();
  return (path) => {
    const label = store.labelOf(path);
    const text = attempt(() => readSource(store, path));
    if (text instanceof Fault)
      throw new Fault(text.code, `The language file ${label} cannot be read. ${text.message}`, text.hint);
    const known = loaded.get(path);
    const outcome = known?.text === text ? known.outcome : attempt(() => loadLanguageFile(label, text, run));
    loaded.set(path, { text, outcome });
    if (outcome instanceof Fault) throw outcome;
    return outcome;
  };
}
