import type { Debugger, Session, SyntaxDebugger } from '../debugger';
import { isStuck } from '../machine/inspection/rewrite';
import { printBrief } from '../syntax/printer';
import { counted, grouped, shorten } from '../syntax/text';
import { Prediction } from './prediction';
import { isWithheld, stepGist, stepWordsOf } from './syntax/words';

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

function syntaxLabel(session: SyntaxDebugger, prediction: Prediction): string {
  const { phase, position, comingMistake } = session;
  const step = stepWordsOf(session);
  if (!step)
    return phase === 'scan' ? `Scanned ${counted(position, 'token')}` : `Accepted after ${counted(position, 'step')}`;
  const told = comingMistake?.message ?? shorten(stepGist(step), 60);
  return `${isWithheld(session, prediction) ? step.question : told} · step ${grouped(position)}`;
}

/** Names the step at which the session has stopped, and what comes. It never holds a rewrite's result. */
export function stopLabel(session: Session, prediction = new Prediction()): string {
  if (session.phase !== 'run') return syntaxLabel(session, prediction);
  const { endless, breakpointFailed } = session.lastStop ?? {};
  return (
    (endless ? 'Endless loop · ' : breakpointFailed ? 'Breakpoint failed · ' : '') + stepLabel(session, prediction)
  );
}
