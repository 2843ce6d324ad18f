// One rewrite, described by making it and looking at what it did.
import type { Fault } from '../../syntax/fault';
import { type Node, sequenceOf } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import { blueprintOf, goesOnAt } from '../instructions/blueprint';
import { type Instruction, rulesOf } from '../instructions/instruction';
import type { Machine } from '../machine';
import type { Rule } from '../rule';
import type { RunIo } from '../state/run-io';
import type { Reference, State } from '../state/state';
import { load, placeName } from '../state/storage';
import { redexOf } from './remaining';

export interface Change {
  /** As the program names it here. */
  readonly name: string;
  readonly place: Reference;
  readonly value: Value;
}

export interface Rewrite {
  readonly instruction: Instruction;
  readonly rule: Rule;
  readonly redex: Node;
  readonly values: readonly Value[];
  /** An empty sequence where the redex is removed. */
  readonly result: Node;
  readonly change?: Change;
  readonly output: string;
}

/** A rewrite that cannot be made, or not yet. */
export interface Stuck {
  readonly instruction: Instruction;
  readonly redex: Node;
  readonly cause: Fault | 'input';
  /** What it would store into, as the program names it here. Lacking if it stores nothing, or the index is wrong. */
  readonly target?: string;
}

/** Makes the coming rewrite, and describes it. */
export function observe(machine: Machine, state: State, io: RunIo, instruction: Instruction): Rewrite | Stuck {
  const { program } = machine;
  const { reduction } = instruction;
  const blueprint = blueprintOf(instruction, program);
  const redex = redexOf(instruction, state);
  const values = blueprint.operands.map((get) => get(state));
  const onward = goesOnAt(instruction, program)(state) ?? true;
  const [first, other = first] = rulesOf(instruction);
  const rule = program.rule(onward ? first : other);
  const valueAt = state.height - blueprint.pops;
  const write = reduction.accesses?.(blueprint).find(({ kind }) => kind === 'write');
  const place = write?.find(state);
  const variable = write?.name.variable;
  const name = variable && place && placeName({ variable, index: variable.array ? place.index : undefined });

  let output = '';
  const print = (text: string): void => {
    output += text;
    io.print(text);
  };
  const outcome = machine.run(state, { ...io, print }, state.step + 1);
  if (outcome === 'input' || typeof outcome !== 'string') return { instruction, redex, cause: outcome, target: name };

  const change = name && place ? { name, place, value: load(state, place) as Value } : undefined;
  const result = reduction.result?.(redex, { instruction, onward, value: state.stack[valueAt] as Value, state });
  return { instruction, rule, redex, values, result: result ?? sequenceOf([]), change, output };
}

export const isStuck = (rewrite: Rewrite | Stuck): rewrite is Stuck => 'cause' in rewrite;
