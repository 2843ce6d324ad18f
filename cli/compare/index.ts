import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkText, LANGUAGES, namesLanguageFile } from '../../core/languages';
import { counted, Fault, listed, withHint } from '../../core/syntax';
import { checkFile, concerning, FileFault, orFault, WRONG_CALL } from '../files';
import { type RunOptions, settingsOf } from '../options';
import { flush, showProgress, write, writeError } from '../terminal';
import { killAll } from './process';
import { jsonResult, textResult, type TrialResult, writeSummary } from './report';
import { type Case, mentions, type TrialSetup, tryCase } from './trial';

const DEFAULT_TIMEOUT = 10;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const SUITES = LANGUAGES.flatMap(({ samples = {} }) => Object.keys(samples));

interface PendingCase {
  readonly file: string;
  open(): Case | Promise<Case>;
}

function pendingCases(files: readonly string[], options: RunOptions): PendingCase[] {
  const { lang: suite = '', strict, rest } = options;
  const language = LANGUAGES.find(({ samples = {} }) => suite in samples);
  if (files.length > 0) {
    return files.map((file) => ({
      file,
      open: async () => ({
        file,
        path: file === '-' ? undefined : file,
        checked: await checkFile(file, { strict, lang: language?.id ?? options.lang }),
      }),
    }));
  }
  if (namesLanguageFile(suite))
    throw new Fault(
      'bad-call',
      'A language file has no built-in programs to compare on.',
      'Name some files of your own.',
    );
  if (!language?.samples)
    throw new Fault(
      'bad-call',
      'There are no programs to compare on.',
      `Name some files, or choose the built-in ones with --lang ${listed(SUITES)}.`,
    );
  const samples = language.samples[suite].filter(({ input }) => input === undefined || mentions(rest, '{in}'));
  const skipped = language.samples[suite].length - samples.length;
  if (skipped > 0)
    writeError(
      `Left out ${counted(skipped, 'built-in program')} that reads input: without {in}, standard input carries the program.\n`,
    );
  return samples.map((sample) => {
    const file = `${suite}/${sample.name}`;
    return { file, open: () => ({ file, sample, checked: checkText(sample.text, { language: language.id, strict }) }) };
  });
}

/** Gives a folder for temporary files. However this process ends, the commands end too, and the folder goes. */
function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'unroll-compare-'));
  process.on('exit', () => {
    killAll();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  for (const signal of SIGNALS) process.on(signal, () => process.exit(128 + constants.signals[signal]));
  return folder;
}

export async function compareCommand(files: readonly string[], options: RunOptions): Promise<number> {
  const { rest: command, timeout = DEFAULT_TIMEOUT, maxSteps, json } = options;
  if (command.length === 0)
    throw new Fault(
      'bad-call',
      'There is no interpreter to compare with.',
      'Give its command after --, as in: -- python3 limp.py {in} {out}',
    );
  if (options.input !== undefined && !mentions(command, '{in}'))
    throw new Fault(
      'bad-call',
      'Without {in}, standard input carries the program, so --input cannot.',
      'Add {in} to the command.',
    );
  const cases = pendingCases(files, options);
  const setup: TrialSetup = {
    command,
    timeout,
    maxSteps,
    settings: settingsOf({ ...options, rest: [] }),
    scratch: scratchFolder(),
  };

  const results: TrialResult[] = [];
  let shown = 0;
  let done = 0;
  let unreadable = false;
  const queue = cases.entries();
  async function work(): Promise<void> {
    for (const [at, { file, open }] of queue) {
      const result = await orFault(
        concerning(file, async () => {
          const subject = await open();
          return { file, sample: subject.sample, ...(await tryCase(subject, setup)) };
        }),
      );
      unreadable ||= result instanceof FileFault;
      results[at] =
        result instanceof FileFault
          ? { file, agrees: false, expected: '', got: '', explanation: withHint(result) }
          : result;
      // Results come out in order, however the commands finish.
      for (; shown in results; shown++)
        write(json ? jsonResult(results[shown]) : textResult(results[shown], results[shown - 1]));
      await flush();
      showProgress(`${++done} of ${cases.length} compared`);
    }
  }
  await Promise.all(Array.from({ length: Math.max(2, availableParallelism()) }, work));
  showProgress();
  if (!json) writeSummary(results);
  return unreadable ? WRONG_CALL : results.every(({ agrees }) => agrees) ? 0 : 1;
}
