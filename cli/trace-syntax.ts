// `trace` for the two phases that come before a run.
import { parsingOf, scanningOf } from '../core/grammar';
import { parseRows, type PhaseRows, phaseTrace, scanRows, type TraceOptions } from '../core/handouts';
import type { Checked } from '../core/languages';
import { EXIT_STATUS, type TracedSteps } from '../core/run';
import { counted, type Diagnostic, grouped } from '../core/syntax';
import { checkFile, concerning, type FileOptions, report } from './files';
import { flush, paintFor, write, writeError } from './terminal';

export type SyntaxPhase = 'scan' | 'parse';

type Options = FileOptions &
  TracedSteps &
  Pick<TraceOptions, 'format' | 'fragment' | 'title'> & { blank?: readonly string[] };

const ROWS_BETWEEN_FLUSHES = 500;

function rowsOf(checked: Checked, phase: SyntaxPhase, blank: readonly string[]): PhaseRows {
  const scanning = scanningOf(checked);
  return phase === 'scan' ? scanRows(scanning, blank) : parseRows(parsingOf(scanning), blank);
}

/** A rejected program has its usual errors, which can guess at a cause. A grammar also refuses what only draws a warning. */
export function diagnosticsFor(mistake: Diagnostic, { rejected, diagnostics }: Checked): readonly Diagnostic[] {
  if (rejected) return diagnostics;
  return [...diagnostics, { ...mistake, hint: `${mistake.hint} Unroll runs the program all the same.` }];
}

export const notePastEnd = (from: number, phase: string, steps: number): void =>
  writeError(`--from ${grouped(from)} is past the end: the ${phase} has ${counted(steps, 'step')}.\n`);

/** The exit status is that of the phase: a program may scan although it does not parse. */
export async function traceSyntax(file: string, phase: SyntaxPhase, options: Options): Promise<number> {
  const { format, from, to, title, blank = [], fragment = false } = options;
  const checked = await checkFile(file, options);
  const rows = await concerning(file, () => rowsOf(checked, phase, blank));
  let written = 0;
  for (const piece of phaseTrace(rows, { format, from, to, fragment, title, paint: paintFor(process.stdout) })) {
    write(piece);
    if (++written % ROWS_BETWEEN_FLUSHES === 0) await flush();
  }
  if (from !== undefined && from > rows.length) notePastEnd(from, phase, rows.length);
  if (!rows.mistake) return 0;
  report(phase === 'scan' ? [rows.mistake] : diagnosticsFor(rows.mistake, checked), file, checked.source);
  return EXIT_STATUS.rejected;
}
