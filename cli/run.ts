import { jsonLine } from '../core/handouts';
import { type Checked, programOf } from '../core/languages';
import { EXIT_STATUS, ForwardRun, type RunSettings, type Status } from '../core/run';
import { type DiagnosticRecord, holdOneProgramAtATime, recordOf, visible } from '../core/syntax';
import { drive } from './driver';
import { checkFile, concerning, FileFault, orFault, report, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { endLine, flush, write } from './terminal';

/** What `run --json` prints for one file. */
interface RunRecord {
  readonly file: string;
  readonly language: string | null;
  readonly status: Status;
  readonly output: string;
  readonly memory: Readonly<Record<string, string>>;
  readonly steps: number;
  readonly diagnostics: readonly DiagnosticRecord[];
}

const rejectedRecord = (
  file: string,
  language: string | null,
  diagnostics: readonly DiagnosticRecord[],
): RunRecord => ({
  file,
  language,
  status: 'rejected',
  output: '',
  memory: {},
  steps: 0,
  diagnostics,
});

async function runForJson(file: string, checked: Checked, settings: RunSettings, options: RunOptions): Promise<Status> {
  const records = checked.diagnostics.map((diagnostic) => recordOf(diagnostic, checked.source));
  let record = rejectedRecord(file, checked.language.id, records);
  const program = programOf(checked);
  if (program) {
    const run = new ForwardRun(program, settings, { maxSteps: options.maxSteps });
    const { status, diagnostic, memory } = run.withMemory(await drive(run, shownName(file), options.timeout));
    const diagnostics = diagnostic ? [...records, recordOf(diagnostic, checked.source)] : records;
    record = { ...record, status, output: run.output, memory, steps: run.timeline.present.step, diagnostics };
  }
  write(jsonLine(record));
  return record.status;
}

async function runForPeople(
  file: string,
  checked: Checked,
  settings: RunSettings,
  options: RunOptions,
): Promise<Status> {
  report(checked.diagnostics, file, checked.source);
  const program = programOf(checked);
  if (!program) return 'rejected';
  const run = new ForwardRun(program, settings, { maxSteps: options.maxSteps, print: write });
  const { status, diagnostic, closing } = run.withClosing(await drive(run, shownName(file), options.timeout));
  write(closing);
  if (diagnostic) report([diagnostic], file, checked.source);
  return status;
}

export async function runCommand(files: readonly string[], options: RunOptions): Promise<number> {
  holdOneProgramAtATime();
  const settings = settingsOf(options);
  let highest = 0;
  for (const file of files) {
    if (files.length > 1 && !options.json) {
      endLine();
      write(`==> ${visible(shownName(file))} <==\n`);
    }
    let language: string | null = null;
    const work = async (): Promise<Status> => {
      const checked = await checkFile(file, options);
      language = checked.language.id;
      return (options.json ? runForJson : runForPeople)(file, checked, settings, options);
    };
    const result = await orFault(concerning(file, work));
    if (result instanceof FileFault && options.json) write(jsonLine(rejectedRecord(file, language, [result.record])));
    else if (result instanceof FileFault) result.report();
    highest = Math.max(highest, result instanceof FileFault ? result.exitStatus : EXIT_STATUS[result]);
    await flush();
  }
  return highest;
}
