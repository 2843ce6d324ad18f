// Judging another interpreter's results.
export { type Answer, type Bounds, type Job, type Mishap, within } from './answer';
export { Comparison } from './comparison';
export type { Interpreter } from './examiner';
export type { Finding, Judgement } from './judgement';
export { type Conditions, expectedOf, type Reference, referenceFor, withoutRun } from './reference';
export { SUITES } from './suites';
export type { Phase, Sample, Suite } from './suites/sample';
export { Syllabus } from './syllabus';
