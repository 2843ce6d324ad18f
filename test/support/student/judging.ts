import assert from 'node:assert/strict';
import { type Answer, Comparison, type Job, type Judgement, referenceFor, SUITES } from '../../../core/comparison';
import { answerOf, type Student } from '.';

export const suiteOf = (id: string) => SUITES.find((suite) => suite.id === id)!;

/** Gives the student a fault that the evaluator does not have. */
type Change = (answer: Answer, job: Job) => Answer;

function comparisonOf(student: Student, change: Change = (answer) => answer, phase = student.phase ?? 'run') {
  const ask = async (job: Job) => change(answerOf(student, job), job);
  return new Comparison({ ask, takesInput: true, advice: '' }, { phase }, () => {});
}

export async function judged(student: Student, change?: Change, phase = student.phase) {
  const comparison = comparisonOf(student, change, phase);
  const suite = suiteOf(student.suite);
  const results = [];
  for (const sample of suite.samples[phase ?? 'run'])
    results.push({ sample, ...(await comparison.judgeSample(suite, sample)) });
  return results;
}

export function judgedOn(student: Student, text: string, change?: Change) {
  const conditions = { phase: student.phase ?? 'run', settings: { seed: 1, input: '' } } as const;
  return comparisonOf(student, change).judgeProgram(referenceFor(text, suiteOf(student.suite).language, conditions));
}

/** A line for each cause, so that a failing test shows why. */
export const findingsIn = (results: Awaited<ReturnType<typeof judged>>) =>
  Object.fromEntries(
    results
      .filter(({ cause, blocker }) => cause && !blocker)
      .reverse()
      .map(({ cause, explanation }) => [cause, explanation]),
  );

export function assertWorded({ verdict, cause, explanation, exhibit = [] }: Judgement) {
  assert.equal(verdict === 'agrees', cause === undefined);
  assert.equal(verdict === 'agrees', explanation === '');
  assert.doesNotMatch([cause ?? '', explanation, ...exhibit].join('\n'), /undefined|\[object/);
  assert.ok(explanation.length < 2000, explanation);
}

/** A change that gives this answer to every program. */
export const saying =
  (text: string, exitStatus = 0) =>
  (): Answer => ({ text, remarks: '', exitStatus });
