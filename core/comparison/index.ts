// Judging another interpreter's results.
export { judge, type Judgement, judgeMishap, judgeUnfinished, type Mishap, type OwnRun } from './judge';
