// Text, tokens, trees and diagnostics, as far as front ends need them.
export { decodeSource, decodeText, sourceTooLarge, tooLongForPlayground } from './decoding';
export { capped, type Diagnostic, isError, isSyntaxProblem, type TextEdit } from './diagnostic';
export { attempt, Fault, internalError, withHint } from './fault';
export { fitLimitsToHeap, isTooMuchText, LIMITS, textLimit } from './limits';
export { END } from './parser';
export { printBrief, printNode, type Segment } from './printer';
export {
  type DiagnosticRecord,
  excerpt,
  type Paint,
  PLAIN,
  problemText,
  recordOf,
  reportText,
  type Tone,
} from './report';
export { ILLEGAL, lexicalErrors, scan, type Token } from './scanner';
export { globalScope } from './scope';
export type { Signature } from './signature';
export { type Range, Source, type Span } from './source';
export { holdOneProgramAtATime } from './source-room';
export {
  asPlainText,
  counted,
  ELLIPSIS,
  grouped,
  inReadingOrder,
  listed,
  misspelt,
  quoted,
  shorten,
  visible,
  visibleLines,
  withUnixLineEnds,
} from './text';
export { childrenOf, type Node, type Routine } from './tree';
