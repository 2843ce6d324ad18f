// Wording a discrepancy, with the rule that is to blame and how firmly that is founded.
import { ForwardRun } from '../run';
import { grouped } from '../syntax/text';
import { isLoop } from '../syntax/tree';
import { accusation, blame, lineOf, type Suspect } from './blame';
import type { Discrepancy } from './judge';
import { type Finding, founded, sentences, verdictOn } from './judgement';
import { firstRewrites, type Reference } from './reference';
import type { Sample } from './suites/sample';

/** These show on any program, so their cause is not the one on which they are found. */
const GENERAL_CAUSES: Partial<Record<Discrepancy['kind'], string>> = {
  'goes-on': 'goes-on-after-error',
  'silent-error': 'silent-error',
  'late-error': 'clean-end',
  'not-started': 'not-started',
};

/** With these it has come to an end of its own, and has not objected. */
const WRONG_ANSWERS: readonly Discrepancy['kind'][] = ['result', 'form', 'missed-error'];

export function generalCause({ kind }: Discrepancy, { status }: Reference): string | undefined {
  return kind === 'crash' && status !== 'finished' ? 'crash-on-error' : GENERAL_CAUSES[kind];
}

/** The step that most likely made a wrong value, and the sentences that say so. */
export function blamed(
  { subject }: Discrepancy,
  own: Reference,
  rule?: string,
): { suspect?: Suspect; account?: string } {
  if (!subject || !own.timeline) return {};
  const { program } = own.timeline;
  const { suspect, producer } = blame(new ForwardRun(program, own.settings).timeline, subject, rule);
  if (!suspect) return {};
  const made =
    producer &&
    producer.step !== suspect.step &&
    `Unroll ${'variable' in subject ? 'stored' : 'printed'} its value at step ${grouped(producer.step)}, line ${lineOf(producer, program)}.`;
  return { suspect, account: sentences(accusation(suspect, program), made) };
}

/** A crash or an error says nothing of what an operator means. A loop that does not end does break its rule. */
function breaksRule({ kind }: Discrepancy, sample: Sample, own: Reference): boolean {
  if (kind === 'hang' || kind === 'flood')
    return firstRewrites(own).some(({ instruction }) => isLoop(instruction.node));
  return kind === 'refusal' ? sample.brokenByError === true : WRONG_ANSWERS.includes(kind);
}

export function findingOnSample(discrepancy: Discrepancy, sample: Sample, own: Reference): Finding {
  const { kind, detail, explanation, exhibit } = discrepancy;
  const general = generalCause(discrepancy, own);
  const shown = {
    verdict: verdictOn(discrepancy),
    kind,
    detail,
    exhibit,
    program: sample.text,
    cause: general ?? sample.name,
  };
  if (kind === 'unreadable') return { ...shown, cause: `unreadable:${sample.name}`, explanation };
  if (kind === 'not-started' || general === 'crash-on-error') return { ...shown, explanation };
  // No description says how an interpreter must end.
  if (general) return { ...shown, explanation: sentences(explanation, founded('ruling')), basis: 'ruling' };
  const basis = kind === 'refusal' && sample.refusable ? 'ruling' : sample.basis;
  const rule = breaksRule(discrepancy, sample, own) ? sample.rule : undefined;
  const point = rule
    ? `Rule ${rule}: ${sample.point}`
    : WRONG_ANSWERS.includes(kind)
      ? sample.point
      : `What is new in this program: ${sample.point}`;
  const account = rule && blamed(discrepancy, own, rule).account;
  return {
    ...shown,
    rule,
    basis,
    point: sample.point,
    explanation: sentences(explanation, account, point, founded(basis)),
  };
}

export function findingOnHabit({ name, habit, point, basis, text }: Sample): Finding {
  const explanation = sentences(
    `It ${habit?.demand}.`,
    point,
    founded(basis),
    'The other programs are written to suit it.',
  );
  return { verdict: 'differs', kind: 'habit', cause: habit?.cause ?? name, explanation, basis, point, program: text };
}
