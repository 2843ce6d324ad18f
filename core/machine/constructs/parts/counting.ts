// Loops that evaluate their bounds once, and then count from the first to the last.
import { type Counted, type Expression, type Literal, type Loop, type Name, sequenceOf } from '../../../syntax/tree';
import type { Blueprint, Reduction } from '../../instructions/instruction';
import type { LoopLayout } from '../../instructions/layout';
import { Counter, type State } from '../../state/state';
import { store, variableOf } from '../../state/storage';
import { type Construct, valueInPlaceOf } from './construct';
import { beginPass, emitBeginning, FIRST_PASS, LATER_PASS, loopOf, unrolled } from './passes';
import type { Stride } from './strides';
import { accessTo, emitAdmission, emitStore, isPlain, locator } from './targets';

type Bound = (state: State) => number;

interface Count<N extends Loop & Counted> extends Required<Pick<Construct<N>, 'operands' | 'withOperands'>> {
  readonly rules: readonly [unroll: string, exit: string];
  /** The first count and the last, from the operands. */
  bounds(operands: readonly Bound[]): readonly [Bound, Bound];
  stride(node: N): Stride;
  /** The variable in which each pass stores its count. The first operand is what goes into it. */
  counter?(node: N): Name;
  /** How the loop looks when it has still to count from `next` to `last`. */
  withCountsLeft(node: N, next: number, last: number): N;
}

export const countInPlaceOf = (bound: Expression, count: number, { valueOfCount }: Counted): Literal =>
  valueInPlaceOf(bound, valueOfCount?.(count) ?? count);

export function counting<N extends Loop & Counted>(count: Count<N>): Construct<N> {
  const boundsOf = ({ node: { countOf }, operands }: Blueprint<N>): readonly [Bound, Bound] =>
    count.bounds(operands.map((get) => (countOf ? (state) => countOf(get(state)) : (get as Bound))));

  function behindBody(node: N, { offset }: LoopLayout, { control, frame }: State): N {
    return count.withCountsLeft(node, control[frame + offset + Counter.Next], control[frame + offset + Counter.Last]);
  }

  function counterStore({ node, code }: Blueprint<N>): ((state: State, value: number) => void) | undefined {
    const find = count.counter && locator(count.counter(node));
    const { valueOfCount = (value: number) => value | 0 } = node;
    return find && ((state, value) => store(state, find(state), valueOfCount(value), state.step + 1, code.language));
  }

  /** What the first pass and the later ones have in common. */
  const pass = (goesOn: (blueprint: Blueprint<N>) => (state: State) => boolean): Omit<Reduction<N>, 'act'> => ({
    rules: () => count.rules,
    goesOn,
    result: (redex, { instruction, onward, state }) =>
      onward ? unrolled(redex.body, behindBody(instruction.node as N, loopOf(instruction), state)) : sequenceOf([]),
    accesses(blueprint) {
      const counter = count.counter?.(blueprint.node);
      return counter ? [accessTo('write', counter, locator(counter), goesOn(blueprint))] : [];
    },
    sources: (_node, { operands }) => operands.slice(0, 1),
  });

  const firstPass: Reduction<N> = {
    ...pass((blueprint) => {
      const [from, to] = boundsOf(blueprint);
      const { runs } = count.stride(blueprint.node);
      return (state) => runs(from(state), to(state));
    }),
    act(blueprint) {
      const { node, instruction, pops } = blueprint;
      const { offset } = loopOf(instruction);
      const storeCount = counterStore(blueprint);
      const [from, to] = boundsOf(blueprint);
      const { runs, after } = count.stride(node);
      const boundSteps = instruction.index - instruction.first;
      return (state) => {
        const first = from(state);
        const last = to(state);
        const onward = runs(first, last);
        if (onward) storeCount?.(state, first);
        state.control[state.frame + offset + Counter.Next] = after(first, last);
        state.control[state.frame + offset + Counter.Last] = last;
        // The pass began with its bounds. A short-circuit in them took fewer steps, and puts this a little too early.
        const began = Math.max(0, state.step - boundSteps);
        beginPass(FIRST_PASS, state.control, state.frame + offset, began);
        state.height -= pops;
        return onward ? instruction.next : instruction.otherwise;
      };
    },
  };

  const laterPass: Reduction<N> = {
    ...pass(({ node, instruction }) => ({ control, frame }) => {
      const at = frame + loopOf(instruction).offset;
      return count.stride(node).runs(control[at + Counter.Next], control[at + Counter.Last]);
    }),
    act(blueprint) {
      const { next, otherwise } = blueprint.instruction;
      const { offset } = loopOf(blueprint.instruction);
      const storeCount = counterStore(blueprint);
      const { runs, after } = count.stride(blueprint.node);
      return (state) => {
        const { control } = state;
        const at = state.frame + offset;
        const value = control[at + Counter.Next];
        if (!runs(value, control[at + Counter.Last])) return otherwise;
        storeCount?.(state, value);
        control[at + Counter.Next] = after(value, control[at + Counter.Last]);
        beginPass(LATER_PASS, control, at, state.step);
        return next;
      };
    },
    redex: (node, instruction, state) => behindBody(node, loopOf(instruction), state),
    canEmit: (node) => !count.counter || isPlain(variableOf(count.counter(node))),
    emit(node, _operands, out, { language }) {
      const { runs, after } = count.stride(node);
      const [next, last] = [out.counter(Counter.Next), out.counter(Counter.Last)];
      const counter = count.counter?.(node);
      const value = node.valueOfCount ? out.call(node.valueOfCount, next) : `${next} | 0`;
      return `if (!${out.call(runs, next, last)}) { ${out.done} ${out.otherwise()} }
        ${counter ? emitAdmission(counter, value, true, out) : ''} ${out.done}
        ${counter ? emitStore(counter, '', 'step', out, language) : ''}
        ${next} = ${out.call(after, next, last)}; ${emitBeginning(LATER_PASS, out)}`;
    },
  };

  return {
    reductions: [firstPass, laterPass],
    operands: count.operands,
    withOperands: count.withOperands,
    behindBody,
    lower(site, into) {
      const loop = into.openLoop(site.node, { counted: true });
      into.leave(loop, [[into.rewrite(site, firstPass), 'otherwise']]);
      into.leave(loop, [[into.addLaterPass(loop, site, laterPass), 'otherwise']]);
      into.body(site.node.body, site);
      into.jumpBack(loop);
      into.closeLoop(loop);
    },
  };
}
