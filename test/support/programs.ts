import assert from 'node:assert/strict';
import { checkText, programOf } from '../../core/languages/loading';
import type { Language } from '../../core/machine/language';
import { ForwardRun } from '../../core/run/forward-run';
import type { RunSettings } from '../../core/run/start';
import { recordOf } from '../../core/syntax/report';
import { complete } from '../../core/timeline/task';
import { textbookLimp } from './textbook-limp';

export function load(language: string | Language, text: string) {
  const checked =
    language === textbookLimp.id
      ? { ...checkText(text, { language: 'limp' }), language: textbookLimp, analysis: textbookLimp.analyse(text) }
      : checkText(text, { language });
  const program = programOf(checked);
  assert.ok(program, `${checked.diagnostics[0]?.message} in\n${text}`);
  return program;
}

/** What `unroll run --json` would say, without a process. */
export function run(
  language: string | Language,
  text: string,
  settings: Partial<RunSettings> & { maxSteps?: number } = {},
) {
  const checked = checkText(text, { language });
  const diagnostics = checked.diagnostics.map((diagnostic) => recordOf(diagnostic, checked.source));
  const program = programOf(checked);
  if (!program) return { status: 'rejected', output: '', memory: {} as Record<string, string>, steps: 0, diagnostics };
  const { input = '', maxSteps = 50_000_000 } = settings;
  const forward = new ForwardRun(program, { seed: 1, ...settings, input }, { maxSteps });
  const verdict = complete(forward.proceed());
  assert.ok(verdict !== 'input');
  const { status, diagnostic, memory } = forward.withMemory(verdict);
  if (diagnostic) diagnostics.push(recordOf(diagnostic, checked.source));
  return { status, output: forward.output, memory, steps: forward.timeline.present.step, diagnostics };
}

/** A Shank program of one function. Declarations stay flat, and statements are indented. */
export const shankStart = (...lines: string[]) =>
  ['define start()', ...lines.map((line) => (/^(variables|constants)/.test(line) ? line : `    ${line}`))].join('\n');

/** The same in the older dialect. The function's own `begin` and `end` are added. */
export function olderStart(...lines: string[]) {
  const declares = (line: string) => /^(variables|constants)/.test(line);
  return ['define start()', ...lines.filter(declares), 'begin', ...lines.filter((line) => !declares(line)), 'end'].join(
    '\n',
  );
}
