// Source code for a chain of rewrites. Each construct writes its own; this joins them up.
import type { Variable } from '../../syntax/value';
import { push } from '../instructions/action';
import type { Emission, Ending } from '../instructions/emission';
import { type Instruction, stackedCount } from '../instructions/instruction';
import type { Language } from '../language';
import type { Template } from './template';

/** Gives the code that goes on at a position, once `step` is up to date. */
export type Jump = (position: number) => string;

function emissionInto(template: Template): Emission {
  const slotOf = ({ slot }: Variable): string =>
    template.local(`slot ${slot}`, () => `base + ${template.constant(slot)}`);
  return {
    constant: (value) => template.constant(value),
    call: (helper, ...args) => template.call(helper, ...args),
    slotOf,
    arraySlotOf(variable) {
      const own = slotOf(variable);
      return variable.role === 'reference'
        ? template.local(`array ${variable.slot}`, () => `slots[${own}].address`)
        : own;
    },
  };
}

/** Takes the last ones from `pending`, and the rest from the stack. */
function operandCode({ operands }: Instruction, pending: string[], template: Template): string[] {
  const taken = pending.splice(Math.max(0, pending.length - stackedCount(operands)));
  let depth = stackedCount(operands) - taken.length;
  return operands.map((operand) => {
    if (operand.kind === 'literal') return template.constant(operand.value);
    return depth > 0 ? `state.stack[state.height - ${depth--}]` : (taken.shift() ?? '');
  });
}

/**
 * All of `chain` but the last only compute values, and become one expression. `dropping` is a rewrite after it that
 * does nothing with the value that the chain leaves. The code changes nothing before it throws.
 */
export function emitChain(
  chain: readonly Instruction[],
  dropping: Instruction | undefined,
  jump: Jump,
  template: Template,
  language: Language,
): string {
  const emission = emissionInto(template);
  const pending: string[] = [];
  for (const instruction of chain.slice(0, -1)) {
    const operands = operandCode(instruction, pending, template);
    pending.push(instruction.reduction.emitValue?.(instruction.node, operands, emission) ?? '');
  }

  const last = chain[chain.length - 1];
  const { node, reduction, loop } = last;
  const pops = stackedCount(last.operands) - pending.length;
  const operands = operandCode(last, pending, template);
  const out: Ending = {
    ...emission,
    done: `${pops > 0 ? `state.height -= ${pops};` : ''} step += ${chain.length + (dropping ? 1 : 0)};`,
    stamp: `step + ${chain.length}`,
    counters: () => template.local(`loop ${loop?.offset}`, () => `state.frame + ${template.constant(loop?.offset)}`),
    leaveValue: (value) =>
      dropping ? jump(dropping.next) : `${template.call(push, 'state', value)}; ${jump(last.next)}`,
    next: () => jump(last.next),
    otherwise: () => jump(last.otherwise),
  };
  if (reduction.emit) return reduction.emit(node, operands, out, language);
  return `const value = ${reduction.emitValue?.(node, operands, out)}; ${out.done} ${out.leaveValue('value')}`;
}
