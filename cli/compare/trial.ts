// One program, run by Unroll and by the other interpreter.
import { existsSync, mkdtempSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { judge, type Judgement, judgeMishap, judgeUnfinished, type OwnRun } from '../../core/comparison';
import { type Checked, programOf } from '../../core/languages';
import type { Sample } from '../../core/machine';
import { ForwardRun, type RunSettings } from '../../core/run';
import { decodeText, isError } from '../../core/syntax';
import { readBytes } from '../../host/files';
import { drive } from '../driver';
import { MOST_OUTPUT, runProcess } from './process';

export interface Case {
  /** As it is named in the report. */
  readonly file: string;
  /** Lacking where the program is no file of the user's. */
  readonly path?: string;
  readonly checked: Checked;
  readonly sample?: Sample;
}

export interface TrialSetup {
  readonly command: readonly string[];
  readonly settings: RunSettings;
  readonly timeout: number;
  readonly maxSteps?: number;
  /** A folder for temporary files, which the caller removes. */
  readonly scratch: string;
}

export const mentions = (command: readonly string[], placeholder: '{in}' | '{out}'): boolean =>
  command.some((word) => word.includes(placeholder));

async function ownRunOf(
  { file, checked, sample }: Case,
  settings: RunSettings,
  { timeout, maxSteps }: TrialSetup,
): Promise<OwnRun> {
  const program = programOf(checked);
  if (!program)
    return { checked, settings, sample, status: 'rejected', diagnostic: checked.diagnostics.find(isError), output: '' };
  const run = new ForwardRun(program, settings, { maxSteps });
  const verdict = await drive(run, file, timeout);
  return { checked, settings, sample, ...verdict, timeline: run.timeline, output: run.output };
}

export async function tryCase(subject: Case, setup: TrialSetup): Promise<Judgement> {
  const { command, timeout, scratch } = setup;
  const { checked, sample } = subject;
  const input = sample?.input ?? setup.settings.input ?? '';
  const own = await ownRunOf(subject, { ...setup.settings, input }, setup);
  const unfinished = judgeUnfinished(own);
  if (unfinished) return unfinished;

  const folder = mkdtempSync(join(scratch, 'case-'));
  const paths = {
    '{in}': subject.path ? resolve(subject.path) : join(folder, `program${checked.language.extension}`),
    '{out}': join(folder, 'output.txt'),
  };
  if (!subject.path) writeFileSync(paths['{in}'], checked.source.text);
  const words = command.map((word) =>
    word.replace(/\{in\}|\{out\}/g, (placeholder) => paths[placeholder as keyof typeof paths]),
  );
  const flooding = (): boolean => (statSync(paths['{out}'], { throwIfNoEntry: false })?.size ?? 0) > MOST_OUTPUT;
  const stdin = mentions(command, '{in}') ? input : checked.source.text;
  const { stdout, stderr, exitStatus, mishap } = await runProcess(words, stdin, timeout, flooding);

  if (mishap) return judgeMishap(own, mishap, stdout);
  if (!mentions(command, '{out}')) return judge(own, { text: stdout, remarks: stderr, exitStatus });
  const fileMissing = !existsSync(paths['{out}']) || !statSync(paths['{out}']).isFile();
  const text = fileMissing ? '' : decodeText(readBytes(paths['{out}'], MOST_OUTPUT));
  return judge(own, { text, remarks: `${stderr}\n${stdout}`, exitStatus, fileMissing });
}
