import { BLANKABLE, PARSE_BLANKABLE, SCAN_BLANKABLE, type TraceOptions, TraceWriter } from '../core/handouts';
import { EXIT_STATUS, TracedRun, type TracedSteps } from '../core/run';
import { Fault, listed, quoted } from '../core/syntax';
import { drive } from './driver';
import { concerning, openProgram, report, shownName } from './files';
import { checkTitle, optionOfARun, type RunOptions, settingsOf } from './options';
import { paintFor, write } from './terminal';
import { notePastEnd, type SyntaxPhase, traceSyntax } from './trace-syntax';

type Phase = SyntaxPhase | 'run';

type Options = RunOptions &
  Omit<TraceOptions, 'by'> &
  Partial<Pick<TraceOptions, 'by'>> &
  TracedSteps & { readonly phase: Phase };

export const BLANKABLE_IN: Readonly<Record<Phase, readonly string[]>> = {
  scan: SCAN_BLANKABLE,
  parse: PARSE_BLANKABLE,
  run: BLANKABLE,
};

function checkOptions(options: Options): void {
  const { phase, from = 0, to = Infinity, blank = [] } = options;
  checkTitle(options);
  if (from > to) throw new Fault('bad-call', '--from is past --to.', 'Both steps are included.');
  const parts = BLANKABLE_IN[phase];
  const unknown = blank.find((part) => !parts.includes(part));
  if (unknown !== undefined) {
    const hint = `There --blank must be a list of ${listed(parts)}, with commas between.`;
    throw new Fault('bad-call', `The phase ${phase} has no ${quoted(unknown)} to leave blank.`, hint);
  }
  if (phase === 'run') return;
  const what = optionOfARun(options, ['by', 'hide', 'table', 'strict']);
  if (!what) return;
  const hint = 'Leave it out. --from and --to choose the steps that are shown.';
  throw new Fault('bad-call', `${what} is for the phase run, and means nothing in the phase ${phase}.`, hint);
}

export async function traceCommand(file: string, options: Options): Promise<number> {
  checkOptions(options);
  const { phase, by = 'rewrite' } = options;
  const format = options.json ? 'json' : options.format;
  if (phase !== 'run') return traceSyntax(file, phase, { ...options, format });
  const program = await openProgram(file, options);
  if (!program) return EXIT_STATUS.rejected;
  return concerning(file, async () => {
    const writer = new TraceWriter(program, { ...options, by, format }, write, paintFor(process.stdout));
    const run = new TracedRun(program, settingsOf(options), options, writer);
    const { status, diagnostic } = await drive(run, shownName(file), options.timeout);
    writer.end(run.timeline);
    const { step } = run.timeline.present;
    if (status === 'finished' && options.from && options.from > step) notePastEnd(options.from, phase, step);
    if (diagnostic) report([diagnostic], file, program.source);
    return EXIT_STATUS[status];
  });
}
