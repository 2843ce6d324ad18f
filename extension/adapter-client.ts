import type { DebugProtocol } from '@vscode/debugprotocol';
import type { ArgumentsOf, BodyOf, RequestName } from '../adapter/protocol';
import type { FromAdapter, RunningAdapter, StartAdapter } from './platform';

/** VS Code numbers its requests from 1. Those of the extension stay clear of them. */
const FIRST_OWN_SEQ = 2 ** 30;

/** The extension's end of one adapter, which carries both VS Code's requests and its own. */
export class AdapterClient {
  private readonly adapter: RunningAdapter;
  private readonly waiting = new Map<number, (response?: DebugProtocol.Response) => void>();
  private nextSeq = FIRST_OWN_SEQ;
  private gone = false;

  /** `receive` gets all but the answers to `request`. */
  constructor(start: StartAdapter, receive: (message: FromAdapter) => void, exited: () => void) {
    const route = (message: FromAdapter): void => {
      const answer = 'request_seq' in message ? this.waiting.get(message.request_seq) : undefined;
      if (answer) answer(message as DebugProtocol.Response);
      else receive(message);
    };
    this.adapter = start(route, () => {
      // VS Code may dispose of the adapter before it has ended by itself. That is no crash.
      if (this.gone) return;
      this.giveUp();
      exited();
    });
  }

  send(request: DebugProtocol.Request): void {
    this.adapter.send(request);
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
    this.giveUp();
    this.adapter.dispose();
  }

  private giveUp(): void {
    this.gone = true;
    for (const answer of this.waiting.values()) answer();
  }
}
