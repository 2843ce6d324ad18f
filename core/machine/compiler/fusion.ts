// The fast path: a segment of hot code as one generated function, which loops and branches by itself.
import { actionFor } from '../instructions/blueprint';
import type { Instruction } from '../instructions/instruction';
import type { Test } from '../probe';
import type { Program } from '../program';
import type { RunIo } from '../state/run-io';
import type { State } from '../state/state';
import { emitChain } from './emitter';
import { chainFrom, isEmitted, type Segments } from './segments';
import { Template } from './template';

/**
 * Makes rewrites from `state.pc` on, until it leaves its segment, the next chain of them would pass `limit`, or a test
 * says to stop; then it gives true. If it throws, the state is at the start of the chain that failed.
 */
export type Fused = (state: State, io: RunIo, limit: number) => true | undefined;

export interface Fusion {
  readonly run: Fused;
  /** The positions at which it can be entered, with the budget that it then needs in order to move. */
  readonly entries: ReadonlyMap<number, number>;
}

interface Part {
  readonly chain: readonly Instruction[];
  /** The rewrite after the chain, if all that it does is drop the value that the chain leaves. */
  readonly dropping?: Instruction;
  readonly cost: number;
}

function partsOf(program: Program, first: number, end: number, isEntry: (instruction: Instruction) => boolean): Part[] {
  const joins = (instruction: Instruction | undefined): instruction is Instruction =>
    instruction !== undefined && instruction.index < end && !isEntry(instruction) && isEmitted(instruction);
  const parts: Part[] = [];
  for (let at = first; at < end; at += parts[parts.length - 1].cost) {
    const chain = chainFrom(program.instructions[at], program, joins);
    const following = program.at(at + chain.length);
    const drops = joins(following) && following.reduction.dropsOperand && following.operands[0] === chain.at(-1)?.node;
    parts.push({ chain, dropping: drops ? following : undefined, cost: chain.length + (drops ? 1 : 0) });
  }
  return parts;
}

/**
 * The segment that starts at `first`, with a test or none for each of its instructions. It makes every test but the
 * one at its entry. Undefined if the host forbids generated code.
 */
export function fuse(
  program: Program,
  { landings }: Segments,
  first: number,
  tests: readonly (Test | undefined)[],
): Fusion | undefined {
  const end = first + tests.length;
  const template = new Template();
  const origin = template.constant(first);
  const labels = new Set(tests.flatMap((test, at) => (test || at === 0 || landings[first + at] ? first + at : [])));
  const parts = partsOf(program, first, end, ({ index }) => labels.has(index));
  // One check of the budget covers all that can run before the next label.
  const entries = new Map([...labels].map((label, at, all) => [label, (all.at(at + 1) ?? end) - label]));

  const calling = (instruction: Instruction): string =>
    `state.step = step; at = ${template.constant(actionFor(instruction, program))}(state, io) - ${origin}; step++; return;`;

  /** A step is tested only if it will also be made, since the run loop would otherwise test it again. */
  function testing(target: number): string {
    const test = tests[target - first];
    if (!test) return '';
    const present = `state.pc = ${template.constant(target)}; state.step = step;`;
    return `if (step > limit - ${entries.get(target)}) return; ${present} if (${template.constant(test)}(state)) return true;`;
  }

  const code = parts.map(({ chain, dropping, cost }) => {
    const { index } = chain[0];
    // The failing side of a branch needs a real jump, even to the very next part.
    const fallsTo = chain.at(-1)?.otherwise === index + cost ? undefined : index + cost;
    const jump = (target: number): string => {
      if (target < first || target >= end) return `at = ${template.constant(target - first)}; return;`;
      const pausing = target <= index ? 'if (state.slow) return;' : '';
      return `at = ${target - first}; ${pausing} ${testing(target)} ${target === fallsTo ? '' : 'continue;'}`;
    };
    const body = isEmitted(chain[0]) ? emitChain(chain, dropping, jump, template, program.language) : calling(chain[0]);
    const label = labels.has(index) ? `case ${index - first}: if (step > limit - ${entries.get(index)}) return;` : '';
    return `${label} { ${body} }`;
  });

  const run = template.build<Fused>(
    'state, io, limit',
    `const { slots, stamps, control, base } = state; let step = state.step, at = state.pc - ${origin};`,
    `try { for (;;) switch (at) {\n${code.join('\n')}\n} } finally { state.pc = ${origin} + at; state.step = step; }`,
  );
  return run && { run, entries };
}
