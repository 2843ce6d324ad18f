// Running another interpreter, and making sure that nothing of it is left.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import type { Mishap } from '../../core/comparison';
import { decodeText } from '../../core/syntax';

export const MOST_OUTPUT = 16 * 2 ** 20;

/** After a command has exited, something that it detached may still hold its pipes open. */
const DRAIN_MS = 500;
export const WINDOWS = process.platform === 'win32';

/** Windows ends a process that has crashed with a status from here on. */
const FIRST_CRASH_STATUS = 0xc0000000;

export interface ProcessOptions {
  readonly stdin: string;
  readonly cwd?: string;
  /** In seconds. */
  readonly timeout: number;
  /** Asked now and then whether a file that it writes has grown too large. */
  readonly flooding?: () => boolean;
}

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

const FLOODED: Mishap = {
  kind: 'flood',
  explanation: `It was stopped for flooding its output: it wrote more than ${MOST_OUTPUT / 2 ** 20} MiB.`,
};

function notStarted(command: string, { code }: NodeJS.ErrnoException): Mishap {
  const explanation =
    code === 'ENOENT'
      ? `The command ${JSON.stringify(command)} was not found. Give its path, as in ./interpreter or python3 interpreter.py.`
      : `The command ${JSON.stringify(command)} could not be started (${code}). Check that it is an executable program.`;
  return { kind: 'not-started', explanation };
}

function crashOf(status: number | null, signal: string | null): Mishap | undefined {
  if (signal) return { kind: 'crash', explanation: `It crashed, with the signal ${signal}.` };
  if (status === null || status < FIRST_CRASH_STATUS) return undefined;
  return { kind: 'crash', explanation: `It crashed, with the status 0x${status.toString(16).toUpperCase()}.` };
}

/** No shell is involved. */
export function runProcess(
  [command, ...args]: readonly string[],
  { stdin, cwd, timeout, flooding = () => false }: ProcessOptions,
): Promise<ProcessResult> {
  return new Promise((resolve) => {
    let child;
    try {
      // A process group of its own lets it be ended together with its children.
      child = spawn(command, args, { cwd, detached: !WINDOWS, windowsHide: true });
    } catch (thrown) {
      return resolve({
        stdout: '',
        stderr: '',
        exitStatus: 0,
        mishap: notStarted(command, thrown as NodeJS.ErrnoException),
      });
    }
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let mishap: Mishap | undefined;
    const stop = (reason: Mishap): void => {
      mishap ??= reason;
      killWithChildren(child);
    };
    const late = `It timed out: it was still running after ${timeout} s, and was stopped.`;
    const timers = [
      setTimeout(() => stop({ kind: 'hang', explanation: late }), timeout * 1000),
      setInterval(() => flooding() && stop(FLOODED), 50),
    ];
    const finish = (): void => {
      timers.forEach(clearTimeout);
      running.delete(child);
      for (const stream of child.stdio) stream?.destroy();
      const [stdout, stderr] = [chunks.stdout, chunks.stderr].map((list) => decodeText(Buffer.concat(list)));
      if (flooding()) mishap ??= FLOODED;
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
    child.on('error', (error) => (mishap ??= notStarted(command, error)));
    child.on('exit', (status, signal) => {
      mishap ??= crashOf(status, signal);
      clearTimeout(timers[0]);
      killWithChildren(child);
      timers.push(setTimeout(finish, DRAIN_MS));
    });
    child.on('close', finish);
  });
}
