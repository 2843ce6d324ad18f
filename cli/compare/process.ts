// Running another interpreter, and making sure that nothing of it is left.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import type { Mishap } from '../../core/comparison';
import { decodeText } from '../../core/syntax';

export const MOST_OUTPUT = 16 * 2 ** 20;

/** After a command has exited, something that it detached may still hold its pipes open. */
const DRAIN_MS = 500;
const WINDOWS = process.platform === 'win32';

export interface ProcessResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitStatus: number;
  readonly mishap?: Mishap;
}

const running = new Set<ChildProcess>();

function killWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // All of them have gone already.
  }
}

export function killAll(): void {
  running.forEach(killWithChildren);
}

const FLOODED = `It was stopped for flooding its output: it wrote more than ${MOST_OUTPUT / 2 ** 20} MiB.`;

function notStarted(command: string, { code }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT')
    return `The command ${JSON.stringify(command)} was not found. Give its path, as in ./interpreter or python3 interpreter.py.`;
  return `The command ${JSON.stringify(command)} could not be started (${code}). Check that it is an executable program.`;
}

/** No shell is involved. `flooding` is asked now and then whether a file that it writes has grown too large. */
export function runProcess(
  [command, ...args]: readonly string[],
  stdin: string,
  timeout: number,
  flooding: () => boolean,
): Promise<ProcessResult> {
  return new Promise((resolve) => {
    let child;
    try {
      // A process group of its own lets it be ended together with its children.
      child = spawn(command, args, { detached: !WINDOWS, windowsHide: true });
    } catch (thrown) {
      const mishap = { explanation: notStarted(command, thrown as NodeJS.ErrnoException), started: false };
      return resolve({ stdout: '', stderr: '', exitStatus: 0, mishap });
    }
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let explanation: string | undefined;
    const stop = (reason: string): void => {
      explanation ??= reason;
      killWithChildren(child);
    };
    const timers = [
      setTimeout(() => stop(`It timed out: it was still running after ${timeout} s, and was stopped.`), timeout * 1000),
      setInterval(() => flooding() && stop(FLOODED), 50),
    ];
    const finish = (): void => {
      timers.forEach(clearTimeout);
      running.delete(child);
      for (const stream of child.stdio) stream?.destroy();
      const [stdout, stderr] = [chunks.stdout, chunks.stderr].map((list) => decodeText(Buffer.concat(list)));
      if (flooding()) explanation ??= FLOODED;
      const mishap = explanation === undefined ? undefined : { explanation, started: child.pid !== undefined };
      resolve({ stdout, stderr, exitStatus: child.exitCode ?? 0, mishap });
    };

    running.add(child);
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > MOST_OUTPUT) stop(FLOODED);
        else chunks[name].push(chunk);
      });
    }
    // It need not read its input.
    child.stdin.on('error', () => undefined).end(stdin);
    child.on('error', (error) => (explanation ??= notStarted(command, error)));
    child.on('exit', (_, signal) => {
      if (signal) explanation ??= `It crashed, with the signal ${signal}.`;
      clearTimeout(timers[0]);
      killWithChildren(child);
      timers.push(setTimeout(finish, DRAIN_MS));
    });
    child.on('close', finish);
  });
}
