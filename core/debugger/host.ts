import type { Clock } from '../timeline';
import type { Stop } from './stop';
import type { TranscriptHost } from './transcript';

export interface DebuggerHost extends Clock, TranscriptHost {
  /** A move is taking a while, and has come to this step. */
  working(step: number, elapsedMs: number): void;
  stopped(stop: Stop): void;
  ended(exitStatus: number): void;
  /** Something went wrong in Unroll itself. The move is over. */
  crashed(thrown: unknown): void;
  /** While the user predicts, a move that ends just before an error does not tell of it. The next move meets it. */
  isPredicting?(): boolean;
}
