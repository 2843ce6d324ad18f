// The options that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import { LANGUAGES, namesLanguageFile } from '../core/languages';
import type { RunSettings } from '../core/run';
import { Fault, listed } from '../core/syntax';
import { randomSeed } from '../host/clock';
import { readInputFile } from '../host/files';
import type { FileOptions } from './files';

export interface RunOptions extends FileOptions {
  readonly maxSteps?: number;
  readonly timeout?: number;
  readonly seed?: number;
  readonly input?: string;
  readonly set?: readonly (readonly [string, string])[];
  /** What follows `--`. */
  readonly rest: readonly string[];
}

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

function integer(text: string): number {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

export function seconds(text: string): number {
  // A timer cannot wait longer than 24 days.
  if (Number(text) > 0) return Math.min(Number(text), 2_000_000);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}

function nameAndValue(text: string, earlier: readonly [string, string][] = []): [string, string][] {
  const match = /^\s*([^=]+?)\s*:?=([^]*)$/.exec(text);
  if (!match) throw new InvalidArgumentError('It must be written NAME=VALUE.');
  return [...earlier, [match[1], match[2]]];
}

/** Parses a list with commas. The option may also be repeated. */
export const commaList =
  (choices?: readonly string[]) =>
  (text: string, earlier: readonly string[] = []): string[] => {
    // PowerShell passes a,b as "a b". An index, as in a[i + 1], has spaces of its own.
    const items = text
      .trim()
      .split(text.includes(',') ? ',' : / +(?![^[]*\]| *\[)/)
      .map((item) => item.trim());
    if (items.some((item) => item === '' || (choices && !choices.includes(item)))) {
      throw new InvalidArgumentError(
        `It must be a list of ${choices ? listed(choices) : 'names'}, with commas between.`,
      );
    }
    return [...earlier, ...items];
  };

function title(text: string): string {
  if (text.trim() !== '' && text.length <= 200) return text;
  throw new InvalidArgumentError('It must have 1 to 200 characters.');
}

const idOrPath =
  (ids: readonly string[]) =>
  (text: string): string => {
    if (ids.includes(text) || namesLanguageFile(text)) return text;
    throw new InvalidArgumentError(`Allowed choices are ${ids.join(', ')}, or the path of a language file.`);
  };

export const OPTIONS = {
  title: (): Option =>
    new Option('--title <text>', "the sheet's title").argParser(title).conflicts(['fragment', 'json']),
  lang: (
    ids = LANGUAGES.map(({ id }) => id),
    what = "the program's language, if its extension or text does not tell",
  ): Option =>
    new Option('--lang <id|file>', `${what}: ${ids.join(', ')}, or the path of a language file`).argParser(
      idOrPath(ids),
    ),
  json: (): Option => new Option('--json', 'print JSON'),
  strict: (): Option => new Option('--strict', 'treat warnings as errors'),
  maxSteps: (): Option => new Option('--max-steps <n>', 'stop after this many rewrites').argParser(wholeNumber),
  timeout: (what = 'stop a run after this long'): Option => new Option('--timeout <seconds>', what).argParser(seconds),
  seed: (): Option => new Option('--seed <n>', 'fix the random numbers').argParser(integer),
  input: (): Option => new Option('--input <file>', "take the program's input from this file"),
  set: (): Option =>
    new Option('--set <name=value>', "a variable's value before the first step; repeatable").argParser(nameAndValue),
};

export function checkTitle({ title, format }: { readonly title?: string; readonly format: string }): void {
  if (title && format === 'json')
    throw new Fault('bad-call', 'JSON has no title.', 'Leave --title out, or choose another --format.');
}

const OF_A_RUN = ['input', 'seed', 'set', 'maxSteps', 'timeout'] as const;

/** Names the first option that is given although only a run can use it. A command may have `others` of that kind. */
export function optionOfARun<Options extends RunOptions>(
  options: Options,
  others: readonly (keyof Options & string)[] = [],
): string | undefined {
  const given = [...others, ...OF_A_RUN].find((name) => options[name] !== undefined);
  if (given) return `--${given.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
  return options.rest.length > 0 ? 'What follows --' : undefined;
}

export const settingsOf = ({ input, seed, set, rest }: RunOptions): RunSettings => ({
  input: input === undefined || input === '-' ? undefined : readInputFile(input),
  seed: seed ?? randomSeed(),
  arguments: rest,
  memory: set,
});
