// Source code for a chain of rewrites. Each construct writes its own; this joins them up.
import type { Variable } from '../../syntax/value';
import { push } from '../instructions/action';
import type { Emission, Ending } from '../instructions/emission';
import { type Instruction, stackedCount } from '../instructions/instruction';
import type { Program } from '../program';
import { Counter, type State } from '../state/state';
import { Registers } from './registers';
import { Template } from './template';

/** What all chains of one generated function share. */
export interface Workshop {
  readonly program: Program;
  readonly template: Template;
  readonly registers: Registers;
  readonly emission: Emission;
}

/** The ways out of a chain. Each gives code for when `step` is up to date. */
export interface Exits extends Pick<Ending, 'giveUp' | 'inOtherFrame'> {
  jump(position: number): string;
}

/** With a `sample`, the variables that hold numbers in it get registers. */
export function workshopFor(program: Program, sample?: State): Workshop {
  const template = new Template();
  const slotOf = ({ slot }: Variable): string =>
    template.local(`slot ${slot}`, () => `base + ${template.constant(slot)}`);
  const registers = new Registers(sample);
  const emission: Emission = {
    constant: (value) => template.constant(value),
    call: (helper, ...args) => template.call(helper, ...args),
    slotOf,
    registerOf: (variable) => registers.forVariable(variable, `slots[${slotOf(variable)}]`),
    stampOf: (variable) => registers.forStep(`stamps[${slotOf(variable)}]`),
    arraySlotOf(variable) {
      const own = slotOf(variable);
      return variable.role === 'reference'
        ? template.local(`array ${variable.slot}`, () => `slots[${own}].address`)
        : own;
    },
  };
  return { program, template, registers, emission };
}

/** What a chain has computed and not yet used, and how many values it has used from the stack. */
interface Values {
  readonly pending: string[];
  pops: number;
}

/** Takes the last ones from those that are pending, and the rest from the stack. */
function operandCode({ operands }: Instruction, values: Values, template: Template): string[] {
  const { pending, pops } = values;
  const taken = pending.splice(Math.max(0, pending.length - stackedCount(operands)));
  let depth = (values.pops += stackedCount(operands) - taken.length);
  return operands.map((operand) => {
    if (operand.kind === 'literal') return template.constant(operand.value);
    return depth > pops ? `state.stack[state.height - ${depth--}]` : (taken.shift() ?? '');
  });
}

/**
 * All of `chain` but the last only compute values, and become one expression. `dropping` is a rewrite after it that
 * does nothing with the value that the chain leaves. The code changes nothing before it throws.
 */
export function emitChain(
  chain: readonly Instruction[],
  dropping: Instruction | undefined,
  { jump, giveUp, inOtherFrame }: Exits,
  { program, template, registers, emission }: Workshop,
): string {
  const values: Values = { pending: [], pops: 0 };
  for (const instruction of chain.slice(0, -1)) {
    const operands = operandCode(instruction, values, template);
    values.pending.push(instruction.reduction.emitValue?.(instruction.node, operands, emission) ?? '');
  }

  const last = chain[chain.length - 1];
  const { node, reduction, loop } = last;
  const operands = operandCode(last, values, template);
  const { pops } = values;
  const out: Ending = {
    ...emission,
    giveUp,
    inOtherFrame,
    done: `${pops > 0 ? `state.height -= ${pops};` : ''} step += ${chain.length + (dropping ? 1 : 0)};`,
    stamp: `step + ${chain.length}`,
    counter(which) {
      const counters = template.local(`loop ${loop?.offset}`, () => `state.frame + ${template.constant(loop?.offset)}`);
      const place = `control[${counters} + ${which}]`;
      return which === Counter.Began ? registers.forStep(place) : registers.for(place);
    },
    leaveValue: (value) =>
      dropping ? jump(dropping.next) : `${template.call(push, 'state', value)}; ${jump(last.next)}`,
    next: () => jump(last.next),
    otherwise: () => jump(last.otherwise),
  };
  if (reduction.emit) return reduction.emit(node, operands, out, program, last);
  return `const value = ${reduction.emitValue?.(node, operands, out)}; ${out.done} ${out.leaveValue('value')}`;
}
