import type { Debugger } from '../debugger';
import { isStuck } from '../machine/inspection/rewrite';
import { printBrief } from '../syntax/printer';
import { counted, grouped } from '../syntax/text';
import { Prediction } from './prediction';

function stepLabel({ coming, program, timeline }: Debugger, prediction: Prediction): string {
  const { step } = timeline.present;
  if (!coming) return `Finished after ${counted(step, 'step')}`;
  const redex = printBrief(coming.redex, program.language, 60);
  const at = ` · step ${grouped(step)}`;
  const rule = prediction.ruleToName(coming);
  if (!isStuck(coming)) return (rule ? `${rule}: ${redex}` : redex) + at;
  if (coming.cause === 'input') return `read: ${redex} needs input${at}`;
  return `${coming.cause.message} No rule applies to ${redex}${at}`;
}

/** Names the step at which the run has stopped, and the coming rule. It never holds the result, so a class can guess. */
export const stopLabel = (session: Debugger, prediction = new Prediction()): string =>
  (session.lastStop?.endless ? 'Endless loop · ' : '') + stepLabel(session, prediction);
