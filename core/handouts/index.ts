// Traces, trees and grammars as documents.
export { BLANKABLE } from './blanks';
export { GRAMMAR_BLANKABLE, GRAMMAR_PARTS, type GrammarPart, grammarRecord, grammarSheet } from './grammar-sheet';
export { jsonLine } from './json-line';
export { PARSE_BLANKABLE, parseRows } from './parse-rows';
export { type PhaseRows, phaseTrace } from './phase-trace';
export { SCAN_BLANKABLE, scanRows } from './scan-rows';
export type { SheetFormat } from './sheets/formats';
export { TRACE_FORMATS, type TraceOptions, TraceWriter } from './trace';
export { outlinesOf, wholeOutlines } from './tree-outline';
export { derivationTree } from './trees/derivation-tree';
export { TREE_FORMATS, type TreeFormat } from './trees/formats';
export { programTree, remainingTree } from './trees/program-tree';
export type { TreeSubject } from './trees/subject';
export { treeSvg } from './trees/svg';
