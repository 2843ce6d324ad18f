import assert from 'node:assert/strict';
import { type RunSettings, startRun, verdictOn } from '../../core/run/start';
import { checkText, programOf } from '../../core/languages/loading';
import { wholeMemory } from '../../core/machine/memory';
import { recordOf } from '../../core/syntax/report';
import { Prover } from '../../core/timeline/prover';
import { complete } from '../../core/timeline/task';
import { textbookLimp } from './textbook-limp';

export function load(language: string, text: string) {
  const checked =
    language === textbookLimp.id
      ? { ...checkText(text, { language: 'limp' }), language: textbookLimp, analysis: textbookLimp.analyse(text) }
      : checkText(text, { language });
  const program = programOf(checked);
  assert.ok(program, `${checked.diagnostics[0]?.message} in\n${text}`);
  return program;
}

/** What `unroll run --json` would say, without a process. */
export function run(language: string, text: string, settings: Partial<RunSettings> & { maxSteps?: number } = {}) {
  const checked = checkText(text, { language });
  const diagnostics = checked.diagnostics.map((diagnostic) => recordOf(diagnostic, checked.source));
  const program = programOf(checked);
  if (!program) return { status: 'rejected', output: '', memory: {} as Record<string, string>, steps: 0, diagnostics };
  let output = '';
  const timeline = startRun(program, { seed: 1, ...settings }, (printed) => (output += printed), { recording: false });
  timeline.io.input.closed = true;
  const outcome = complete(new Prover(timeline).run(settings.maxSteps ?? 50_000_000));
  assert.ok(outcome !== 'input');
  const { status, diagnostic } = verdictOn(outcome, timeline);
  if (diagnostic) diagnostics.push(recordOf(diagnostic, checked.source));
  return {
    status,
    output,
    memory: Object.fromEntries(wholeMemory(program, timeline.present)),
    steps: timeline.present.step,
    diagnostics,
  };
}

/** A Shank program of one function. Declarations stay flat, and statements are indented. */
export const shankStart = (...lines: string[]) =>
  ['define start()', ...lines.map((line) => (/^(variables|constants)/.test(line) ? line : `    ${line}`))].join('\n');
