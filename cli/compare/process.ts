// Running another interpreter, and making sure that nothing of it is left.
import type { ChildProcess, ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Mishap } from '../../core/comparison';
import { decodeText } from '../../core/syntax';
import { crossSpawn } from '../libraries';
import { WINDOWS } from '../system';
import { crashOf } from './crashes';

export const MOST_OUTPUT = 16 * 2 ** 20;

/** After a command has exited, something that it detached may still hold its pipes open. */
const DRAIN_MS = 500;

/** The status with which Windows's `cmd` says so. No Unix status is that high. */
const NO_SUCH_COMMAND = 9009;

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

function killWithChildren(child: ChildProcess): void {
  const { pid, exitCode, signalCode } = child;
  if (pid === undefined) return;
  if (WINDOWS) {
    // There the children are found only through a parent that still runs, and its number may soon be another's.
    if (exitCode !== null || signalCode !== null) return;
    crossSpawn().sync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    child.kill();
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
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

const notFound = (command: string, others = ''): Mishap => ({
  kind: 'not-started',
  explanation: `The command ${JSON.stringify(command)}${others} was not found. Give its path, as in ./interpreter or ${WINDOWS ? 'py' : 'python3'} interpreter.py, and put one with spaces in single quotes.`,
});

function notStarted(command: string, { message, code = message }: NodeJS.ErrnoException): Mishap {
  if (code === 'ENOENT') return notFound(command);
  const explanation = `The command ${JSON.stringify(command)} could not be started (${code}). Check that it is an executable program.`;
  return { kind: 'not-started', explanation };
}

/** No shell reads the words. On Windows, a `.bat` or `.cmd` file is handed to `cmd` with each of them quoted. */
export function runProcess(
  [command, ...args]: readonly string[],
  { stdin, cwd, timeout, flooding = () => false }: ProcessOptions,
): Promise<ProcessResult> {
  return new Promise((resolve) => {
    let child;
    try {
      // A process group of its own lets it be ended together with its children.
      child = crossSpawn()(command, args, {
        cwd,
        detached: !WINDOWS,
        windowsHide: true,
      }) as ChildProcessWithoutNullStreams;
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
      mishap ??= status === NO_SUCH_COMMAND ? notFound(command, ', or one that it starts,') : crashOf(status, signal);
      clearTimeout(timers[0]);
      killWithChildren(child);
      timers.push(setTimeout(finish, DRAIN_MS));
    });
    child.on('close', finish);
  });
}
