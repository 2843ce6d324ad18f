// A source that could not fit in memory is refused while it is scanned, since a full heap would abort Node.
import { Fault } from './fault';
import { ALWAYS_FITS, heapBytes } from './limits';
import { grouped } from './text';

/**
 * With room to spare, since a reload holds two programs. A source of the largest size in which each character is a
 * token just fits under a heap of 4 GiB.
 */
const BYTES_PER_TOKEN = 284;
const BYTES_PER_CHARACTER = 32;
/** The part of Node's heap that is only for new objects. */
const NURSERY_BYTES = 48 * 2 ** 20;

/** The rest of the heap is for the run. */
const sourceLimit = (): number => Math.max(ALWAYS_FITS, (5 / 8) * (heapBytes() - NURSERY_BYTES));

const tokensWithin = (limit: number, text: string): number =>
  Math.floor((limit - BYTES_PER_CHARACTER * text.length) / BYTES_PER_TOKEN);

/** How many tokens and comments the text may have. */
export const mostTokensIn = (text: string): number =>
  text.length <= tokensWithin(ALWAYS_FITS, text) ? text.length : tokensWithin(sourceLimit(), text);

export const noRoomForSource = (): Fault =>
  new Fault(
    'memory-limit',
    `The program would take more than the limit of ${grouped(Math.floor(sourceLimit() / 2 ** 20))} MiB of memory before it runs.`,
    'Make it shorter, or give Node a larger heap, as with NODE_OPTIONS=--max-old-space-size=4096.',
  );
