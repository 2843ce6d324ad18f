// One run of a program: its settings, input, limits, rows and verdict.
export {
  applyEdit,
  compileCondition,
  compileMessage,
  type Condition,
  evaluate,
  type Evaluation,
  expressionsIn,
  parseEdit,
  parseExpression,
  placeNamed,
} from './expressions';
export { ForwardRun } from './forward-run';
export { InputJournal } from './input-journal';
export { remainingSegments, remainingText, REMOVED } from './remaining-text';
export { endsRow, type Grain, GRAINS, type Row, RowBuilder } from './rows';
export { type RunSettings, startRun } from './start';
export { TracedRun, type TracedSteps, type Tracer } from './traced-run';
export {
  diagnosticAtPresent,
  EXIT_STATUS,
  limitVerdict,
  outOfTime,
  presentSpan,
  type Status,
  type Verdict,
} from './verdict';
