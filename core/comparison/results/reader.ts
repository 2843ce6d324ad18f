import type { Manners } from '../complaints';
import type { Reading } from '../judge';
import type { Reference } from '../reference';
import type { Frame, Sides } from './frame';

/** Finds a run's result in what one interpreter printed, and compares it with Unroll's. */
export interface ResultReader {
  /** Goes on from "It". */
  readonly summary: string;
  /** The marks that it needs around every program. */
  readonly marks?: Sides;
  read(text: string, own: Reference, frame: Frame, manners: Manners): Reading;
}
