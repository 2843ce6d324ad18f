// What is different when the client is VS Code with Unroll's own extension, which says so by `unroll/editor`.
import { toBase64url } from '@exodus/bytes/base64.js';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { type EditorCopy, type Events, isMoveRequest, type Send, THREAD_ID } from './protocol';

/** The extension's own requests that reload an edited text. */
const RELOADING = ['unroll/saved', 'unroll/seek', 'unroll/command'];

export class OwnEditor {
  /** Whether the extension was last told that its text is not the one that is running. */
  private toldEdited = false;
  /** Whether the coming stop is that of VS Code's own keys or buttons, and no read asks for input there. */
  private mayTakeFocus = true;

  constructor(
    public copy: EditorCopy,
    private readonly send: Send,
  ) {}

  noteRequest(command: string): void {
    if (command === 'restart' || isMoveRequest(command)) this.mayTakeFocus = true;
  }

  sendTextStatus(status: Events['unroll/text']): void {
    this.toldEdited = status.edited;
    this.send('unroll/text', status);
  }

  askForInput(): void {
    this.mayTakeFocus = false;
    this.send('unroll/asking');
  }

  /** After a quick second step VS Code would not assume this, and would keep the label of the first. */
  acceptMove(): void {
    this.send('continued', { threadId: THREAD_ID, allThreadsContinued: false });
  }

  /** For the reason `exception` VS Code opens a box in the editor, which takes the keyboard from the console or view. */
  sendStopped(stop: Events['stopped']): void {
    const reason = stop.reason === 'exception' && !this.mayTakeFocus ? 'error' : stop.reason;
    this.mayTakeFocus = false;
    this.send('stopped', { ...stop, reason });
  }

  /** VS Code would select a frame's range, and the next key would replace it. */
  withoutEnd(frame: DebugProtocol.StackFrame): DebugProtocol.StackFrame {
    return { ...frame, endLine: undefined, endColumn: undefined };
  }

  /**
   * Sends an error response. A text that could not be loaded is told of in the console and the view instead, and VS
   * Code's own request succeeds: after a restart that failed, it would take the session for dead.
   */
  refuse(response: DebugProtocol.ErrorResponse, respond: (response: DebugProtocol.Response) => void): void {
    const { command, message: why = '' } = response;
    const restart = command === 'restart';
    const move = isMoveRequest(command);
    if (!restart && !(this.toldEdited && (move || RELOADING.includes(command)))) return respond(response);
    this.send('output', { category: 'stderr', output: `Not ${restart ? 'restarted' : 'reloaded'}. ${why}\n` });
    respond(restart || move ? { ...response, success: true, message: undefined, body: {} } : response);
    this.send('unroll/refused', { command, why });
  }

  /** VS Code's own dialog for a failed launch has room for only one link, so the extension shows one with both. */
  offerMistake(error: DebugProtocol.Message, why: string, url: string): void {
    error.showUser = false;
    this.send('unroll/rejected', { why, url });
  }

  /**
   * A remote window would look for a file URL on the wrong machine, so the extension's command opens it. It goes in
   * base 64, since a command's arguments are percent-decoded more than once on their way.
   */
  linkTo(url: string): string {
    const encoded = toBase64url(new TextEncoder().encode(url));
    return `command:unroll.showPlace?${encodeURIComponent(JSON.stringify([encoded]))}`;
  }
}
