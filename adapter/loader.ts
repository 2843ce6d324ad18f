// Which text is run: at a launch, at a restart, and after an edit.
import type { Move } from '../core/debugger/goals';
import { attempt, Fault } from '../core/syntax/fault';
import { shorten, visible } from '../core/syntax/text';
import { randomSeed } from '../host/clock';
import { readSourceFile } from '../host/files';
import type { Breakpoints } from './breakpoints';
import { localPath } from './client';
import { type Connection, type LoadedRun, THREAD_ID } from './connection';
import { Fields } from './fields';
import type { Answer, Handlers } from './handler';
import { inputOf, load, programPath } from './launch';

const reuseNote = (words: readonly string[]): string =>
  `Restarted with the input that you typed before: ${visible(shorten(words.slice(0, 60).join(' '), 60))}\n` +
  'For other input, stop and start again, or go back before the read and type :input with the new values.\n';

export class Loader {
  /** One seed for the whole connection, so that a restart meets the same bug again. */
  private readonly seed = randomSeed();
  private attributes = new Fields({});
  private start?: () => void;

  constructor(
    private readonly connection: Connection,
    private readonly breakpoints: Breakpoints,
  ) {}

  readonly handlers: Handlers = {
    configurationDone: () => {
      this.connection.configured = true;
      return { afterwards: () => this.startIfReady() };
    },

    launch: (args, seq) => {
      if (this.connection.launched)
        throw new Fault('bad-request', 'A program has been launched already.', 'Send restart instead.');
      return this.launch(args, seq);
    },

    restart: (args, seq) => {
      if (!this.connection.launched)
        throw new Fault('not-launched', 'There is nothing to restart.', 'Send launch first.');
      // A whole configuration replaces the old one. A few attributes alone are changes to it.
      const given = args.object('arguments');
      return this.launch(given.has('program') ? given : this.attributes.overriddenBy(given), seq);
    },

    'unroll/reload': (args, seq) => ({ afterwards: this.reload(seq, undefined, args.text('source')) }),

    // The user may have typed on since, so this takes the file and not the editor's text.
    'unroll/saved': (_, seq) => {
      const { path, followsEditor, session } = this.connection.run;
      const text = followsEditor && !session.over ? attempt(() => readSourceFile(localPath(path))) : undefined;
      const saved = text instanceof Fault ? this.connection.editedText : text;
      const reloads = saved !== undefined && saved !== session.program.source.text;
      return { body: { reloads }, afterwards: reloads ? this.reload(seq, undefined, saved) : undefined };
    },

    'unroll/editor': (args) => {
      const { connection } = this;
      const path = args.need('text', 'path');
      connection.editor = { path, text: args.text('text'), language: args.text('language') };
      const run = connection.launched;
      if (!run) return {};
      run.path = path;
      this.announce(this.breakpoints.refresh(run));
      // Before the response, so that a client which has its answer also knows whether the text is edited.
      connection.sendTextStatus();
      return {};
    },
  };

  /** Gives the function that starts the move: `proceed` itself, or a reload that goes on with it. */
  moveOrReload(move: Move, seq: number, proceed: () => void): () => void {
    return this.connection.editedText === undefined ? proceed : this.reload(seq, move);
  }

  /** Throws if the reload that input brings about would fail. Input that it left behind would later be read twice. */
  checkBeforeInput(): void {
    const text = this.connection.editedText;
    const fault = text === undefined ? undefined : attempt(() => this.loadAgain(text));
    if (fault instanceof Fault)
      throw new Fault(fault.code, `Mend the program, and then type the input again. ${fault.message}`, fault.hint);
  }

  /** Throws a `Fault` if the new text cannot run, and then nothing has changed. Else it gives the function that starts it. */
  reload(seq: number, move?: Move, source?: string): () => void {
    const { connection } = this;
    const previous = connection.run;
    if (previous.noDebug) throw new Fault('no-debug', 'A run without debugging cannot be reloaded.', 'Restart it.');
    previous.session.checkMove({ kind: 'seek', step: 0 });
    connection.prepareToMove();
    const run = this.loadAgain(source);
    return () => {
      connection.replaceRun(run);
      this.announce(this.breakpoints.attach(run, true));
      connection.move(() => run.session.follow(previous.session, move), 'console', seq);
    };
  }

  private loadAgain(source: string | undefined): LoadedRun {
    const { connection, attributes } = this;
    const { path, input } = connection.run;
    const onDisk = (): string | undefined =>
      attempt(() => readSourceFile(localPath(path))) instanceof Fault ? attributes.text('source') : undefined;
    const text = source ?? connection.editor?.text ?? onDisk();
    return load(connection, attributes, { path, text, input, seed: this.seed, occasion: 'reload' });
  }

  private launch(given: Fields, seq: number): Answer {
    const { connection } = this;
    const stopOnEntry = given.flag('stopOnEntry');
    const previous = connection.launched;
    const path = connection.editor?.path ?? programPath(given);
    const run = load(connection, given, {
      path,
      text: given.text('source') ?? connection.editor?.text,
      input: inputOf(given, path),
      seed: this.seed,
      occasion: previous ? 'restart' : 'launch',
    });
    const { input } = run.session;
    this.attributes = given;
    connection.replaceRun(run);
    if (previous) input.inherit(previous.session.input);
    const changed = this.breakpoints.attach(run, connection.editor !== undefined);
    this.start = () =>
      connection.move(() => run.session.start(run.noDebug ? false : stopOnEntry), previous ? 'console' : 'step', seq);
    return {
      afterwards: () => {
        this.announce(changed);
        // Helix cannot step a thread that it has not been told of.
        if (!previous) connection.send('thread', { reason: 'started', threadId: THREAD_ID });
        if (input.typed) connection.send('output', { category: 'console', output: reuseNote(input.words) });
        this.startIfReady();
      },
    };
  }

  private announce(breakpoints: readonly object[]): void {
    for (const breakpoint of breakpoints) this.connection.send('breakpoint', { reason: 'changed', breakpoint });
  }

  /** The run starts only when both `launch` and `configurationDone` have come, in either order. */
  private startIfReady(): void {
    if (!this.connection.configured) return;
    const pending = this.start;
    this.start = undefined;
    pending?.();
  }
}
