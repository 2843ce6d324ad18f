import { type TraceOptions, TraceWriter } from '../core/handouts';
import { EXIT_STATUS, TracedRun, type TracedSteps } from '../core/run';
import { Fault } from '../core/syntax';
import { drive } from './driver';
import { concerning, openProgram, report, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { paintFor, write } from './terminal';

export async function traceCommand(file: string, options: RunOptions & TraceOptions & TracedSteps): Promise<number> {
  if ((options.from ?? 0) > (options.to ?? Infinity))
    throw new Fault('bad-call', '--from is past --to.', 'Both steps are included.');
  const program = await openProgram(file, options);
  if (!program) return EXIT_STATUS.rejected;
  return concerning(file, async () => {
    const format = options.json ? 'json' : options.format;
    const writer = new TraceWriter(program, { ...options, format }, write, paintFor(process.stdout));
    const run = new TracedRun(program, settingsOf(options), options, writer);
    const { status, diagnostic } = await drive(run, shownName(file), options.timeout);
    writer.end(run.timeline.present);
    if (diagnostic) report([diagnostic], file, program.source);
    return EXIT_STATUS[status];
  });
}
