// Which rewrites a data breakpoint stands for, and whether any can still come.
import { activationOf, innermost } from '../../machine/inspection/activations';
import type { Access } from '../../machine/instructions/instruction';
import type { Probe } from '../../machine/probe';
import type { Program } from '../../machine/program';
import type { Place } from '../../machine/state/state';
import { placeName } from '../../machine/state/storage';
import { Fault } from '../../syntax/fault';
import { copiesOf } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import type { Timeline } from '../../timeline';
import { accessProbe, routineOf } from '../places';
import type { Anchor } from './anchors';

/** How many stretches of the run are looked through, while the user waits, for the call that owns a place. */
const MOST_STRETCHES = 100;

/** Whether the run is known never to make the call that owns the place. An edit of the program can bring that about. */
function lacksCall({ serial, variable }: Place, timeline: Timeline): boolean {
  const { program, present, checkpoints } = timeline;
  const routine = routineOf(variable, program);
  const running = activationOf(program, present, serial);
  if (running) return running.routine !== routine;

  const state = checkpoints.before(0).copy();
  const atThatCall: Probe = ({ index, owner }) => (index === owner.entry ? ({ calls }) => calls >= serial : undefined);
  const search = timeline.run(state, Infinity, atThatCall);
  for (let stretch = 0; stretch < MOST_STRETCHES; stretch++) {
    const { done, value } = search.next();
    if (done) return value === 'breakpoint' ? innermost(program, state).routine !== routine : value !== 'input';
  }
  return false;
}

const isEverCopied = (variable: Variable, { instructions }: Program): boolean =>
  instructions.some(({ node }) => node.kind === 'call' && copiesOf(node).includes(variable));

function liesOutside({ variable, index }: Place, program: Program): boolean {
  const { role, array } = variable;
  // A parameter takes its bounds from its argument.
  return role === 'variable' && array !== undefined && index !== undefined
    ? index < array.bounds.low || index > array.bounds.high
    : role === 'reference' && !isEverCopied(variable, program);
}

/** Throws a `Fault` for a breakpoint that cannot hit. */
export function dataAnchor(timeline: Timeline, place: Place, kinds: readonly Access['kind'][]): Anchor {
  const { program } = timeline;
  const name = placeName(place);
  if (liesOutside(place, program) || lacksCall(place, timeline))
    throw new Fault('unknown-place', `This run has no such ${name}.`, 'Choose the variable again.');
  const probe = accessProbe(place, kinds, program);
  if (!program.instructions.some(probe)) {
    const access = kinds.length > 1 ? 'uses' : kinds[0] === 'read' ? 'reads' : 'stores into';
    throw new Fault('nothing-to-stop-at', `No statement ${access} ${name}.`);
  }
  return { probe };
}
