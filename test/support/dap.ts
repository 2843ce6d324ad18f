import assert from 'node:assert/strict';
import { CLI } from './files';
import { Wire } from './wire';

/** A client of the bundled debug adapter. */
export class DapClient extends Wire {
  /** The path of the program that was launched. */
  path = '';
  seq = 0;

  constructor(program = process.execPath, args = [CLI, 'dap']) {
    super(program, args);
  }

  /** Gives the response, whether or not it tells of success. */
  send(command: string, args?: unknown): Promise<any> {
    const seq = ++this.seq;
    this.sendText(JSON.stringify({ seq, type: 'request', command, arguments: args }));
    return this.take((message) => message.request_seq === seq);
  }

  /** Gives the body of a successful response. */
  async ask(command: string, args?: unknown): Promise<any> {
    const response = await this.send(command, args);
    assert.ok(response.success, `${command}: ${response.message}`);
    return response.body;
  }

  /** Gives the message of a response that must be a refusal. */
  async refused(command: string, args?: unknown): Promise<string> {
    const response = await this.send(command, args);
    assert.equal(response.success, false, `${command} should be refused`);
    assert.doesNotMatch(response.message, /itself went wrong/);
    return response.message;
  }

  async event(name: string): Promise<any> {
    return (await this.take(({ event }) => event === name)).body;
  }

  stopped = () => this.event('stopped');

  async move(command: string, args = {}): Promise<any> {
    await this.ask(command, { threadId: 1, ...args });
    return this.stopped();
  }

  /** Launches as VS Code does, and leaves the first stop to the caller. */
  async launch(attributes: Record<string, any>, breakpoints: object[] = [], initialize = {}) {
    this.path = attributes.program;
    await this.ask('initialize', { adapterID: 'unroll', pathFormat: 'path', ...initialize });
    await this.ask('launch', attributes);
    if (breakpoints.length > 0) await this.breakAt(...breakpoints);
    await this.ask('configurationDone');
    return this;
  }

  async breakAt(...breakpoints: object[]) {
    return (await this.ask('setBreakpoints', { source: { path: this.path }, breakpoints })).breakpoints;
  }

  state = () => this.ask('unroll/state');

  async frames(args = {}) {
    return (await this.ask('stackTrace', { threadId: 1, ...args })).stackFrames;
  }

  async scope(name: string, frame = 0): Promise<number> {
    const { scopes } = await this.ask('scopes', { frameId: (await this.frames())[frame].id });
    return scopes.find((scope: any) => scope.name === name).variablesReference;
  }

  async variables(variablesReference: number, args = {}): Promise<any[]> {
    return (await this.ask('variables', { variablesReference, ...args })).variables;
  }

  async values(scope = 'Memory', frame = 0) {
    return Object.fromEntries(
      (await this.variables(await this.scope(scope, frame))).map(({ name, value }) => [name, value]),
    );
  }

  async type(expression: string): Promise<string> {
    return (await this.ask('evaluate', { expression, context: 'repl' })).result;
  }

  output(category = 'stdout'): string {
    return this.received
      .flatMap(({ event, body }) => (event === 'output' && body.category === category ? body.output : []))
      .join('');
  }
}
