import { EXIT_STATUS, limitVerdict, type RunSettings, startRun, type Status, type Verdict } from '../core/run/start';
import { type Checked, programOf } from '../core/languages/loading';
import { tooMuchText } from '../core/machine/faults';
import { closingText, wholeMemory } from '../core/machine/memory';
import type { Program } from '../core/machine/program';
import { attempt, Fault } from '../core/syntax/fault';
import { LIMITS } from '../core/syntax/limits';
import { type DiagnosticRecord, recordOf } from '../core/syntax/report';
import { headOf, visible } from '../core/syntax/text';
import { Prover } from '../core/timeline/prover';
import type { Timeline } from '../core/timeline/timeline';
import { Driver } from './driver';
import { checkFile, concerning, FileFault, orFault, report, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { endLine, flush, jsonLine, write } from './terminal';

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

export interface Finished extends Verdict {
  readonly timeline: Timeline;
  /** Empty if it was printed instead. */
  readonly output: string;
}

/** Runs a program to its verdict. Without `print`, its output is gathered. */
export async function runProgram(
  program: Program,
  name: string,
  settings: RunSettings,
  { maxSteps = Infinity, timeout }: Pick<RunOptions, 'maxSteps' | 'timeout'>,
  print?: (text: string) => void,
): Promise<Finished> {
  let output = '';
  const gather = (text: string): void => {
    if (output.length <= LIMITS.gatheredText) output += text;
  };
  const timeline = startRun(program, settings, print ?? gather, { recording: false });
  const prover = new Prover(timeline);
  const check = (): Fault | undefined => (output.length > LIMITS.gatheredText ? tooMuchText('The output') : undefined);
  const driver = new Driver(timeline, { name, timeout, check, readsStandardInput: settings.input === undefined });
  const verdict = await driver.drive(() => prover.run(maxSteps));
  return { ...verdict, timeline, output: check() ? headOf(output, LIMITS.gatheredText) : output };
}

/** Reads the final memory. If there is too much of it, that becomes the verdict. */
function withMemory<T>(run: Finished, read: () => T): [Verdict, T | undefined] {
  const memory = attempt(read);
  return memory instanceof Fault ? [limitVerdict(memory, run.timeline), undefined] : [run, memory];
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
    const run = await runProgram(program, shownName(file), settings, options);
    const { present } = run.timeline;
    const [{ status, diagnostic }, memory = []] = withMemory(run, () => wholeMemory(program, present));
    const diagnostics = diagnostic ? [...records, recordOf(diagnostic, checked.source)] : records;
    record = {
      ...record,
      status,
      output: run.output,
      memory: Object.fromEntries(memory),
      steps: present.step,
      diagnostics,
    };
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
  const run = await runProgram(program, shownName(file), settings, options, write);
  const [{ status, diagnostic }, closing] = withMemory(run, () =>
    run.status === 'finished' ? closingText(program, run.timeline.present) : '',
  );
  write(closing ?? '');
  if (diagnostic) report([diagnostic], file, checked.source);
  return status;
}

export async function runCommand(files: readonly string[], options: RunOptions): Promise<number> {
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
