import type { Debugger } from '../debugger';
import { isStuck } from '../machine/inspection/rewrite';
import { printBrief } from '../syntax/printer';
import { counted, grouped } from '../syntax/text';
import { Prediction } from './prediction';

function stepLabel({ coming, program, timeline, lastStop }: Debugger, prediction: Prediction): string {
  const { step } = timeline.present;
  if (!coming) return `Finished after ${counted(step, 'step')}`;
  const redex = printBrief(coming.redex, program.language, 60);
  const at = ` · step ${grouped(step)}`;
  const rule = prediction.ruleToName(coming);
  if (!isStuck(coming)) return (rule ? `${rule}: ${redex}` : redex) + at;
  if (coming.cause === 'input') return `read: ${redex} needs input${at}`;
  // That no rule applies is an answer too, until the run has met the error.
  if (prediction.isOn && !lastStop?.diagnostic) return redex + at;
  return `${coming.cause.message} No rule applies to ${redex}${at}`;
}

/** Names the step at which the run has stopped, and the coming rule. It never holds the result, so a class can guess. */
export const stopLabel = (session: Debugger, prediction = new Prediction()): string =>
  (session.lastStop?.endless ? 'Endless loop · ' : '') + stepLabel(session, prediction);
