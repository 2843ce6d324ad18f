// The Call Stack of any phase, as a front end needs it.
import type { Debugger, Session } from '../debugger';
import { frameName, framesOf, frameStart } from './call-stack';
import { type CallStack, withComing } from './frame';
import type { Prediction } from './prediction';
import { scopesOf } from './scopes';
import { syntaxCallStack } from './syntax/frames';

function runCallStack(session: Debugger, prediction: Prediction): CallStack {
  const { program, timeline, coming } = session;
  const frames = [...framesOf(program, timeline.present)];
  return {
    depth: frames.length,
    frameAt(index) {
      const frame = frames[index];
      const { activation, span } = frame;
      const rule = index === 0 ? prediction.ruleToName(coming) : undefined;
      return {
        name: withComing(frameName(frame, program, timeline.present), rule),
        span,
        began: frameStart(frame),
        activation,
        scopes: () => scopesOf(session, activation, prediction),
      };
    },
  };
}

/** It holds until the session moves. */
export const callStackOf = (session: Session, prediction: Prediction): CallStack =>
  session.phase === 'run' ? runCallStack(session, prediction) : syntaxCallStack(session, prediction);
