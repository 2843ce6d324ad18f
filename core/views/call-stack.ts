// The frames that the debugger shows: running loops and calls, above one for the program.
import { type Activation, activations, type Pass, passesOf } from '../machine/inspection/activations';
import { bindingsOf, inspect } from '../machine/inspection/memory';
import { placeOf } from '../machine/instructions/instruction';
import type { Program } from '../machine/program';
import type { State } from '../machine/state/state';
import { Fault } from '../syntax/fault';
import { printHeading } from '../syntax/printer';
import { pointAt, type Span } from '../syntax/source';
import { shorten } from '../syntax/text';
import { isParameter, routineAt } from '../syntax/tree';

export interface StackFrame {
  readonly activation: Activation;
  /** Lacking for the frame of the call itself. */
  readonly pass?: Pass;
  /** The redex for the top frame; for the others, the loop or call that is under way in them. */
  readonly span: Span;
}

/** From the innermost outwards. */
export function* framesOf(program: Program, state: State): Generator<StackFrame, undefined> {
  for (const activation of activations(program, state)) {
    let span: Span = activation.instruction ? placeOf(activation.instruction) : pointAt(program.entry.end);
    for (const pass of passesOf(state, activation)) {
      yield { activation, pass, span };
      span = pass.loop.node.token;
    }
    yield { activation, span };
  }
}

export function frameName({ activation, pass }: StackFrame, program: Program, state: State): string {
  if (pass) return `${printHeading(pass.loop.node, program.language)} · pass ${pass.number}`;
  const { name } = activation.routine;
  if (!name) return 'program';
  const parameters = bindingsOf(state, activation)
    .filter(({ variable }) => isParameter(variable))
    .map(({ variable, value }) => `${variable.name} = ${shorten(inspect(value, variable.type, program.language), 30)}`);
  return shorten(`${name.text}(${parameters.join(', ')})`);
}

/** The innermost call of the function whose text holds the offset. Throws a `Fault` if none is running. */
export function activationAt(offset: number, chosen: Activation, program: Program, state: State): Activation {
  const routine = routineAt(program.tree.routines, offset);
  if (routine === chosen.routine) return chosen;
  // A caller of the chosen call comes before any call that it has made.
  const running = [...activations(program, state)].filter((each) => each.routine === routine);
  const found = running.find(({ depth }) => depth < chosen.depth) ?? running.at(-1);
  if (found) return found;
  throw new Fault('not-running', 'This name is in a function that is not running now.', 'Step into it first.');
}

/** The step at which the frame's pass or call began. */
export const frameStart = ({ activation, pass }: StackFrame): number => (pass ?? activation).began;
