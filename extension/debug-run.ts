import type * as vscode from 'vscode';
import {
  type AdapterEvent,
  type ArgumentsOf,
  type BodyOf,
  type Events,
  isMoveRequest,
  MOVE_PROGRESS,
  type RequestName,
} from '../adapter/protocol';
import { type Picture, Prediction, type SyntaxPicture } from '../core/views';
import { documentAt, editorCopyOf } from './documents';
import { uriOfProgram } from './paths';
import type { StartAdapter } from './platform';
import { Relay } from './relay';

export type Speech = 'printed' | 'complained' | 'asking' | 'rejected';
export type News = Speech | 'changed' | 'wanted' | 'ended';

/** What the extension knows of one debug session of ours. It also keeps the adapter told of the program's text. */
export class DebugRun {
  readonly relay: Relay;
  readonly prediction = new Prediction();
  uri: vscode.Uri;
  picture?: Picture | SyntaxPicture;
  /** Set if the launch failed at a syntax error. */
  rejection?: Events['unroll/rejected'];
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
  /** Whether the view fills the screen with it. Nothing else may come to the front then. */
  presented = false;
  /** Whether the user has just asked for this run, so that its coming stop is to be seen although another is active. */
  wanted = true;

  /** As the configuration has it. A restart may name another. */
  private program: string;
  /** How many changes of the text the adapter has yet to hear of. */
  private unheard = 0;
  /** Whether the coming stop is that of a save, after which the user may be typing on. */
  private saving = false;
  /** Whether a reload is on its way. The view tells how it came out, so its line need not open the console. */
  private reloading = false;
  /** `overtaken` says that the run has moved again since the picture that is on its way was asked for. */
  private fetching?: { overtaken: boolean };

  constructor(
    readonly session: vscode.DebugSession,
    startAdapter: StartAdapter,
    private readonly tell: (news: News) => void,
  ) {
    this.program = String(session.configuration.program);
    this.uri = uriOfProgram(this.program);
    this.relay = new Relay(session, startAdapter, {
      requesting: (command) => this.requesting(command),
      heard: (event) => this.heard(event),
      ended: () => tell('ended'),
    });
  }

  get debugging(): boolean {
    return !this.session.configuration.noDebug;
  }

  /** An id, or the path of a language file. */
  get language(): string | undefined {
    const named: unknown = this.session.configuration.language;
    return typeof named === 'string' && named ? named : editorCopyOf(this.uri, documentAt(this.uri)).language;
  }

  get stopReason(): string | undefined {
    return this.relay.stops.last?.reason;
  }

  request<Name extends RequestName>(name: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    return this.relay.adapter.request(name, args);
  }

  /** For a request that fails only when the run has ended, or whose failure the adapter tells of by an event. */
  tryRequest<Name extends RequestName>(name: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name> | undefined> {
    return this.request(name, args).catch(() => undefined);
  }

  predict(on: boolean): void {
    this.prediction.turn(on);
    void this.tryRequest('unroll/predict', { on });
  }

  present(on: boolean): void {
    if (on === this.presented) return;
    this.presented = on;
    const { stops } = this.relay;
    // The editor and Variables have not followed the run meanwhile.
    if (!on && stops.last && !this.edited) stops.show(stops.last);
    this.tell('changed');
  }

  async textChanged(): Promise<void> {
    this.refusal = undefined;
    await this.sendText();
  }

  async saved(): Promise<void> {
    this.saving = true;
    const answer = await this.tryRequest('unroll/saved', {});
    if (answer?.reloads === false) this.saving = false;
  }

  /** The user is at work in the language file, and must stay there. */
  async languageSaved(): Promise<void> {
    if (!this.debugging || !this.generation) return;
    this.saving = true;
    await this.request('unroll/reload', {}).catch(({ message }: Error) => {
      this.saving = false;
      // For an edited program the adapter says so itself.
      if (!this.edited) this.relay.complain(`Not reloaded. ${message}`);
    });
  }

  async renamed(uri: vscode.Uri): Promise<void> {
    this.uri = uri;
    await this.sendText();
    this.showAgain();
    this.tell('changed');
  }

  /** Makes this the active session, in place of one that stays where it has stopped. */
  async takeFocusFrom(active: DebugRun): Promise<void> {
    const { stops } = active.relay;
    if (!stops.last) return;
    await stops.giveFocusTo(this.relay.stops);
    active.showAgain();
  }

  dispose(): void {
    this.relay.dispose();
  }

  private get mayBeTyping(): boolean {
    return this.saving || this.edited || this.unheard > 0;
  }

  private async sendText(): Promise<void> {
    this.unheard++;
    await this.tryRequest('unroll/editor', editorCopyOf(this.uri, documentAt(this.uri)));
    this.unheard--;
  }

  private requesting(command: string): void {
    const program = String(this.session.configuration.program);
    if (command === 'restart' && program !== this.program) {
      this.program = program;
      this.uri = uriOfProgram(program);
    }
    if (command === 'launch' || command === 'restart') void this.sendText();
    if (command === 'restart' || isMoveRequest(command)) this.saving = false;
  }

  private heard({ event, body }: AdapterEvent): void {
    if (event === 'stopped') this.stopped(body);
    else if (event === 'invalidated') void this.fetchPicture();
    else if (event === 'output') this.printed(body);
    else if (event === 'unroll/text') this.textStatus(body);
    else if (event === 'unroll/refused') this.refused(body);
    else if (event === 'unroll/rejected') this.rejected(body);
    else if (event === 'unroll/asking' && !this.mayBeTyping) this.tell('asking');
    else if (event === 'progressStart' && body.progressId === MOVE_PROGRESS) {
      this.running = true;
      this.tell('changed');
    }
  }

  private stopped(stop: Events['stopped']): void {
    if (this.mayBeTyping) void this.relay.stops.showQuietly(stop, this.edited);
    else this.relay.stops.show(stop, this.presented);
    if (this.wanted) this.tell('wanted');
    this.wanted = false;
    this.running = false;
    this.saving = false;
    this.reloading = false;
    void this.fetchPicture();
  }

  private printed({ category }: Events['output']): void {
    if (category === 'stderr') this.tell('complained');
    else if (category !== 'console' || !this.reloading) this.tell('printed');
  }

  private textStatus({ run, reloaded, edited }: Events['unroll/text']): void {
    const wasEdited = this.edited;
    this.edited = edited;
    if (run !== this.generation) {
      this.generation = run;
      this.picture = undefined;
      this.refusal = undefined;
      this.reloaded = reloaded;
      this.reloading = reloaded;
      // Another phase has a step of the same number, which is still to be guessed.
      if (!reloaded) this.prediction.reveal(undefined);
    } else if (edited !== wasEdited) this.showAgain();
    this.tell('changed');
  }

  private refused({ command, why }: Events['unroll/refused']): void {
    this.saving = false;
    this.refusal = why;
    this.tell('changed');
    // The move was answered with success, so VS Code takes the program to be running.
    if (isMoveRequest(command)) this.showAgain();
  }

  private rejected(rejection: Events['unroll/rejected']): void {
    this.rejection = rejection;
    this.tell('rejected');
  }

  private showAgain(): void {
    const { stops } = this.relay;
    if (stops.last) void stops.showQuietly(stops.last, this.edited);
  }

  /** A slider makes stops faster than pictures can be fetched, so only the latest is asked for. */
  private async fetchPicture(): Promise<void> {
    if (this.fetching) {
      this.fetching.overtaken = true;
      return;
    }
    const fetching = { overtaken: false };
    this.fetching = fetching;
    this.picture = await this.tryRequest('unroll/picture', {});
    this.fetching = undefined;
    this.tell('changed');
    if (fetching.overtaken) void this.fetchPicture();
  }
}
