// `unroll debug`: a thin front on the console that the adapter also uses.
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import {
  commandsOf,
  completionsFor,
  Debugger,
  type DebuggerHost,
  execute,
  follow,
  helpText,
  type Phase,
  type Session,
  sourceOf,
  SyntaxDebugger,
  type Usage,
} from '../core/debugger';
import { type Checked, programOf } from '../core/languages';
import { EXIT_STATUS, type RunSettings } from '../core/run';
import { Fault, grouped, isError, visible, visibleLines, withHint } from '../core/syntax';
import { Job, type Task } from '../core/timeline';
import { clock } from '../host/clock';
import { TerminalBreakpoints } from './debug-breakpoints';
import { stopText } from './debug-stop';
import { checkFile, concerning, report } from './files';
import { type RunOptions, settingsOf } from './options';
import { standardInput } from './standard-input';
import { endLine, flush, paintFor, showProgress, write, writeError } from './terminal';

type DebugOptions = RunOptions & { readonly phase: Phase };

/** What one step is, and what a breakpoint can name. */
const WORDS: Record<Phase, { step: string; names: string }> = {
  scan: { step: 'a token', names: 'a terminal' },
  parse: { step: 'a prediction or a match', names: 'a nonterminal or terminal' },
  run: { step: 'a rewrite', names: 'a rule, loop or function' },
};

const ownCommands = (phase: Phase): Usage[] => [
  {
    name: 'break',
    argument: `LINE[:COLUMN]${phase === 'run' ? ' [if CONDITION]' : ''}`,
    summary: `set a breakpoint; the name of ${WORDS[phase].names} works too`,
  },
  ...(phase === 'run' ? [{ name: 'watch', argument: 'NAME', summary: 'stop before each write to a variable' }] : []),
  { name: 'delete', argument: 'N', summary: 'delete a breakpoint' },
  { name: 'quit', summary: 'leave' },
];

type SessionMaker = (host: DebuggerHost) => Session;

/** Undefined for the run of a rejected program. That can still be scanned and parsed, up to its mistake. */
function makerFor(checked: Checked, phase: Phase, settings: RunSettings): SessionMaker | undefined {
  if (phase !== 'run') return (host) => new SyntaxDebugger(checked, phase, host);
  const program = programOf(checked);
  return program && ((host) => Object.assign(new Debugger(program, settings, host), { lingers: true }));
}

class TerminalDebugger {
  private session: Session;
  private readonly host: DebuggerHost;
  private readonly breakpoints: TerminalBreakpoints;
  private readonly paint = paintFor(process.stdout);
  /** The work that is under way: how to hear of its end, and how to cut it short. */
  private busy?: { resolve(): void; reject(thrown: unknown): void; interrupt(): void };

  constructor(
    makeSession: SessionMaker,
    private readonly file: string,
    private readonly options: DebugOptions,
    private readonly settings: RunSettings,
  ) {
    this.host = {
      ...clock,
      output: (text) => write(visibleLines(text)),
      report: (diagnostic) => report([diagnostic], file, sourceOf(this.session)),
      working: (step, elapsedMs) => this.working(step, elapsedMs),
      stopped: (stop) => {
        endLine();
        write(stopText(this.session, stop, this.paint));
        this.busy?.resolve();
      },
      ended: () => this.busy?.resolve(),
      crashed: (thrown) => this.busy?.reject(thrown),
    };
    this.session = makeSession(this.host);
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
    if (interactive)
      this.say(`Type step to make ${WORDS[this.options.phase].step}, back to undo one, and help for more.`);
    this.session.start(true);
    for (await prompt(); ; await prompt()) {
      const line = await pending.next();
      if (line.done || !(await this.obey(line.value))) break;
    }
    lines.close();
  }

  private get commandNames(): string[] {
    return [...commandsOf(this.session), ...ownCommands(this.options.phase)].map(({ name }) => name);
  }

  /** At a read that failed, a line is input too, but there the commands keep their names. */
  private get waits(): boolean {
    return this.session.lastStop?.reason === 'input';
  }

  private async reload(): Promise<void> {
    const { file, session: earlier } = this;
    if (file === '-') throw new Fault('bad-command', 'A program from standard input cannot be read again.');
    const checked = await checkFile(file, this.options);
    const makeSession = makerFor(checked, earlier.phase, this.settings);
    if (!makeSession) return report(checked.diagnostics.filter(isError).slice(0, 1), file, checked.source);
    const session = (this.session = makeSession(this.host));
    this.say(this.breakpoints.moveTo(session));
    await this.wait(
      () => follow(session, earlier),
      () => session.pause(),
    );
  }

  /** Gives false for `quit`. */
  private async obey(line: string): Promise<boolean> {
    const [, colon, word, argument] = /^\s*(:?)(\w*)\s*([^]*?)\s*$/.exec(line) as string[];
    // Without its colon, a command's name may be a variable's, or the program's input.
    const mayBeExpression = this.session.phase === 'run' && word !== 'input' && /^[^\w\s]/.test(argument);
    const isCommand = colon !== '' || (this.commandNames.includes(word) && !this.waits && !mayBeExpression);
    try {
      if (!isCommand) await this.execute(line);
      else if (word === 'quit') return false;
      else if (word === 'help') this.say(helpText(this.session, '', ownCommands(this.options.phase)));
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
    const commands = typed === line ? this.commandNames.filter((name) => name.startsWith(typed)) : [];
    const { session } = this;
    const others = completionsFor(line, session.phase === 'run' ? session.innermost : session).map(
      ({ label }) => label,
    );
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
}

export async function debugCommand(file: string, options: DebugOptions): Promise<number> {
  const settings = settingsOf(options);
  const checked = await checkFile(file, options);
  if (options.phase === 'run') report(checked.diagnostics, file, checked.source);
  const makeSession = makerFor(checked, options.phase, settings);
  if (!makeSession) return EXIT_STATUS.rejected;
  const terminal = await concerning(file, () => new TerminalDebugger(makeSession, file, options, settings));
  await terminal.converse();
  return 0;
}
