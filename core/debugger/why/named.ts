import { type Activation, innermost } from '../../machine/inspection/activations';
import { placeNamed } from '../../run';
import type { Task, Timeline } from '../../timeline';
import { type Cause, why } from './cause';

/** Why a name has its value. At another step than the present it means what it meant then, in the innermost call. */
export function* whyNamed(
  name: string,
  chosen: Activation,
  timeline: Timeline,
  step = timeline.present.step,
): Task<Cause> {
  const { program, present } = timeline;
  const isNow = step === present.step;
  const state = isNow ? present : yield* timeline.stateAt(step);
  return yield* why(placeNamed(name, program, state, isNow ? chosen : innermost(program, state)), step, timeline, name);
}
