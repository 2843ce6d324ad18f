// How the instructions are cut up for the fast path.
import { type Instruction, NOWHERE, stackedCount } from '../instructions/instruction';
import type { LoopLayout } from '../instructions/layout';
import type { Program } from '../program';

/** The host inlines only so much into one function. A loop that is a little longer is still kept whole. */
const SEGMENT = 48;
const WHOLE_LOOP = 64;

export interface Segments {
  /** The first instruction of each. */
  readonly starts: readonly number[];
  /** 1 for each instruction that control can come to other than by falling out of the emitted code just before it. */
  readonly landings: Uint8Array;
}

export function segmentsOf(program: Program): Segments {
  const landings = new Uint8Array(program.end + 1);
  for (const instruction of program.instructions) {
    const { index, next, otherwise } = instruction;
    const fallsThrough = next === index + 1 && isEmitted(instruction) && !instruction.reduction.changesFrame;
    if (next !== NOWHERE && !fallsThrough) landings[next] = 1;
    if (otherwise !== NOWHERE) landings[otherwise] = 1;
  }
  return { starts: segmentStarts(program), landings };
}

/** Cuts fall between statements where they can. */
function segmentStarts({ instructions }: Program): number[] {
  const starts = [0];
  const outer = new Set<LoopLayout | undefined>();
  for (const { loop } of instructions) outer.add(loop?.parent);
  let keptUntil = -1;
  for (const { index, loop, statement, owner } of instructions) {
    const length = index - starts[starts.length - 1];
    // An innermost loop stands alone: code that has not run yet would undo the host's optimising when it does.
    const innermost = index === loop?.again && !outer.has(loop) && loop.last - index < WHOLE_LOOP;
    const full = index > keptUntil && length >= (statement ? SEGMENT : WHOLE_LOOP);
    if (length > 0 && (innermost || full || index === keptUntil + 1 || index === owner.entry)) starts.push(index);
    if (innermost) keptUntil = loop.last;
  }
  return starts;
}

/** Whether a rewrite only computes a value. */
const isPure = ({ reduction }: Instruction): boolean => reduction.emitValue !== undefined;

/** Whether a rewrite has code of its own. Any other is made by calling its action. */
export function isEmitted(instruction: Instruction): boolean {
  const { node, reduction } = instruction;
  return isPure(instruction) || (reduction.emit !== undefined && (reduction.canEmit?.(node, instruction) ?? true));
}

/**
 * The instructions from `start` that compute values without changing the stack, and the one that uses them all.
 * If they would leave several values behind, the chain ends where there is just one. `joins` says which later
 * instructions may be part of it.
 */
export function chainFrom(
  start: Instruction,
  { instructions }: Program,
  joins: (instruction: Instruction) => boolean,
): Instruction[] {
  let [length, pending] = [1, 0];
  for (let at = start.index; at === start.index || (at < instructions.length && joins(instructions[at])); at++) {
    const instruction = instructions[at];
    const needed = stackedCount(instruction.operands);
    if (needed >= pending) length = at + 1 - start.index;
    if (!isPure(instruction) || instruction.next !== at + 1) break;
    pending = Math.max(0, pending - needed) + 1;
  }
  return instructions.slice(start.index, start.index + length);
}
