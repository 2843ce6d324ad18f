// What all commands share of the command line's grammar, and `run`, which has a bundle without the others.
import { Command } from 'commander';
import { LANGUAGES } from '../core/languages';
import { listed, visible } from '../core/syntax';
import { version } from '../package.json';
import { checkLanguageFile } from './files';
import { OPTIONS } from './options';
import { runCommand } from './run';
import { write, writeError } from './terminal';
import { filesNamed } from './wildcards';

export interface CommandLine {
  readonly unroll: Command;
  readonly args: readonly string[];
  /** Commander drops what an action returns, so this keeps the exit status. */
  readonly endWith: (status: Promise<number>) => void;
  /** Makes an action of a command, whose operand's wildcards are expanded first. */
  readonly withStatus: <Operand, Options>(
    expand: (operand: Operand) => Operand,
    command: (operand: Operand, options: Options) => Promise<number>,
  ) => (operand: Operand, options: Options) => void;
}

export type DefineCommands = (line: CommandLine) => void;

const LANGUAGE_NAMES = listed(
  LANGUAGES.map(({ name }) => name),
  'and',
);

const EPILOGUE = `
FILE may be - for standard input, and may hold the wildcards * and ?.
Exit status: 0 finished; 1 the program was rejected or failed; 2 a wrong call or an
unreadable file; 3 stopped by --max-steps or --timeout, or proved endless.`;

/** Commander quotes the user's words as they are. Only its own line ends stay. */
const visibleComplaint = (text: string): string =>
  text
    .split(/\n(?=\(Did you mean |$)/)
    .map(visible)
    .join('\n');

type OptionName = keyof typeof OPTIONS;

export const STARTING: OptionName[] = ['lang', 'strict', 'input', 'seed', 'set'];
export const LIMITING: OptionName[] = ['maxSteps', 'timeout'];

export function define(
  parent: Command,
  usage: string,
  description: string,
  options: readonly OptionName[] = [],
): Command {
  const command = parent.command(usage).description(description);
  for (const name of options) command.addOption(OPTIONS[name]());
  return command;
}

/** Parses the arguments and runs their command. Gives its exit status, or undefined if it goes on serving. */
export async function runCommandLine(
  args: readonly string[],
  defineOthers?: DefineCommands,
): Promise<number | undefined> {
  // What follows `--` is not Unroll's to parse. The courses' tools have their own rules for it.
  const dashes = args[0] === 'course' ? -1 : args.indexOf('--');
  const rest = dashes < 0 ? [] : args.slice(dashes + 1);
  let exitStatus: Promise<number> | undefined;
  const endWith: CommandLine['endWith'] = (status) => void (exitStatus = status);
  const withStatus: CommandLine['withStatus'] = (expand, command) => (operand, options) =>
    endWith(command(expand(operand), { ...options, rest }));

  const unroll = new Command('unroll')
    .description(`Runs programs in ${LANGUAGE_NAMES} one tree rewrite at a time, in both directions.`)
    .version(version)
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('Add --help to see how it is called.')
    .configureOutput({
      writeOut: write,
      writeErr: writeError,
      outputError: (text) => writeError(visibleComplaint(text)),
    })
    .enablePositionalOptions()
    // A mistake in a language file is one of the whole call, and not of each program.
    .hook('preAction', (_, command) => checkLanguageFile(command.opts()))
    .exitOverride();

  define(unroll, 'run <file...>', 'run programs; their arguments follow --', [...STARTING, ...LIMITING, 'json']).action(
    withStatus(filesNamed, runCommand),
  );
  defineOthers?.({ unroll, args, endWith, withStatus });

  await unroll.parseAsync(dashes < 0 ? args : args.slice(0, dashes), { from: 'user' });
  return exitStatus;
}
