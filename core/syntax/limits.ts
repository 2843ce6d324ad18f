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
  checkpointBytes: 64 * 2 ** 20,
  /** Output or memory that is gathered into one string, as for `run --json`. */
  gatheredText: 2 ** 26,
  shownValue: 200,
  shownProgram: 20_000,
} as const;
