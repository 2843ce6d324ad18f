// What Unroll itself makes of a program, in the phase that is compared.
import { wholeOutlines } from '../handouts';
import { type Checked, checkText, programOf } from '../languages';
import { closingText } from '../machine/inspection/memory';
import { isStuck, type Rewrite } from '../machine/inspection/rewrite';
import type { Language } from '../machine/language';
import { ForwardRun, type RunSettings, type Status } from '../run';
import { type Diagnostic, isError, isSyntaxProblem } from '../syntax/diagnostic';
import { lexicalErrors } from '../syntax/scanner';
import { shorten } from '../syntax/text';
import { complete, type Timeline } from '../timeline';
import type { Phase } from './suites/sample';

export interface Conditions {
  readonly phase: Phase;
  readonly strict?: boolean;
  readonly settings: RunSettings & { readonly input: string };
}

/** It has a timeline only if the program was run. */
export interface Reference extends Conditions {
  readonly checked: Checked;
  readonly status: Status;
  readonly diagnostic?: Diagnostic;
  readonly timeline?: Timeline;
  readonly output: string;
}

/** Enough for every built-in program. */
const FEW_STEPS = 10_000;

/** The most of a text that a result holds. */
export const SHOWN = 2000;

function firstMistake({ analysis, diagnostics, language }: Checked, phase: Phase): Diagnostic | undefined {
  if (phase === 'scan') return lexicalErrors(analysis.tokens, language.lexicon).at(0);
  return diagnostics.find((each) => isError(each) && (phase === 'run' || isSyntaxProblem(each.code)));
}

/** For a program that is rejected, or whose phase ends before it runs. */
export function withoutRun(checked: Checked, { phase, strict, settings }: Conditions): Reference {
  const diagnostic = firstMistake(checked, phase);
  return { phase, strict, settings, checked, status: diagnostic ? 'rejected' : 'finished', diagnostic, output: '' };
}

export function referenceFor(
  text: string,
  language: string | Language,
  conditions: Conditions,
  maxSteps = FEW_STEPS,
): Reference {
  const { phase, strict, settings } = conditions;
  const checked = checkText(text, { language, strict });
  const program = phase === 'run' ? programOf(checked) : undefined;
  if (!program) return withoutRun(checked, conditions);
  const run = new ForwardRun(program, settings, { maxSteps });
  const verdict = complete(run.proceed());
  if (verdict === 'input') throw new Error('a run with all its input asked for more');
  return { phase, strict, settings, checked, ...verdict, timeline: run.timeline, output: run.output };
}

/** For a text that is made from the reference's own, and takes about as many steps at most. */
export const variantOf = (own: Reference, text: string): Reference =>
  referenceFor(text, own.checked.language, own, 2 * (own.timeline?.present.step ?? 0) + FEW_STEPS);

export const endsAlike = (a: Reference, b: Reference): boolean =>
  a.status === b.status && a.diagnostic?.code === b.diagnostic?.code;

/** What Unroll only warns of, or finds in a later phase, another interpreter may refuse. */
export const mayBeRefused = ({ checked, phase }: Reference): boolean =>
  checked.diagnostics.some(({ code }) => phase !== 'scan' || code === 'long-token');

export function firstRewrites({ timeline, settings }: Reference): Rewrite[] {
  if (!timeline) return [];
  const fresh = new ForwardRun(timeline.program, settings).timeline;
  const rewrites: Rewrite[] = [];
  while (rewrites.length < FEW_STEPS) {
    const rewrite = fresh.rewrite(fresh.present);
    if (!rewrite || isStuck(rewrite)) break;
    rewrites.push(rewrite);
  }
  return rewrites;
}

export function outlineText({ checked }: Reference): string {
  let text = '';
  for (const line of wholeOutlines(checked)) if ((text += line).length > SHOWN) break;
  return text;
}

function resultText(own: Reference): string {
  const { phase, checked, timeline, output } = own;
  if (timeline) return output + closingText(timeline.program, timeline.present);
  if (phase === 'parse') return outlineText(own);
  return checked.analysis.tokens
    .slice(0, SHOWN)
    .map(({ category, text }) => `${category} ${text}\n`)
    .join('');
}

export function expectedOf(own: Reference): string {
  if (own.status === 'finished') return shorten(resultText(own).trimEnd(), SHOWN);
  return `${own.status === 'limit' ? 'no result' : 'an error'}: ${own.diagnostic?.message}`;
}
