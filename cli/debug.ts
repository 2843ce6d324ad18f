// `unroll debug`: a thin front on the console that the adapter also uses.
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { COMMANDS, completionsFor, Debugger, type DebuggerHost, execute, helpText, type Stop } from '../core/debugger';
import { programOf } from '../core/languages';
import { explain, isStuck, type Program } from '../core/machine';
import { EXIT_STATUS, REMOVED, type RunSettings } from '../core/run';
import {
  excerpt,
  Fault,
  grouped,
  isError,
  printBrief,
  printNode,
  visible,
  visibleLines,
  withHint,
} from '../core/syntax';
import { Job, type Task } from '../core/timeline';
import { stopLabel } from '../core/views';
import { clock } from '../host/clock';
import { TerminalBreakpoints } from './debug-breakpoints';
import { checkFile, concerning, openProgram, report } from './files';
import { type RunOptions, settingsOf } from './options';
import { standardInput } from './standard-input';
import { endLine, flush, paintFor, showProgress, write, writeError } from './terminal';

const OWN_COMMANDS = [
  {
    name: 'break',
    argument: 'LINE[:COLUMN] [if CONDITION]',
    summary: 'set a breakpoint; the name of a rule, loop or function works too',
  },
  { name: 'watch', argument: 'NAME', summary: 'stop before each write to a variable' },
  { name: 'delete', argument: 'N', summary: 'delete a breakpoint' },
  { name: 'quit', summary: 'leave' },
];

const COMMAND_NAMES = [...COMMANDS, ...OWN_COMMANDS].map(({ name }) => name);

class TerminalDebugger {
  private session: Debugger;
  private readonly host: DebuggerHost;
  private readonly breakpoints: TerminalBreakpoints;
  private readonly paint = paintFor(process.stdout);
  /** The work that is under way: how to hear of its end, and how to cut it short. */
  private busy?: { resolve(): void; reject(thrown: unknown): void; interrupt(): void };

  constructor(
    program: Program,
    private readonly file: string,
    private readonly options: RunOptions,
    private readonly settings: RunSettings,
  ) {
    this.host = {
      ...clock,
      output: (text) => write(visibleLines(text)),
      report: (diagnostic) => report([diagnostic], file, this.session.program.source),
      working: (step, elapsedMs) => this.working(step, elapsedMs),
      stopped: (stop) => {
        this.show(stop);
        this.busy?.resolve();
      },
      ended: () => this.busy?.resolve(),
      crashed: (thrown) => this.busy?.reject(thrown),
    };
    this.session = this.sessionFor(program);
    this.breakpoints = new TerminalBreakpoints(this.session);
  }

  async converse(): Promise<void> {
    // A program that came from standard input has left no commands there.
    const interactive = this.file !== '-' && process.stdin.isTTY === true;
    const lines = createInterface({
      // A terminal sends keys, which readline must see as they are.
      input: interactive ? process.stdin : Readable.from(standardInput.text()),
      output: interactive ? process.stdout : undefined,
      completer: (line: string) => this.complete(line),
      crlfDelay: Infinity,
    });
    const interrupt = (): void => (this.busy ? this.busy.interrupt() : lines.close());
    lines.on('SIGINT', interrupt);
    process.on('SIGINT', interrupt);
    let open = interactive;
    lines.on('close', () => (open = false));
    const prompt = async (): Promise<void> => {
      showProgress();
      await flush();
      lines.setPrompt(this.waits ? 'input> ' : '(unroll) ');
      if (open) lines.prompt();
    };

    const pending = lines[Symbol.asyncIterator]();
    if (interactive) this.say('Type step to make a rewrite, back to undo one, and help for more.');
    this.session.start(true);
    for (await prompt(); ; await prompt()) {
      const line = await pending.next();
      if (line.done || !(await this.obey(line.value))) break;
    }
    lines.close();
  }

  private sessionFor(program: Program): Debugger {
    const session = new Debugger(program, this.settings, this.host);
    session.lingers = true;
    return session;
  }

  /** At a read that failed, a line is input too, but there the commands keep their names. */
  private get waits(): boolean {
    return this.session.lastStop?.reason === 'input';
  }

  private async reload(): Promise<void> {
    const { file, session: earlier } = this;
    if (file === '-') throw new Fault('bad-command', 'A program from standard input cannot be read again.');
    const checked = await checkFile(file, this.options);
    const program = programOf(checked);
    if (!program) return report(checked.diagnostics.filter(isError).slice(0, 1), file, checked.source);
    const session = (this.session = this.sessionFor(program));
    this.say(this.breakpoints.moveTo(session));
    await this.wait(
      () => session.follow(earlier),
      () => session.pause(),
    );
  }

  /** Gives false for `quit`. */
  private async obey(line: string): Promise<boolean> {
    const [, colon, word, argument] = /^\s*(:?)(\w*)\s*([^]*?)\s*$/.exec(line) as string[];
    // Without its colon, a command's name may be a variable's, or the program's input.
    const isCommand =
      colon !== '' || (COMMAND_NAMES.includes(word) && !this.waits && (word === 'input' || !/^[^\w\s]/.test(argument)));
    try {
      if (!isCommand) await this.execute(line);
      else if (word === 'quit') return false;
      else if (word === 'help') this.say(helpText(this.session, '', OWN_COMMANDS));
      else if (word === 'break' || word === 'watch' || word === 'delete') this.say(this.breakpoints[word](argument));
      else await this.execute(`:${word} ${argument}`);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      writeError(`${paintFor(process.stderr)('error', 'error:')} ${visible(withHint(thrown))}\n`);
    }
    return true;
  }

  private async execute(line: string): Promise<void> {
    const { session } = this;
    const { text, proceed, reload, search } = execute(session, line);
    this.say(text);
    if (proceed) await this.wait(proceed, () => session.pause());
    if (reload) await this.reload();
    if (search) await this.search(search);
  }

  private search(task: Task<string>): Promise<void> {
    const job = new Job(task, clock, {
      done: (text) => {
        this.say(text);
        this.busy?.resolve();
      },
      failed: (thrown) => this.busy?.reject(thrown),
      working: (step, elapsedMs) => this.working(step, elapsedMs),
    });
    const cancel = (): void => {
      job.stop();
      this.busy?.reject(new Fault('cancelled', 'The search was cancelled.'));
    };
    return this.wait(() => job.start(), cancel);
  }

  private wait(begin: () => void, interrupt: () => void): Promise<void> {
    return new Promise<void>((resolve, reject) => {
      this.busy = { resolve, reject, interrupt };
      begin();
    }).finally(() => (this.busy = undefined));
  }

  private working(step: number, elapsedMs: number): void {
    void flush();
    if (elapsedMs > 1000) showProgress(`step ${grouped(step)} (Ctrl-C pauses)`);
  }

  private complete(line: string): [string[], string] {
    const typed = /:?\w*$/.exec(line)?.[0] ?? '';
    const commands = typed === line ? COMMAND_NAMES.filter((name) => name.startsWith(typed)) : [];
    const others = completionsFor(line, this.session.innermost).map(({ label }) => label);
    return [
      [...commands, ...others.filter((label) => label.startsWith(typed) && (typed !== '' || !label.startsWith(':')))],
      typed,
    ];
  }

  private say(text: string): void {
    if (text === '') return;
    endLine();
    write(`${visibleLines(text)}\n`);
  }

  private show({ reason, note, breakpointIds }: Stop): void {
    const { paint } = this;
    const { coming, program, timeline } = this.session;
    const { language, source } = program;
    if (!coming) return this.say(`${stopLabel(this.session)}. You can still read memory, and go back.`);
    const { node } = coming.instruction;
    const cause = breakpointIds
      ? ` (breakpoint ${breakpointIds.join(', ')})`
      : ['step', 'goto', 'reload'].includes(reason)
        ? ''
        : ` (${reason})`;
    endLine();
    write(
      `${paint('strong', `Step ${timeline.present.step}`)}, line ${source.position(node.start).line}${cause}\n${excerpt(node, source, paint, 'redex')}`,
    );
    const redex = visible(printBrief(coming.redex, language));
    if (isStuck(coming))
      this.say(coming.cause === 'input' ? '' : `No rule applies to ${redex}. ${coming.cause.message}`);
    else {
      const result = visible(printNode(coming.result, language, { limit: 120 })) || REMOVED;
      write(
        `${paint('redex', `${coming.rule.name}:`)} ${redex} → ${result}\n${paint('faint', visible(explain(coming, program)))}\n`,
      );
    }
    this.say(note ?? '');
  }
}

export async function debugCommand(file: string, options: RunOptions): Promise<number> {
  const settings = settingsOf(options);
  const program = await openProgram(file, options);
  if (!program) return EXIT_STATUS.rejected;
  const terminal = await concerning(file, () => new TerminalDebugger(program, file, options, settings));
  await terminal.converse();
  return 0;
}
