// read x, y → read y; memory holds the next word of input in x
// read y    → removed; likewise
import { copyOf, type Read, rootOf, sequenceOf } from '../../syntax/tree';
import { inputEnded } from '../faults';
import type { Blueprint, Reduction } from '../instructions/instruction';
import { AwaitingInput } from '../state/run-io';
import { noteWork } from '../state/slow-step';
import { placeName, store } from '../state/storage';
import type { Construct } from './parts/construct';
import { accessTo, indexesOf, inTurn, type Locator, locator, nextLocator, withIndex } from './parts/targets';

function locatorsOf({ node, operands }: Blueprint<Read>): Locator[] {
  const next = inTurn(operands);
  return node.targets.map((target) => nextLocator(target, next));
}

/** The read into the target at `position`. All indexes stay on the stack until the last one. */
function readInto(position: number): Reduction<Read> {
  // With no index among the targets, the others need not be looked at, however many they are.
  const ownLocator = (blueprint: Blueprint<Read>): Locator =>
    blueprint.operands.length === 0 ? locator(blueprint.node.targets[position]) : locatorsOf(blueprint)[position];
  return {
    rules: () => ['read'],

    act(blueprint) {
      const { node, instruction, code, operands, pops } = blueprint;
      const { language } = code;
      const find = ownLocator(blueprint);
      // Every index is checked before anything is read.
      const checks = position === 0 && operands.length > 0 ? locatorsOf(blueprint) : [];
      return (state, { input }) => {
        for (const check of checks) check(state);
        const place = find(state);
        if (state.wordsRead >= input.words.length)
          throw input.closed ? inputEnded(placeName(place)) : new AwaitingInput();
        const word = input.words[state.wordsRead];
        noteWork(state, word.length);
        store(state, place, language.reading?.parse(word, place.variable.type) ?? word, state.step + 1, language);
        state.wordsRead++;
        if (position === node.targets.length - 1) state.height -= pops;
        return instruction.next;
      };
    },

    redex: (node) => copyOf(node, { targets: node.targets.slice(position) }),
    result: (redex) => (redex.targets.length > 1 ? copyOf(redex, { targets: redex.targets.slice(1) }) : sequenceOf([])),
    accesses: (blueprint) => [accessTo('write', blueprint.node.targets[position], ownLocator(blueprint))],
  };
}

const readFirst = readInto(0);

export const read: Construct<Read> = {
  reductions: [readFirst],
  operands: ({ targets }) => targets.flatMap(indexesOf),

  withOperands(node, operands) {
    const next = inTurn(operands);
    return copyOf(node, { targets: node.targets.map((target) => withIndex(target, next)) });
  },

  lower(site, into) {
    const first = into.instructions.length;
    const indexes = into.operands(site);
    site.node.targets.forEach((target, position) =>
      into.add(site, position === 0 ? readFirst : readInto(position), indexes, first, rootOf(target).token),
    );
  },
};
