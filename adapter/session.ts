import { DebugSession, Event, Response } from '@vscode/debugadapter';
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

/**
 * Dispatches requests to the handlers. It takes over from the library's dispatch, which answers every standard
 * request that nobody handles with an empty success.
 */
export class UnrollSession extends DebugSession {
  private readonly connection: Connection;
  private readonly handlers: ReadonlyMap<string, (args: Fields<never>, seq: number) => Answer<unknown>>;

  constructor(platform: Platform) {
    super();
    const connection = new Connection(
      platform,
      (event, ...body) => this.sendEvent(new Event(event, ...body)),
      () => this.shutdown(),
    );
    this.connection = connection;
    this.handlers = new Map(Object.entries(handlersFor(connection)));

    // The library would end the process, and the user's run with it, on one malformed message.
    this.removeAllListeners('error');
    this.on('error', ({ body }: { body: string }) => {
      if (/^(?:in|out)Stream/.test(body)) this.shutdown();
      else
        connection.send('output', {
          category: 'console',
          output: 'Unroll ignored a message that is not valid JSON.\n',
        });
    });
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    const response: DebugProtocol.Response = new Response(request);
    try {
      const handler = this.handlers.get(request.command);
      if (!handler)
        throw new Fault('unsupported', `Unroll does not support the request ${quoted(String(request.command))}.`);
      this.connection.editor?.noteRequest(request.command);
      const answer = handler(new Fields(request.arguments), request.seq);
      if (answer.search) return this.startSearch(answer.search, response);
      response.body = answer.body;
      this.sendResponse(response);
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
        this.sendResponse({ ...response, body });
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
    if (editor) editor.refuse(refusal, (answer) => this.sendResponse(answer));
    else this.sendResponse(refusal);
  }
}
