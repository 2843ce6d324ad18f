// Getting to know an interpreter: its layout, and the habits that must be met before it answers at all.
import { type Answer, type Ask, type Job, lastWords } from './answer';
import { Manners } from './complaints';
import { type Discrepancy, gotOf, isGrave, type Layout, SAY_WHERE, unreadable, withLastWords, withNote } from './judge';
import type { Reference } from './reference';
import { learnResults, showsMore, unreadProbe } from './results';
import type { Phase, Sample, Suite } from './suites/sample';
import { learnTokens } from './tokens';
import { learnTrees } from './trees';

/** `habits` are the built-in programs whose habits it has, and `ask` meets those. */
export interface Acquaintance {
  readonly layout: Layout;
  readonly habits: readonly Sample[];
  readonly ask: Ask;
}

/** Why no layout could be learnt. */
export interface Failure {
  readonly program: string;
  readonly got: string;
  readonly cause: string;
  readonly discrepancy: Discrepancy;
  /** Set if nothing shows that the program has reached it. */
  readonly unread: boolean;
}

const MOST_HABITS_AT_FIRST = 3;

/** Each costs the whole time limit. */
const MOST_HANGS = 2;

const WANTED: Readonly<Record<Phase, string>> = {
  scan: 'a line for each token',
  parse: 'an indented tree in pre-order',
  run: "the program's result",
};

const LOOKS: Readonly<Record<Phase, string>> = { run: 'the result of a run', parse: 'a tree', scan: 'tokens' };

/** Many readings are tried on a probe's answer, which would take long on a huge one. */
function withinReason(answer: Answer): Answer {
  if (answer.mishap || answer.text.length + answer.remarks.length <= 1_000_000) return answer;
  const explanation = 'It printed more than a million characters for the simplest program.';
  return { ...answer, text: answer.text.slice(-1000), remarks: '', mishap: { kind: 'flood', explanation } };
}

export const meeting = (habits: readonly Sample[], job: Job): Job =>
  habits.reduce((met, { habit }) => habit?.meet(met) ?? met, job);

async function acquaintance(
  suite: Suite,
  phase: Phase,
  habits: readonly Sample[],
  interpreter: Ask,
): Promise<Acquaintance | undefined> {
  const ask: Ask = (job) => interpreter(meeting(habits, job));
  const kind = habits.find(({ habit }) => habit?.result)?.habit?.result ?? suite.result;
  // An output that is there but cannot be read is no reason to look elsewhere.
  const plainly: Ask = (job) =>
    interpreter(
      meeting(
        habits.filter(({ habit }) => !habit?.result),
        job,
      ),
    );
  if (kind !== suite.result && (await showsMore(suite, plainly, ask))) return undefined;
  const learn = { scan: learnTokens, parse: learnTrees, run: () => learnResults(suite, kind, ask) }[phase];
  const layout = await learn(suite, ask);
  return layout && { layout, habits, ask };
}

/** Fewer come first, so that no habit is found that it does not have. */
const choicesOf = (habits: readonly Sample[]): Sample[][] =>
  habits
    .reduce<Sample[][]>((choices, habit) => [...choices, ...choices.map((choice) => [...choice, habit])], [[]])
    .filter(({ length }) => length <= MOST_HABITS_AT_FIRST)
    .sort((a, b) => a.length - b.length);

async function failureOf(suite: Suite, phase: Phase, { text }: Job, answer: Answer, ask: Ask): Promise<Failure> {
  const failure = (cause: string, discrepancy: Discrepancy): Failure => {
    const printed = answer.text + answer.remarks + (answer.cutOff ?? '');
    const shown = (text.match(/\d{3,}|\bq[a-z]\b/gi) ?? []).some((word) => printed.includes(word));
    const unread =
      !shown &&
      !/syntax|pars|expected/i.test(printed) &&
      ['no-result', 'hang'].includes(cause) &&
      !answer.cutOff?.trim();
    return { program: text, got: gotOf(answer), cause, discrepancy: withNote(discrepancy, answer), unread };
  };
  if (answer.mishap) return failure(answer.mishap.kind, withLastWords(answer.mishap, answer));
  const complaint = new Manners().complaintIn(answer, text);
  // After tokens or a tree, an error is more likely that of an evaluator than a sign of the wrong phase.
  if (complaint && phase === 'run')
    return failure('no-result', { kind: 'refusal', explanation: `It ${complaint.account} on the simplest program.` });
  for (const other of ['run', 'parse', 'scan'] as const) {
    if (other === phase || !(await acquaintance(suite, other, [], ask))) continue;
    const explanation = `Its output looks like ${LOOKS[other]}, and not like ${LOOKS[phase]}. If that is what it prints, use --phase ${other}.`;
    return failure('other-phase', unreadable(explanation));
  }
  if (complaint)
    return failure('no-result', { kind: 'refusal', explanation: `It ${complaint.account} on the simplest program.` });
  const unread = phase === 'run' ? await unreadProbe(suite, ask) : undefined;
  if (unread) {
    const explanation = `Its result could not be told from all else that it prints. On this program it printed ${lastWords(unread.answer.text)}. ${SAY_WHERE}`;
    return { ...failure('no-result', unreadable(explanation)), program: unread.program, got: gotOf(unread.answer) };
  }
  const printed = lastWords(answer.text.trim() === '' ? answer.remarks : answer.text);
  return failure(
    'no-result',
    unreadable(
      `Nothing in its output could be read as ${WANTED[phase]}. On the simplest program it printed ${printed}.`,
    ),
  );
}

async function firstAcquaintance(suite: Suite, phase: Phase, interpreter: Ask): Promise<Acquaintance | Failure> {
  let first: { job: Job; answer: Answer } | undefined;
  let givenUp: Answer | undefined;
  let hangs = 0;
  const ask: Ask = async (job) => {
    const answer = givenUp ?? withinReason(await interpreter(job));
    first ??= { job, answer };
    const kind = answer.mishap?.kind;
    if (kind === 'not-started' || ((kind === 'hang' || kind === 'flood') && ++hangs >= MOST_HANGS)) givenUp = answer;
    return answer;
  };
  const probe = { text: suite.probe({ name: 'QA', expression: '1 + 2' }), input: '' };
  const early = suite.samples[phase].filter(({ habit }) => habit && habit.meet(probe).text !== probe.text);
  for (const habits of choicesOf(early)) {
    // Once it has answered, a hang is that program's alone.
    if (await acquaintance(suite, phase, habits, ask))
      return (
        (await acquaintance(suite, phase, habits, interpreter)) ?? failureOf(suite, phase, probe, await ask(probe), ask)
      );
  }
  const { job, answer } = first ?? { job: probe, answer: await ask(probe) };
  return failureOf(suite, phase, job, answer, ask);
}

/** `interpreter` must remember its answers, since the same programs are asked for again. */
export async function getAcquainted(
  suite: Suite,
  phase: Phase,
  interpreter: Ask,
  referenceOf: (sample: Sample) => Reference,
): Promise<Acquaintance | Failure> {
  let known = await firstAcquaintance(suite, phase, interpreter);
  if (!('layout' in known)) return known;
  const passes = async ({ layout, ask }: Acquaintance, sample: Sample): Promise<boolean> =>
    !(await layout.examine(referenceOf(sample), ask)).discrepancies.some(isGrave);
  for (const sample of suite.samples[phase]) {
    if (!sample.habit || known.habits.includes(sample) || (await passes(known, sample))) continue;
    const habits: readonly Sample[] = known.habits;
    const wider = suite.samples[phase].filter((each) => each === sample || habits.includes(each));
    const other = await acquaintance(suite, phase, wider, interpreter);
    if (other && (await passes(other, sample))) known = other;
  }
  return known;
}
