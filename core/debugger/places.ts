import { accessesOf } from '../machine/instructions/blueprint';
import type { Access } from '../machine/instructions/instruction';
import type { Probe } from '../machine/probe';
import type { Program } from '../machine/program';
import type { Place } from '../machine/state/state';
import { overlap } from '../machine/state/storage';
import { Fault } from '../syntax/fault';
import { variableNamed } from '../syntax/scope';
import { isParameter, type Routine } from '../syntax/tree';
import type { Variable } from '../syntax/value';

/** Tells functions of one name apart. */
const parameterTypes = ({ variables }: Routine): string =>
  variables
    .flatMap((variable) => (isParameter(variable) ? `${variable.type}${variable.array ? '[]' : ''}` : []))
    .join();

export const routineOf = (variable: Variable, { tree }: Program): Routine =>
  tree.routines.find(({ variables }) => variables[variable.slot] === variable) as Routine;

/** A text that names the place to a client. It goes by names, so it outlasts an edit of the program. */
export function placeId({ serial, variable, index }: Place, program: Program): string {
  const routine = routineOf(variable, program);
  const owner = routine.name ? `${routine.name.text}(${parameterTypes(routine)})` : 0;
  return [serial, owner, variable.name, index ?? ''].join(':');
}

export function placeWithId(id: string, program: Program): Place {
  const [, serial, routine, types, name, index] = /^(\d+):(\w+)(?:\((.*)\))?:(\w+):(-?\d*)$/.exec(id) ?? [];
  const namesakes = program.tree.routines.filter((each) => (each.name?.text ?? '0') === routine);
  const owner = namesakes.length === 1 ? namesakes[0] : namesakes.find((each) => parameterTypes(each) === types);
  const variable = owner && variableNamed(owner, name);
  if (!variable || (index !== '' && !variable.array)) {
    throw new Fault('unknown-place', 'This program has no such variable.', 'Choose the variable again.');
  }
  return { serial: Number(serial), variable, index: index === '' ? undefined : Number(index) };
}

/** Finds the rewrites that read or write a place, under whatever name. */
export const accessProbe =
  (place: Place, kinds: readonly Access['kind'][], program: Program): Probe =>
  (instruction) => {
    const accesses = accessesOf(instruction, program).filter(
      ({ kind, name: { variable } }) =>
        kinds.includes(kind) && (variable === place.variable || variable?.role === 'reference'),
    );
    if (accesses.length === 0) return undefined;
    return (state) =>
      accesses.some(({ find }) => {
        const found = find(state);
        return found !== undefined && overlap(found, place);
      });
  };
