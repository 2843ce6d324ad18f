import { parsingOf, parseMistake, scanningOf } from '../core/grammar';
import {
  derivationTree,
  jsonLine,
  outlinesOf,
  programTree,
  remainingTree,
  TREE_FORMATS,
  type TreeFormat,
  type TreeSubject,
  wholeOutlines,
} from '../core/handouts';
import { EXIT_STATUS, TracedRun } from '../core/run';
import { counted, Fault, grouped } from '../core/syntax';
import { drive } from './driver';
import { checkFile, concerning, openProgram, report, shownName } from './files';
import { optionOfARun, type RunOptions, settingsOf } from './options';
import { paintFor, write, writeEach } from './terminal';
import { diagnosticsFor } from './trace-syntax';

interface Options extends RunOptions {
  readonly format: TreeFormat;
  readonly step?: number;
  readonly derivation?: boolean;
  readonly title?: string;
  readonly fragment?: boolean;
}

function draw(subject: TreeSubject, { format, title, fragment = false }: Options): void {
  write(TREE_FORMATS[format](subject, { title, fragment, paint: paintFor(process.stdout) }));
}

const pastTheEnd = (what: string, step: number, last: number): Fault =>
  new Fault(
    'bad-call',
    `There is no step ${grouped(step)}, since the ${what} ends after ${counted(last, 'step')}.`,
    `--step takes 0 to ${last} here.`,
  );

async function drawProgram(file: string, options: Options): Promise<number> {
  const checked = await checkFile(file, options);
  report(checked.diagnostics, file, checked.source);
  if (checked.rejected) return EXIT_STATUS.rejected;
  if (options.json) write(jsonLine(outlinesOf(checked)));
  else if (options.format !== 'text' || options.title) draw(programTree(checked), options);
  else await writeEach(wholeOutlines(checked));
  return 0;
}

async function drawRemaining(file: string, step: number, options: Options): Promise<number> {
  const program = await openProgram(file, options);
  if (!program) return EXIT_STATUS.rejected;
  const steps = { from: step + 1, to: step, maxSteps: options.maxSteps };
  const run = new TracedRun(program, settingsOf(options), steps, { begin() {}, rewritten() {} });
  const { status, diagnostic } = await drive(run, shownName(file), options.timeout);
  const { present } = run.timeline;
  if (diagnostic) report([diagnostic], file, program.source);
  else if (present.step < step) throw pastTheEnd('run', step, present.step);
  else draw(remainingTree(program, present), options);
  return EXIT_STATUS[status];
}

/** As in a trace of the parse, a program is drawn up to its mistake, and later phases do not count. */
async function drawDerivation(file: string, options: Options): Promise<number> {
  const checked = await checkFile(file, options);
  const parsing = parsingOf(scanningOf(checked));
  const { step = parsing.length } = options;
  const mistake = step < parsing.length ? undefined : parseMistake(parsing);
  if (step > parsing.length && !mistake) throw pastTheEnd('parse', step, parsing.length);
  draw(derivationTree(parsing, Math.min(step, parsing.length)), options);
  if (!mistake) return 0;
  report(diagnosticsFor(mistake, checked), file, checked.source);
  return EXIT_STATUS.rejected;
}

export function treeCommand(file: string, options: Options): Promise<number> {
  const { step, derivation } = options;
  const runs = step !== undefined && !derivation;
  const idle = runs ? undefined : optionOfARun(options);
  if (idle) {
    const hint = 'Only --step without --derivation runs the program.';
    throw new Fault('bad-call', `${idle} is for a run, and this tree needs none.`, hint);
  }
  return concerning(file, () => {
    if (runs) return drawRemaining(file, step, options);
    return derivation ? drawDerivation(file, options) : drawProgram(file, options);
  });
}
