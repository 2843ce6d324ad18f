// Opening the programs that a command is given, and reporting on them.
import { type Checked, checkText, type LanguageFile, namesLanguageFile, programOf } from '../core/languages';
import type { Program } from '../core/machine';
import { EXIT_STATUS } from '../core/run';
import {
  decodeSource,
  type Diagnostic,
  type DiagnosticRecord,
  Fault,
  LIMITS,
  problemText,
  reportText,
  type Source,
} from '../core/syntax';
import { readSourceFile } from '../host/files';
import { readLanguageFile } from '../host/language-file';
import { standardInput } from './standard-input';
import { paintFor, writeError } from './terminal';
import { isPattern } from './wildcards';

export const WRONG_CALL = 2;

export interface FileOptions {
  readonly lang?: string;
  readonly strict?: boolean;
  readonly json?: boolean;
}

/** A `Fault` about one file, as opposed to the whole call. */
export class FileFault extends Fault {
  constructor(
    readonly file: string,
    { code, message, hint }: Fault,
  ) {
    super(code, message, hint);
  }

  /** An empty file is a program that is rejected. All else is a wrong call or an unreadable file. */
  get exitStatus(): number {
    return this.code === 'empty-program' ? EXIT_STATUS.rejected : WRONG_CALL;
  }

  get record(): DiagnosticRecord {
    return { severity: 'error', code: this.code, line: 1, column: 1, message: this.message, hint: this.hint };
  }

  report(): void {
    writeError(problemText(this, shownName(this.file), paintFor(process.stderr)));
  }
}

export const shownName = (file: string): string => (file === '-' ? '<stdin>' : file);

/** Makes any `Fault` that the work throws one about this file. */
export async function concerning<T>(file: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    throw thrown instanceof Fault && !(thrown instanceof FileFault) ? new FileFault(file, thrown) : thrown;
  }
}

/** Gives a `FileFault` instead of throwing it, for commands that go on to the next file. */
export function orFault<T>(work: Promise<T>): Promise<T | FileFault> {
  return work.catch((thrown: unknown) => {
    if (thrown instanceof FileFault) return thrown;
    throw thrown;
  });
}

export async function readSource(file: string): Promise<string> {
  if (file === '-') return decodeSource(await standardInput.bytes(LIMITS.sourceBytes));
  if (isPattern(file))
    throw new Fault('unreadable-file', 'No file fits this pattern.', 'Check it, and which folder you are in.');
  return readSourceFile(file);
}

/** The language file that `--lang` names, if it names one, as it is now. */
export const languageFileOf = ({ lang }: FileOptions): LanguageFile | undefined =>
  lang !== undefined && namesLanguageFile(lang) ? readLanguageFile(lang) : undefined;

/** Throws for a language file with mistakes, and reports the warnings of any other. */
export function checkLanguageFile(options: FileOptions): void {
  const file = languageFileOf(options);
  if (file) report(file.warnings, file.path, file.source);
}

export const checkFile = (file: string, { lang, strict }: FileOptions): Promise<Checked> =>
  concerning(file, async () => {
    const text = await readSource(file);
    return checkText(text, {
      path: file,
      language: languageFileOf({ lang })?.language ?? lang,
      strict,
      naming: (id) => `--lang ${id}`,
    });
  });

export function report(diagnostics: readonly Diagnostic[], file: string, source: Source): void {
  if (diagnostics.length === 0) return;
  const paint = paintFor(process.stderr);
  writeError(diagnostics.map((diagnostic) => reportText(diagnostic, shownName(file), source, paint)).join(''));
}

/** Reports the file's diagnostics, and gives undefined if it is rejected. */
export async function openProgram(file: string, options: FileOptions): Promise<Program | undefined> {
  const checked = await checkFile(file, options);
  report(checked.diagnostics, file, checked.source);
  return programOf(checked);
}
