import { spawn } from 'node:child_process';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-languageclient/node';
import type { AdapterEvent, ArgumentsOf, BodyOf, RequestName } from '../adapter/protocol';

/** VS Code numbers its requests from 1. Those of the extension stay clear of them. */
const FIRST_OWN_SEQ = 2 ** 30;

export type FromAdapter = AdapterEvent | DebugProtocol.Response;

/** `unroll dap`, in a process of its own, so that no program can hold up the editor. */
export class AdapterProcess {
  private readonly child;
  private readonly writer: StreamMessageWriter;
  private readonly waiting = new Map<number, (response?: DebugProtocol.Response) => void>();
  private nextSeq = FIRST_OWN_SEQ;
  private gone = false;
  private disposed = false;

  /** `receive` gets all but the answers to `request`. */
  constructor(cli: string, receive: (message: FromAdapter) => void, exited: () => void) {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const child = spawn(process.execPath, [cli, 'dap'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
    this.child = child;
    // DAP frames its messages as LSP does.
    this.writer = new StreamMessageWriter(child.stdin);
    const reader = new StreamMessageReader(child.stdout);
    reader.listen((data) => {
      const message = data as unknown as FromAdapter;
      const answer = 'request_seq' in message ? this.waiting.get(message.request_seq) : undefined;
      if (answer) answer(message as DebugProtocol.Response);
      else receive(message);
    });
    const end = (): void => {
      this.gone = true;
      for (const answer of this.waiting.values()) answer();
      // VS Code may dispose of the adapter before it has ended by itself. That is no crash.
      if (!this.disposed) exited();
    };
    child.on('error', end).on('close', (status) => status !== 0 && end());
  }

  send(request: DebugProtocol.Request): void {
    // A write fails only when the process has gone, and that is told once.
    this.writer.write(request as never).catch(() => undefined);
  }

  /** A request of the extension's own, of which VS Code hears nothing. */
  request<Name extends RequestName>(command: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    const seq = this.nextSeq++;
    return new Promise((resolve, reject) => {
      const answer = (response?: DebugProtocol.Response): void => {
        this.waiting.delete(seq);
        if (response?.success) resolve(response.body as BodyOf<Name>);
        else reject(new Error(response?.message ?? 'The run has ended.'));
      };
      if (this.gone) return answer();
      this.waiting.set(seq, answer);
      this.send({ type: 'request', seq, command, arguments: args });
    });
  }

  dispose(): void {
    this.disposed = true;
    this.child.kill();
  }
}
