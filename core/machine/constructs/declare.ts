// declare x, y := v → declare y := v; memory holds v in x
// declare y := v    → removed; likewise
// declare x, y      → removed
// A variable has its type from the start of its routine, so a declaration without a value does nothing.
import { copyOf, type Declare, sequenceOf } from '../../syntax/tree';
import type { Reduction } from '../instructions/instruction';
import { store } from '../state/storage';
import type { Construct } from './parts/construct';
import { accessTo, locator } from './parts/targets';

const withoutValue: Reduction<Declare> = {
  rules: () => ['declare'],
  act({ instruction }) {
    return () => instruction.next;
  },
  emit: (_node, _operands, out) => `${out.done} ${out.next()}`,
};

/** The store into the name at `position`. The value stays on the stack until the last one. */
const storeInto = (position: number): Reduction<Declare> => ({
  rules: () => ['declare'],
  act({ node: { targets }, instruction, code, operands: [get], pops }) {
    const find = locator(targets[position]);
    return (state) => {
      store(state, find(state), get(state), state.step + 1, code.language);
      if (position === targets.length - 1) state.height -= pops;
      return instruction.next;
    };
  },
  redex: (node) => copyOf(node, { targets: node.targets.slice(position) }),
  result: (redex) => (redex.targets.length > 1 ? copyOf(redex, { targets: redex.targets.slice(1) }) : sequenceOf([])),
  accesses: ({ node: { targets } }) => [accessTo('write', targets[position], locator(targets[position]))],
  sources: (_node, { operands }) => operands,
});

export const declare: Construct<Declare> = {
  reductions: [withoutValue],
  operands: ({ value }) => (value ? [value] : []),
  withOperands: (node, [value]) => copyOf(node, { value }),

  lower(site, into) {
    if (!site.node.value) return void into.rewrite(site, withoutValue);
    const first = into.instructions.length;
    const operands = into.operands(site);
    site.node.targets.forEach(({ token }, position) => into.add(site, storeInto(position), operands, first, token));
  },
};
