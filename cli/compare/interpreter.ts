// Handing a program to another interpreter's command, and taking its answer.
import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { type Answer, type Interpreter, type Job, within } from '../../core/comparison';
import { decodeText, Fault, quoted } from '../../core/syntax';
import { fileFault } from '../../host/file-texts';
import { readBytes } from '../../host/files';
import type { Launch } from './options';
import { MOST_OUTPUT, runProcess } from './process';
import { copyOfFolder, requireFolder, scratchFolder } from './scratch';

export const DEFAULT_TIMEOUT = 10;

const mentions = ({ command = [], stdin = '' }: Launch, placeholder: '{in}' | '{out}'): boolean =>
  [...command, stdin].some((word) => word.includes(placeholder));

/** Otherwise standard input carries the program, and so cannot carry its input. */
export const takesFile = (launch: Launch): boolean =>
  mentions(launch, '{in}') || launch.fileName !== undefined || launch.stdin !== undefined;

const SHELL_SIGNS = /^(?:&&|\|\|?|;|\d?[<>].*)$|\*/;

export const shellAdvice = (words: readonly string[]): string =>
  words.some((word) => SHELL_SIGNS.test(word) && !word.includes(' '))
    ? " No shell is involved, so *, && and > are plain words. For those, write sh -c '…' or a script."
    : '';

function adviceFor(launch: Launch): string {
  const others = 'If it asks for its file, use --stdin; if it reads a fixed or a relative name, use --file-name.';
  const advice = takesFile(launch)
    ? launch.fileName === undefined && launch.stdin === undefined && others
    : `The program went to its standard input. If it takes a file's name, add {in} to the command. ${others}`;
  return `${advice || ''}${shellAdvice(launch.command ?? [])}`.trim();
}

function sizeOfFile(path: string): number | undefined {
  try {
    const entry = statSync(path);
    return entry.isFile() ? entry.size : undefined;
  } catch {
    return undefined;
  }
}

/** Nothing is left of an earlier file, which may be a link to one elsewhere. Without a text, no file is left. */
function replaceFile(path: string, text?: string): void {
  try {
    rmSync(path, { force: true });
    mkdirSync(dirname(path), { recursive: true });
    if (text !== undefined) writeFileSync(path, text);
  } catch (thrown) {
    const { code, message, hint } = fileFault(thrown, 'unwritable-file');
    throw new Fault(code, `The file ${quoted(basename(path))} cannot be written. ${message}`, hint);
  }
}

/**
 * It is asked one program at a time, since many an interpreter writes files of fixed names. `extensionNow` gives the
 * extension for a program's file. With `inCopy`, the working directory is a temporary one already.
 */
export async function interpreterOf(launch: Launch, extensionNow: () => string, inCopy = false): Promise<Interpreter> {
  const { command = [], fileName, outputName, timeout = DEFAULT_TIMEOUT } = launch;
  const usesNames = fileName !== undefined || outputName !== undefined;
  const home = launch.cwd ?? '.';
  requireFolder(home);
  const cwd = usesNames && !inCopy ? await copyOfFolder(home) : home;
  const scratch = scratchFolder();
  const output = outputName ?? (fileName === undefined ? join(scratch, 'output.txt') : 'unroll-output.txt');
  const outputPath = resolve(cwd, output);

  async function ask({ text, input, path }: Job): Promise<Answer> {
    const usersFile = fileName === undefined && path !== undefined;
    const program = usersFile ? resolve(path) : (fileName ?? join(scratch, `program${extensionNow()}`));
    if (!usersFile) replaceFile(resolve(cwd, program), text);
    replaceFile(outputPath);
    const filled = (word: string): string =>
      word.replace(/\{in\}|\{out\}/g, (name) => (name === '{in}' ? program : output));
    const typed = launch.stdin === undefined ? '' : `${filled(launch.stdin)}\n`;
    const { stdout, stderr, exitStatus, mishap } = await runProcess(command.map(filled), {
      stdin: takesFile(launch) ? typed + input : text,
      cwd,
      timeout,
      flooding: () => (sizeOfFile(outputPath) ?? 0) > MOST_OUTPUT,
    });
    // A file's name may hold any word or number, and must not be taken for a result or an error.
    const names = [resolve(cwd, program), basename(program)].filter((name) => /[./\\]/.test(name));
    const clean = (printed: string): string => {
      const plain = stripVTControlCharacters(printed).replace(/\r\n?/g, '\n');
      const unnamed = names.reduce((rest, name) => rest.replaceAll(name, '{in}'), plain);
      return usesNames || inCopy ? unnamed.replaceAll(cwd, '.') : unnamed;
    };
    if (outputName === undefined && !mentions(launch, '{out}'))
      return within({ text: clean(stdout), remarks: clean(stderr), exitStatus, mishap }, launch);
    const fileMissing = sizeOfFile(outputPath) === undefined;
    const written = fileMissing || mishap ? '' : decodeText(readBytes(outputPath, MOST_OUTPUT));
    const note = fileMissing && !mishap ? `It wrote no file at ${outputName ?? '{out}'}.` : undefined;
    const remarks = clean(`${stderr}\n${stdout}`);
    return within({ text: clean(written), remarks, exitStatus, mishap, note }, launch);
  }
  return { ask, takesInput: takesFile(launch), advice: adviceFor(launch) };
}
