import type { Stuck } from '../machine/inspection/rewrite';
import type { Diagnostic } from '../syntax/diagnostic';
import { Fault, withHint } from '../syntax/fault';
import { quoted, shorten, visible } from '../syntax/text';
import type { Breakpoint, BreakpointRequest, Hit } from './breakpoints';

export type StopReason =
  | 'entry'
  | 'step'
  | 'goto'
  | 'restart'
  | 'pause'
  | 'breakpoint'
  | 'function breakpoint'
  | 'data breakpoint'
  | 'exception'
  | 'endless-loop'
  | 'input'
  | 'reload'
  | 'end';

export interface Stop {
  readonly reason: StopReason;
  /** An error, or the proof of an endless loop. */
  readonly diagnostic?: Diagnostic;
  /** The step at which a loop was proved endless, if that is why it stopped. */
  readonly endless?: number;
  /** What the user needs to be told: how to give input, or why a condition failed. */
  readonly note?: string;
  /** How a reload on the way here came out. It has been printed already. */
  readonly news?: string;
  readonly breakpointIds?: readonly number[];
  /** Whether it stopped because a breakpoint could not be evaluated. */
  readonly breakpointFailed?: boolean;
}

export const notStopped = (): Fault => new Fault('notStopped', 'The program is running.', 'Pause it first.');

export const ended = (): Fault => new Fault('ended', 'The run has ended.', 'Restart it.');

/** Someone who has typed input before needs no instructions. */
export function inputNote({ cause, target }: Stuck, typedBefore: boolean): string {
  if (cause !== 'input') return `Type another value for ${target} in the console, and the run goes on.`;
  const how = typedBefore ? '' : ' Type it in the console and press Enter; :eof ends the input.';
  return `The program is waiting for input, to read into ${target}.${how}`;
}

export const reusedInputNote = (words: readonly string[]): string =>
  `Restarted with the input that you typed before: ${visible(shorten(words.slice(0, 60).join(' '), 60))}\n` +
  'For other input, stop and start again, or go back before the read and type :input with the new values.';

const REASONS = { source: 'breakpoint', function: 'function breakpoint', data: 'data breakpoint' } as const;

export const stopAtBreakpoints = (requests: readonly BreakpointRequest[]): Stop => ({
  reason: REASONS[requests[0].kind],
  breakpointIds: requests.map(({ id }) => id),
});

function failureNote({ condition, logMessage, anchor: { position } }: Breakpoint, fault: Fault): string {
  const what = condition ? `condition ${quoted(condition)}` : `message ${quoted(logMessage ?? '')}`;
  return `${position ? `On line ${position.line}, the` : 'The'} breakpoint's ${what} could not be evaluated: ${withHint(fault)}`;
}

export function stopAtHits(hits: readonly Hit[]): Stop {
  const failed = hits.find(({ fault }) => fault);
  return {
    ...stopAtBreakpoints(hits.map(({ breakpoint }) => breakpoint.request)),
    note: failed?.fault && failureNote(failed.breakpoint, failed.fault),
    breakpointFailed: failed !== undefined,
  };
}
