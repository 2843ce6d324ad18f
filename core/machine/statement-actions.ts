import { LIMITS } from '../syntax/limits';
import { type Assign, type Break, type Read, type ShortCircuit, type Write } from '../syntax/tree';
import { type Action, type Blueprint, locator, nextGetter, push } from './action';
import { inputEnded, noLoopToLeave, tooMuchText } from './faults';
import { NOWHERE } from './lowering';
import type { Getter } from './operand';
import { placeName, store } from './storage';
import { AwaitingInput, print } from './run-io';

export function pushAction(get: Getter, { instruction: { next }, pops }: Blueprint): Action {
  return (state) => {
    const value = get(state);
    state.height -= pops;
    push(state, value);
    return next;
  };
}

export function removeAction({ instruction: { next }, pops }: Blueprint): Action {
  return (state) => {
    state.height -= pops;
    return next;
  };
}

export function branchAction({ program, instruction, operands, pops }: Blueprint, negated = false): Action {
  const { isTrue } = program.language;
  const [get] = operands;
  const whenTrue = negated ? instruction.otherwise : instruction.next;
  const whenFalse = negated ? instruction.next : instruction.otherwise;
  return (state) => {
    const value = get(state);
    state.height -= pops;
    return isTrue(value) ? whenTrue : whenFalse;
  };
}

export function shortCircuitAction({ operator, rest }: ShortCircuit, blueprint: Blueprint): Action {
  const { program, instruction, operands, pops } = blueprint;
  return (state) => {
    const decided = program.language.isTrue(operands[0](state)) === operator.decidedBy;
    state.height -= pops;
    if (decided) push(state, operator.shortValue);
    else if (rest.kind === 'literal') push(state, rest.value);
    return decided ? instruction.otherwise : instruction.next;
  };
}

export function assignAction({ target, yields }: Assign, { program, instruction, operands, pops }: Blueprint): Action {
  const rest = operands.values();
  const find = locator(target, rest);
  const get = nextGetter(rest);
  return (state) => {
    const value = get(state);
    store(state, find(state), value, state.step + 1, program.language);
    state.height -= pops;
    if (yields) push(state, value);
    return instruction.next;
  };
}

export function breakAction({ label }: Break, { instruction: { next } }: Blueprint): Action {
  return () => {
    if (next === NOWHERE) throw noLoopToLeave(label?.text);
    return next;
  };
}

export function readAction(
  { targets }: Read,
  { program: { language }, instruction, operands, pops }: Blueprint,
): Action {
  const part = instruction.part as number;
  const indexes = operands.values();
  const needed = operands.length === 0 ? [targets[part]] : targets;
  const locators = needed.map((target) => locator(target, indexes));
  const find = locators[operands.length === 0 ? 0 : part];
  return (state, { input }) => {
    // Every index is checked before anything is read. They stay on the stack until the last read.
    if (part === 0) for (const check of locators) check(state);
    const place = find(state);
    if (state.wordsRead >= input.words.length) throw input.closed ? inputEnded(placeName(place)) : new AwaitingInput();
    const word = input.words[state.wordsRead];
    store(state, place, language.reading?.parse(word, place.variable.type) ?? word, state.step + 1, language);
    state.wordsRead++;
    if (part === targets.length - 1) state.height -= pops;
    return instruction.next;
  };
}

export function writeAction({ values, format }: Write, { program, instruction, operands, pops }: Blueprint): Action {
  return (state, io) => {
    const printed = operands.map((get, at) => program.language.print(get(state), values[at].type));
    if (printed.reduce((sum, { length }) => sum + length, 0) > LIMITS.gatheredText) throw tooMuchText('This line');
    state.height -= pops;
    print(state, io, format(printed));
    return instruction.next;
  };
}
