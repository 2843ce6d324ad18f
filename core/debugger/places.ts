import { accessesOf, type Access } from '../machine/coming';
import type { Probe } from '../machine/machine';
import type { Program } from '../machine/program';
import type { Place } from '../machine/state';
import { overlap } from '../machine/storage';
import { Fault } from '../syntax/fault';
import { variableNamed } from '../syntax/scope';

/** A text that names the place to a client. It goes by names, so it outlasts a restart. */
export function placeId({ serial, variable, index }: Place, { tree }: Program): string {
  const routine = tree.routines.findIndex(({ variables }) => variables[variable.slot] === variable);
  return [serial, routine, variable.name, index ?? ''].join(':');
}

export function placeWithId(id: string, { tree }: Program): Place {
  const [, serial, routine, name, index] = /^(\d+):(\d+):(\w+):(-?\d*)$/.exec(id) ?? [];
  const owner = tree.routines.at(Number(routine));
  const variable = name && owner && variableNamed(owner, name);
  if (!variable || (index !== '' && !variable.array)) {
    throw new Fault('unknown-place', 'This program has no such variable.', 'Choose the variable again.');
  }
  return { serial: Number(serial), variable, index: index === '' ? undefined : Number(index) };
}

/** Finds the rewrites that read or write a place, under whatever name. */
export const accessProbe =
  (place: Place, kinds: readonly Access['kind'][], { language }: Program): Probe =>
  (instruction) => {
    const accesses = accessesOf(instruction, language).filter(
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
