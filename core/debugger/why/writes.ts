// Finding the steps at which a place got its values.
import { type Activation, activationOf } from '../../machine/inspection/activations';
import type { Probe } from '../../machine/probe';
import type { Reference, State } from '../../machine/state/state';
import { overlap } from '../../machine/state/storage';
import type { Edit, Task, Timeline } from '../../timeline';
import { accessProbe } from '../places';

export const ownerOf = (place: Reference, state: State, { program }: Timeline): Activation =>
  activationOf(program, state, place.serial) as Activation;

export const editsOf = (place: Reference, state: State, { edits }: Timeline): Edit[] =>
  edits.filter((edit) => edit.step <= state.step && overlap(edit.place, place));

/**
 * The steps after `floor` at which a rewrite had just stored into the place: the last `wanted` of them, in order.
 * Each slot's stamp says when it was last written, so stretches without a write are never replayed.
 */
export function* writesTo(
  place: Reference,
  state: State,
  floor: number,
  wanted: number,
  timeline: Timeline,
): Task<number[]> {
  const writes = accessProbe(place, ['write'], timeline.program);
  let stretch: number[] = [];
  const probe: Probe = (instruction) => {
    const writing = writes(instruction);
    if (!writing) return undefined;
    return (now) => {
      if (now.step >= floor && writing(now) && stretch.push(now.step + 1) > 2 * wanted)
        stretch = stretch.slice(-wanted);
      return false;
    };
  };

  let found: number[] = [];
  for (let last = state.stamps[place.address]; last > floor && found.length < wanted;) {
    const start = timeline.checkpoints.before(last - 1);
    stretch = [];
    yield* timeline.run(start.copy(), last, probe);
    found = [...stretch, ...found];
    last = start.step > floor ? start.stamps[place.address] : floor;
    yield start.step;
  }
  return found.slice(-wanted);
}

/** The first step at which the value that the place has in `state` was there. */
export function* storedAt(place: Reference, state: State, timeline: Timeline): Task<number> {
  const floor = Math.max(ownerOf(place, state, timeline).began, editsOf(place, state, timeline).at(-1)?.step ?? 0);
  if (place.index === undefined) return Math.max(floor, state.stamps[place.address]);
  return (yield* writesTo(place, state, floor, 1, timeline)).at(0) ?? floor;
}
