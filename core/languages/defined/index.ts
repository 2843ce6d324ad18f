// Languages that a file describes. `docs/language-files.md` has the format.
import type { Language } from '../../machine/language';
import { type Diagnostic, error, inTextOrder, warning } from '../../syntax/diagnostic';
import { Fault } from '../../syntax/fault';
import { Source } from '../../syntax/source';
import { counted, withUnixLineEnds } from '../../syntax/text';
import { defineLanguage } from './language';
import type { Mistake } from './mistakes';
import { readModule } from './module';
import { thrownText } from './values';

export { defineLanguage } from './language';

export interface LanguageFile {
  readonly path: string;
  readonly source: Source;
  readonly language: Language;
  readonly warnings: readonly Diagnostic[];
  /** For a page. It is an expression for a function that takes a `console`, and gives what `defineLanguage` takes. */
  readonly script: string;
}

interface Thrown {
  readonly thrown: unknown;
  /** Of the file, if that is known. */
  readonly line?: number;
}

/** Calls the function that the script stands for, and hands `make` what it gives. That too can run the file's code. */
export type ScriptRunner = <T>(script: string, make: (exported: unknown) => T) => { readonly made: T } | Thrown;

/** A language file that cannot be used. As a `Fault` it tells of its first mistake. */
export class LanguageFileFault extends Fault {
  constructor(
    readonly path: string,
    readonly source: Source,
    readonly mistakes: readonly Diagnostic[],
  ) {
    const [{ span, message, hint }] = mistakes;
    const { line, column } = source.position(span.start);
    const more = mistakes.length > 1 ? ` The file has ${counted(mistakes.length - 1, 'more mistake')}.` : '';
    super('bad-language-file', `${path}:${line}:${column}: ${message}`, `${hint}${more}`.trim());
  }
}

function loadingFailure({ thrown, line }: Thrown, source: Source): Diagnostic {
  const at = (column: number): number => source.offset({ line: line ?? 0, column });
  const indentation = source.text.slice(at(1), at(Infinity)).search(/\S|$/);
  const message = `The file failed while it was loading: ${thrownText(thrown)}`;
  return error('bad-language-file', { start: at(indentation + 1), end: at(Infinity) }, message, '');
}

/** Runs the text, which is code. Throws a `LanguageFileFault`. */
export function loadLanguageFile(path: string, saved: string, run: ScriptRunner): LanguageFile {
  const source = new Source(withUnixLineEnds(saved).replace(/^#!/, '//'));
  const module = readModule(source.text);
  if ('severity' in module) throw new LanguageFileFault(path, source, [module]);
  const outcome = run(module.script, defineLanguage);
  if ('thrown' in outcome) throw new LanguageFileFault(path, source, [loadingFailure(outcome, source)]);
  const { language, mistakes, doubts } = outcome.made;
  const placed = (found: readonly Mistake[], report: typeof error): Diagnostic[] =>
    inTextOrder(found.map((each) => report('bad-language-file', module.placeOf(each), each.message, each.hint)));
  if (!language) throw new LanguageFileFault(path, source, placed(mistakes, error));
  return { path, source, language, warnings: placed(doubts, warning), script: module.script };
}
