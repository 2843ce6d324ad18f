// What a reload prints: a line that says what happened, and the output that differs.
import { diffLines } from 'diff';
import { closingText } from '../../machine/inspection/memory';
import type { Program } from '../../machine/program';
import { OUTPUT_TAIL, type State } from '../../machine/state/state';
import { presentSpan } from '../../run';
import { attempt, Fault } from '../../syntax/fault';
import { counted, grouped } from '../../syntax/text';
import { endlessLoop, isProof, type Timeline } from '../../timeline';
import type { Landing, Origin } from './same-point';

/** Past so many changed lines, all of the output counts as new. */
const MOST_EDITS = 1000;

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

const ordinal = (count: number): string => grouped(count) + (SUFFIXES[ORDINALS.select(count)] ?? 'th');

/** `landing` is lacking if the reload was paused on its way. */
function whatHappened(landing: Landing | undefined, timeline: Timeline): string {
  const { program, present } = timeline;
  const line = `line ${program.source.position(presentSpan(timeline).start).line}`;
  const step = `step ${grouped(present.step)}`;
  if (!landing) return `Reloaded, and paused on the way, at ${step}.`;
  if (landing.kind === 'arrival')
    return `Reloaded, and back at ${line}${landing.count > 1 ? ` for the ${ordinal(landing.count)} time` : ''} (${step}).`;
  if (landing.kind === 'difference')
    return `Reloaded. The run no longer comes to where it was, so it stands where it first differs, at ${line} (${step}).`;
  const { outcome } = landing;
  if (outcome instanceof Fault) return `Reloaded, and ran into an error at ${line} (${step}): ${outcome.message}`;
  if (isProof(outcome)) return `Reloaded. ${endlessLoop(outcome, timeline).message}`;
  return `Reloaded, and ran to ${outcome === 'input' ? `a read at ${line}` : 'the end'} (${step}).`;
}

/** All that a run has printed by a state, or the whole lines at the end of that. */
function outputOf(program: Program, state: State): { text: string; whole: boolean } {
  const whole = state.printed <= OUTPUT_TAIL;
  const tail = whole ? state.outputTail : state.outputTail.slice(-OUTPUT_TAIL).replace(/^.*\n(?=.)/, '');
  const closing = state.pc === program.end ? attempt(() => closingText(program, state)) : '';
  return { text: tail + (closing instanceof Fault ? `${closing.message}\n` : closing), whole };
}

export function reloadReport(
  origin: Origin,
  landing: Landing | undefined,
  timeline: Timeline,
): { line: string; heading: string; output: string } {
  const old = outputOf(origin.timeline.program, origin.state);
  const now = outputOf(timeline.program, timeline.present);
  const changes = diffLines(old.text, now.text, { maxEditLength: MOST_EDITS });
  const output = changes?.flatMap(({ added, value }) => (added ? value : [])).join('') ?? now.text;
  const lost = changes?.reduce((sum, { removed, count }) => sum + (removed ? count : 0), 0) ?? 0;

  const sentences = [whatHappened(landing, timeline)];
  if (origin.editedAt !== undefined) sentences.push('Your edits to memory are dropped.');
  const subject = old.whole && now.whole ? 'output' : 'end of the output';
  const comparable = landing?.kind === 'arrival' || timeline.present.pc === timeline.program.end;
  if (output === '' && comparable && old.text !== '')
    sentences.push(`The ${subject} ${lost > 0 ? `is ${counted(lost, 'line')} shorter` : 'is the same'}.`);
  return { line: sentences.join(' '), heading: output && ` New in the ${subject}:`, output };
}
