import type { DebugProtocol } from '@vscode/debugprotocol';
import { asPlainText, Fault, internalError, quoted, withHint } from '../core/syntax';
import { Job, type Task } from '../core/timeline';
import { Breakpoints } from './breakpoints';
import { Connection } from './connection';
import { evaluation } from './evaluation';
import { Fields } from './fields';
import type { Answer, Handlers } from './handler';
import { type Containers, inspection } from './inspection';
import { Rejection } from './launch';
import { lifecycle } from './lifecycle';
import { Loader } from './loader';
import type { Platform } from './platform';
import type { RequestName } from './protocol';
import { References } from './references';
import { stepping } from './stepping';
import { views } from './views';

/** The protocol gives these two a meaning when they are a response's whole `message`. */
const PROTOCOL_CODES: readonly Fault['code'][] = ['notStopped', 'cancelled'];

/** The type checker holds that each request in the protocol has a handler. */
function handlersFor(connection: Connection): Handlers<RequestName> {
  const breakpoints = new Breakpoints(connection);
  const loader = new Loader(connection, breakpoints);
  const containers: Containers = new References('variables reference', () => connection.stopKey);
  return {
    ...lifecycle(connection),
    ...loader.handlers,
    ...breakpoints.handlers,
    ...stepping(connection, loader),
    ...inspection(connection, containers),
    ...evaluation(connection, containers, loader),
    ...views(connection, containers),
  };
}

/** Where a session's messages go. It gives each its number. */
export interface Outlet {
  sendEvent(event: DebugProtocol.Event): void;
  sendResponse(response: DebugProtocol.Response): void;
  /** The client has disconnected. */
  shutdown(): void;
}

/** Dispatches requests to the handlers, however they have come. */
export class UnrollSession {
  private readonly connection: Connection;
  private readonly handlers: ReadonlyMap<string, (args: Fields<never>, seq: number) => Answer<unknown>>;

  constructor(
    platform: Platform,
    private readonly outlet: Outlet,
  ) {
    this.connection = new Connection(
      platform,
      (event, ...[body]) => outlet.sendEvent({ seq: 0, type: 'event', event, body }),
      () => outlet.shutdown(),
    );
    this.handlers = new Map(Object.entries(handlersFor(this.connection)));
  }

  /** Ends all work, for a session that has no process to end with. */
  dispose(): void {
    this.connection.abandonRun();
  }

  dispatch(request: DebugProtocol.Request): void {
    const { seq, command } = request;
    const response: DebugProtocol.Response = { seq: 0, type: 'response', request_seq: seq, command, success: true };
    try {
      const handler = this.handlers.get(command);
      if (!handler) throw new Fault('unsupported', `Unroll does not support the request ${quoted(String(command))}.`);
      this.connection.editor?.noteRequest(command);
      const answer = handler(new Fields(request.arguments), seq);
      if (answer.search) return this.startSearch(answer.search, response);
      response.body = answer.body;
      this.outlet.sendResponse(response);
      answer.afterwards?.();
    } catch (thrown) {
      this.refuse(response, thrown);
    }
  }

  private startSearch(task: Task<unknown>, response: DebugProtocol.Response): void {
    const { searches, platform } = this.connection;
    const seq = response.request_seq;
    const progress = this.connection.progress(String(seq), 'Searching the run', seq);
    const finish = (): void => {
      job.stop();
      searches.delete(seq);
      progress.end();
    };
    const failed = (thrown: unknown): void => {
      finish();
      this.refuse(response, thrown);
    };
    const job = new Job(task, platform.clock, {
      done: (body) => {
        finish();
        this.outlet.sendResponse({ ...response, body });
      },
      failed,
      working: (step, elapsedMs) => progress.update(step, elapsedMs),
    });
    searches.set(seq, () => failed(new Fault('cancelled', 'The search was cancelled.')));
    job.start();
  }

  private refuse(response: DebugProtocol.Response, thrown: unknown): void {
    const fault = thrown instanceof Fault ? thrown : internalError(thrown);
    const text = withHint(fault);
    // A response gets its number when it is sent, and a request has only one.
    if (response.seq > 0) return this.connection.send('output', { category: 'stderr', output: `${text}\n` });
    const { editor } = this.connection;
    const error: DebugProtocol.Message = { id: 1, format: asPlainText(text) };
    if (response.command === 'launch' || response.command === 'restart') error.showUser = true;
    if (fault instanceof Rejection && fault.isInSyntax && editor && response.command === 'launch') {
      editor.offerMistake(error, text, fault.url);
    } else if (fault instanceof Rejection) {
      error.url = editor?.linkTo(fault.url) ?? fault.url;
      error.urlLabel = 'Go to the Error';
    }
    const message = PROTOCOL_CODES.includes(fault.code) ? fault.code : text;
    const refusal = { ...response, success: false, message, body: { error } };
    if (editor) editor.refuse(refusal, (answer) => this.outlet.sendResponse(answer));
    else this.outlet.sendResponse(refusal);
  }
}
