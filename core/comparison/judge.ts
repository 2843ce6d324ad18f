// Holding one answer against Unroll's own result, once it has been read.
import { grouped, shorten } from '../syntax/text';
import { type Answer, type Ask, lastWords, type Mishap, quote } from './answer';
import type { Subject } from './blame';
import type { Complaint, Manners } from './complaints';
import { mayBeRefused, type Reference, SHOWN } from './reference';

/** One way in which an answer departs from Unroll's. */
export interface Discrepancy {
  readonly kind:
    | Mishap['kind']
    | 'result' // A value, a token or a tree is wrong.
    | 'form' // The result is right, but not written as it should be.
    | 'unreadable'
    | 'refusal' // It reports an error in place of the result.
    | 'late-error' // It reports one after the right result.
    | 'missed-error'
    | 'silent-error' // It stops at an error, but says nothing.
    | 'goes-on'; // It reports an error, but does not stop.
  readonly explanation: string;
  /** Tells two of one kind apart. That of a form is the name of the built-in program that is about it. */
  readonly detail?: string;
  readonly subject?: Subject;
  /** Set if the answer ends where more was due. */
  readonly short?: boolean;
  /** Set if the whole result is there, and right. */
  readonly besideResult?: boolean;
  /** Lines to show with it. */
  readonly exhibit?: readonly string[];
}

export interface Reading {
  readonly discrepancies: readonly Discrepancy[];
  /** Whether it came to the end of the program, if that can be told. */
  readonly completed?: boolean;
  /** The part of the text from where the result starts, if that is known. */
  readonly region?: string;
  /** Set if it has a result for a program that should have none. */
  readonly showsResult?: boolean;
}

export interface Outcome {
  readonly got: string;
  /** The gravest comes first. */
  readonly discrepancies: readonly Discrepancy[];
  /** Set if it agrees only by reporting an error. */
  readonly byError?: boolean;
}

/** How one interpreter lays out its answers. */
export interface Layout {
  /** Goes on from "It". */
  readonly summary: string;
  examine(own: Reference, ask: Ask): Promise<Outcome>;
}

export const isGrave = ({ kind }: Discrepancy): boolean => kind !== 'form';

export const unreadable = (explanation: string): Discrepancy => ({ kind: 'unreadable', explanation });

export const SAY_WHERE = 'Print all else to stderr, or say where the result is with --after and --before.';

export const nothingFound = (lookedFor: string, text: string): Discrepancy => ({
  ...unreadable(
    `Nothing in its output could be read as a result. Unroll looked for ${lookedFor}, and it printed ${lastWords(text)}.`,
  ),
  short: true,
});

export const withNote = (discrepancy: Discrepancy, { note }: Answer): Discrepancy =>
  note === undefined ? discrepancy : { ...discrepancy, explanation: `${note} ${discrepancy.explanation}` };

export function withLastWords(mishap: Mishap, { remarks }: Answer): Discrepancy {
  if (mishap.kind !== 'crash' || remarks.trim() === '') return mishap;
  return { ...mishap, explanation: `${mishap.explanation} It had said ${lastWords(remarks)}.` };
}

export const gotOf = ({ text }: Answer): string => shorten(text.trimEnd().slice(-SHOWN), SHOWN);

export const knownTo = ({ checked, settings, output }: Reference): string =>
  [checked.source.text, settings.input, output].join('\n');

export const MARK_NAMES = { opening: 'QY', closing: 'QZ' };

export const knownWithMarks = (own: Reference): string => [knownTo(own), ...Object.values(MARK_NAMES)].join('\n');

/** After a scanner's or a parser's result, an error may be a later phase's, unless it has one of these words. */
const OWN_ERRORS = { scan: /scan|lex|character/i, parse: /scan|lex|pars|syntax|expected/i, run: /^/ };

const saying = (said: string | undefined): Complaint | undefined =>
  said === undefined ? undefined : { said, account: `said ${quote(said)}` };

function onRightProgram(own: Reference, answer: Answer, reading: Reading, manners: Manners): Omit<Outcome, 'got'> {
  const known = knownWithMarks(own);
  const grave = reading.discrepancies.find(isGrave);
  const mayHaveStopped =
    manners.learnt &&
    (reading.completed === undefined
      ? grave?.short
      : !reading.completed && (!grave || grave.short || grave.besideResult));
  const complaint =
    manners.complaintIn(answer, known) ??
    saying(
      mayHaveStopped ? manners.lastRemarkIn({ ...answer, text: reading.region ?? answer.text }, known) : undefined,
    );
  if (!complaint && mayHaveStopped && grave?.kind === 'unreadable' && mayBeRefused(own))
    return { discrepancies: [{ kind: 'silent-error', explanation: 'It gave no result, but reported no error.' }] };
  if (!complaint || (!grave && !OWN_ERRORS[own.phase].test(complaint.said)))
    return { discrepancies: grave ? [grave] : reading.discrepancies };
  if (mayBeRefused(own)) return { discrepancies: [], byError: true };
  const isLate = (!grave || grave.besideResult) && reading.completed !== false;
  const explanation = !isLate
    ? `It ${complaint.account}, but the program has no error.`
    : `Its result is right, but it also ${complaint.account}.`;
  return { discrepancies: [{ kind: isLate ? 'late-error' : 'refusal', explanation, detail: complaint.said }] };
}

function unrollsError({ checked, diagnostic, timeline }: Reference): string {
  const line = diagnostic && checked.source.position(diagnostic.span.start).line;
  return timeline
    ? `Unroll fails at step ${grouped(timeline.present.step + 1)}, line ${line}: ${diagnostic?.message}`
    : `Unroll rejects the program, on line ${line}: ${diagnostic?.message}`;
}

function onWrongProgram(own: Reference, answer: Answer, reading: Reading, manners: Manners): Discrepancy | undefined {
  const known = knownWithMarks(own);
  const { completed } = reading;
  const grave = reading.discrepancies.find(isGrave);
  const ranOn = reading.showsResult && own.status === 'rejected';
  const sure = manners.complaintIn(answer, known);
  // Beside a result, a new word is more likely from a listing than from an error.
  const complaint =
    sure ??
    saying(
      completed || ranOn
        ? manners.sentenceIn(answer, known)
        : manners.remarkIn({ ...answer, text: reading.region ?? answer.text }, known),
    );
  const found = (kind: Discrepancy['kind'], what: string): Discrepancy => ({
    kind,
    explanation: `${what} ${unrollsError(own)}`,
  });
  if (grave && !grave.short) return grave;
  if (!complaint)
    return completed === false && !ranOn
      ? found('silent-error', 'It stopped, but reported no error.')
      : found('missed-error', 'It reported no error.');
  // A scanner or a parser may well recover from an error.
  if (completed && own.phase === 'run')
    return found('goes-on', `It ${complaint.account}, but went on to the end of the program.`);
  if (!sure && !manners.learnt)
    return found('unreadable', `It ${complaint.account}, which may or may not be an error.`);
  return (
    grave &&
    found(
      'unreadable',
      `It ${complaint.account}, but before it had printed all that comes first, so it may mean another error.`,
    )
  );
}

export function judge(own: Reference, answer: Answer, manners: Manners, read: () => Reading): Outcome {
  const got = gotOf(answer);
  if (answer.mishap) return { got, discrepancies: [withLastWords(answer.mishap, answer)] };
  const reading = read();
  const fault = own.status === 'finished' ? undefined : onWrongProgram(own, answer, reading, manners);
  const outcome =
    own.status === 'finished'
      ? onRightProgram(own, answer, reading, manners)
      : { discrepancies: fault ? [fault] : [], byError: !fault };
  return { ...outcome, got, discrepancies: outcome.discrepancies.map((each) => withNote(each, answer)) };
}
