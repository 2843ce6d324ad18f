// The cause of a difference on a user's program. It is named only if a built-in program shows it too.
import { ForwardRun } from '../run';
import { blame, likeness } from './blame';
import type { Examiner } from './examiner';
import { blamed, generalCause } from './findings';
import { type Finding, founded, sentences, verdictOn } from './judgement';
import { wordsOf } from './lines';
import { rulesUsedBy, wordsUsedBy } from './needs';
import type { Reference } from './reference';
import { sameWay, type Witness } from './shrinking';
import type { Sample } from './suites/sample';

/** Two programs with the same point fail alike, or turn on the same point of the same rule. */
function pointOf({ timeline, settings, diagnostic }: Reference, rule: string | undefined): string | undefined {
  if (diagnostic || !timeline) return diagnostic?.code;
  const { program } = timeline;
  const { suspect } = blame(new ForwardRun(program, settings).timeline, { printed: Infinity }, rule);
  return suspect && likeness(suspect, program);
}

/** What a text has on which an interpreter may stumble: each pair of neighbouring tokens, tabs, lines and comments. */
function traitsOf({ checked: { analysis, source } }: Reference): string[] {
  const kinds = analysis.tokens.map(({ category, kind, text }) =>
    category === 'number' ? text.replace(/\d+/g, '0') : kind,
  );
  return [
    ...[...kinds, ''].map((kind, at) => `${kinds[at - 1] ?? ''} ${kind}`),
    ...kinds,
    ...(source.text.includes('\t') ? ['tabs'] : []),
    ...(source.writtenLineCount > 1 ? ['lines'] : []),
    ...(analysis.comments.length > 0 ? ['comments'] : []),
  ];
}

/** The built-in programs that might show the same fault, the likeliest first. */
function relatives({ own, discrepancy }: Witness, { syllabus }: Examiner): Sample[] {
  const { samples, referenceOf } = syllabus;
  if (discrepancy.kind === 'form') return samples.filter(({ name }) => name === discrepancy.detail);
  const [words, rules, traits] = [wordsUsedBy(own), rulesUsedBy(own), new Set(traitsOf(own))];
  const seen = new Set<string>();
  const bringsATrait = samples.filter((sample) => {
    const fresh = traitsOf(referenceOf(sample)).filter((trait) => !seen.has(trait));
    for (const trait of fresh) seen.add(trait);
    return fresh.some((trait) => traits.has(trait));
  });
  const alike = samples.filter((sample) => referenceOf(sample).diagnostic?.code === own.diagnostic?.code);
  if (own.phase === 'scan') return alike;
  const sharing = alike.filter((sample) => [...wordsUsedBy(referenceOf(sample))].every((word) => words.has(word)));
  const byText = sharing.filter((sample) => bringsATrait.includes(sample));
  if (!own.timeline) return own.phase === 'parse' && discrepancy.kind === 'result' ? sharing : byText;
  const samePoint = alike.filter(
    (sample) => rules.has(sample.rule ?? '') && pointOf(referenceOf(sample), sample.rule) === pointOf(own, sample.rule),
  );
  const both = sharing.filter((sample) => samePoint.includes(sample));
  return [
    ...new Set([...both, ...(['result', 'missed-error'].includes(discrepancy.kind) ? samePoint : []), ...byText]),
  ];
}

async function confirmation(witness: Witness, examiner: Examiner): Promise<[Sample, Finding] | undefined> {
  for (const relative of relatives(witness, examiner)) {
    const judgement = await examiner.judge(relative);
    // One that was blocked without being run shows nothing.
    const finding = judgement.got === '' ? judgement : (judgement.blocker ?? judgement);
    const sample = examiner.syllabus.samples.find(({ name }) => name === finding.cause);
    if (sample && sameWay(finding, witness.discrepancy)) return [sample, finding];
  }
  return undefined;
}

/** Only a run's first steps are looked at, so a long one may show no step of the rule. */
function accountOf({ discrepancy, own }: Witness, rule: string): string | undefined {
  const { suspect, account } = blamed(discrepancy, own, rule);
  return suspect?.rewrite.rule.name === rule ? account : undefined;
}

/** For a cause that no built-in program shows. */
function causeOf({ discrepancy, own }: Witness, rule: string | undefined): string {
  const { kind, detail = '' } = discrepancy;
  if (kind === 'form') return detail;
  const what = kind === 'refusal' ? wordsOf(detail).slice(0, 4).join('-').slice(0, 40) : (own.diagnostic?.code ?? rule);
  return what ? `${kind}:${what.toLowerCase()}` : kind;
}

/** `smallest` differs as `whole` does. Without an examiner, the language has no built-in programs. */
export async function diagnose(whole: Witness, smallest: Witness, examiner?: Examiner): Promise<Finding> {
  const { discrepancy, own } = whole;
  const { kind, explanation } = discrepancy;
  const program = smallest === whole ? undefined : smallest.own.checked.source.text;
  const shown = {
    verdict: verdictOn(discrepancy),
    kind,
    program,
    smallest: program !== undefined,
    exhibit: smallest.discrepancy.exhibit,
  };
  const general = generalCause(discrepancy, own);
  if (general)
    return {
      ...shown,
      cause: general,
      explanation,
      basis: kind === 'not-started' || kind === 'crash' ? undefined : 'ruling',
    };
  const confirmed = examiner && kind !== 'unreadable' ? await confirmation(smallest, examiner) : undefined;
  if (confirmed) {
    const [{ name, point }, { rule, basis }] = confirmed;
    const account = rule && accountOf(whole, rule);
    const evidence = `The built-in program ${name} fails in the same way${rule ? `, by the rule ${rule}` : ''}: ${point}`;
    return {
      ...shown,
      cause: name,
      rule,
      basis,
      explanation: sentences(explanation, account, evidence, founded(basis)),
    };
  }
  const guess = blamed(smallest.discrepancy, smallest.own).suspect?.rewrite.rule.name;
  const account = guess && sentences(accountOf(whole, guess), `The rule most likely at fault is ${guess}.`);
  return { ...shown, cause: causeOf(smallest, guess), rule: guess, explanation: sentences(explanation, account) };
}
