import { spawn } from 'node:child_process';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-languageclient/node';
import type { FromAdapter, StartAdapter } from '../platform';

/** `unroll dap`, in a process of its own, so that no program can hold up the editor. */
export const adapterProcess =
  (cli: string): StartAdapter =>
  (receive, failed) => {
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const child = spawn(process.execPath, [cli, 'dap'], { env, stdio: ['pipe', 'pipe', 'ignore'] });
    // DAP frames its messages as LSP does.
    const writer = new StreamMessageWriter(child.stdin);
    new StreamMessageReader(child.stdout).listen((data) => receive(data as unknown as FromAdapter));
    child.on('error', failed).on('close', (status) => status !== 0 && failed());
    return {
      // A write fails only when the process has gone, and that is told once.
      send: (request) => void writer.write(request as never).catch(() => undefined),
      dispose: () => void child.kill(),
    };
  };
