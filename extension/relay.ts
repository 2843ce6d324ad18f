// VS Code could start the adapter itself. The extension stands between them for two things that need VS Code's API:
// the adapter must have the editor's text before the request that depends on it, and a stop must not move the cursor
// of someone who is typing (`stops.ts`). It changes none of the adapter's messages.
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { type AdapterEvent, isMoveRequest, type Send } from '../adapter/protocol';
import { AdapterClient } from './adapter-client';
import type { FromAdapter, StartAdapter } from './platform';
import { Stops } from './stops';

export interface RelayListener {
  /** Called before a request of VS Code's goes to the adapter. */
  requesting(command: string): void;
  /** A `stopped` event has not reached VS Code yet: the listener shows it, through `stops`. */
  heard(event: AdapterEvent): void;
  /** VS Code tells of a session's end only if its launch succeeded, but it always disposes of the adapter. */
  ended(): void;
}

/**
 * A busy VS Code takes events that have queued up in one go, and a `continued` then wipes out the label of the stop
 * that follows it. It finishes what it has begun before it takes a response, and ignores one to no request.
 */
const BREATHER: DebugProtocol.Response = {
  type: 'response',
  seq: 0,
  request_seq: -1,
  command: 'unroll/breather',
  success: true,
};

export class Relay implements vscode.DebugAdapter {
  private readonly toEditor = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  readonly onDidSendMessage = this.toEditor.event;
  readonly adapter: AdapterClient;
  readonly stops: Stops;

  constructor(
    session: vscode.DebugSession,
    startAdapter: StartAdapter,
    private readonly listener: RelayListener,
  ) {
    const send: Send = (event, ...[body]) => this.toEditor.fire({ type: 'event', seq: 0, event, body });
    const crashed = (): void => {
      this.complain("Unroll's debug adapter has ended unexpectedly.");
      send('terminated');
    };
    this.stops = new Stops(session, send);
    this.adapter = new AdapterClient(startAdapter, (message) => this.receive(message), crashed);
  }

  /** A request from VS Code. */
  handleMessage(message: vscode.DebugProtocolMessage): void {
    const request = message as DebugProtocol.Request;
    const { command, seq } = request;
    const body =
      command === 'stackTrace' && this.stops.standInTrace(request.arguments as DebugProtocol.StackTraceArguments);
    if (body) return this.toEditor.fire({ type: 'response', seq: 0, request_seq: seq, command, success: true, body });
    this.listener.requesting(command);
    if (isMoveRequest(command)) this.stops.holdStill();
    this.adapter.send(request);
  }

  complain(line: string): void {
    this.receive({
      type: 'event',
      seq: 0,
      event: 'output',
      body: { category: 'stderr', output: `${line}\n` },
    });
  }

  dispose(): void {
    this.stops.leave();
    this.adapter.dispose();
    this.toEditor.dispose();
    this.listener.ended();
  }

  private receive(message: FromAdapter): void {
    if (!('event' in message)) return this.toEditor.fire(message);
    const { event } = message;
    if (event === 'continued') this.stops.leave();
    if (event !== 'stopped' && !event.startsWith('unroll/')) this.toEditor.fire(message);
    if (event === 'continued') this.toEditor.fire(BREATHER);
    this.listener.heard(message);
  }
}
