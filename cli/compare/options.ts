// The options that `compare` and `grade` share.
import { isAbsolute, normalize, sep } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { split } from 'shlex';
import type { Bounds, Phase } from '../../core/comparison';
import { PHASES } from '../../core/debugger';
import { commaList, OPTIONS } from '../options';
import { WINDOWS } from '../system';

/** How the other interpreter is started, and where its result is. */
export interface Launch extends Bounds {
  readonly command?: readonly string[];
  readonly cwd?: string;
  readonly fileName?: string;
  readonly outputName?: string;
  readonly stdin?: string;
  readonly timeout?: number;
}

export interface ComparingOptions extends Launch {
  readonly phase: Phase;
  readonly strict?: boolean;
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
}

export function commandWords(text: string): string[] {
  let words;
  try {
    // On Windows a backslash is part of a path, so a character that no argument can hold stands in for it.
    words = split(WINDOWS ? text.replaceAll('\\', '\0') : text).map((word) => word.replaceAll('\0', '\\'));
  } catch {
    throw new InvalidArgumentError('It has a quote that is not closed, or ends in a backslash.');
  }
  if (words.length > 0) return words;
  throw new InvalidArgumentError('It is empty.');
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text, 'm');
  } catch (thrown) {
    throw new InvalidArgumentError(`${(thrown as Error).message}.`);
  }
}

function innerName(text: string): string {
  const name = normalize(text);
  if (!isAbsolute(name) && !['..', '.'].includes(name.split(sep)[0]) && !name.endsWith(sep)) return text;
  throw new InvalidArgumentError('It must name a file inside the working directory.');
}

export const comparingOptions = (): Option[] => [
  new Option('--command <text>', 'the command that starts the interpreter').argParser(commandWords),
  new Option('--phase <phase>', 'what it prints: tokens, a tree, or the result').choices(PHASES).default('run'),
  new Option('--cwd <dir>', 'its working directory'),
  new Option('--file-name <name>', 'run it in a copy of that, which holds the program by this name').argParser(
    innerName,
  ),
  new Option('--output-name <name>', 'run it in such a copy, and read the file of this name').argParser(innerName),
  new Option('--stdin <text>', 'a line to type first, if it asks for its file; may hold {in} and {out}'),
  new Option('--after <regex>', 'its result starts after this').argParser(pattern),
  new Option('--before <regex>', 'its result ends before this').argParser(pattern),
  new Option('--only <name,...>', 'only these built-in programs, by name, rule or basis').argParser(commaList()),
  new Option('--skip <name,...>', 'all but these').argParser(commaList()),
  OPTIONS.timeout('stop the command after this long (default: 10)'),
  OPTIONS.strict(),
];
