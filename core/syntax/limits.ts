/** The limits that hold in every language. `docs/limits.md` explains them. */
export const LIMITS = {
  sourceBytes: 8 * 2 ** 20,
  /** With more, a link could pass what browsers take for an address. */
  playgroundCharacters: 100_000,
  treeDepth: 1000,
  openParentheses: 1000,
  derivationNodes: 2 ** 25,
  diagnostics: 20,
  /** After so many errors, the rest of a file is not even looked at. */
  countedErrors: 100_000,
  integerBits: 2 ** 20,
  stringLength: 2 ** 24,
  liveElements: 2 ** 24,
  callDepth: 100_000,
  /** What a run's values may take, and likewise its calls. `memoryLimit` gives it for the heap at hand. */
  memoryBytes: 512 * 2 ** 20,
  checkpointBytes: 64 * 2 ** 20,
  /** Output or memory that is gathered into one string, as for `run --json`. `textLimit` gives it for the heap at hand. */
  gatheredText: 2 ** 26,
  shownValue: 200,
  shownProgram: 20_000,
} as const;

/** Beside one state, a heap must hold checkpoints, copies that run ahead, and the program itself. */
const STATES_IN_HEAP = 8;

/** This much fits in any heap, so a small run need not ask for its size. */
export const ALWAYS_FITS = 2 ** 20;

let askHeap = (): number => STATES_IN_HEAP * LIMITS.memoryBytes;
let heap: number | undefined;
let limit: number | undefined;

/** For a host that can tell how many bytes its heap may grow to. It is asked once, and only if that matters. */
export function fitLimitsToHeap(ask: () => number): void {
  askHeap = ask;
  heap = limit = undefined;
}

export const heapBytes = (): number => (heap ??= askHeap());

/** A power of two, so that machines of about one size stop a run at the same step. */
export const memoryLimit = (): number =>
  (limit ??= Math.min(LIMITS.memoryBytes, 2 ** Math.round(Math.log2(heapBytes() / STATES_IN_HEAP))));

/** An expression holds several strings at once, which no count of the variables sees. */
export const stringLimit = (): number => Math.min(LIMITS.stringLength, memoryLimit() / 16);

export const textLimit = (): number => Math.min(LIMITS.gatheredText, memoryLimit() / 4);

export const isTooMuchText = (length: number): boolean => length > ALWAYS_FITS && length > textLimit();
