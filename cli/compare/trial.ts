// One program, run by Unroll and by the other interpreter.
import { existsSync, mkdtempSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expectedOf, judge, type Judgement, type OwnRun } from '../../core/comparison/judge';
import { type Checked, programOf } from '../../core/languages/loading';
import type { Sample } from '../../core/machine/language';
import { ForwardRun } from '../../core/run/forward-run';
import type { RunSettings } from '../../core/run/start';
import { decodeText } from '../../core/syntax/decoding';
import { isError } from '../../core/syntax/diagnostic';
import { shorten } from '../../core/syntax/text';
import { readBytes } from '../../host/files';
import { drive } from '../driver';
import { FLOODED, MOST_OUTPUT, runProcess } from './process';

export interface Case {
  /** As it is named in the report. */
  readonly file: string;
  /** Lacking where the program is no file of the user's. */
  readonly path?: string;
  readonly checked: Checked;
  readonly sample?: Sample;
}

export interface Setting {
  readonly command: readonly string[];
  readonly settings: RunSettings;
  readonly timeout: number;
  readonly maxSteps?: number;
  /** A folder for temporary files, which the caller removes. */
  readonly scratch: string;
}

export const mentions = (command: readonly string[], placeholder: '{in}' | '{out}'): boolean =>
  command.some((word) => word.includes(placeholder));

async function referenceFor(
  { file, checked, sample }: Case,
  settings: RunSettings,
  { timeout, maxSteps }: Setting,
): Promise<OwnRun> {
  const program = programOf(checked);
  if (!program)
    return { checked, settings, sample, status: 'rejected', diagnostic: checked.diagnostics.find(isError), output: '' };
  const run = new ForwardRun(program, settings, { maxSteps });
  const verdict = await drive(run, file, timeout);
  return { checked, settings, sample, ...verdict, timeline: run.timeline, output: run.output };
}

export async function tryCase(subject: Case, setting: Setting): Promise<Judgement> {
  const { command, timeout, scratch } = setting;
  const { checked, sample } = subject;
  const input = sample?.input ?? setting.settings.input ?? '';
  const reference = await referenceFor(subject, { ...setting.settings, input }, setting);
  const differing = (explanation: string, got = ''): Judgement => ({
    agrees: false,
    expected: expectedOf(reference),
    got: shorten(got),
    explanation,
  });
  if (reference.status === 'limit')
    return differing(
      `There is nothing to compare with, since Unroll's own run does not finish. ${reference.diagnostic?.message}`,
    );

  const folder = mkdtempSync(join(scratch, 'case-'));
  const paths = {
    '{in}': subject.path ? resolve(subject.path) : join(folder, `program${checked.language.extension}`),
    '{out}': join(folder, 'output.txt'),
  };
  if (!subject.path) writeFileSync(paths['{in}'], checked.source.text);
  const words = command.map((word) =>
    word.replace(/\{in\}|\{out\}/g, (placeholder) => paths[placeholder as keyof typeof paths]),
  );
  const written = (): number => statSync(paths['{out}'], { throwIfNoEntry: false })?.size ?? 0;
  const stdin = mentions(command, '{in}') ? input : checked.source.text;
  const { stdout, stderr, exitStatus, mishap, started } = await runProcess(
    words,
    stdin,
    timeout,
    () => written() > MOST_OUTPUT,
  );

  if (mishap !== undefined || written() > MOST_OUTPUT) {
    const judgement = differing(mishap ?? FLOODED, stdout);
    // A built-in loop that never ends is the usual sign of a condition that is not evaluated anew.
    return started ? { ...judgement, rule: sample?.rule, basis: sample?.basis } : judgement;
  }
  if (!mentions(command, '{out}')) return judge(reference, { text: stdout, remarks: stderr, exitStatus });
  const wrote = existsSync(paths['{out}']) && statSync(paths['{out}']).isFile();
  const judgement = judge(reference, {
    text: wrote ? decodeText(readBytes(paths['{out}'], MOST_OUTPUT)) : '',
    remarks: `${stderr}\n${stdout}`,
    exitStatus,
  });
  return wrote || judgement.agrees
    ? judgement
    : { ...judgement, explanation: `It wrote no file at {out}. ${judgement.explanation}` };
}
