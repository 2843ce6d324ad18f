// The fast path: a segment of hot code as one generated function, which loops and branches by itself.
import { actionFor } from '../instructions/blueprint';
import type { Instruction } from '../instructions/instruction';
import type { Test } from '../probe';
import type { Program } from '../program';
import type { RunIo } from '../state/run-io';
import { SLOW_WORK } from '../state/slow-step';
import type { State } from '../state/state';
import { fastCondition, unlessFalse } from './condition';
import { emitChain, type Exits, type Workshop, workshopFor } from './emitter';
import { chainFrom, isEmitted, type Segments } from './segments';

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

/** A segment, cut into parts. It can be entered at the parts that begin at one of `entries`. */
interface Plan extends Pick<Fusion, 'entries'> {
  readonly program: Program;
  readonly first: number;
  readonly tests: readonly (Test | undefined)[];
  readonly parts: readonly Part[];
}

/** Stands for the code that saves the registers, until all of them are known. */
const SAVE = '/* save */';

/** Code that returns true if the test says to stop at the position. */
function testCode(test: Test, position: number, workshop: Workshop): string {
  const { template } = workshop;
  const tally = test.tally && template.constant(test.tally);
  if (tally) return `if (++${tally}.count === ${tally}.goal) return true;`;
  const calling = `${SAVE} state.pc = ${template.constant(position)}; state.step = step;
    if (${template.constant(test)}(state)) return true;`;
  const condition = fastCondition(test);
  return condition ? unlessFalse(condition, calling, workshop) : calling;
}

function codeOf({ chain, dropping, cost }: Part, plan: Plan, origin: string, workshop: Workshop): string {
  const { program, first, tests, entries } = plan;
  const { template } = workshop;
  const { index } = chain[0];
  const pausing = `if (state.work > ${SLOW_WORK}) return;`;

  /** A step is tested only if it will also be made, since the run loop would otherwise test it again. */
  function testing(target: number): string {
    const test = tests[target - first];
    return test ? `if (step > limit - ${entries.get(target)}) return; ${testCode(test, target, workshop)}` : '';
  }

  // The failing side of a branch needs a real jump, even to the very next part.
  const fallsTo = chain.at(-1)?.otherwise === index + cost ? undefined : index + cost;
  const exits: Exits = {
    jump(target) {
      if (target < first || target >= first + tests.length) return `at = ${template.constant(target - first)}; return;`;
      return `at = ${target - first}; ${target <= index ? pausing : ''} ${testing(target)} ${target === fallsTo ? '' : 'continue;'}`;
    },
    giveUp: () => `action = ${template.constant(actionFor(chain[0], program))}; break frame;`,
    // Where a test may wait at the position, the run loop makes it.
    inOtherFrame: (position) =>
      `at = ${position} - ${origin};
      ${tests.some(Boolean) ? 'return;' : `if (at < 0 || at >= ${tests.length}) return; ${pausing} continue frame;`}`,
  };
  const body = isEmitted(chain[0]) ? emitChain(chain, dropping, exits, workshop) : exits.giveUp();
  const label = entries.has(index) ? `case ${index - first}: if (step > limit - ${entries.get(index)}) return;` : '';
  return `${label} { ${body} }`;
}

/** With a `sample`, it keeps numbers in registers, and hands any state that has other values there to one that does not. */
function generate(plan: Plan, sample?: State): Fused | undefined {
  const workshop = workshopFor(plan.program, sample);
  const { template, registers } = workshop;
  const origin = template.constant(plan.first);
  const parts = plan.parts.map((part) => codeOf(part, plan, origin, workshop));
  let general: Fused | undefined;
  const handOver: Fused = (state, io, limit) => (general ??= generate(plan))?.(state, io, limit);
  const load = registers.load(() => `return ${template.constant(handOver)}(state, io, limit);`);
  // A loop with registers stays in one frame.
  const frame = `const { base } = state; ${template.declarations}`;
  const source = `const { slots, stamps, control } = state; let step = state.step, at = state.pc - ${origin}, action;
    ${sample ? `${frame} ${load}` : ''}
    try { frame: for (;;) { ${sample ? '' : frame} for (;;) switch (at) {\n${parts.join('\n').replaceAll(SAVE, () => registers.save())}\n} } }
    finally { ${registers.save()} state.pc = ${origin} + at; state.step = step; }
    state.pc = action(state, io); state.step++;`;
  return template.build<Fused>('state, io, limit', source);
}

/** Registers pay where a loop stays within the segment, and in one frame. */
function loopsAlone(instructions: readonly Instruction[]): boolean {
  const first = instructions[0].index;
  return (
    instructions.some(({ index, next, otherwise }) => [next, otherwise].some((to) => to >= first && to <= index)) &&
    !instructions.some(({ reduction }) => reduction.changesFrame)
  );
}

/**
 * The segment that starts at `first`, with a test or none for each of its instructions. It makes every test but the
 * one at its entry. `state` is one that is about to run it. Undefined if the host forbids generated code.
 */
export function fuse(
  program: Program,
  { landings }: Segments,
  first: number,
  tests: readonly (Test | undefined)[],
  state: State,
): Fusion | undefined {
  const end = first + tests.length;
  const labels = new Set(tests.flatMap((test, at) => (test || at === 0 || landings[first + at] ? first + at : [])));
  const parts = partsOf(program, first, end, ({ index }) => labels.has(index));
  // One check of the budget covers all that can run before the next label.
  const entries = new Map([...labels].map((label, at, all) => [label, (all.at(at + 1) ?? end) - label]));
  const looksAtState = tests.some((test) => test && !test.tally && !fastCondition(test));
  const sample = !looksAtState && loopsAlone(program.instructions.slice(first, end)) ? state : undefined;
  const run = generate({ program, first, tests, parts, entries }, sample);
  return run && { run, entries };
}
