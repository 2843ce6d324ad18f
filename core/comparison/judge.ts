// Holding what another interpreter did against Unroll's own run.
import { type Checked, checkText, programOf } from '../languages';
import { closingText } from '../machine/inspection/memory';
import { isStuck } from '../machine/inspection/rewrite';
import { rulesOf } from '../machine/instructions/instruction';
import type { Language, Sample } from '../machine/language';
import { ForwardRun, type RunSettings, type Status } from '../run';
import { type Diagnostic, isError } from '../syntax/diagnostic';
import { grouped, shorten } from '../syntax/text';
import type { Timeline } from '../timeline';
import { accusation, blame, likeness, lineOf } from './blame';
import { type Difference, differenceOf, quote } from './difference';

/** Unroll's own run. It has no timeline if the program was rejected. */
export interface OwnRun {
  readonly checked: Checked;
  readonly settings: RunSettings;
  readonly status: Status;
  readonly diagnostic?: Diagnostic;
  readonly timeline?: Timeline;
  readonly output: string;
  readonly sample?: Sample;
}

/** What the other interpreter did, if it ran to an end of its own. */
export interface OtherRun {
  /** Its results: its standard output, or the file that it wrote. */
  readonly text: string;
  /** All else that it printed. */
  readonly remarks: string;
  readonly exitStatus: number;
  /** Whether it was to write a file, and did not. */
  readonly fileMissing?: boolean;
}

/** Why the other interpreter came to no end of its own. */
export interface Mishap {
  readonly explanation: string;
  readonly started: boolean;
}

export interface Judgement {
  readonly agrees: boolean;
  readonly expected: string;
  readonly got: string;
  readonly explanation: string;
  readonly rule?: string;
  readonly basis?: Sample['basis'];
}

const SHOWN = 2000;

const speaksOfError = (text: string): boolean => /error/i.test(text);

function expectedOf({ status, diagnostic, timeline, output }: OwnRun): string {
  if (status === 'finished' && timeline)
    return shorten((output + closingText(timeline.program, timeline.present)).trimEnd(), SHOWN);
  return `${status === 'limit' ? 'no result' : 'an error'}: ${diagnostic?.message}`;
}

/**
 * The built-in program that makes the same point, which tells how firmly that point is founded. `wanted` is a
 * suspect's likeness, or the code of an error.
 */
function sampleLike(wanted: string, rule: string, language: Language): Sample | undefined {
  const candidates = (language.samples?.[language.id] ?? []).filter((sample) => sample.rule === rule);
  const alike = candidates.find((sample) => {
    const program = programOf(checkText(sample.text, { language: language.id }));
    if (!program) return false;
    const { timeline } = new ForwardRun(program, { seed: 0, input: sample.input ?? '' });
    const { suspect } = blame(timeline, { printed: Infinity }, rule);
    const stuck = timeline.rewrite(timeline.present);
    if (stuck && isStuck(stuck)) return stuck.cause !== 'input' && stuck.cause.code === wanted;
    return suspect !== undefined && likeness(suspect, program) === wanted;
  });
  return alike ?? candidates.at(0);
}

type Finding = Pick<Judgement, 'explanation' | 'rule' | 'basis'>;

function explained({ explanation, subject }: Difference, { timeline, settings, sample }: OwnRun): Finding {
  if (!subject || !timeline) return { explanation };
  const { program } = timeline;
  const { suspect, producer } = blame(new ForwardRun(program, settings).timeline, subject, sample?.rule);
  const parts = [explanation, suspect && accusation(suspect, program)];
  if (producer && suspect && producer.step !== suspect.step) {
    parts.push(
      `Unroll ${'variable' in subject ? 'stored' : 'printed'} its value at step ${grouped(producer.step)}, line ${lineOf(producer, program)}.`,
    );
  }
  if (timeline.present.draws > 0 && !sample)
    parts.push('The program draws random numbers, which differ between interpreters.');
  const rule = sample?.rule ?? suspect?.rewrite.rule.name;
  const model =
    sample ?? (suspect && sampleLike(likeness(suspect, program), suspect.rewrite.rule.name, program.language));
  return { explanation: parts.filter(Boolean).join(' '), rule, basis: model?.basis };
}

function missedError({ checked, diagnostic, timeline, sample }: OwnRun): Finding {
  const line = diagnostic && checked.source.position(diagnostic.span.start).line;
  const where = timeline
    ? `Unroll fails at step ${grouped(timeline.present.step + 1)}, line ${line}`
    : `Unroll rejects the program, on line ${line}`;
  const instruction = timeline?.program.at(timeline.present.pc);
  const rule = sample?.rule ?? (instruction && rulesOf(instruction)[0]);
  const basis = (
    sample ?? (rule === undefined ? undefined : sampleLike(diagnostic?.code ?? '', rule, checked.language))
  )?.basis;
  return {
    explanation: `It reported no error: it exited with status 0, and never printed "error". ${where}: ${diagnostic?.message}`,
    rule,
    basis,
  };
}

/** For an interpreter that failed where Unroll did not. */
function needlessError({ text, remarks, exitStatus }: OtherRun): string {
  const said = `${remarks}\n${text}`.split('\n').find(speaksOfError) ?? remarks;
  const how = exitStatus === 0 ? 'reported an error' : `exited with status ${exitStatus}`;
  return `It ${how}${said.trim() && ` (${quote(said)})`}, but Unroll runs the program to its end.`;
}

/** Undefined if the two agree. */
function findingOn(own: OwnRun, other: OtherRun): Finding | undefined {
  const { status, timeline, output, checked, sample } = own;
  const failed = other.exitStatus !== 0 || speaksOfError(other.text);
  const complained = failed || speaksOfError(other.remarks);
  if (status !== 'finished' || !timeline) return complained ? undefined : missedError(own);

  let difference = differenceOf(timeline, output, other.text);
  // With no result to show, an error is the only way to go wrong.
  if (!difference && other.exitStatus !== 0 && expectedOf(own) === '') difference = { explanation: '' };
  // What Unroll only warns of, another interpreter may refuse.
  if (!difference || (complained && checked.diagnostics.some((diagnostic) => !isError(diagnostic)))) return undefined;
  const finding = explained(difference, own);
  // An error among its remarks is beside the point if it went on to a result.
  if (!complained || (difference.subject && !failed)) return finding;
  const explanation = `${needlessError(other)} ${finding.explanation}`.trim();
  return { rule: sample?.rule, basis: sample?.basis, ...finding, explanation };
}

export function judge(own: OwnRun, other: OtherRun): Judgement {
  const texts = { expected: expectedOf(own), got: shorten(other.text.trimEnd().slice(-SHOWN), SHOWN) };
  const finding = findingOn(own, other);
  if (!finding) return { agrees: true, ...texts, explanation: '' };
  const explanation = (other.fileMissing ? 'It wrote no file at {out}. ' : '') + finding.explanation;
  return { agrees: false, ...texts, ...finding, explanation };
}

export function judgeMishap(own: OwnRun, { explanation, started }: Mishap, printed: string): Judgement {
  // A built-in loop that never ends is the usual sign of a condition that is not evaluated anew.
  const sample = started ? own.sample : undefined;
  const texts = { expected: expectedOf(own), got: shorten(printed) };
  return { agrees: false, ...texts, explanation, rule: sample?.rule, basis: sample?.basis };
}

/** Undefined if Unroll's own run came to an end, so that the other interpreter is worth starting. */
export function judgeUnfinished(own: OwnRun): Judgement | undefined {
  if (own.status !== 'limit') return undefined;
  const explanation = `There is nothing to compare with, since Unroll's own run does not finish. ${own.diagnostic?.message}`;
  return { agrees: false, expected: expectedOf(own), got: '', explanation };
}
