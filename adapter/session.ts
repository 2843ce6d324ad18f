import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { Fault, internalError, withHint } from '../core/syntax/fault';
import { asPlainText, quoted } from '../core/syntax/text';
import { Job } from '../core/timeline/job';
import type { Task } from '../core/timeline/task';
import { clock } from '../host/clock';
import { Breakpoints } from './breakpoints';
import { Connection } from './connection';
import { custom } from './custom';
import { evaluation } from './evaluation';
import { Fields } from './fields';
import type { Handlers } from './handler';
import { type Containers, inspection } from './inspection';
import { Rejection } from './launch';
import { lifecycle } from './lifecycle';
import { Loader } from './loader';
import { References } from './references';
import { stepping } from './stepping';

/** The protocol gives these two a meaning when they are a response's whole `message`. */
const PROTOCOL_CODES = ['notStopped', 'cancelled'];

/**
 * Dispatches requests to the handlers. It takes over from the library's dispatch, which answers every standard
 * request that nobody handles with an empty success.
 */
export class UnrollSession extends DebugSession {
  private readonly connection = new Connection(
    (event, body) => this.sendEvent(new Event(event, body)),
    () => this.shutdown(),
  );
  private readonly handlers: ReadonlyMap<string, Handlers[string]>;

  constructor() {
    super();
    const { connection } = this;
    const breakpoints = new Breakpoints(connection);
    const loader = new Loader(connection, breakpoints);
    const containers: Containers = new References('variables reference', () => connection.stopKey);
    const tables = [
      lifecycle(connection),
      loader.handlers,
      breakpoints.handlers,
      stepping(connection, loader),
      inspection(connection, containers),
      evaluation(connection, containers, loader),
      custom(connection, containers),
    ];
    this.handlers = new Map(tables.flatMap((table) => Object.entries(table)));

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
      const { body, search, afterwards } = handler(new Fields(request.arguments), request.seq);
      if (search) return this.startSearch(search, response);
      response.body = body;
      this.sendResponse(response);
      afterwards?.();
    } catch (thrown) {
      this.refuse(response, thrown);
    }
  }

  private startSearch(task: Task<object>, response: DebugProtocol.Response): void {
    const { searches } = this.connection;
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
    const job = new Job(task, clock, {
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
    if (response.seq > 0) return this.connection.send('output', { category: 'stderr', output: `${text}\n` });
    const error: DebugProtocol.Message = { id: 1, format: asPlainText(text) };
    if (response.command === 'launch' || response.command === 'restart') error.showUser = true;
    if (fault instanceof Rejection) Object.assign(error, { url: fault.url, urlLabel: 'Go to the Error' });
    this.sendResponse({
      ...response,
      success: false,
      message: PROTOCOL_CODES.includes(fault.code) ? fault.code : text,
      body: { error },
    });
  }
}
