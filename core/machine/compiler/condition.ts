// The fast form of a breakpoint's condition, which a loop then tests on its registers, without leaving its own code.
import { type Expression, isTarget, rootOf } from '../../syntax/tree';
import { constructOf, operandsOf } from '../constructs';
import type { Emission } from '../instructions/emission';
import type { Test } from '../probe';
import type { Workshop } from './emitter';

/** In characters. The host's parser recurses, so a deep expression could be too much for it. */
const LONGEST = 500;

/** Whether all of an expression is computed by rewrites that have a fast form, and without a branch. */
function hasFastForm(node: Expression): boolean {
  if (node.kind === 'literal') return true;
  if (node.end - node.start > LONGEST || (isTarget(node) && !rootOf(node).variable)) return false;
  return constructOf(node).reductions[0]?.emitValue !== undefined && operandsOf(node).every(hasFastForm);
}

/** The test's condition, if that can be made part of the code. */
export const fastCondition = ({ onlyIf }: Test): Expression | undefined =>
  onlyIf && hasFastForm(onlyIf) ? onlyIf : undefined;

function codeOf(node: Expression, out: Emission): string {
  if (node.kind === 'literal') return out.constant(node.value);
  const operands = operandsOf(node).map((operand) => codeOf(operand, out));
  return constructOf(node).reductions[0].emitValue?.(node, operands, out) ?? '';
}

/** Code that runs `then` unless the condition is false. If it fails, it is for `then` to find out how. */
export const unlessFalse = (condition: Expression, then: string, { program, emission }: Workshop): string =>
  `{ let holds = true; try { holds = ${emission.call(program.language.isTrue, codeOf(condition, emission))}; } catch {}
  if (holds) { ${then} } }`;
