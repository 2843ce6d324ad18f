// Languages that a file describes. `docs/language-files.md` has the format.
import type { Language } from '../../machine/language';
import { type Diagnostic, error, inTextOrder } from '../../syntax/diagnostic';
import { Fault } from '../../syntax/fault';
import { pointAt, Source } from '../../syntax/source';
import { counted } from '../../syntax/text';
import { defineLanguage } from './language';
import { readModule } from './module';
import { thrownText } from './values';

export { defineLanguage } from './language';

export interface LanguageFile {
  readonly path: string;
  readonly language: Language;
  /** For a page. It is an expression for a function that takes a `console`, and gives what `defineLanguage` takes. */
  readonly script: string;
}

/** Calls the function that the script stands for. `line` is where it threw, if that is known. */
export type ScriptRunner = (script: string) => { exported: unknown } | { thrown: unknown; line?: number };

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

/** Runs the text, which is code. Throws a `LanguageFileFault`. */
export function loadLanguageFile(path: string, saved: string, run: ScriptRunner): LanguageFile {
  const source = new Source(saved.replace(/\r\n?/g, '\n').replace(/^#!/, '//'));
  const module = readModule(source.text);
  if ('severity' in module) throw new LanguageFileFault(path, source, [module]);
  const outcome = run(module.script);
  if ('thrown' in outcome) {
    const line = Math.min(outcome.line ?? 1, source.lineCount);
    const start = source.offset({ line, column: source.lineText(line).search(/\S|$/) + 1 });
    const span = outcome.line ? { start, end: source.offset({ line, column: Infinity }) } : pointAt(0);
    const message = `The file failed while it was loading: ${thrownText(outcome.thrown)}`;
    throw new LanguageFileFault(path, source, [error('bad-language-file', span, message, '')]);
  }
  const language = defineLanguage(outcome.exported);
  if (!Array.isArray(language)) return { path, language, script: module.script };
  const mistakes = language.map((each) => error('bad-language-file', module.placeOf(each), each.message, each.hint));
  throw new LanguageFileFault(path, source, inTextOrder(mistakes));
}
