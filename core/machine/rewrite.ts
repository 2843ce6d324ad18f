// One rewrite, described. It is worded only when someone looks.
import type { Fault } from '../syntax/fault';
import { printBrief, printNode, spellLiteral } from '../syntax/printer';
import { headOf, shorten } from '../syntax/text';
import { isLoop, literalOf, type Node, sequenceOf } from '../syntax/tree';
import type { Value } from '../syntax/value';
import { accessesOf, comingRule, goesOn, operandValues } from './coming';
import type { Instruction, LoopLayout } from './instruction';
import { bodyOf } from './lowering';
import type { Machine } from './machine';
import type { Program } from './program';
import { loopAgain, redexOf, valueInPlaceOf } from './remaining';
import type { Facts, Rule } from './rule';
import type { Reference, State } from './state';
import { load, placeName } from './storage';
import type { RunIo } from './run-io';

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

const REMOVED = sequenceOf([]);

/** `state` is the one after the rewrite. */
function resultOf({ part, loop }: Instruction, redex: Node, onward: boolean, state: State): Node {
  const top = state.stack[state.height - 1] as Value;
  if (redex.kind === 'while' && part !== 'test') return { ...redex, clone: redex.condition };
  if (isLoop(redex)) {
    return onward ? sequenceOf([...redex.body.statements, loopAgain(loop as LoopLayout, state)]) : REMOVED;
  }
  switch (redex.kind) {
    case 'name':
    case 'index':
    case 'unary':
    case 'binary':
      // The last rewrite of a program that is one expression has had its value taken for printing.
      return valueInPlaceOf(redex, state.finished ? (state.stack[state.height] as Value) : top);
    case 'assign':
      return redex.yields ? valueInPlaceOf(redex, top) : REMOVED;
    case 'short-circuit':
      return onward ? redex.rest : valueInPlaceOf(redex, top);
    case 'if':
      return onward ? redex.body : (redex.otherwise ?? REMOVED);
    case 'call':
      return redex.routine ? bodyOf(redex.routine) : REMOVED;
    case 'read':
      return redex.targets.length > 1 ? { ...redex, targets: redex.targets.slice(1) } : REMOVED;
    default:
      return REMOVED;
  }
}

/** Makes the coming rewrite, and describes it. */
export function observe(machine: Machine, state: State, io: RunIo, instruction: Instruction): Rewrite | Stuck {
  const { program } = machine;
  const { language } = program;
  const redex = redexOf(instruction, state);
  const values = operandValues(instruction, state);
  const rule = program.rule(comingRule(instruction, state, language));
  const onward = goesOn(instruction, state, language);
  const write = accessesOf(instruction, language).find(({ kind }) => kind === 'write');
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
  return { instruction, rule, redex, values, result: resultOf(instruction, redex, onward, state), change, output };
}

export const isStuck = (rewrite: Rewrite | Stuck): rewrite is Stuck => 'cause' in rewrite;

function subjectOf({ redex, change, instruction }: Rewrite): string {
  if (change) return change.name;
  if (redex.kind === 'loop') return redex.label.text;
  if (redex.kind === 'break') return redex.leaves?.text ?? '';
  if (redex.kind === 'return') return instruction.owner.routine.name?.text ?? '';
  return instruction.token.text;
}

export function factsOf(rewrite: Rewrite, { language }: Program): Facts {
  const { instruction, redex, result, values, change, output } = rewrite;
  const shown = redex.kind === 'repeat' ? [redex.count] : redex.kind === 'for' ? [redex.from, redex.to] : undefined;
  const operands = shown ?? instruction.operands.slice(0, 2).map((operand, at) => valueInPlaceOf(operand, values[at]));
  const stored = change && literalOf(instruction.token, change.value, change.place.variable.type);
  return {
    redex: printBrief(redex, language, 420),
    result: printNode(result, language, { limit: 200 }),
    operands: operands.map((operand) => printBrief(operand, language, 200)),
    values,
    name: shorten(subjectOf(rewrite)),
    effect: stored ? spellLiteral(stored, language) : shorten(JSON.stringify(headOf(output, 201))),
  };
}

export const explain = (rewrite: Rewrite, program: Program): string => rewrite.rule.explain(factsOf(rewrite, program));
