import { quote } from 'shlex';
import { Comparison, type Conditions, type Reference, type Suite, SUITES, withoutRun } from '../../core/comparison';
import { type Checked, namesLanguageFile, programOf } from '../../core/languages';
import { ForwardRun } from '../../core/run';
import { counted, Fault, listed, withHint } from '../../core/syntax';
import { drive } from '../driver';
import { checkFile, FileFault, orFault, WRONG_CALL } from '../files';
import { type RunOptions, settingsOf } from '../options';
import { flush, paintFor, showProgress, write, writeError } from '../terminal';
import { chosenSamples, extensionOf, judgeBuiltIn, runnableSamples } from './built-in';
import { exportPrograms } from './export';
import { DEFAULT_TIMEOUT, interpreterOf, takesFile } from './interpreter';
import type { ComparingOptions } from './options';
import { agrees, COMPARE_FORMATS, type Result } from './report';

interface CompareOptions extends RunOptions, ComparingOptions {
  readonly format: keyof typeof COMPARE_FORMATS;
  readonly export?: string;
}

interface Progress {
  learnt(summary: string): void;
  add(result: Result): Promise<void>;
}

const UNREADABLE_FILE = 'unreadable-file';

const suiteNamed = ({ lang }: CompareOptions): Suite | undefined => SUITES.find(({ id }) => id === lang);

function requireSuite(options: CompareOptions): Suite {
  const suite = suiteNamed(options);
  if (suite) return suite;
  if (namesLanguageFile(options.lang ?? ''))
    throw new Fault(
      'bad-call',
      'A language file has no built-in programs to compare on.',
      'Name some files of your own.',
    );
  const hint = `Name some files, or choose the built-in ones with --lang ${listed(SUITES.map(({ id }) => id))}.`;
  throw new Fault('bad-call', 'There are no programs to compare on.', hint);
}

function withCommand(options: CompareOptions): CompareOptions {
  const { rest, command = rest } = options;
  if (command !== rest && rest.length > 0)
    throw new Fault('bad-call', 'There are two commands.', 'Give it with --command or after --, but not both.');
  if (command.length === 0) {
    const hint = 'Give its command, as in: --command "python3 limp.py {in} {out}"';
    throw new Fault('bad-call', 'There is no interpreter to compare with.', hint);
  }
  if (options.input !== undefined && !takesFile({ ...options, command })) {
    const message = 'Without {in}, standard input carries the program, so --input cannot.';
    throw new Fault('bad-call', message, 'Add {in} to the command.');
  }
  return { ...options, command, rest: [] };
}

async function referenceOf(
  file: string,
  checked: Checked,
  conditions: Conditions,
  options: CompareOptions,
): Promise<Reference> {
  const program = conditions.phase === 'run' ? programOf(checked) : undefined;
  if (!program) return withoutRun(checked, conditions);
  const run = new ForwardRun(program, conditions.settings, { maxSteps: options.maxSteps });
  const verdict = await drive(run, file, options.timeout ?? DEFAULT_TIMEOUT);
  return { ...conditions, checked, ...verdict, timeline: run.timeline, output: run.output };
}

async function judgeFiles(files: readonly string[], options: CompareOptions, progress: Progress): Promise<void> {
  const { phase, strict } = options;
  const settings = settingsOf(options);
  const conditions = { phase, strict, settings: { ...settings, input: settings.input ?? '' } };
  const suite = suiteNamed(options);
  const lang = suite?.language ?? options.lang;
  let extension = '';
  const comparison = new Comparison(await interpreterOf(options, () => extension), options, progress.learnt);
  for (const file of files) {
    const checked = await orFault(checkFile(file, { strict, lang }));
    if (checked instanceof FileFault) {
      const explanation = withHint(checked);
      await progress.add({ file, verdict: 'unreadable', cause: UNREADABLE_FILE, expected: '', got: '', explanation });
      continue;
    }
    extension = checked.language.extension;
    const own = await referenceOf(file, checked, conditions, options);
    const judgement = await comparison.judgeProgram(own, file === '-' ? undefined : file, suite);
    const stepping = [`unroll debug ${quote(file)} --lang ${checked.language.id} --phase ${phase}`];
    await progress.add({ ...judgement, file, stepping });
  }
}

export async function compareCommand(files: readonly string[], given: CompareOptions): Promise<number> {
  if (files.length > 0 && (given.export ?? given.only ?? given.skip))
    throw new Fault(
      'bad-call',
      '--export, --only and --skip are for the built-in programs.',
      'Name no files with them.',
    );
  if (given.export !== undefined) return exportPrograms(given.export, requireSuite(given), given);
  const options = withCommand(given);
  const suite = files.length > 0 ? undefined : requireSuite(options);
  const total = suite ? runnableSamples(suite, options).length : files.length;
  const leftOut = suite ? chosenSamples(suite, options).length - total : 0;
  if (leftOut > 0)
    writeError(
      `Left out ${counted(leftOut, 'built-in program')} that reads input: without {in}, standard input carries the program.\n`,
    );

  const report = COMPARE_FORMATS[options.json ? 'json' : options.format]({
    write,
    remark: writeError,
    paint: paintFor(process.stdout),
  });
  const results: Result[] = [];
  const progress: Progress = {
    learnt: report.learnt,
    async add(result) {
      results.push(result);
      report.add(result);
      await flush();
      showProgress(`${results.length} of ${total} compared`);
    },
  };
  showProgress('learning its layout');
  if (suite) await judgeBuiltIn(suite, options, await interpreterOf(options, () => extensionOf(suite)), progress);
  else await judgeFiles(files, options, progress);
  showProgress();
  report.end();
  return results.some(({ cause }) => cause === UNREADABLE_FILE) ? WRONG_CALL : results.every(agrees) ? 0 : 1;
}
