// The console that every front end shares: expressions, assignments, input and `:` commands.
import type { Activation } from '../machine/inspection/activations';
import { bindingsOf, inspect } from '../machine/inspection/memory';
import { evaluate, type Evaluation, parseExpression, placeNamed, remainingText } from '../run';
import { attempt, Fault } from '../syntax/fault';
import { misspelt, quoted } from '../syntax/text';
import { walk } from '../syntax/walk';
import type { Task } from '../timeline';
import type { Debugger } from './debugger';
import type { Move } from './moves';
import { historyAccount, whyAccount } from './why';

export interface Reply {
  readonly text: string;
  /** Set if the line was an expression or an assignment: what has the value, in which call, and the value. */
  readonly evaluated?: { readonly expression: string; readonly activation: Activation; readonly found: Evaluation };
  /** Whether it was an assignment. */
  readonly edited?: boolean;
  /** A move that the line asks for. The front end calls this once it has shown the reply. */
  readonly proceed?: () => void;
  /** The move that `proceed` makes or goes on with, for a front end that has to reload first. */
  readonly move?: Move;
  /** Set if the front end is to load the program again. */
  readonly reload?: boolean;
  /** Long work, whose result is the text to show. */
  readonly search?: Task<string>;
}

interface Command {
  readonly name: string;
  readonly argument?: string;
  readonly summary: string;
  run(session: Debugger, argument: string, frame: () => Activation): Reply;
}

const MOST_VARIABLES = 10_000;

function wholeNumber(text: string): number {
  const digits = text.replace(/(?<=\d)[,_](?=\d)/g, '');
  if (/^\d{1,15}$/.test(digits)) return Number(digits);
  throw new Fault('bad-command', `${quoted(text)} is not a number of steps.`, 'Give a whole number, such as 12.');
}

function moving(
  name: string,
  argument: string | undefined,
  summary: string,
  moveFor: (argument: string) => Move,
): Command {
  return {
    name,
    argument,
    summary,
    run(session, text) {
      const move = moveFor(text);
      session.checkMove(move);
      return { text: '', move, proceed: () => session.move(move) };
    },
  };
}

const asking = (name: string, summary: string, account: typeof whyAccount): Command => ({
  name,
  argument: 'NAME',
  summary,
  run: ({ program, timeline }, text, frame) => ({
    text: '',
    search: account(text, placeNamed(text, program, timeline.present, frame()), timeline),
  }),
});

function inputting(session: Debugger, text: string | undefined, instead = false): Reply {
  const proceed = session.giveInput(text, instead);
  return { text: '', proceed, move: proceed && session.heldMove };
}

/** At a read that failed, the user may want to look at memory or edit it, before giving other input. */
function asksAtFailedRead({ stuckRead, program, innermost }: Debugger, line: string): boolean {
  const node = stuckRead?.cause instanceof Fault && attempt(() => parseExpression(program, line, innermost.routine));
  let namesVariable = false;
  if (node && !(node instanceof Fault))
    walk(node, (part) => void (namesVariable ||= part.kind === 'name' && part.variable !== undefined));
  return namesVariable;
}

/** Whether the line is the input that a read is waiting for. */
export const answersRead = (session: Debugger, line: string): boolean =>
  session.awaitsInput && !/^\s*:(?!input\b)/.test(line) && !asksAtFailedRead(session, line);

function programText({ program, timeline }: Debugger): string {
  const inline = remainingText(program, timeline.present);
  const fits = inline.length <= 120 && !program.language.indented;
  return (fits ? inline : remainingText(program, timeline.present, { layout: 'lines' })) || 'Nothing is left to run.';
}

function memoryText({ program, timeline }: Debugger, activation: Activation): string {
  const lines = bindingsOf(timeline.present, activation)
    .slice(0, MOST_VARIABLES)
    .map(({ variable, value }) => `${variable.name} = ${inspect(value, variable.type, program.language)}`);
  return lines.join('\n') || 'Memory is empty.';
}

export const COMMANDS: readonly Command[] = [
  moving('step', '[N]', 'make one rewrite, or N', (text) => ({ kind: 'step', count: wholeNumber(text || '1') })),
  moving('back', '[N]', 'undo one rewrite, or N', (text) => ({ kind: 'back', count: wholeNumber(text || '1') })),
  moving('next', undefined, 'go to the start of the next statement, over calls', () => ({ kind: 'next' })),
  moving('previous', undefined, 'go back to the start of a statement, over calls', () => ({ kind: 'previous' })),
  moving('out', undefined, 'go on until the innermost loop or call is over', () => ({ kind: 'out' })),
  moving('continue', undefined, 'go to the next breakpoint, or to the end', () => ({ kind: 'continue' })),
  moving('reverse', undefined, 'go to the previous breakpoint, or to the start', () => ({ kind: 'reverse' })),
  moving('goto', 'N', 'go to step N', (text) => ({ kind: 'seek', step: wholeNumber(text) })),
  asking('why', 'show the chain of causes behind a value', whyAccount),
  asking('history', 'list the values that a variable has had', historyAccount),
  {
    name: 'program',
    summary: 'show the program that is left to run',
    run: (session) => ({ text: programText(session) }),
  },
  {
    name: 'memory',
    summary: 'show all variables',
    run: (session, _, frame) => ({ text: memoryText(session, frame()) }),
  },
  {
    name: 'input',
    argument: 'TEXT',
    summary: 'give the program input',
    run: (session, text) => inputting(session, text),
  },
  {
    name: 'instead',
    argument: 'TEXT',
    summary: 'give the next read other input than it has',
    run: (session, text) => inputting(session, text, true),
  },
  { name: 'eof', summary: 'end the input', run: (session) => inputting(session, undefined) },
  { name: 'reload', summary: 'load the file again, and go to the same point', run: () => ({ text: '', reload: true }) },
  { name: 'help', summary: 'show this list', run: (session) => ({ text: helpText(session, ':') }) },
];

export function helpText({ program }: Debugger, prefix: string, more: readonly Omit<Command, 'run'>[] = []): string {
  const rows = [...COMMANDS, ...more].map(({ name, argument, summary }) => [
    `${prefix}${name} ${argument ?? ''}`,
    summary,
  ]);
  const width = Math.max(...rows.map(([usage]) => usage.length)) + 1;
  const edit = `x ${program.language.lexicon.assignmentSymbol} 9`;
  return [
    ...rows.map(([usage, summary]) => usage.padEnd(width) + summary),
    `An expression is evaluated, and an assignment such as ${edit} edits memory.`,
  ].join('\n');
}

function runCommand(session: Debugger, name: string, argument: string, frame: () => Activation): Reply {
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) {
    const meant = misspelt(
      name,
      COMMANDS.map((each) => each.name),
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
  return command.run(session, argument, frame);
}

/**
 * Throws a `Fault` for a line that cannot be carried out; nothing has changed then. The frame is asked for only if
 * the line needs one, so that input and moves that are typed ahead are not lost because it has expired.
 */
export function execute(session: Debugger, line: string, frame = (): Activation => session.innermost): Reply {
  const command = /^\s*:(\S*)([^]*)$/.exec(line);
  if (command) return runCommand(session, command[1], command[2].trim(), frame);
  if (answersRead(session, line)) return inputting(session, line);
  if (line.trim() === '') return { text: '' };

  const { program, timeline } = session;
  const activation = frame();
  const node = parseExpression(program, line, activation.routine);
  const edited = node.kind === 'assign';
  const expression = edited ? line.slice(node.target.start, node.target.end) : line.trim();
  const found = edited ? session.edit(node, activation) : evaluate(node, program, timeline.present, activation);
  return {
    text: inspect(found.value, found.type, program.language),
    evaluated: { expression, activation, found },
    edited,
  };
}

export interface Completion {
  readonly label: string;
  readonly detail: string;
  readonly kind: 'command' | 'variable';
  /** How many characters before the cursor it replaces. */
  readonly length: number;
}

/** Whether the text before the cursor begins the input for a read. A suggestion would get in its way. */
export const beginsInput = (session: Debugger, before: string): boolean =>
  session.awaitsInput && !before.trimStart().startsWith(':');

/** What could follow the text before the cursor. */
export function completionsFor(before: string, { routine }: Activation): Completion[] {
  const command = /^\s*(:\w*)$/.exec(before)?.[1];
  const typed = command ?? /\w*$/.exec(before.slice(-200))?.[0] ?? '';
  const { length } = typed;
  const commands = COMMANDS.map(({ name, summary }): Completion => ({
    label: `:${name}`,
    detail: summary,
    kind: 'command',
    length,
  }));
  const names = routine.variables.map(({ name, typeText }): Completion => ({
    label: name,
    detail: typeText ?? '',
    kind: 'variable',
    length,
  }));
  const offered = command ? commands : before.trim() === '' ? [...names, ...commands] : names;
  return offered.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
}
