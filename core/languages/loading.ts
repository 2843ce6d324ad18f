import type { Analysis, Language } from '../machine/language';
import { Program } from '../machine/program';
import { sourceTooLarge } from '../syntax/decoding';
import { capped, type Diagnostic, isError } from '../syntax/diagnostic';
import { Fault } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { Source } from '../syntax/source';
import { listed, quoted } from '../syntax/text';
import { LANGUAGES, languageWithId } from '.';
import { candidatesFor, languageOfPath, rankedByMarks } from './recognition';

export interface LoadOptions {
  readonly path?: string;
  /** A language's id. */
  readonly language?: string;
  /** Whether warnings are errors. */
  readonly strict?: boolean;
  /** Words how the user names a language in this front end, such as `--lang limp`. */
  readonly naming?: (id: string) => string;
}

export interface Checked {
  readonly language: Language;
  readonly source: Source;
  readonly analysis: Analysis;
  /** Those that are reported. */
  readonly diagnostics: readonly Diagnostic[];
  readonly rejected: boolean;
}

const byId = (id: string): string => id;

function requireLanguage(id: string): Language {
  const language = languageWithId(id);
  if (language) return language;
  const ids = listed(
    LANGUAGES.map((known) => known.id),
    'and',
  );
  throw new Fault('unknown-language', `There is no language ${quoted(id)}.`, `The languages are ${ids}.`);
}

function chooseLanguage(text: string, { path = '', language, naming = byId }: LoadOptions): Language {
  const given = language === undefined ? languageOfPath(path) : requireLanguage(language);
  const candidates = given ? [given] : candidatesFor(text);
  if (candidates.length === 1) return candidates[0];
  const choices = candidates.length > 0 ? candidates : LANGUAGES;
  const names = listed(choices.map(({ name }) => name));
  const hint = `Name its language with ${listed(choices.map(({ id }) => naming(id)))}, or end its name in ${listed(choices.map(({ extension }) => extension))}.`;
  if (text.trim() === '')
    throw new Fault('empty-program', 'The file is empty.', `Write a program in ${names}, and save it.`);
  throw new Fault(
    'unknown-language',
    candidates.length > 0 ? `This could be ${names}.` : `This does not look like ${names}.`,
    hint,
  );
}

/** Tells, in the first error, of another language that the text seems to be in. */
function withOtherLanguage(
  diagnostics: readonly Diagnostic[],
  text: string,
  language: Language,
  { naming = byId }: LoadOptions,
): Diagnostic[] {
  const own = Math.max(1, language.marks(text));
  const [other] = rankedByMarks(text)
    .filter(({ marks }) => marks > own)
    .map((each) => each.language) as [Language?];
  const first = diagnostics.find(isError);
  return diagnostics.map((diagnostic) => {
    if (!other || diagnostic !== first) return diagnostic;
    const message = `${diagnostic.message} The file looks like ${other.name}, not ${language.name}.`;
    return { ...diagnostic, message, hint: `If it is, name its language with ${naming(other.id)}. ${diagnostic.hint}` };
  });
}

/** Throws a `Fault` if the text is too large, or its language cannot be told. */
export function checkText(text: string, options: LoadOptions = {}): Checked {
  if (text.length > LIMITS.sourceBytes) throw sourceTooLarge();
  const language = chooseLanguage(text, options);
  const analysis = language.analyse(text);
  let diagnostics = capped(analysis.diagnostics);
  if (diagnostics.some(isError)) diagnostics = withOtherLanguage(diagnostics, text, language, options);
  if (options.strict) diagnostics = diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'error' }));
  return { language, source: new Source(text), analysis, diagnostics, rejected: diagnostics.some(isError) };
}

/** Undefined for a rejected program. */
export function programOf({ language, source, analysis: { tree }, rejected }: Checked): Program | undefined {
  return rejected || !tree.entry ? undefined : new Program(language, source, tree, tree.entry);
}
