// Judging an interpreter on a program of the user's own.
import { Fault } from '../syntax/fault';
import type { Ask } from './answer';
import { diagnose } from './diagnosis';
import type { Examiner } from './examiner';
import { findingOnHabit } from './findings';
import { type Discrepancy, isGrave, type Layout, type Outcome, unreadable } from './judge';
import { AGREEMENT, type Finding, founded, sentences } from './judgement';
import { type Acquaintance, type Failure, meeting } from './learning';
import { expectedOf, type Reference, variantOf } from './reference';
import { PLAIN_LAYOUT } from './results';
import { shrink } from './shrinking';
import type { Suite } from './suites/sample';

type Found = Finding & { readonly got: string };

/** A program that prints nothing is made to print its variables, so that there is something to compare. */
function revealing(own: Reference, suite: Suite): Reference {
  const { timeline } = own;
  if (!suite.printing || !timeline || own.status !== 'finished' || own.output !== '') return own;
  const names = timeline.present.order.map((slot) => timeline.program.entry.variables[slot].name);
  return names.length === 0 ? own : variantOf(own, suite.printing(own.checked.source.text, names));
}

const RANDOM = 'The program draws random numbers, which differ between interpreters.';

const SAVED_OTHERWISE =
  'It fails on the file as it is saved, but agrees on a copy with a plain name that is UTF-8 with no BOM, and whose lines end in LF.';

async function examineWith(
  layout: Layout,
  ask: Ask,
  own: Reference,
  examiner?: Examiner,
  outcome?: Outcome,
): Promise<Found> {
  // A matter of form counts only in a language that has a rule on it.
  const counts = (each: Discrepancy): boolean =>
    isGrave(each) || (examiner?.syllabus.samples.some(({ name }) => name === each.detail) ?? true);
  const { got, discrepancies } = outcome ?? (await layout.examine(own, ask));
  const found = discrepancies.find(isGrave) ?? discrepancies.find(counts);
  if (!found) return { ...AGREEMENT, got };
  const random = found.kind === 'result' && (own.timeline?.present.draws ?? 0) > 0;
  const whole = { own, discrepancy: random ? unreadable(sentences(found.explanation, RANDOM)) : found };
  const smallest = ['unreadable', 'not-started'].includes(whole.discrepancy.kind)
    ? whole
    : await shrink(whole, async (smaller) => (await layout.examine(smaller, ask)).discrepancies);
  return { ...(await diagnose(whole, smallest, examiner)), got };
}

async function agreesSavedPlainly(own: Reference, { layout, ask }: Acquaintance): Promise<boolean> {
  const outcome = await layout.examine(own, (job) => ask({ ...job, text: job.text.replace(/\r\n?/g, '\n') }));
  return !outcome.discrepancies.some(isGrave);
}

/** The program agrees once it is written to suit the interpreter. This finds the habit that it does not suit as it is. */
async function habitIn(own: Reference, ask: Ask, { layout, habits }: Acquaintance): Promise<Found | undefined> {
  const job = { text: own.checked.source.text, input: own.settings.input };
  for (const sample of habits.filter(({ habit }) => habit?.meet(job).text !== job.text)) {
    const others = habits.filter((each) => each !== sample);
    const { got, discrepancies } = await layout.examine(own, (each) => ask(meeting(others, each)));
    if (!discrepancies.some(isGrave) && !sample.habit?.result) continue;
    const explanation = sentences(
      `It ${sample.habit?.demand}. Written to suit that, the program agrees.`,
      sample.point,
      founded(sample.basis),
    );
    return { ...findingOnHabit(sample), program: undefined, explanation, got };
  }
  return undefined;
}

/** Only a right result earns credit then. An error earns none, and a wrong value may have been misread. */
async function examineUnknown(own: Reference, ask: Ask, examiner: Examiner, failure: Failure): Promise<Found> {
  const worthTrying = own.phase === 'run' && failure.cause === 'no-result' && own.status === 'finished';
  const outcome = worthTrying && expectedOf(own) !== '' ? await PLAIN_LAYOUT.examine(own, ask) : undefined;
  if (outcome?.discrepancies.length === 0 && !outcome.byError) return { ...AGREEMENT, got: outcome.got };
  return { ...examiner.failure(failure), got: outcome?.got ?? failure.got };
}

/** `asWritten` meets no habit. Without an examiner, the language has no built-in programs. */
export async function examineProgram(own: Reference, asWritten: Ask, examiner?: Examiner): Promise<Found> {
  if (!examiner) {
    if (own.phase === 'run') return examineWith(PLAIN_LAYOUT, asWritten, own);
    throw new Fault('bad-call', `--phase ${own.phase} is only for the built-in languages.`, 'Compare whole runs.');
  }
  const { known } = examiner;
  if (!('layout' in known)) return examineUnknown(own, asWritten, examiner, known);
  const subject = revealing(own, examiner.syllabus.suite);
  const ask: Ask = (job) => asWritten(meeting(known.habits, job));
  const outcome = await known.layout.examine(subject, ask);
  const grave = outcome.discrepancies.find(isGrave);
  if (grave && grave.kind !== 'hang' && (await agreesSavedPlainly(subject, known)))
    return {
      verdict: 'differs',
      cause: 'file-format',
      basis: 'ruling',
      explanation: SAVED_OTHERWISE,
      got: outcome.got,
    };
  const habit = grave ? undefined : await habitIn(own, asWritten, known);
  return habit ?? examineWith(known.layout, ask, subject, examiner, outcome);
}
