// Holding what another interpreter did against Unroll's own run.
import { type Checked, checkText, programOf } from '../languages/loading';
import { rulesOf } from '../machine/instruction';
import type { Language, Sample } from '../machine/language';
import { closingText, wholeMemory } from '../machine/memory';
import { isStuck } from '../machine/rewrite';
import { ForwardRun } from '../run/forward-run';
import type { RunSettings } from '../run/start';
import type { Status } from '../run/verdict';
import { type Diagnostic, isError } from '../syntax/diagnostic';
import { Source } from '../syntax/source';
import { grouped, shorten } from '../syntax/text';
import type { Timeline } from '../timeline/timeline';
import { accusation, blame, likeness, lineOf, type Subject } from './blame';
import { firstMismatch, lastNumberIn, memoryIn, sameInteger, sameReal } from './reading';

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
export interface Conduct {
  /** Its results: its standard output, or the file that it wrote. */
  readonly text: string;
  /** All else that it printed. */
  readonly remarks: string;
  readonly exitStatus: number;
}

export interface Judgement {
  readonly agrees: boolean;
  readonly expected: string;
  readonly got: string;
  readonly explanation: string;
  readonly rule?: string;
  readonly basis?: Sample['basis'];
}

interface Difference {
  readonly text: string;
  /** Lacking if nothing could be read as a result. */
  readonly subject?: Subject;
}

const SHOWN = 2000;

const quote = (text: string): string => JSON.stringify(shorten(text.trim(), 160));

export function expectedOf({ status, diagnostic, timeline, output }: OwnRun): string {
  if (status === 'finished' && timeline)
    return shorten((output + closingText(timeline.program, timeline.present)).trimEnd(), SHOWN);
  return `${status === 'limit' ? 'no result' : 'an error'}: ${diagnostic?.message}`;
}

function unreadable(lookedFor: string, { text }: Conduct): Difference {
  return {
    text: `Nothing in its output could be read as a result. Unroll looked for ${lookedFor}, and it printed ${text.trim() === '' ? 'nothing' : quote(text.slice(-160))}.`,
  };
}

function memoryDifference({ program, present }: Timeline, conduct: Conduct): Difference | undefined {
  const expected = new Map(wholeMemory(program, present));
  const got = memoryIn(conduct.text);
  const names = [...new Set([...expected.keys(), ...program.entry.variables.map(({ name }) => name)])];
  if (expected.size > 0 && !names.some((name) => got.has(name))) {
    const [[name, value]] = expected;
    return unreadable(`name = value or name: value, such as ${name} = ${shorten(value, 40)}`, conduct);
  }
  for (const name of names) {
    const [wanted, found] = [expected.get(name), got.get(name)];
    if (wanted === found || (wanted && found && (wanted.includes('.') ? sameReal : sameInteger)(wanted, found)))
      continue;
    return {
      text: `${name} is ${shorten(found ?? 'missing')}, expected ${shorten(wanted ?? 'no value')}.`,
      subject: { variable: name },
    };
  }
  return undefined;
}

function outputDifference(output: string, conduct: Conduct): Difference | undefined {
  const mismatch = firstMismatch(output, conduct.text);
  if (!mismatch) return undefined;
  if (conduct.text.trim() === '')
    return unreadable(`the program's output, which starts with ${quote(output)}`, conduct);
  const lineAt = (text: string, offset: number): [number, string] => {
    const source = new Source(text);
    const { line, column } = source.position(offset);
    return [
      line,
      offset >= text.length ? 'nothing more' : quote(source.lineText(line).slice(Math.max(0, column - 60))),
    ];
  };
  const [[line, wanted], [, found]] = [lineAt(output, mismatch.expected), lineAt(conduct.text, mismatch.got)];
  // An output that only goes on for longer may have gone wrong in its last line.
  const printed = Math.min(mismatch.expected, output.trimEnd().length - 1);
  return { text: `Output line ${line} is ${found}, expected ${wanted}.`, subject: { printed } };
}

function differenceOf(timeline: Timeline, output: string, conduct: Conduct): Difference | undefined {
  const { listsMemory } = timeline.program.language;
  if (timeline.program.result) {
    const found = lastNumberIn(conduct.text);
    if (found === undefined) return unreadable(`a number, ${shorten(output.trim(), 40)}, as the last one`, conduct);
    return sameInteger(output.trim(), found)
      ? undefined
      : { text: `The value is ${shorten(found)}, expected ${shorten(output.trim())}.`, subject: { printed: 0 } };
  }
  // A program that prints nothing may be followed by its memory, or by nothing.
  const listed =
    listsMemory === 'always' || (listsMemory === 'if-silent' && output === '' && conduct.text.trim() !== '');
  return listed ? memoryDifference(timeline, conduct) : outputDifference(output, conduct);
}

/** The built-in program that makes the same point as a suspect, which tells how firmly that point is founded. */
function sampleLike(wanted: string, rule: string, language: Language): Sample | undefined {
  const candidates = language.samples[language.id].filter((sample) => sample.rule === rule);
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

function explained({ text, subject }: Difference, { timeline, settings, sample }: OwnRun): Finding {
  if (!subject || !timeline) return { explanation: text };
  const { program } = timeline;
  const { suspect, producer } = blame(new ForwardRun(program, settings).timeline, subject, sample?.rule);
  const parts = [text, suspect && accusation(suspect, program)];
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

export function judge(reference: OwnRun, conduct: Conduct): Judgement {
  const { status, timeline, output, checked, sample } = reference;
  const texts = { expected: expectedOf(reference), got: shorten(conduct.text.trimEnd().slice(-SHOWN), SHOWN) };
  const agreement = { agrees: true, ...texts, explanation: '' };
  const complained = conduct.exitStatus !== 0 || /error/i.test(conduct.text) || /error/i.test(conduct.remarks);
  if (status !== 'finished' || !timeline)
    return complained ? agreement : { agrees: false, ...texts, ...missedError(reference) };

  let difference = differenceOf(timeline, output, conduct);
  // With no result to show, an error is the only way to go wrong.
  if (!difference && conduct.exitStatus !== 0 && texts.expected === '') difference = { text: '' };
  if (!difference || (complained && checked.diagnostics.some((diagnostic) => !isError(diagnostic)))) return agreement;
  if (!complained || (difference.subject && conduct.exitStatus === 0 && !/error/i.test(conduct.text)))
    return { agrees: false, ...texts, ...explained(difference, reference) };

  const said =
    [conduct.remarks, conduct.text].flatMap((text) => text.split('\n')).find((line) => /error/i.test(line)) ??
    conduct.remarks;
  const how = `It ${conduct.exitStatus === 0 ? 'reported an error' : `exited with status ${conduct.exitStatus}`}${said.trim() && ` (${quote(said)})`}, but Unroll runs the program to its end.`;
  const finding = explained(difference, reference);
  return {
    agrees: false,
    ...texts,
    rule: sample?.rule,
    basis: sample?.basis,
    ...finding,
    explanation: `${how} ${finding.explanation}`.trim(),
  };
}
