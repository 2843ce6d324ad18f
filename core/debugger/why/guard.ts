// The test that let a statement run.
import { constructOf } from '../../machine/constructs';
import { type Activation, activationOf, activations, passesOf } from '../../machine/inspection/activations';
import type { Instruction, Reduction } from '../../machine/instructions/instruction';
import type { Site } from '../../machine/instructions/layout';
import type { State } from '../../machine/state/state';
import type { Node } from '../../syntax/tree';
import type { Task, Timeline } from '../../timeline';

/** A test chooses between two rules. A loop that only a `break` ends has none. */
const isTest = ({ goesOn }: Reduction): boolean => goesOn !== undefined;

/** The choices and loops whose bodies hold the site, from the innermost outwards. */
function* enclosingTests(site: Site | undefined): Generator<Node, undefined> {
  for (let at = site; at?.parent; at = at.parent)
    if (at.node.kind === 'sequence' && constructOf(at.parent.node).reductions.some(isTest)) yield at.parent.node;
}

const decides = ({ node, reduction }: Instruction, test: Node): boolean => node === test && isTest(reduction);

/** A step since which the call has made the test exactly once: the start of the innermost pass that holds it. */
function stepBefore(test: Node, activation: Activation, state: State): number {
  const pass = passesOf(state, activation).find(({ loop }) => loop.node.start <= test.start);
  return (pass ?? activation).began;
}

/** The state before the last rewrite that decided the test in that call. */
function* stateAtTest(test: Node, activation: Activation, state: State, timeline: Timeline): Task<State> {
  const { program, checkpoints } = timeline;
  const floor = stepBefore(test, activation, state);
  const isInBody = (then: State): boolean => {
    const { instruction } = activationOf(program, then, activation.serial) as Activation;
    for (let at = instruction?.site; at?.parent; at = at.parent)
      if (at.node.kind === 'sequence' && at.parent.node === test) return true;
    return false;
  };
  // What ran before the test, and what has run since, may both be long. Neither is replayed.
  let start = checkpoints.before(state.step);
  while (start.step > floor && isInBody(start)) start = checkpoints.before(start.step - 1);
  const found = yield* timeline.stateAt(Math.max(floor, start.step));
  yield* timeline.run(found, state.step, (instruction) =>
    decides(instruction, test) ? ({ depth }) => depth === activation.depth : undefined,
  );
  return found;
}

/**
 * The state before the innermost test that let the state's coming rewrite happen. A statement that its function
 * runs in any case was let run by whatever let the call run.
 */
export function* stateAtGuard(state: State, timeline: Timeline): Task<State | undefined> {
  for (const activation of activations(timeline.program, state)) {
    for (const test of enclosingTests(activation.instruction?.site)) {
      if (test.kind !== 'repeat-until') return yield* stateAtTest(test, activation, state, timeline);
      // Its first pass runs in any case, and each later one begins right after the test.
      const pass = passesOf(state, activation).find(({ loop }) => loop.node === test);
      if (pass && pass.number > 1) return yield* timeline.stateAt(pass.began - 1);
    }
  }
  return undefined;
}
