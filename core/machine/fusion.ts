// The fast path: a hot statement as one generated function, made of the same operators and stores as single rewrites.
import { Fault } from '../syntax/fault';
import { rootOf, type Target } from '../syntax/tree';
import type { Variable } from '../syntax/value';
import { type Action, push } from './action';
import { type Instruction, stackedCount } from './instruction';
import { beginFirstPass, beginPass, hasCountLeft, takeCount } from './loop-actions';
import type { Program } from './program';
import { elementOf, load, locate, store, storeInElement, storeInSlot, variableOf } from './storage';
import { Template } from './template';

/** An action, and the number of rewrites that it makes. */
export interface Unit {
  readonly run: Action;
  readonly cost: number;
}

/** A fused run cannot be paused, and one rewrite in it may be slow. */
const LONGEST_EXPRESSION = 32;

/** Single rewrites will find the error again, and word it. */
function giveUp(): never {
  throw new Fault('unassigned-variable', 'A variable has no value.');
}

const isPure = ({ node: { kind } }: Instruction): boolean => kind === 'name' || kind === 'index' || kind === 'unary' || kind === 'binary';

const isPlain = ({ role, limit }: Variable): boolean => role !== 'reference' && !limit;

/** Whether generated code can make this rewrite, beside the pure ones. */
function isSupported({ node, part }: Instruction): boolean {
  if (node.kind === 'for') return part === 'again' && isPlain(variableOf(node.counter));
  if (node.kind === 'repeat') return part === 'again';
  return ['assign', 'discard', 'if', 'while', 'loop'].includes(node.kind);
}

class Fusion {
  readonly template = new Template();
  readonly lines = ['const { slots, base, step } = state;'];
  cost = 0;

  constructor(
    private readonly program: Program,
    private readonly watched: (instruction: Instruction) => boolean,
  ) {}

  /**
   * The instructions from `start` that compute values without touching the stack, and the one that uses them all.
   * If they would leave several values behind, the run ends where there is just one.
   */
  runFrom(start: Instruction | undefined): Instruction[] {
    const run: Instruction[] = [];
    let [length, pending] = [0, 0];
    for (let instruction = start; instruction && run.length < LONGEST_EXPRESSION; instruction = this.program.at(instruction.next)) {
      const first = this.cost === 0 && run.length === 0;
      if ((!first && this.watched(instruction)) || !(isPure(instruction) || isSupported(instruction))) break;
      const needed = stackedCount(instruction.operands);
      run.push(instruction);
      if (needed >= pending) length = run.length;
      if (needed > pending || !isPure(instruction)) break;
      pending += 1 - needed;
    }
    return run.slice(0, length);
  }

  /** Adds the code for a run, and gives the position that follows it. Undefined if the code has branched, and so is complete. */
  add(run: readonly Instruction[]): number | undefined {
    const pending: string[] = [];
    const last = run[run.length - 1];
    for (const instruction of run.slice(0, -1)) pending.push(this.value(instruction, this.operands(instruction, pending)));
    const pops = stackedCount(last.operands) - pending.length;
    const operands = this.operands(last, pending);
    const before = `step + ${this.cost + run.length - 1}`;
    this.cost += run.length;
    return this.effect(last, operands, before, pops > 0 ? `state.height -= ${pops};` : '');
  }

  /** Takes the last ones from `pending`, and the rest from the stack. */
  private operands({ operands }: Instruction, pending: string[]): string[] {
    const taken = pending.splice(Math.max(0, pending.length - stackedCount(operands)));
    let depth = stackedCount(operands) - taken.length;
    return operands.map((operand) => {
      if (operand.kind === 'literal') return this.template.constant(operand.value);
      return depth > 0 ? `state.stack[state.height - ${depth--}]` : (taken.shift() ?? '');
    });
  }

  private value({ node }: Instruction, operands: string[]): string {
    const { template } = this;
    if (node.kind === 'unary' || node.kind === 'binary') return template.call(node.operator.apply, ...operands);
    const variable = variableOf(rootOf(node as Target));
    if (node.kind === 'index') return template.call(elementOf, 'state', template.constant(variable), ...operands);
    const slot = `slots[base + ${template.constant(variable.slot)}]`;
    return variable.role === 'reference' ? template.call(load, 'state', slot) : `(${slot} ?? ${template.call(giveUp)})`;
  }

  private storing(target: Target, index: string, value: string, stamp: string): string {
    const { template, program } = this;
    const variable = variableOf(rootOf(target));
    if (target.kind === 'name' && isPlain(variable)) return template.call(storeInSlot, 'state', template.constant(variable.slot), value, stamp);
    const [named, language] = [template.constant(variable), template.constant(program.language)];
    if (target.kind === 'index') return template.call(storeInElement, 'state', named, index, value, stamp, language);
    return template.call(store, 'state', template.call(locate, 'state', named), value, stamp, language);
  }

  /** `step` is the code for the step before this rewrite, and `pop` takes its operands off the stack. */
  private effect(instruction: Instruction, operands: string[], step: string, pop: string): number | undefined {
    const { template, lines, program } = this;
    const { node, part, next, otherwise, loop } = instruction;
    const leaving = (value: string): string => template.call(push, 'state', value);
    if (isPure(instruction)) {
      lines.push(`{ const value = ${this.value(instruction, operands)}; ${pop} ${leaving('value')}; }`);
    } else if (node.kind === 'assign') {
      // An assignment that is a whole statement need not leave its value for the next rewrite to discard.
      const following = program.at(next);
      const discarded = following?.node.kind === 'discard' && node.yields && !this.watched(following);
      const stored = this.storing(node.target, operands[0], 'value', `${step} + 1`);
      lines.push(`{ const value = ${operands.at(-1)}; ${stored}; ${pop} ${node.yields && !discarded ? leaving('value') : ''} }`);
      if (discarded) return (this.cost++, following.next);
    } else if (node.kind === 'discard') {
      lines.push(`${operands[0]}; ${pop}`);
    } else if (node.kind === 'if' || part === 'test') {
      const successors = node.kind === 'while' && node.form === 'until' ? [otherwise, next] : [next, otherwise];
      const choice = successors.map((successor) => template.constant(successor)).join(' : ');
      return void lines.push(`const holds = ${template.call(program.language.isTrue, operands[0])}; ${pop} return holds ? ${choice};`);
    } else {
      const offset = template.constant(loop?.offset);
      const begin = template.call(part === 'again' ? beginPass : beginFirstPass, 'state', offset, step);
      if (node.kind !== 'repeat' && node.kind !== 'for') return (lines.push(`${begin};`), next);
      const count = template.call(takeCount, 'state', offset);
      lines.push(`if (!${template.call(hasCountLeft, 'state', offset)}) return ${template.constant(otherwise)};`);
      return void lines.push(`${node.kind === 'for' ? this.storing(node.counter, '', count, `${step} + 1`) : count}; ${begin}; return ${template.constant(next)};`);
    }
    return next;
  }
}

/**
 * The statement at `start`, with the loop's head and test that may follow it, as one unit. It reaches no later
 * instruction that is `watched`. Undefined where a single rewrite has to do.
 */
export function fusedUnit(program: Program, start: Instruction, watched: (instruction: Instruction) => boolean): Unit | undefined {
  const fusion = new Fusion(program, watched);
  const { template, lines } = fusion;
  for (let run = fusion.runFrom(start), parts = 1; run.length > 0; parts++) {
    const next = fusion.add(run);
    if (next === undefined) break;
    const following = program.at(next);
    const continues = following?.part === 'again' || (run[0].node.kind === 'while' && following?.statement === undefined);
    run = continues && parts < 3 ? fusion.runFrom(following) : [];
    // If the next part throws, single rewrites go on from here.
    const position = template.constant(next);
    if (run.length === 0) lines.push(`return ${position};`);
    else if (isPure(run[0])) lines.push(`state.pc = ${position}; state.step = step + ${fusion.cost};`);
  }
  const action = fusion.cost > 0 ? template.build(lines.join('\n')) : undefined;
  return action && { run: action, cost: fusion.cost };
}
