import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkText, type LanguageFile, languageOfPath, LANGUAGES } from '../core/languages';
import { Fault, LIMITS, tooLongForPlayground, withUnixLineEnds } from '../core/syntax';
import type { Example } from '../core/views';
import { readSourceFile } from '../host/files';
import { readLanguageFile } from '../host/language-file';
import { playgroundHtml } from '../host/page';
import { concerning, type FileOptions, languageFileOf, readSource, report, shownName } from './files';
import { readBundle } from './page';
import { writeResult } from './result-file';
import { writeError } from './terminal';

export interface PlaygroundOptions extends FileOptions {
  readonly output: string;
}

interface Languages {
  /** What `--lang` says, and the language file that it names. */
  readonly lang?: string;
  readonly own?: LanguageFile;
  /** All that the playground will hold. */
  readonly files: readonly LanguageFile[];
}

function shipped(folder: string): string[] {
  const path = join(__dirname, '..', 'examples', folder);
  return readdirSync(path)
    .sort()
    .map((name) => join(path, name));
}

/** What an address and the examples call its language. */
const keyOf = ({ path }: LanguageFile): string => basename(path);

const describing = (path: string, files: readonly LanguageFile[]): LanguageFile | undefined =>
  files.find(({ language }) => languageOfPath(path, [language]));

/** Each language's factorial comes first, since the first is what a newcomer meets. */
function builtInExamples(files: readonly LanguageFile[]): Example[] {
  const example = (path: string, language: string): Example => ({
    name: basename(path),
    language,
    text: withUnixLineEnds(readSourceFile(path)),
  });
  const isFirst = ({ name }: Example): number => Number(name.startsWith('factorial.'));
  return [
    ...LANGUAGES.flatMap(({ id }) => shipped(id).map((path) => example(path, id))),
    ...shipped('languages').flatMap((path) => {
      const file = describing(path, files);
      return file ? example(path, keyOf(file)) : [];
    }),
  ].sort((a, b) => isFirst(b) - isFirst(a));
}

/** Its mistakes are reported, and stay: to find them may be the exercise. */
async function givenExample(path: string, { lang, own, files }: Languages): Promise<Example> {
  const text = withUnixLineEnds(await readSource(path));
  if (text.length > LIMITS.playgroundCharacters) throw tooLongForPlayground();
  if (/\.mjs$/i.test(path)) throw new Fault('bad-call', 'This is no program.', 'Name a language file with --lang.');
  // The examples may be in several languages, so an extension comes before --lang.
  const builtIn = languageOfPath(path);
  const file = builtIn ? own && describing(path, [own]) : (describing(path, files) ?? own);
  const language = file?.language ?? builtIn ?? lang;
  const checked = checkText(text, { path, language, naming: (id) => `--lang ${id}` });
  report(checked.diagnostics, path, checked.source);
  if (checked.rejected && language === undefined)
    writeError(
      `${shownName(path)} was taken for ${checked.language.name}. If it is not, name its language with --lang.\n`,
    );
  return { name: basename(shownName(path)), language: file ? keyOf(file) : checked.language.id, text };
}

export async function playgroundCommand(paths: string[], options: PlaygroundOptions): Promise<number> {
  const { output, lang } = options;
  const own = languageFileOf(options);
  // A course's file may be a changed copy of a shipped one, and then takes its place.
  const others = shipped('languages')
    .filter((path) => path.endsWith('.mjs'))
    .map(readLanguageFile)
    .filter((file) => !own || keyOf(file) !== keyOf(own));
  const files = own ? [own, ...others] : others;

  const examples = paths.length === 0 ? builtInExamples(others) : [];
  for (const path of paths) examples.push(await concerning(path, () => givenExample(path, { lang, own, files })));
  const language = own ? keyOf(own) : (lang ?? examples[0].language);
  const scripts = new Map(files.map((file) => [keyOf(file), file.script]));
  await writeResult(output, await playgroundHtml({ language, examples }, readBundle, scripts));
  return 0;
}
