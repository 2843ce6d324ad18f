// The language files that an editor's settings name, among which a program's extension chooses.
import { type LanguageFile, languageOfPath } from '../core/languages';
import type { Language } from '../core/machine';
import { attempt, Fault } from '../core/syntax';
import type { LanguageReader } from './language-reader';

/** VS Code's modes are fixed in the manifest, so all described languages share this one. */
export const DESCRIBED_MODE = 'unroll-described';

export interface Listed {
  readonly path: string;
  readonly outcome: LanguageFile | Fault;
}

export class LanguageList {
  private files: readonly { readonly path: string; readonly load: () => LanguageFile }[] = [];
  /** While a file has a mistake, its programs are still known by the extension that it had. */
  private readonly lastGood = new Map<string, Language>();

  get paths(): string[] {
    return this.files.map(({ path }) => path);
  }

  set(paths: readonly string[], read: LanguageReader): void {
    this.files = paths.map((path) => ({ path, load: () => read(path) }));
  }

  /** Each as it is now. */
  read(): Listed[] {
    return this.files.map(({ path, load }) => {
      const outcome = attempt(load);
      if (!(outcome instanceof Fault)) this.lastGood.set(path, outcome.language);
      return { path, outcome };
    });
  }

  /** The first with the program's extension. If there is only one, the language mode is enough to choose it. */
  choose(program: string, mode?: string): Listed | undefined {
    const listed = this.read();
    const claims = ({ path }: Listed): boolean => {
      const language = this.lastGood.get(path);
      return language !== undefined && languageOfPath(program, [language]) !== undefined;
    };
    return listed.find(claims) ?? (mode === DESCRIBED_MODE && listed.length === 1 ? listed[0] : undefined);
  }
}

export const noLanguageFile = (): Fault =>
  new Fault(
    'unknown-language',
    "No language file has this program's extension.",
    'List its language file in the setting unroll.languageFiles, and end its name in the extension that the file gives.',
  );
