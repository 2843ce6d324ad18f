// What is shown of a run, as plain data.
export { activationAt } from './call-stack';
export type { CallStack, Frame } from './frame';
export { type ArrayPage, type CallBox, type Cell, PAGE_LENGTH, type VariableCell } from './memory-diagram';
export type { Example, PageData, PlaygroundData } from './page-data';
export { type Guessing, Prediction } from './prediction';
export type { Paragraph } from './remaining-program';
export type { Extent } from './run-length';
export { type Container, type Entry, entryFor, type Named, type Scope, variableIn } from './scopes';
export { type Ask, type Exchange, type Questions, type ViewRequests, ViewService } from './service';
export { callStackOf } from './session-stack';
export { type Snapshot, snapshotOf } from './snapshot';
export type { Choices, Coming, Moment, Picture } from './step-view';
export { stopLabel } from './stop-label';
export type { Piece, TextLine } from './syntax/marked-text';
export {
  isSyntaxPicture,
  type ParsePicture,
  rangeOfStep,
  type ScanPicture,
  type SyntaxPicture,
  syntaxPictureOf,
  type SyntaxStep,
} from './syntax/picture';
export { stackLine } from './syntax/scopes';
export { reasonOf, stepGist, stepWordsOf } from './syntax/words';
export type { TableCell, TablePart, TableRow } from './table/rows';
export type { Twig } from './tree-view';
