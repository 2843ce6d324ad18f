import { basename, join, resolve, sep } from 'node:path';
import { type Suite, SUITES } from '../../core/comparison';
import { Fault, quoted, visible } from '../../core/syntax';
import { realPath } from '../../host/files';
import { chosenSamples } from '../compare/built-in';
import { makeFolder } from '../compare/export';
import { agrees } from '../compare/report';
import { scratchRoot } from '../compare/scratch';
import { WRONG_CALL } from '../files';
import { checkResultFile, writeResult } from '../result-file';
import { paintFor, showProgress, write, writeError } from '../terminal';
import { ownOptions, type SubmissionOptions } from './commands-file';
import { GRADE_FORMATS, reportOn } from './report';
import { grade, type Graded, NOT_RUN } from './submission';

interface GradeOptions extends SubmissionOptions {
  readonly lang: string;
  readonly json?: boolean;
  readonly format: keyof typeof GRADE_FORMATS;
  readonly commands?: string;
  readonly reports?: string;
  readonly jobs?: number;
  /** What follows `--`. */
  readonly rest: readonly string[];
}

/** Every mistake in the call is told before the first submission is run. */
async function optionsForEach(
  folders: readonly string[],
  suite: Suite,
  given: GradeOptions,
): Promise<SubmissionOptions[]> {
  const common = { ...given, command: given.command ?? (given.rest.length > 0 ? given.rest : undefined) };
  const own = given.commands === undefined ? [] : await ownOptions(given.commands, folders);
  return folders.map((folder, at) => {
    const options = { ...common, ...own.at(at) };
    const hint = 'Give one with --command "TEXT", or in the file of --commands.';
    if (!options.command) throw new Fault('bad-call', `There is no command for ${quoted(folder)}.`, hint);
    if (
      given.reports !== undefined &&
      (realPath(resolve(given.reports)) + sep).startsWith(realPath(resolve(folder)) + sep)
    )
      throw new Fault(
        'bad-call',
        `The reports would go into the submission ${quoted(folder)}.`,
        'Choose another folder.',
      );
    chosenSamples(suite, options);
    return options;
  });
}

/** A file for each submission's report. Their folder is made, and each may be written. */
async function reportFiles(folder: string, submissions: readonly string[]): Promise<string[]> {
  const taken = new Set<string>();
  const paths = submissions.map((submission) => {
    const stem = basename(resolve(submission));
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    return join(folder, `${name}.txt`);
  });
  await makeFolder(folder);
  for (const path of paths) await checkResultFile(path);
  return paths;
}

export async function gradeCommand(folders: readonly string[], given: GradeOptions): Promise<number> {
  const [suite] = SUITES.filter(({ id }) => id === given.lang);
  const options = await optionsForEach(folders, suite, given);
  // Without it, no submission could be run.
  scratchRoot();
  const reports = given.reports === undefined ? [] : await reportFiles(given.reports, folders);

  const all: Graded[] = [];
  let [done, programs] = [0, 0];
  const tell = (): void => showProgress(`${done} of ${folders.length} graded; ${programs} programs compared`);
  const queue = folders.entries();
  async function work(): Promise<void> {
    for (const [at, folder] of queue) {
      tell();
      all[at] = await grade(folder, suite, options[at], () => {
        programs++;
        tell();
      });
      writeError(`Graded ${++done} of ${folders.length}: ${visible(folder)}\n`);
    }
  }
  await Promise.all(Array.from({ length: Math.max(1, Math.min(given.jobs ?? 1, folders.length)) }, work));

  write(GRADE_FORMATS[given.json ? 'json' : given.format](all, paintFor(process.stdout)));
  for (const [at, path] of reports.entries()) await writeResult(path, `${visible(folders[at])}\n${reportOn(all[at])}`);
  const results = all.flatMap((graded) => graded.results);
  return results.some(({ cause }) => cause === NOT_RUN) ? WRONG_CALL : results.every(agrees) ? 0 : 1;
}
