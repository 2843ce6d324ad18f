// Which text is run: at a launch, at a restart, and after an edit.
import type { DebugProtocol } from '@vscode/debugprotocol';
import { follow, type Move, type Phase, PHASES, type Session, sourceOf } from '../core/debugger';
import { attempt, Fault } from '../core/syntax';
import type { Breakpoints } from './breakpoints';
import type { Connection, LoadedRun } from './connection';
import { Fields } from './fields';
import type { Answer, Handlers } from './handler';
import { type Attributes, inputOf, load, programPath } from './launch';
import { OwnEditor } from './own-editor';
import { type PhaseChoice, THREAD_ID } from './protocol';

/** Where a session is to begin. */
interface Beginning {
  readonly phase: Phase | 'failing';
  readonly stopOnEntry?: boolean;
}

function beginningOf(choice: Fields<PhaseChoice>, stopOnEntry: boolean | undefined): Beginning {
  const phase = choice.choice('phase', PHASES) ?? 'run';
  return { phase: choice.flag('atMistake') ? 'failing' : phase, stopOnEntry };
}

/** Hands on the input that was typed in an earlier session of the same phase. Gives its step, if the text is the same. */
function resume(session: Session, earlier: Session | undefined): number {
  if (session.phase === 'run' && earlier?.phase === 'run') session.restartAfter(earlier);
  if (!earlier || sourceOf(earlier).text !== sourceOf(session).text) return 0;
  return earlier.phase === 'run' ? earlier.timeline.present.step : earlier.position;
}

export class Loader {
  private attributes: Attributes = new Fields({});
  /** Starts a run that has been launched, and waits for `configurationDone`. */
  private start?: () => void;
  /** The sessions that the user has turned away from, each to be taken up where it was left. */
  private readonly left = new Map<Phase, Session>();

  constructor(
    private readonly connection: Connection,
    private readonly breakpoints: Breakpoints,
  ) {}

  readonly handlers: Handlers<
    'configurationDone' | 'launch' | 'restart' | `unroll/${'reload' | 'phase' | 'saved' | 'editor'}`
  > = {
    configurationDone: () => {
      this.connection.configured = true;
      return { afterwards: () => this.startIfReady() };
    },

    launch: (args, seq) => {
      if (this.connection.launched)
        throw new Fault('bad-request', 'A program has been launched already.', 'Send restart instead.');
      return this.launch(args, beginningOf(args, args.flag('stopOnEntry')), seq);
    },

    restart: (args, seq) => {
      if (!this.connection.launched)
        throw new Fault('not-launched', 'There is nothing to restart.', 'Send launch first.');
      // A whole configuration replaces the old one. A few attributes alone are changes to it.
      const given = args.object('arguments');
      const attributes = given.has('program') ? given : this.attributes.overriddenBy(given);
      // The phase that the user has switched to stays, unless the configuration now names another.
      const named = attributes.choice('phase', PHASES);
      const phase = named === this.attributes.choice('phase', PHASES) ? this.connection.session.phase : named;
      this.left.clear();
      return this.launch(attributes, { phase: phase ?? 'run', stopOnEntry: attributes.flag('stopOnEntry') }, seq);
    },

    'unroll/phase': (args, seq) => {
      const { session } = this.connection;
      session.checkReload();
      const answer = this.launch(this.attributes, beginningOf(args, true), seq);
      this.left.set(session.phase, session);
      this.left.delete(this.connection.session.phase);
      return answer;
    },

    'unroll/reload': (args, seq) => ({ afterwards: this.reload(seq, undefined, args.text('source')) }),

    // The user may have typed on since, so this takes the file and not the editor's text.
    'unroll/saved': (_, seq) => {
      const { connection } = this;
      const { followsEditor, session } = connection.run;
      const saved = followsEditor && session.canReload ? (connection.savedText ?? connection.editedText) : undefined;
      const reloads = saved !== undefined && saved !== connection.source.text;
      return { body: { reloads }, afterwards: reloads ? this.reload(seq, undefined, saved) : undefined };
    },

    'unroll/editor': (args) => {
      const { connection } = this;
      const path = args.need('text', 'path');
      const copy = { path, text: args.text('text'), language: args.text('language') };
      if (connection.editor) connection.editor.copy = copy;
      else connection.editor = new OwnEditor(copy, connection.send);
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
    previous.session.checkReload();
    connection.prepareToMove();
    const run = this.loadAgain(source);
    return () => {
      connection.replaceRun(run);
      this.announce(this.breakpoints.attach(run, true));
      connection.move(() => follow(run.session, previous.session, move), 'console', seq);
    };
  }

  private loadAgain(source: string | undefined): LoadedRun {
    const { connection, attributes } = this;
    const { path, input, session } = connection.run;
    // With no text at all, loading tries the file again, and says why it cannot be read.
    const text = source ?? connection.currentText ?? attributes.text('source');
    return load(connection, attributes, { path, text, input, phase: session.phase, occasion: 'reload' });
  }

  private launch(given: Attributes, { phase, stopOnEntry }: Beginning, seq: number): Answer {
    const { connection } = this;
    const previous = connection.launched;
    const { files } = connection.platform;
    const path = connection.editor?.copy.path ?? programPath(given, files);
    const run = load(connection, given, {
      path,
      text: given.text('source') ?? connection.editor?.copy.text,
      input: inputOf(given, path, files),
      phase,
      occasion: previous ? 'restart' : 'launch',
    });
    this.attributes = given;
    connection.replaceRun(run);
    const { session } = run;
    const note = session.phase === 'run' && previous?.session.phase === 'run' && session.restartAfter(previous.session);
    const step = resume(session, this.left.get(session.phase));
    const changed = this.breakpoints.attach(run, connection.editor !== undefined);
    const begin = (): void => {
      if (phase === 'failing' && session.phase !== 'run') session.startAtMistake();
      else if (step > 0) session.move({ kind: 'seek', step });
      else session.start(stopOnEntry);
    };
    this.start = () => connection.move(begin, previous ? 'console' : 'step', seq);
    return {
      afterwards: () => {
        this.announce(changed);
        // Helix cannot step a thread that it has not been told of.
        if (!previous) connection.send('thread', { reason: 'started', threadId: THREAD_ID });
        if (note) connection.send('output', { category: 'console', output: `${note}\n` });
        this.startIfReady();
      },
    };
  }

  private announce(breakpoints: readonly DebugProtocol.Breakpoint[]): void {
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
