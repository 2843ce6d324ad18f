import { DebugSession, OutputEvent } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Platform } from './platform';
import { UnrollSession } from './session';

/**
 * A session on a pair of streams. It takes over from the library's dispatch, which answers every standard request that
 * nobody handles with an empty success.
 */
export class StreamSession extends DebugSession {
  private readonly session: UnrollSession;

  constructor(platform: Platform) {
    super();
    this.session = new UnrollSession(platform, this);

    // The library would end the process, and the user's run with it, on one malformed message.
    this.removeAllListeners('error');
    this.on('error', ({ body }: { body: string }) => {
      if (/^(?:in|out)Stream/.test(body)) this.shutdown();
      else this.sendEvent(new OutputEvent('Unroll ignored a message that is not valid JSON.\n', 'console'));
    });
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    this.session.dispatch(request);
  }
}
