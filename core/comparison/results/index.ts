// Learning how an interpreter lays out the result of a run.
import type { Answer, Ask, Exchange, Mishap } from '../answer';
import { Manners } from '../complaints';
import { type Discrepancy, isGrave, judge, type Layout } from '../judge';
import { wordsOf } from '../lines';
import { type Reference, referenceFor } from '../reference';
import type { ResultKind, Suite } from '../suites/sample';
import { layoutOf } from './layout';
import { memoryReaders, PLAIN_MEMORY } from './memory';
import { placesOf } from './numbers';
import { PLAIN_OUTPUT } from './output';
import { outputReaders } from './output-layout';
import { type Computation, COMPUTATIONS, type Probes } from './probes';
import type { ResultReader } from './reader';
import { learnTraces, type Trace } from './traces';
import { PLAIN_VALUE, valueReaders } from './value';

const READERS: Readonly<Record<ResultKind, (probes: Probes, traces: readonly Trace[]) => ResultReader[]>> = {
  output: (probes, traces) => outputReaders(probes, traces, false),
  labelled: (probes, traces) => outputReaders(probes, traces, true),
  memory: memoryReaders,
  value: valueReaders,
};

const exchange = async (program: string, ask: Ask): Promise<Exchange> => ({
  program,
  answer: await ask({ text: program, input: '' }),
});

const shows = ({ answer }: Exchange, value: number): boolean =>
  !answer.mishap && placesOf(value, answer.text).length > 0;

async function probesOf(suite: Suite, compute: Computation, ask: Ask): Promise<Probes | undefined> {
  const markers = [0, 1, 2, 3].map((n) => ({ ...compute(n), name: n % 2 ? 'QB' : 'QA' }));
  const simple = [];
  for (const marker of markers.slice(0, 2)) {
    const probe = { ...marker, ...(await exchange(suite.probe(marker), ask)) };
    if (!shows(probe, marker.value)) return undefined;
    simple.push(probe);
  }
  const [first, second] = markers.slice(2);
  const long = suite.longProbe && (await exchange(suite.longProbe(first, second), ask));
  const values = [first.value, second.value] as const;
  const right =
    long && values.every((value) => shows(long, value)) && !new Manners(simple).complaintIn(long.answer, long.program);
  return { simple, long: right ? { ...long, values } : undefined };
}

/** An error that it reports after every result, however right. A banner before the result is none. */
function habitualError({ simple: [{ answer, program, value }] }: Probes, crash?: Mishap): Discrepancy[] {
  const text = answer.text.slice(placesOf(value, answer.text)[0].end);
  const complaint = new Manners().complaintIn({ ...answer, text, cutOff: '' }, program);
  const explanation = crash
    ? `Its result is right, but it does not end well. ${crash.explanation}`
    : complaint && `Its result is right, but it also ${complaint.account}.`;
  return explanation ? [{ kind: 'form', detail: 'clean-end', explanation }] : [];
}

/** A crash on the simplest program may come after the result, as from freeing memory twice. */
async function habitualCrash(suite: Suite, compute: Computation, ask: Ask): Promise<Mishap | undefined> {
  const marker = { ...compute(0), name: 'QA' };
  const { mishap } = (await exchange(suite.probe(marker), ask)).answer;
  return mishap?.kind === 'crash' ? mishap : undefined;
}

/** The longer probe may show a fault, and not a layout, if all that it adds is values. A built-in program will name it. */
function trustedAmong(probes: Probes): Probes[] {
  const { simple, long } = probes;
  const manners = new Manners(simple);
  return long && wordsOf(long.answer.text).every((word) => manners.isUsual(word)) ? [probes, { simple }] : [probes];
}

async function layoutBy(compute: Computation, suite: Suite, kind: ResultKind, given: Ask): Promise<Layout | undefined> {
  const crash = await habitualCrash(suite, compute, given);
  const past = (answer: Answer): Answer =>
    crash && answer.mishap?.explanation === crash.explanation ? { ...answer, mishap: undefined } : answer;
  const ask: Ask = async (job) => past(await given(job));
  const probes = await probesOf(suite, compute, ask);
  if (!probes) return undefined;
  const habitual = habitualError(probes, crash);
  const mistake = await exchange(suite.mistake, ask);
  const traces = kind === suite.result ? await learnTraces(suite, compute, ask) : [];
  const conditions = { phase: 'run', settings: { seed: 0, input: '' } } as const;
  const readsBack = async (layout: Layout, { program }: Exchange): Promise<boolean> =>
    !(await layout.examine(referenceFor(program, suite.language, conditions), ask)).discrepancies.some(isGrave);
  for (const trusted of trustedAmong(probes)) {
    const right = [...trusted.simple, ...(trusted.long ? [trusted.long] : [])];
    const manners = new Manners(right, mistake);
    for (const reader of READERS[kind](trusted, traces)) {
      const layout = layoutOf(reader, { suite, compute, manners, habitual, past });
      // A layout counts only if it reads the probes back.
      let fits = true;
      for (const probe of right) fits &&= await readsBack(layout, probe);
      if (fits) return layout;
    }
  }
  return undefined;
}

export async function learnResults(suite: Suite, kind: ResultKind, ask: Ask): Promise<Layout | undefined> {
  const { sum, product, constant } = COMPUTATIONS;
  const layout = (await layoutBy(sum, suite, kind, ask)) ?? (await layoutBy(product, suite, kind, ask));
  if (layout) return layout;
  // A constant proves nothing of an interpreter that lists the program, as a scanner does.
  const marker = { ...sum(0), name: 'QA' };
  const { answer } = await exchange(suite.probe(marker), ask);
  const lists = marker.expression.split(' + ').every((operand) => answer.text.includes(operand));
  return lists ? undefined : layoutBy(constant, suite, kind, ask);
}

/** Where no layout is learnt though the simplest program's value shows: the exchange that tells most of why. */
export async function unreadProbe(suite: Suite, ask: Ask): Promise<Exchange | undefined> {
  const probes = await probesOf(suite, COMPUTATIONS.sum, ask);
  return probes?.long ?? probes?.simple[0];
}

/** Whether a probe's value shows more often to one way of asking than to another. */
export async function showsMore(suite: Suite, ask: Ask, other: Ask): Promise<boolean> {
  const marker = { ...COMPUTATIONS.sum(0), name: 'QA' };
  const count = async (asking: Ask): Promise<number> =>
    placesOf(marker.value, (await exchange(suite.probe(marker), asking)).answer.text).length;
  return (await count(ask)) > (await count(other));
}

function plainReader({ checked, timeline, output }: Reference, text: string): ResultReader {
  const { listsMemory } = checked.language;
  if (timeline?.program.result) return PLAIN_VALUE;
  // A program that prints nothing may be followed by its memory, or by nothing.
  const listed = listsMemory === 'always' || (listsMemory === 'if-silent' && output === '' && text.trim() !== '');
  return listed ? PLAIN_MEMORY : PLAIN_OUTPUT;
}

/** For an interpreter of which nothing could be learnt. */
export const PLAIN_LAYOUT: Layout = {
  summary: '',
  async examine(own, ask) {
    const { text } = own.checked.source;
    const answer = await ask({ text, input: own.settings.input });
    const manners = new Manners();
    const reader = plainReader(own, answer.text);
    return judge(own, answer, manners, () => reader.read(answer.text, own, { text, closes: false }, manners));
  },
};
