import { type Grain, RowBuilder } from '../core/run/rows';
import { EXIT_STATUS, startRun } from '../core/run/start';
import type { Outcome } from '../core/machine/machine';
import type { Program } from '../core/machine/program';
import { isStuck } from '../core/machine/rewrite';
import { Fault } from '../core/syntax/fault';
import { quoted } from '../core/syntax/text';
import { type Proof, Prover } from '../core/timeline/prover';
import type { Task } from '../core/timeline/task';
import { Driver } from './driver';
import { concerning, openProgram, report, shownName } from './files';
import { type RunOptions, settingsOf } from './options';
import { write } from './terminal';
import { latexFormat } from '../core/handouts/latex';
import { markdownFormat } from '../core/handouts/markdown';
import { jsonFormat, textFormat } from '../core/handouts/plain';
import { Recorder } from '../core/handouts/records';

export const FORMATS = { text: textFormat, json: jsonFormat, markdown: markdownFormat, latex: latexFormat };

export interface TraceOptions extends RunOptions {
  readonly format: keyof typeof FORMATS;
  readonly from?: number;
  readonly to?: number;
  readonly by: Grain;
  readonly hide?: readonly string[];
  readonly table?: readonly string[];
  readonly blank?: readonly string[];
  readonly fragment?: boolean;
}

function checkRules(names: readonly string[], { language }: Program): void {
  const rules = language.rules.map(({ name }) => name);
  const unknown = names.find((name) => !rules.includes(name));
  if (unknown !== undefined)
    throw new Fault(
      'unknown-name',
      `${language.name} has no rule ${quoted(unknown)}.`,
      `Its rules are ${rules.join(', ')}.`,
    );
}

async function trace(program: Program, file: string, options: TraceOptions): Promise<number> {
  const { from = 1, to = Infinity, maxSteps = Infinity, hide = [], table = [], blank = [] } = options;
  checkRules(hide, program);
  const prints = program.instructions.some(({ node }) => node.kind === 'write');
  const format = FORMATS[options.json ? 'json' : options.format]({
    columns: table,
    prints,
    fragment: options.fragment ?? false,
  });
  const recorder = new Recorder(program, format.room, blank, table);
  const rows = new RowBuilder(program, options.by, hide);
  const settings = settingsOf(options);
  const timeline = startRun(program, settings, () => undefined, { recording: false });
  const { present } = timeline;
  // Whoever names a last step wants to see it, endless loop or not.
  const prover = options.to === undefined ? new Prover(timeline) : undefined;
  const limit = Math.min(to, maxSteps);

  let begun = false;
  const begin = (): void => {
    if (!begun) write(format.begin(present.step, recorder.remaining(present)));
    begun = true;
  };

  function* run(): Task<Outcome | Proof> {
    const start = Math.min(from - 1, limit);
    const skipped = present.step < start ? yield* prover?.run(start) ?? timeline.run(present, start) : 'budget';
    if (skipped !== 'budget') return skipped;
    begin();
    while (present.step < limit) {
      const proof = prover && (yield* prover.proofAtPresent());
      if (proof) return proof;
      const rewrite = timeline.rewrite(present);
      if (!rewrite || isStuck(rewrite)) return rewrite?.cause ?? 'end';
      recorder.notice(rewrite, present);
      const row = rows.add(rewrite, present);
      if (row) write(format.row(recorder.record(row, present)));
      yield present.step;
    }
    return present.pc === program.end || present.step === to ? 'end' : 'budget';
  }

  const driving = { name: shownName(file), timeout: options.timeout, readsStandardInput: settings.input === undefined };
  const { status, diagnostic } = await new Driver(timeline, driving).drive(run);
  begin();
  write(format.end());
  if (diagnostic) report([diagnostic], file, program.source);
  return EXIT_STATUS[status];
}

export async function traceCommand(file: string, options: TraceOptions): Promise<number> {
  if ((options.from ?? 0) > (options.to ?? Infinity))
    throw new Fault('bad-call', '--from is past --to.', 'Both steps are included.');
  const program = await openProgram(file, options);
  return program ? concerning(file, () => trace(program, file, options)) : EXIT_STATUS.rejected;
}
