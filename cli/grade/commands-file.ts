// The file that gives a submission options of its own.
import { basename, resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { Fault, listed, quoted, visible } from '../../core/syntax';
import { readSourceFile } from '../../host/files';
import { commandWords, type ComparingOptions, comparingOptions } from '../compare/options';
import { concerning } from '../files';
import { seconds } from '../options';
import { writeError } from '../terminal';

export interface SubmissionOptions extends ComparingOptions {
  readonly build?: readonly string[];
  readonly buildTimeout?: number;
}

export const submissionOptions = (): Option[] => [
  new Option('--build <text>', 'a command to run first, in each folder').argParser(commandWords),
  new Option('--build-timeout <seconds>', 'stop a build after this long (default: 120)').argParser(seconds),
  ...comparingOptions(),
];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const mistake = (message: string, hint = ''): Fault => new Fault('bad-call', message, hint);

/** Null, and an empty text, take back what the command line says. */
function valueOf(option: Option, value: unknown): unknown {
  if (value === null || value === '') return option.defaultValue;
  if (option.isBoolean() ? typeof value !== 'boolean' : isObject(value))
    throw new InvalidArgumentError(`It must be ${option.isBoolean() ? 'true or false' : 'a text'}.`);
  if (option.isBoolean()) return value;
  const isCommand = option.parseArg === commandWords;
  if (Array.isArray(value) && isCommand && value.length > 0) return value.map(String);
  const text = [value].flat().map(String).join(',');
  return option.parseArg ? option.parseArg<unknown>(text, undefined) : text;
}

function optionsIn(folder: string, entry: unknown): Partial<SubmissionOptions> {
  if (!isObject(entry)) throw mistake(`The entry for ${quoted(folder)} is no object.`, 'Write { "command": "…" }.');
  const options = submissionOptions();
  const pairs = Object.entries(entry).map(([key, value]) => {
    const option = options.find((each) => [each.name(), each.attributeName()].includes(key));
    const known = listed(options.map((each) => each.name()));
    if (!option) throw mistake(`The entry for ${quoted(folder)} has ${quoted(key)}.`, `It may have ${known}.`);
    try {
      return [option.attributeName(), valueOf(option, value)];
    } catch (thrown) {
      if (!(thrown instanceof InvalidArgumentError)) throw thrown;
      throw mistake(`In the entry for ${quoted(folder)}, ${quoted(key)} is wrong.`, thrown.message);
    }
  });
  return Object.fromEntries(pairs) as Partial<SubmissionOptions>;
}

function entriesOf(text: string): [string, Partial<SubmissionOptions>][] {
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (thrown) {
    throw mistake('This is not JSON.', `${visible((thrown as Error).message)}.`);
  }
  if (!isObject(parsed)) throw mistake('This is no JSON object.', 'Write { "FOLDER": { "command": "…" } }.');
  return Object.entries(parsed).map(([folder, entry]) => [folder, optionsIn(folder, entry)]);
}

/** An entry names its folder by its path, or by its last part. */
export async function ownOptions(file: string, folders: readonly string[]): Promise<Partial<SubmissionOptions>[]> {
  const entries = await concerning(file, () => entriesOf(readSourceFile(file)));
  const found = folders.map(
    (folder) =>
      entries.find(([key]) => resolve(key) === resolve(folder)) ??
      entries.find(([key]) => key === basename(resolve(folder))),
  );
  for (const [key] of entries.filter((entry) => !found.includes(entry)))
    writeError(`${visible(file)}: warning: ${quoted(key)} is not among the folders.\n`);
  return found.map((entry) => entry?.[1] ?? {});
}
