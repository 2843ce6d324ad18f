// The console's `:` commands, as far as they are alike in every phase.
import { Fault } from '../syntax/fault';
import { misspelt, quoted } from '../syntax/text';
import type { Move } from './moves';

export interface Usage {
  readonly name: string;
  readonly argument?: string;
  readonly summary: string;
}

export interface CommandReply {
  readonly text: string;
  /** A move that the line asks for. The front end calls this once it has shown the reply. */
  readonly proceed?: () => void;
  /** The move that `proceed` makes or goes on with, for a front end that has to reload first. */
  readonly move?: Move;
  /** Set if the front end is to load the program again. */
  readonly reload?: boolean;
}

export interface Command<Session> extends Usage {
  run(session: Session, argument: string): CommandReply;
}

interface Movable {
  checkMove(move: Move): void;
  move(move: Move): void;
}

function wholeNumber(text: string): number {
  const digits = text.replace(/(?<=\d)[,_](?=\d)/g, '');
  if (/^\d{1,15}$/.test(digits)) return Number(digits);
  throw new Fault('bad-command', `${quoted(text)} is not a number of steps.`, 'Give a whole number, such as 12.');
}

const moving = (usage: Usage, moveFor: (argument: string) => Move): Command<Movable> => ({
  ...usage,
  run(session, text) {
    const move = moveFor(text);
    session.checkMove(move);
    return { text: '', move, proceed: () => session.move(move) };
  },
});

/** `step` is the phase's word for one step. The rest say what those moves mean there. */
export function moveCommands(words: Record<'step' | 'next' | 'previous' | 'out', string>): Command<Movable>[] {
  const counted = (kind: 'step' | 'back', verb: string): Command<Movable> =>
    moving({ name: kind, argument: '[N]', summary: `${verb} one ${words.step}, or N` }, (text) => ({
      kind,
      count: wholeNumber(text || '1'),
    }));
  const plain = (kind: 'next' | 'previous' | 'out' | 'continue' | 'reverse', summary: string): Command<Movable> =>
    moving({ name: kind, summary }, () => ({ kind }));
  return [
    counted('step', 'make'),
    counted('back', 'undo'),
    plain('next', words.next),
    plain('previous', words.previous),
    plain('out', words.out),
    plain('continue', 'go to the next breakpoint, or to the end'),
    plain('reverse', 'go to the previous breakpoint, or to the start'),
    moving({ name: 'goto', argument: 'N', summary: 'go to step N' }, (text) => ({
      kind: 'seek',
      step: wholeNumber(text),
    })),
  ];
}

export const RELOAD: Command<unknown> = {
  name: 'reload',
  summary: 'load the file again, and go to the same point',
  run: () => ({ text: '', reload: true }),
};

export const HELP: Usage = { name: 'help', summary: 'show this list' };

export function usageTable(commands: readonly Usage[], prefix: string): string {
  const rows = commands.map(({ name, argument, summary }) => [`${prefix}${name} ${argument ?? ''}`, summary]);
  const width = Math.max(...rows.map(([usage]) => usage.length)) + 1;
  return rows.map(([usage, summary]) => usage.padEnd(width) + summary).join('\n');
}

/** Undefined for a line without a colon. Throws a `Fault` for a command that is unknown, or wrongly written. */
export function commandIn<Known extends Usage>(
  line: string,
  commands: readonly Known[],
): { command: Known; argument: string } | undefined {
  const match = /^\s*:(\S*)([^]*)$/.exec(line);
  if (!match) return undefined;
  const [name, argument] = [match[1], match[2].trim()];
  const command = commands.find((each) => each.name === name);
  if (!command) {
    const meant = misspelt(
      name,
      commands.map((each) => each.name),
    );
    throw new Fault(
      'bad-command',
      `There is no command ${quoted(`:${name}`)}.`,
      meant ? `Did you mean :${meant}?` : 'Type :help for a list.',
    );
  }
  const required = command.argument !== undefined && !command.argument.startsWith('[');
  if (argument === '' ? required : command.argument === undefined) {
    throw new Fault(
      'bad-command',
      `This command is written :${`${name} ${command.argument ?? ''}`.trim()}.`,
      `It will ${command.summary}.`,
    );
  }
  return { command, argument };
}
