import type { Analysis, Language, Remark } from '../machine/language';
import { Program } from '../machine/program';
import { sourceTooLarge } from '../syntax/decoding';
import { capped, type Diagnostic, isError } from '../syntax/diagnostic';
import { Fault } from '../syntax/fault';
import { LIMITS } from '../syntax/limits';
import { documentFormat, wrappingOf } from '../syntax/pasted-text';
import { Source } from '../syntax/source';
import { mostInstructionsFor } from '../syntax/source-room';
import { listed, quoted } from '../syntax/text';
import { findToken } from '../syntax/token';
import { LANGUAGES, languageWithId } from './list';
import { candidatesFor, languageOfPath, parsesAs, rankedByMarks, relativeIn } from './recognition';

export interface LoadOptions {
  readonly path?: string;
  /** A built-in language's id, or the language itself. */
  readonly language?: string | Language;
  /** Whether warnings are errors. */
  readonly strict?: boolean;
  /** Words how the user names a language in this front end, such as `--lang limp`. */
  readonly naming?: (id: string) => string;
}

/** A text, and all that is known of it before it runs. */
export interface Checked {
  readonly language: Language;
  readonly source: Source;
  readonly analysis: Analysis;
  /** Those that are reported. */
  readonly diagnostics: readonly Diagnostic[];
  readonly rejected: boolean;
}

const byId = (id: string): string => id;

function requireLanguage(id: string | Language): Language {
  if (typeof id !== 'string') return id;
  const language = languageWithId(id);
  if (language) return language;
  const ids = LANGUAGES.map((known) => known.id);
  throw new Fault(
    'unknown-language',
    `There is no language ${quoted(id)}.`,
    `The languages are ${listed(ids, 'and')}. For another, give the path of its language file.`,
  );
}

/** For a text that looks like none of the languages, or equally like several. */
function unrecognised(text: string, candidates: readonly Language[], naming = byId): Fault {
  const choices = candidates.length > 0 ? candidates : LANGUAGES;
  const names = listed(choices.map(({ name }) => name));
  if (text.trim() === '')
    return new Fault('empty-program', 'The file is empty.', `Write a program in ${names}, and save it.`);
  const message = candidates.length > 0 ? `This could be ${names}.` : `This does not look like ${names}.`;
  const ids = listed(choices.map(({ id }) => naming(id)));
  const extensions = listed(choices.map(({ extension }) => extension));
  return new Fault('unknown-language', message, `Name its language with ${ids}, or end its name in ${extensions}.`);
}

function chooseLanguage(text: string, { path = '', language, naming }: LoadOptions): Language {
  const given = language === undefined ? languageOfPath(path) : requireLanguage(language);
  if (given) return given;
  const candidates = candidatesFor(text);
  const only = candidates.length === 1 ? candidates[0] : undefined;
  // A relative of the one candidate is checked as that language, whose first error then says so.
  const cause = documentFormat(text) ?? (only?.relative?.(text) ? undefined : relativeIn(text));
  if (only && (!cause || parsesAs(only, text))) return only;
  throw cause ? new Fault('unknown-language', cause.message, cause.hint) : unrecognised(text, candidates, naming);
}

/** The one error of a text whose program is wrapped in something else. The others would only follow from it. */
function wrappingError(text: string, { stored }: Analysis): Diagnostic | undefined {
  const found = wrappingOf(text)?.diagnostic;
  const harmless =
    found && findToken(stored.comments, ({ start, end }) => start <= found.span.start && found.span.start < end);
  return documentFormat(text) ?? (harmless ? undefined : found);
}

function otherLanguage(text: string, language: Language, { naming = byId }: LoadOptions): Remark | undefined {
  const own = Math.max(1, language.marks?.(text) ?? 0);
  const other = rankedByMarks(text).find(({ marks }) => marks > own)?.language;
  return (
    other && {
      message: `The file looks like ${other.name}, not ${language.name}.`,
      hint: `If it is, name its language with ${naming(other.id)}.`,
    }
  );
}

/** A rejected text's diagnostics, with what seems to lie behind them in the first error. */
function explained(text: string, language: Language, analysis: Analysis, options: LoadOptions): Diagnostic[] {
  const wrapped = wrappingError(text, analysis);
  if (wrapped) return [wrapped];
  // A language that is only ever named was meant, whatever the text looks like.
  const remark = language.marks && (relativeIn(text) ?? otherLanguage(text, language, options));
  const diagnostics = capped(analysis.diagnostics);
  const first = diagnostics.find(isError);
  return diagnostics.map((each) =>
    remark && each === first
      ? { ...each, message: `${each.message} ${remark.message}`, hint: `${remark.hint} ${each.hint}` }
      : each,
  );
}

/** Throws a `Fault` if the text is too large, or its language cannot be told. */
export function checkText(text: string, options: LoadOptions = {}): Checked {
  if (text.length > LIMITS.sourceBytes) throw sourceTooLarge();
  const chosen = chooseLanguage(text, options);
  const analysis = chosen.analyse(text);
  const language = analysis.dialect ?? chosen;
  let diagnostics = analysis.diagnostics.some(isError)
    ? explained(text, language, analysis, options)
    : capped(analysis.diagnostics);
  if (options.strict) diagnostics = diagnostics.map((diagnostic) => ({ ...diagnostic, severity: 'error' }));
  return { language, source: new Source(text), analysis, diagnostics, rejected: diagnostics.some(isError) };
}

/** Undefined for a rejected program. Throws a `Fault` only if the program could not fit in memory. */
export function programOf({ language, source, analysis: { tree, stored }, rejected }: Checked): Program | undefined {
  if (rejected || !tree.entry) return undefined;
  return new Program(language, source, tree, tree.entry, mostInstructionsFor(source.text, stored.tokens.length));
}
