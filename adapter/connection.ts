import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Debugger } from '../core/debugger/debugger';
import type { Scout } from '../core/debugger/scout';
import type { Frame } from '../core/debugger/stack';
import type { Activation } from '../core/machine/frames';
import { Fault } from '../core/syntax/fault';
import { Client } from './client';
import { Fields } from './fields';
import { Progress } from './progress';
import { References } from './references';

export const THREAD_ID = 1;

/** VS Code keeps a stop's old label unless `continued` comes first, and this long apart. */
const RELABEL_MS = 50;

export interface Run {
  readonly session: Debugger;
  readonly scout: Scout;
  /** The program's path, as the client spelt it. */
  readonly path: string;
  readonly noDebug: boolean;
}

/** What the handlers share: the client, the run, and the way to send events. */
export class Connection {
  client = new Client(new Fields({}));
  readonly frames = new References<Frame>('frame', () => this.stopKey);
  readonly moveProgress = this.progress('move', 'Unroll');
  /** The request that began the move that is under way. */
  moveRequest?: number;
  /** How to cancel each search that is under way, by the number of its request. */
  readonly searches = new Map<number, () => void>();
  configured = false;
  private current?: Run;
  private runs = 0;
  /** Whether the client believes that the program is running. */
  private toldRunning = false;
  private notBefore = 0;
  private held?: { timer: NodeJS.Timeout; send: () => void };

  constructor(
    readonly send: (event: string, body?: object) => void,
    readonly close: () => void,
  ) {}

  get launched(): Run | undefined {
    return this.current;
  }

  get run(): Run {
    if (!this.current) throw new Fault('not-launched', 'No program has been launched.', 'Send launch first.');
    return this.current;
  }

  get session(): Debugger {
    return this.run.session;
  }

  /** Changes whenever the run moves or is replaced. */
  get stopKey(): string {
    return `${this.runs}.${this.current?.session.epoch}`;
  }

  replaceRun(run: Run): void {
    this.abandonRun();
    this.current = run;
    this.runs++;
  }

  abandonRun(): void {
    this.releaseStop();
    this.cancelSearches();
    this.moveProgress.end();
    this.current?.session.dispose();
  }

  /** The call that a request's `frameId` means. Without one, or while running, it is the innermost. */
  activation(args: Fields): Activation {
    const { session } = this;
    const id = args.integer('frameId');
    return id === undefined || session.running ? session.innermost : this.frames.get(id).activation;
  }

  progress(id: string, title: string, requestId?: number): Progress {
    return new Progress(id, title, (event, body) => this.client.takesProgress && this.send(event, body), requestId);
  }

  /** Call this before answering a request that will move. */
  prepareToMove(): void {
    if (!this.configured) throw new Fault('not-started', 'The run has not started.', 'Send configurationDone first.');
    this.releaseStop();
  }

  /** Starts a move. The client knows of a `step` request, but has to be told of one from the `console`. */
  move(start: () => void, origin: 'step' | 'console' | 'seek', seq: number): void {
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

  sendStopped(body: DebugProtocol.StoppedEvent['body']): void {
    const send = (): void => {
      this.held = undefined;
      this.toldRunning = false;
      this.send('stopped', { ...body, threadId: THREAD_ID, allThreadsStopped: true });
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
