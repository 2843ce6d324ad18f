// Source code for a run of rewrites, made of the same operators and stores as single rewrites.
import { Fault } from '../../syntax/fault';
import { rootOf, type Target } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import { push } from '../action';
import { type Instruction, stackedCount } from '../instruction';
import { beginFirstPass, beginPass, hasCountLeft, takeCount } from '../loop-actions';
import type { Program } from '../program';
import { isPure } from './segments';
import { elementOf, load, putElement, store, variableOf } from '../storage';
import type { Template } from './template';

/** Single rewrites will find the error again, and word it. */
function giveUp(): never {
  throw new Fault('unassigned-variable', 'A variable has no value.');
}

/** Gives the code that goes on at a position, once `step` is up to date. */
export type Jump = (position: number) => string;

/** Its code has `state`, `slots`, `stamps`, `control`, `base` and `step` in scope. It changes nothing before it throws. */
export class Emitter {
  constructor(
    private readonly template: Template,
    private readonly program: Program,
  ) {}

  /** `discard` is the statement's last rewrite, if all that it does is drop the value that the run leaves. */
  run(run: readonly Instruction[], discard: Instruction | undefined, jump: Jump): string {
    const last = run[run.length - 1];
    const pending: string[] = [];
    for (const instruction of run.slice(0, -1))
      pending.push(this.value(instruction, this.operands(instruction, pending)));
    const pops = stackedCount(last.operands) - pending.length;
    const operands = this.operands(last, pending);
    const done = `${pops > 0 ? `state.height -= ${pops};` : ''} step += ${run.length + (discard ? 1 : 0)};`;
    const { node, part, next, otherwise } = last;

    if (isPure(last) || node.kind === 'assign') {
      const value = node.kind === 'assign' ? operands[operands.length - 1] : this.value(last, operands);
      const stored = node.kind === 'assign' ? this.storing(node.target, operands[0], `step + ${run.length}`) : '';
      const left =
        discard || (node.kind === 'assign' && !node.yields) ? '' : `${this.template.call(push, 'state', 'value')};`;
      return `const value = ${value}; ${stored} ${done} ${left} ${jump((discard ?? last).next)}`;
    }
    if (node.kind === 'if' || part === 'test') {
      const negation = node.kind === 'while' && node.form === 'until' ? '' : '!';
      return `const value = ${operands[0]}; ${done} if (${negation}${this.template.call(this.program.language.isTrue, 'value')}) { ${jump(otherwise)} } ${jump(next)}`;
    }
    return part === 'only' ? `${operands.join(';')}; ${done} ${jump(next)}` : this.loopHead(last, done, jump);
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

  private address({ slot }: Variable): string {
    return this.template.local(`slot ${slot}`, () => `base + ${this.template.constant(slot)}`);
  }

  private arrayAddress(variable: Variable): string {
    const address = this.address(variable);
    return variable.role === 'reference'
      ? this.template.local(`array ${variable.slot}`, () => `slots[${address}].address`)
      : address;
  }

  private value({ node }: Instruction, operands: string[]): string {
    const { template } = this;
    if (node.kind === 'unary' || node.kind === 'binary') return template.call(node.operator.apply, ...operands);
    const variable = variableOf(rootOf(node as Target));
    if (node.kind === 'index')
      return template.call(
        elementOf,
        `slots[${this.arrayAddress(variable)}]`,
        operands[0],
        template.constant(variable),
      );
    const slot = `slots[${this.address(variable)}]`;
    return variable.role === 'reference' ? template.call(load, 'state', slot) : `(${slot} ?? ${template.call(giveUp)})`;
  }

  /** Stores `value`. */
  private storing(target: Target, index: string, stamp: string): string {
    const { template, program } = this;
    const variable = variableOf(rootOf(target));
    if (target.kind === 'index') {
      const array = this.arrayAddress(variable);
      const put = template.call(
        putElement,
        `slots[${array}]`,
        index,
        'value',
        template.constant(variable),
        template.constant(program.language),
      );
      return `${put}; stamps[${array}] = ${stamp};`;
    }
    const address = this.address(variable);
    if (variable.role === 'reference')
      return `${template.call(store, 'state', `slots[${address}]`, 'value', stamp, template.constant(program.language))};`;
    const first =
      variable.initial === undefined ? `if (slots[${address}] === undefined) state.order.push(${address});` : '';
    return `${first} slots[${address}] = value; stamps[${address}] = ${stamp};`;
  }

  private loopHead({ node, part, loop, next, otherwise }: Instruction, done: string, jump: Jump): string {
    const { template } = this;
    const at = template.local(`loop ${loop?.offset}`, () => `state.frame + ${template.constant(loop?.offset)}`);
    const begin = `${template.call(part === 'again' ? beginPass : beginFirstPass, 'control', at, 'step - 1')}; ${jump(next)}`;
    if (node.kind !== 'repeat' && node.kind !== 'for') return `${done} ${begin}`;
    const counter = node.kind === 'for' ? this.storing(node.counter, '', 'step') : '';
    const take = `const value = ${template.call(takeCount, 'control', at)};`;
    return `${done} if (!${template.call(hasCountLeft, 'control', at)}) { ${jump(otherwise)} } ${take} ${counter} ${begin}`;
  }
}
