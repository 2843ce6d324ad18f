// The first step at which the runs of two texts differ.
import type { Instruction } from '../../machine/instructions/instruction';
import type { Probe } from '../../machine/probe';
import type { Program } from '../../machine/program';
import type { State } from '../../machine/state/state';
import { BRIEF, BY_TREE_ALONE, printBrief } from '../../syntax/printer';
import { isParameter, isTarget, type Node, rootOf } from '../../syntax/tree';
import type { Task, Timeline } from '../../timeline';

const STRETCH = 16_384;

/** What the declarations add to a node's words: of a variable that it looks up, or hands to a call. */
function declarationsIn(node: Node): unknown[] {
  if (node.kind === 'call') {
    const handed = node.arguments.flatMap(({ mode, value }) => (mode !== 'value' && isTarget(value) ? value : []));
    return handed.map(rootOf).flatMap(({ variable }) => [variable?.initial, JSON.stringify(variable?.array?.bounds)]);
  }
  const variable = isTarget(node) ? rootOf(node).variable : undefined;
  return variable ? [variable.role, variable.type, variable.initial, isParameter(variable) && variable.slot] : [];
}

/**
 * All that decides what an instruction does to a state, beside the input. While two runs make instructions that read
 * the same, their values are the same too, so no value needs comparing.
 */
function wordingOf({ index, node, token, reduction, loop, operands }: Instruction, { language }: Program): string {
  const step = [node.kind, reduction.rules(node), token.text, index === loop?.again];
  const immediates = operands.map((operand) => (operand.kind === 'literal' ? operand.value : ''));
  return [...step, printBrief(node, language, BRIEF, BY_TREE_ALONE), ...immediates, ...declarationsIn(node)]
    .map(String)
    .join('\n');
}

/** Runs a copy of a timeline's start in stretches, and gives a number for each rewrite that it makes. */
class Recording {
  private readonly state: State;
  private readonly made = new Int32Array(STRETCH);
  private readonly numbers = new Map<Instruction, number>();
  private from = 0;

  /** Equal wordings get equal numbers, in all recordings that share `wordings`. */
  constructor(
    private readonly timeline: Timeline,
    private readonly wordings: Map<string, number>,
  ) {
    this.state = timeline.checkpoints.before(0).copy();
  }

  *upTo(step: number): Task<Int32Array> {
    this.from = this.state.step;
    yield* this.timeline.run(this.state, step, this.probe);
    return this.made.subarray(0, this.state.step - this.from);
  }

  private readonly probe: Probe = (instruction) => {
    const { program, io } = this.timeline;
    const number = this.numbers.get(instruction) ?? this.numberOf(wordingOf(instruction, program));
    this.numbers.set(instruction, number);
    // A program may carry its own data, which an edit can change.
    const reads = instruction.node.kind === 'read';
    return ({ step, wordsRead }) => {
      this.made[step - this.from] = reads ? this.numberOf(`${number} ${io.input.words[wordsRead]}`) : number;
      return false;
    };
  };

  private numberOf(wording: string): number {
    const number = this.wordings.get(wording) ?? this.wordings.size;
    this.wordings.set(wording, number);
    return number;
  }
}

/** The step before the first rewrite that is not the same in both runs, or `limit` if there is none before it. */
export function* firstDifference(before: Timeline, after: Timeline, limit: number): Task<number> {
  const wordings = new Map<string, number>();
  const [old, edited] = [new Recording(before, wordings), new Recording(after, wordings)];
  for (let from = 0; from < limit; from += STRETCH) {
    const to = Math.min(limit, from + STRETCH);
    const [a, b] = [yield* old.upTo(to), yield* edited.upTo(to)];
    let same = 0;
    while (same < a.length && a[same] === b[same]) same++;
    if (from + same < to) return from + same;
    yield to;
  }
  return limit;
}
