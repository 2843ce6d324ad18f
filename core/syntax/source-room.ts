// A source that could not fit in memory is refused while it is scanned or lowered, since a full heap would abort Node.
import { Fault } from './fault';
import { ALWAYS_FITS, heapBytes } from './limits';
import { grouped } from './text';

interface Costs {
  /** The rest of the heap is for the run. */
  readonly shareOfHeap: number;
  readonly token: number;
  readonly instruction: number;
}

/**
 * With room for two programs, as in a reload, or for a listing of one. A source of the largest size in which each
 * character is a token just fits under a heap of 4 GiB.
 */
const ROOMY: Costs = { shareOfHeap: 5 / 8, token: 284, instruction: 0 };
/** What one tree and its instructions take, and no more. */
const TIGHT: Costs = { shareOfHeap: 3 / 4, token: 88, instruction: 128 };

const BYTES_PER_CHARACTER = 32;
/** The part of Node's heap that is only for new objects. */
const NURSERY_BYTES = 48 * 2 ** 20;

let costs = ROOMY;

/** For a command that only checks or runs each program in turn, and so can take larger ones. */
export function holdOneProgramAtATime(): void {
  costs = TIGHT;
}

const sourceLimit = (): number => Math.max(ALWAYS_FITS, costs.shareOfHeap * (heapBytes() - NURSERY_BYTES));

const tokensWithin = (limit: number, text: string): number =>
  Math.floor((limit - BYTES_PER_CHARACTER * text.length) / costs.token);

/** How many tokens and comments the text may have. */
export const mostTokensIn = (text: string): number =>
  text.length <= tokensWithin(ALWAYS_FITS, text) ? text.length : tokensWithin(sourceLimit(), text);

/** How many instructions fit beside the tree of a text with so many tokens. */
export function mostInstructionsFor(text: string, tokens: number): number {
  if (costs.instruction === 0 || text.length <= tokensWithin(ALWAYS_FITS, text)) return Infinity;
  return ((tokensWithin(sourceLimit(), text) - tokens) * costs.token) / costs.instruction;
}

export const noRoomForSource = (): Fault =>
  new Fault(
    'memory-limit',
    `The program would take more than the limit of ${grouped(Math.floor(sourceLimit() / 2 ** 20))} MiB of memory before it runs.`,
    'Make it shorter, or give Node a larger heap, as with NODE_OPTIONS=--max-old-space-size=4096.',
  );
