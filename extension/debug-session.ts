import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { Picture } from '../core/views/step-view';
import { AdapterProcess } from './adapter-process';
import { documentAt, editorCopyOf, uriOfProgram } from './documents';
import { linkToPlace } from './places';
import { Stops } from './stops';

const MOVES = ['continue', 'next', 'stepIn', 'stepOut', 'stepBack', 'reverseContinue', 'restartFrame'];

interface TextStatus {
  readonly run: number;
  readonly reloaded: boolean;
  readonly edited: boolean;
}

export type News = 'changed' | 'printed' | 'complained' | 'asking';

/**
 * One debug session of ours. It stands between VS Code and the adapter: that way the adapter always has the editor's
 * text before the request that depends on it, and the extension decides when the cursor may move.
 */
export class Run implements vscode.DebugAdapter {
  private readonly toEditor = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  readonly onDidSendMessage = this.toEditor.event;
  uri: vscode.Uri;
  picture?: Picture;
  /** Whether a move has been going on for a while, so that the picture is out of date. */
  running = false;
  /** How often a text has been loaded. */
  generation = 0;
  /** Whether the last of those was a reload. */
  reloaded = false;
  /** Whether the editor's text is not the one that is running. */
  edited = false;
  /** Why the text, as it is now, could not be loaded. */
  refusal?: string;
  /** The step whose result was asked for while predicting. */
  revealed?: number;

  private readonly adapter: AdapterProcess;
  private readonly stops: Stops;
  private program: string;
  /** How many changes of the text the adapter has yet to hear of. */
  private unheard = 0;
  /** Whether the coming stop is that of a save, after which the user may be typing on. */
  private saving = false;
  /** Whether a reload is on its way. The view tells how it came out, so its line need not open the console. */
  private reloading = false;
  /** Whether the coming stop is that of VS Code's own keys or buttons, and no read asks for input there. */
  private mayTakeFocus = true;
  private fetching?: { again: boolean };

  constructor(
    readonly session: vscode.DebugSession,
    cli: string,
    private readonly tell: (news: News) => void,
  ) {
    this.program = String(session.configuration.program);
    this.uri = uriOfProgram(this.program);
    this.stops = new Stops(session, (event, body) => this.emit(event, body));
    this.adapter = new AdapterProcess(
      cli,
      (message) => this.receive(message),
      () => this.crashed(),
    );
  }

  get debugging(): boolean {
    return !this.session.configuration.noDebug;
  }

  get stopReason(): string | undefined {
    return this.stops.last?.reason;
  }

  request<T>(name: string, args?: object): Promise<T> {
    return this.adapter.request<T>(name, args);
  }

  /** For the Rewrite view, whose moves reload an edited text too. */
  async requestForView(name: string, args: object): Promise<unknown> {
    try {
      return await this.request(name, args);
    } catch (thrown) {
      if (this.edited && (name === 'evaluate' || name === 'unroll/seek'))
        this.refused('reloaded', (thrown as Error).message);
      throw thrown;
    }
  }

  /** Unlike a step request from an extension, a console command makes VS Code relabel the stop. */
  async command(line: string): Promise<void> {
    await this.request('evaluate', { expression: line, context: 'repl' });
  }

  /** A request from VS Code. */
  handleMessage(message: vscode.DebugProtocolMessage): void {
    const request = message as DebugProtocol.Request;
    const { command, seq } = request;
    const body =
      command === 'stackTrace' && this.stops.standInTrace(request.arguments as DebugProtocol.StackTraceArguments);
    if (body) return this.toEditor.fire({ type: 'response', seq: 0, request_seq: seq, command, success: true, body });
    if (command === 'restart' && String(this.session.configuration.program) !== this.program) {
      this.program = String(this.session.configuration.program);
      this.uri = uriOfProgram(this.program);
    }
    if (command === 'launch' || command === 'restart') void this.sendText();
    if (command === 'restart' || MOVES.includes(command)) [this.saving, this.mayTakeFocus] = [false, true];
    if (MOVES.includes(command)) this.stops.holdStill();
    this.adapter.send(request);
  }

  async textChanged(): Promise<void> {
    this.refusal = undefined;
    await this.sendText();
  }

  async saved(): Promise<void> {
    this.saving = true;
    try {
      const { reloads } = await this.request<{ reloads: boolean }>('unroll/saved');
      this.saving &&= reloads;
    } catch (thrown) {
      if (this.edited) this.refused('reloaded', (thrown as Error).message);
    }
  }

  async renamed(uri: vscode.Uri): Promise<void> {
    this.uri = uri;
    await this.sendText();
    this.showAgain();
    this.tell('changed');
  }

  dispose(): void {
    this.stops.leave();
    this.adapter.dispose();
    this.toEditor.dispose();
  }

  private get mayBeTyping(): boolean {
    return this.saving || this.edited || this.unheard > 0;
  }

  private async sendText(): Promise<void> {
    this.unheard++;
    // It fails only when the run has ended.
    await this.request('unroll/editor', editorCopyOf(this.uri, documentAt(this.uri))).catch(() => undefined);
    this.unheard--;
  }

  private emit(event: string, body?: object): void {
    this.toEditor.fire({ type: 'event', seq: 0, event, body });
  }

  private receive(message: DebugProtocol.Event | DebugProtocol.Response): void {
    if ('event' in message) this.hear(message);
    else this.answer(message);
  }

  private answer(response: DebugProtocol.Response): void {
    const { command, success, message = '' } = response;
    const error = success ? undefined : (response as DebugProtocol.ErrorResponse).body.error;
    if (success && command === 'stackTrace') {
      // VS Code would select a frame's range, and the next key would replace it.
      for (const frame of (response as DebugProtocol.StackTraceResponse).body.stackFrames)
        frame.endLine = frame.endColumn = undefined;
    } else if (success && command === 'initialize') {
      // Else VS Code fetches all frames but the first half a second late, and shows Load More in their place.
      (response.body as DebugProtocol.Capabilities).supportsDelayedStackTraceLoading = false;
    } else if (!success && command === 'restart') {
      // After a restart that failed, VS Code would take the session for dead.
      this.refused('restarted', message);
      return this.toEditor.fire({ ...response, success: true, body: undefined });
    } else if (!success && MOVES.includes(command) && this.edited) {
      this.refused('reloaded', message);
      this.toEditor.fire({ ...response, success: true, body: undefined });
      return this.showAgain();
    } else if (error?.url) error.url = linkToPlace(error.url);
    if (success && MOVES.includes(command)) {
      this.stops.leave();
      // After a quick second step VS Code would not assume this, and would keep the label of the first.
      this.emit('continued', { threadId: 1, allThreadsContinued: false });
    }
    this.toEditor.fire(response);
  }

  private hear(message: DebugProtocol.Event): void {
    const { event } = message;
    if (event === 'unroll/text') return this.textStatus(message.body as TextStatus);
    if (event === 'unroll/asking') return this.asking();
    if (event === 'stopped') return this.stopped((message as DebugProtocol.StoppedEvent).body);
    if (event === 'continued') this.stops.leave();
    this.toEditor.fire(message);
    if (event === 'invalidated') void this.fetchPicture();
    const category = event === 'output' && (message as DebugProtocol.OutputEvent).body.category;
    if (category && !(category === 'console' && this.reloading))
      this.tell(category === 'stderr' ? 'complained' : 'printed');
    if (event === 'progressStart' && (message as DebugProtocol.ProgressStartEvent).body.progressId === 'move') {
      this.running = true;
      this.tell('changed');
    }
  }

  private textStatus({ run, reloaded, edited }: TextStatus): void {
    const [loaded, toggled] = [run !== this.generation, edited !== this.edited];
    [this.generation, this.edited] = [run, edited];
    if (loaded) {
      this.picture = this.refusal = undefined;
      this.reloading = this.reloaded = reloaded;
    } else if (toggled) this.showAgain();
    this.tell('changed');
  }

  private asking(): void {
    this.mayTakeFocus = false;
    if (!this.mayBeTyping) this.tell('asking');
  }

  private stopped(body: DebugProtocol.StoppedEvent['body']): void {
    // For the reason 'exception' VS Code opens a box in the editor, which takes the keyboard from the console or view.
    const stop = body.reason === 'exception' && !this.mayTakeFocus ? { ...body, reason: 'error' } : body;
    if (this.mayBeTyping) void this.stops.showQuietly(stop, this.edited);
    else this.stops.show(stop);
    this.running = this.saving = this.reloading = this.mayTakeFocus = false;
    void this.fetchPicture();
  }

  private showAgain(): void {
    if (this.stops.last) void this.stops.showQuietly(this.stops.last, this.edited);
  }

  private refused(what: 'reloaded' | 'restarted', why: string): void {
    this.saving = false;
    this.refusal = why;
    this.emit('output', { category: 'stderr', output: `Not ${what}. ${why}\n` });
    this.tell('complained');
    this.tell('changed');
  }

  private crashed(): void {
    this.emit('output', { category: 'stderr', output: "Unroll's debug adapter has ended unexpectedly.\n" });
    this.emit('terminated');
  }

  /** A slider makes stops faster than pictures can be fetched, so only the latest is asked for. */
  private async fetchPicture(): Promise<void> {
    if (this.fetching) return void (this.fetching.again = true);
    const fetch = { again: true };
    this.fetching = fetch;
    while (fetch.again) {
      fetch.again = false;
      // The run may end at any moment, and then there is nothing to show.
      this.picture = await this.request<Picture>('unroll/picture').catch(() => undefined);
      this.tell('changed');
    }
    this.fetching = undefined;
  }
}
