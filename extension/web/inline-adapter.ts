import type { DebugProtocol } from '@vscode/debugprotocol';
import { UnrollSession } from '../../adapter/session';
import { clock } from '../../host/browser-clock';
import { randomSeed } from '../../host/clock';
import type { FromAdapter, RunningAdapter } from '../platform';
import { AdapterFiles } from './adapter-files';

/**
 * The adapter in the extension's own thread, which it shares by working in slices. Messages go as JSON through a
 * channel, so that each side gets them as from a process: as copies, in order, and one at a time.
 */
export class InlineAdapter implements RunningAdapter {
  private readonly channel = new MessageChannel();
  private readonly files = new AdapterFiles();
  private readonly session: UnrollSession;
  private handling = Promise.resolve();
  private nextSeq = 1;
  private disposed = false;

  constructor(receive: (message: FromAdapter) => void, failed: () => void) {
    const { port1: extension, port2: adapter } = this.channel;
    const post = (message: DebugProtocol.ProtocolMessage): void => {
      message.seq = this.nextSeq++;
      adapter.postMessage(JSON.stringify(message));
    };
    // VS Code disposes of an adapter from which it has disconnected.
    const outlet = { sendEvent: post, sendResponse: post, shutdown: () => undefined };
    this.session = new UnrollSession({ files: this.files, clock, seed: randomSeed() }, outlet);
    extension.onmessage = ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as FromAdapter);
    adapter.onmessage = ({ data }: MessageEvent<string>) => {
      this.handling = this.handling.then(() => this.handle(JSON.parse(data) as DebugProtocol.Request)).catch(failed);
    };
  }

  send(request: DebugProtocol.Request): void {
    this.channel.port1.postMessage(JSON.stringify(request));
  }

  dispose(): void {
    this.disposed = true;
    this.session.dispose();
    this.channel.port1.close();
  }

  private async handle(request: DebugProtocol.Request): Promise<void> {
    await this.files.prepareFor(request);
    if (!this.disposed) this.session.dispatch(request);
  }
}
