import { type Debugger, runOnly, type Session, sourceOf, type Stop } from '../core/debugger';
import type { Activation } from '../core/machine';
import { attempt, Fault, type Source, withHint } from '../core/syntax';
import { activationAt, type Frame, Prediction, stopLabel, type ViewService } from '../core/views';
import { Client } from './client';
import { Fields } from './fields';
import type { OwnEditor } from './own-editor';
import type { Platform } from './platform';
import { Progress } from './progress';
import { MOVE_PROGRESS, type Send, THREAD_ID, type Whereabouts } from './protocol';
import { References } from './references';

/** VS Code keeps a stop's old label unless `continued` comes first, and this long apart. */
const RELABEL_MS = 50;

export interface LoadedRun {
  readonly session: Session;
  readonly views: ViewService;
  readonly languageName: string;
  /** The program's path, as the client spelt it. */
  path: string;
  /** The input that its attributes gave. */
  readonly input: string;
  /** Whether it began with a reload. */
  readonly reloaded: boolean;
  /** Whether an edit of the program's file concerns it. */
  readonly followsEditor: boolean;
}

/** What the handlers share: the client, the run, and the way to send events. */
export class Connection {
  client: Client;
  readonly frames = new References<Frame>('frame', () => this.stopKey);
  readonly moveProgress = this.progress(MOVE_PROGRESS, 'Unroll');
  /** The request that began the move that is under way. */
  moveRequest?: number;
  /** How to cancel each search that is under way, by the number of its request. */
  readonly searches = new Map<number, () => void>();
  configured = false;
  editor?: OwnEditor;
  readonly prediction = new Prediction();
  private current?: LoadedRun;
  private runs = 0;
  /** Whether the client believes that the program is running. */
  private toldRunning = false;
  /** The time before which the next stop must not be sent. */
  private notBefore = 0;
  /** A stop that waits for that time. */
  private held?: { timer: ReturnType<typeof setTimeout>; send: () => void };

  constructor(
    readonly platform: Platform,
    readonly send: Send,
    readonly close: () => void,
  ) {
    this.client = new Client(new Fields({}), platform.files);
  }

  get launched(): LoadedRun | undefined {
    return this.current;
  }

  get run(): LoadedRun {
    if (!this.current) throw new Fault('not-launched', 'No program has been launched.', 'Send launch first.');
    return this.current;
  }

  get session(): Session {
    return this.run.session;
  }

  /** The session, for a request that needs memory. Throws a `Fault` in a scan or a parse. */
  get execution(): Debugger {
    return runOnly(this.session);
  }

  /** The text that is loaded. */
  get source(): Source {
    return sourceOf(this.session);
  }

  /** Changes whenever the run moves or is replaced. */
  get stopKey(): string {
    return `${this.runs}.${this.current?.session.epoch}`;
  }

  /** The text of the program's file, if that can be read. */
  get savedText(): string | undefined {
    const { current, platform } = this;
    const text = current && attempt(() => platform.files.readSource(current.path));
    return text instanceof Fault ? undefined : text;
  }

  get currentText(): string | undefined {
    return this.editor?.copy.text ?? this.savedText;
  }

  /** The editor's text, if the run is to follow it and it is not the one that is running. */
  get editedText(): string | undefined {
    const text = this.editor && this.current?.followsEditor ? this.currentText : undefined;
    return text === undefined || text === this.source.text ? undefined : text;
  }

  sendTextStatus(): void {
    this.editor?.sendTextStatus({ run: this.runs, reloaded: this.run.reloaded, edited: this.editedText !== undefined });
  }

  /** Whether a path or a URI names the file that is being debugged. */
  isProgram(spelling: string): boolean {
    const { files } = this.platform;
    return files.identityOf(spelling) === files.identityOf(this.run.path);
  }

  replaceRun(run: LoadedRun): void {
    this.abandonRun();
    this.current = run;
    this.runs++;
    this.sendTextStatus();
  }

  abandonRun(): void {
    this.releaseStop();
    this.cancelSearches();
    this.moveProgress.end();
    this.current?.session.dispose();
  }

  /** The call that a request's `frameId` means. Without one, with 0, or while running, it is the innermost. */
  activation(args: Fields<Pick<Whereabouts, 'frameId'>>): Activation {
    const { running, innermost } = this.execution;
    const id = args.integer('frameId');
    return (!id || running ? undefined : this.frames.get(id).activation) ?? innermost;
  }

  /** Like `activation`, for a request that only looks. One that gives a place means the function that is written there. */
  activationInSight(args: Fields<Whereabouts>): Activation {
    const { execution: session, client } = this;
    const { program, timeline } = session;
    const chosen = this.frames.hasExpired(args.integer('frameId')) ? session.innermost : this.activation(args);
    if (!args.has('line')) return chosen;
    if (this.editedText !== undefined)
      throw new Fault('edited', 'The program has been edited since it was loaded.', 'Save it, to reload it.');
    const line = client.lineIn(args.need('integer', 'line'));
    const offset = program.source.offset({ line, column: client.columnIn(args.integer('column')) ?? Infinity });
    return activationAt(offset, chosen, program, timeline.present);
  }

  progress(id: string, title: string, requestId?: number): Progress {
    const send: Send = (event, ...body) => {
      if (this.client.takesProgress) this.send(event, ...body);
    };
    return new Progress(id, title, send, requestId);
  }

  /** Call this before answering a request that will move. */
  prepareToMove(): void {
    if (!this.configured) throw new Fault('not-started', 'The run has not started.', 'Send configurationDone first.');
    this.releaseStop();
  }

  /** Starts a move. The client knows of a `step` request, but has to be told of one from the `console`. */
  move(start: () => void, origin: 'step' | 'console' | 'seek', seq: number | undefined): void {
    this.releaseStop();
    this.moveRequest = seq;
    if (origin === 'step') this.toldRunning = true;
    if (origin === 'console') {
      this.sendContinued();
      this.notBefore = Date.now() + RELABEL_MS;
    }
    start();
  }

  sendContinued(): void {
    if (!this.toldRunning) this.send('continued', { threadId: THREAD_ID, allThreadsContinued: true });
    this.toldRunning = true;
  }

  sendStopped({ reason, diagnostic, note, breakpointIds }: Stop): void {
    const body = {
      reason,
      description: stopLabel(this.session, this.prediction),
      text: diagnostic ? withHint(diagnostic) : note,
      hitBreakpointIds: breakpointIds && [...breakpointIds],
      threadId: THREAD_ID,
      allThreadsStopped: true,
    };
    const send = (): void => {
      this.held = undefined;
      this.toldRunning = false;
      if (this.editor) this.editor.sendStopped(body);
      else this.send('stopped', body);
    };
    const wait = this.notBefore - Date.now();
    this.notBefore = 0;
    if (wait > 0) this.held = { timer: setTimeout(send, wait), send };
    else send();
  }

  /** Memory was edited: what searches have found so far, and what the client shows, is stale. */
  edited(): void {
    this.cancelSearches();
    if (this.client.takesInvalidated) this.send('invalidated', { areas: ['variables'] });
    else this.restate();
  }

  /** Tells of the present stop again, which makes any client fetch all that it shows. */
  restate(): void {
    const { lastStop, running, debugging } = this.session;
    if (lastStop && !running && debugging) this.move(() => this.sendStopped(lastStop), 'console', this.moveRequest);
  }

  /** Sends a stop that is being held back, so that it cannot arrive after what comes next. */
  private releaseStop(): void {
    clearTimeout(this.held?.timer);
    this.held?.send();
  }

  private cancelSearches(): void {
    for (const cancel of this.searches.values()) cancel();
  }
}
