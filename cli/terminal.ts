// Standard output and standard error: colour, back-pressure, and a line that shows progress.
import { once } from 'node:events';
import { type Paint, PLAIN, type Tone } from '../core/syntax';

const CODES: Readonly<Record<Tone, string>> = {
  error: '1;31',
  warning: '1;33',
  hint: '36',
  strong: '1',
  faint: '2',
  redex: '1;35',
  good: '32',
};

const coloured: Paint = (tone, text) => (text === '' ? '' : `\x1b[${CODES[tone]}m${text}\x1b[0m`);

const canRedraw = (stream: NodeJS.WriteStream): boolean => stream.isTTY && process.env.TERM !== 'dumb';

export const paintFor = (stream: NodeJS.WriteStream): Paint =>
  canRedraw(stream) && !process.env.NO_COLOR ? coloured : PLAIN;

const MOST_PENDING = 2 ** 20;

let output: NodeJS.WriteStream | undefined;
let outputFailed: (error: NodeJS.ErrnoException) => void;

export const onOutputError = (listener: typeof outputFailed): void => void (outputFailed = listener);

/** Opened at its first use, since Node is slow to load its streams. */
export const standardOutput = (): NodeJS.WriteStream => (output ??= process.stdout.on('error', outputFailed));

let pending = '';
let atLineStart = true;
let progressShown = false;
let errorsBegun = false;

/** A message that cannot be written has nowhere else to go, and must not cost the results. */
function sendError(text: string): void {
  if (!errorsBegun) process.stderr.on('error', () => undefined);
  errorsBegun = true;
  process.stderr.write(text);
}

function clearProgress(): void {
  if (progressShown) sendError('\r\x1b[K');
  progressShown = false;
}

function send(): void {
  if (pending === '') return;
  const text = pending;
  pending = '';
  clearProgress();
  standardOutput().write(text);
}

/** Output is gathered until the next `flush`. */
export function write(text: string): void {
  if (text === '') return;
  pending += text;
  atLineStart = text.endsWith('\n');
  if (pending.length > MOST_PENDING) send();
}

export function endLine(): void {
  if (!atLineStart) write('\n');
}

/** Waits while the reader is slower than the program. */
export async function flush(): Promise<void> {
  send();
  if (output?.writableNeedDrain) await once(output, 'drain');
}

/** For a listing too long to be held while it waits for its reader. */
export async function writeEach(pieces: Iterable<string>): Promise<void> {
  for (const piece of pieces) {
    write(piece);
    if (pending === '') await flush();
  }
}

export function writeError(text: string): void {
  if (text === '') return;
  if (process.stdout.isTTY) endLine();
  send();
  clearProgress();
  sendError(text);
}

/** Shown only on a terminal, and never over a line that the program has begun. Without a text, the line goes. */
export function showProgress(text?: string): void {
  clearProgress();
  if (text === undefined || !canRedraw(process.stderr) || (process.stdout.isTTY && !atLineStart)) return;
  sendError(text.slice(0, (process.stderr.columns || 80) - 1));
  progressShown = true;
}
