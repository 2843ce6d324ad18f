// The console that every front end shares: expressions, assignments, input and `:` commands.
import type { Activation } from '../machine/inspection/activations';
import { bindingsOf, inspect } from '../machine/inspection/memory';
import { evaluate, type Evaluation, parseExpression, placeNamed, remainingText } from '../run';
import { attempt, Fault } from '../syntax/fault';
import { walk } from '../syntax/walk';
import type { Task } from '../timeline';
import { commandIn, type CommandReply, HELP, moveCommands, RELOAD, type Usage, usageTable } from './commands';
import type { Debugger } from './debugger';
import { executeInSyntax, syntaxCommands, type SyntaxDebugger } from './phases';
import type { Session } from './session';
import { historyAccount, whyAccount } from './why';

export interface Reply extends CommandReply {
  /** Set if the line was an expression or an assignment: what has the value, in which call, and the value. */
  readonly evaluated?: { readonly expression: string; readonly activation: Activation; readonly found: Evaluation };
  /** Whether it was an assignment. */
  readonly edited?: boolean;
  /** Long work, whose result is the text to show. */
  readonly search?: Task<string>;
}

interface Command extends Usage {
  run(session: Debugger, argument: string, frame: () => Activation): Reply;
}

const MOST_VARIABLES = 10_000;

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
export const answersRead = (session: Session, line: string): boolean =>
  session.phase === 'run' && session.awaitsInput && !/^\s*:(?!input\b)/.test(line) && !asksAtFailedRead(session, line);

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
  ...moveCommands({
    step: 'rewrite',
    next: 'go to the start of the next statement, over calls',
    previous: 'go back to the start of a statement, over calls',
    out: 'go on until the innermost loop or call is over',
  }),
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
  RELOAD,
  { ...HELP, run: (session) => ({ text: helpText(session, ':') }) },
];

export const commandsOf = (session: Session): readonly Usage[] =>
  session.phase === 'run' ? COMMANDS : syntaxCommands[session.phase];

export function helpText(session: Session, prefix: string, more: readonly Usage[] = []): string {
  const table = usageTable([...commandsOf(session), ...more], prefix);
  if (session.phase !== 'run') return table;
  const edit = `x ${session.program.language.lexicon.assignmentSymbol} 9`;
  return `${table}\nAn expression is evaluated, and an assignment such as ${edit} edits memory.`;
}

/**
 * Throws a `Fault` for a line that cannot be carried out; nothing has changed then. The frame is asked for only if
 * the line needs one, so that input and moves that are typed ahead are not lost because it has expired.
 */
export function execute(session: Session, line: string, frame?: () => Activation): Reply {
  if (session.phase !== 'run') return executeInSyntax(session, line);
  return executeInRun(session, line, frame ?? (() => session.innermost));
}

function executeInRun(session: Debugger, line: string, frame: () => Activation): Reply {
  const given = commandIn(line, COMMANDS);
  if (given) return given.command.run(session, given.argument, frame);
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
export const beginsInput = (session: Session, before: string): boolean =>
  session.phase === 'run' && session.awaitsInput && !before.trimStart().startsWith(':');

/** What could follow the text before the cursor, in a call of a run, or in a scan or a parse. */
export function completionsFor(before: string, where: Activation | SyntaxDebugger): Completion[] {
  const command = /^\s*(:\w*)$/.exec(before)?.[1];
  const typed = command ?? /\w*$/.exec(before.slice(-200))?.[0] ?? '';
  const { length } = typed;
  const [usages, variables] = 'routine' in where ? [COMMANDS, where.routine.variables] : [commandsOf(where), []];
  const commands = usages.map(({ name, summary }): Completion => ({
    label: `:${name}`,
    detail: summary,
    kind: 'command',
    length,
  }));
  const names = variables.map(({ name, typeText }): Completion => ({
    label: name,
    detail: typeText ?? '',
    kind: 'variable',
    length,
  }));
  const offered = command ? commands : before.trim() === '' ? [...names, ...commands] : names;
  return offered.filter(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
}
