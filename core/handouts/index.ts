// Traces and trees as documents.
export { BLANKABLE } from './blanks';
export { jsonLine } from './json-line';
export { TRACE_FORMATS, type TraceOptions, TraceWriter } from './trace';
export { drawOutlines, outlinesOf } from './tree-outline';
