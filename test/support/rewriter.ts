// A slow, obvious rewriter: it clones and substitutes subtrees, and knows nothing of instructions or stacks.
import type { Program } from '../../core/machine/program';
import { randomNumber } from '../../core/machine/state/run-io';
import { Fault } from '../../core/syntax/fault';
import { printNode } from '../../core/syntax/printer';
import { copyOf, sequenceOf } from '../../core/syntax/tree';

interface Box {
  value: any;
}

/** A variable, an element or an array, with every limit that a store through it must fit. */
interface Binding {
  box: Box;
  limits: any[];
}

const stuck = () => new Fault('stuck', 'No rule applies.');
const isValue = (node: any) => node.kind === 'literal';
const valueFor = (node: any, value: any) => ({
  kind: 'literal',
  token: node.token,
  type: node.type,
  value,
  computed: true,
});

export class Rewriter {
  output = '';
  /** The storage that the last rewrite read and wrote. */
  accesses: { kind: 'read' | 'write'; box: Box }[] = [];
  readonly calls: { statements: any[]; scope: Map<any, Binding> }[] = [];
  /** What the last rewrite replaced, or was stuck at, and what it put in its place. */
  private redexNode: any;
  private resultNode: any;
  private rule = '';
  private draws = 0;

  constructor(
    private readonly program: Program,
    private readonly words: string[],
    private readonly seed: number,
  ) {
    this.enter(program.entry, []);
  }

  private get call() {
    return this.calls.at(-1)!;
  }

  get remaining() {
    return this.remainingAs({});
  }

  remainingAs(options: object) {
    return printNode(sequenceOf(this.call.statements), this.program.language, { ...options, whole: true });
  }

  get redex() {
    return printNode(this.redexNode, this.program.language);
  }

  get result() {
    return printNode(this.resultNode, this.program.language);
  }

  get memory() {
    const { print } = this.program.language;
    const shown = [...this.calls[0].scope].filter(
      ([variable, { box }]) => variable.role === 'variable' && box.value !== undefined,
    );
    return Object.fromEntries(
      shown.map(([{ name, type, array }, { box }]) => [
        name,
        array ? `[${box.value.boxes.map((each: Box) => print(each.value, type)).join(', ')}]` : print(box.value, type),
      ]),
    );
  }

  /** Gives the rule's name, or undefined at the end. Throws a `Fault` where no rule applies. */
  step(): string | undefined {
    const { statements } = this.call;
    if (statements.length === 0) return undefined;
    this.accesses = [];
    const replacement = this.statement(statements[0], statements);
    statements.splice(0, 1, ...replacement);
    return this.rule;
  }

  private fire<T>(rule: string, result: T): T {
    this.rule = rule;
    this.resultNode = Array.isArray(result) ? sequenceOf([...result]) : result;
    return result;
  }

  private enter(routine: any, given: Binding[]) {
    const scope = new Map<any, Binding>();
    routine.variables.forEach((variable: any, at: number) => {
      const { array, initial, limit } = variable;
      const boxes =
        array && Array.from({ length: array.bounds.high - array.bounds.low + 1 }, () => ({ value: initial }));
      const binding = given[at] ?? {
        box: { value: array ? { low: array.bounds.low, boxes, limit } : initial },
        limits: [],
      };
      scope.set(variable, { box: binding.box, limits: limit && !array ? [...binding.limits, limit] : binding.limits });
    });
    const token = routine.closer ?? routine.name;
    const end = token ? [{ kind: 'return', token, start: token.start, implicit: !routine.closer }] : [];
    this.calls.push({ statements: [...routine.body.statements, ...end], scope });
  }

  private bindingOf(target: any): Binding {
    if (target.kind === 'name') return this.call.scope.get(target.variable)!;
    const { low, boxes, limit } = this.bindingOf(target.array).box.value;
    const box = boxes[target.index.value - low];
    if (!box) throw stuck();
    return { box, limits: limit ? [limit] : [] };
  }

  private store(target: any, value: any) {
    const { box, limits } = this.bindingOf(target);
    if (!limits.every((limit) => limit.admits(value))) throw stuck();
    box.value = value;
    this.accesses.push({ kind: 'write', box });
  }

  private isPlace = (target: any) => target.kind === 'name' || isValue(target.index);
  private stepIndex = (target: any) => copyOf(target, { index: this.expression(target.index) });

  /** The list with its first item that is not `done` rewritten once, or undefined if all are done. */
  private stepFirst(items: any[], done: (item: any) => boolean, rewrite: (item: any) => any) {
    const at = items.findIndex((item) => !done(item));
    return at < 0 ? undefined : items.with(at, rewrite(items[at]));
  }

  private expression(node: any): any {
    this.redexNode = node;
    switch (node.kind) {
      case 'name':
      case 'index': {
        if (!this.isPlace(node)) return this.stepIndex(node);
        const { box } = this.bindingOf(node);
        this.accesses.push({ kind: 'read', box });
        if (box.value === undefined) throw stuck();
        return this.fire(node.kind === 'name' ? 'lookup' : 'index', valueFor(node, box.value));
      }
      case 'unary':
        if (!isValue(node.operand)) return copyOf(node, { operand: this.expression(node.operand) });
        return this.fire(node.operator.rule, valueFor(node, node.operator.apply(node.operand.value, 0, {})));
      case 'binary':
        if (!isValue(node.left)) return copyOf(node, { left: this.expression(node.left) });
        if (!isValue(node.right)) return copyOf(node, { right: this.expression(node.right) });
        return this.fire(
          node.operator.rule,
          valueFor(node, node.operator.apply(node.left.value, node.right.value, {})),
        );
      case 'short-circuit': {
        if (!isValue(node.left)) return copyOf(node, { left: this.expression(node.left) });
        const word = node.token.text.toLowerCase();
        if (Boolean(node.left.value) !== (word === 'or')) return this.fire(`${word}-continue`, node.rest);
        return this.fire(
          `${word}-short-circuit`,
          valueFor(node, typeof node.left.value === 'boolean' ? word === 'or' : Number(word === 'or')),
        );
      }
      case 'assign':
        if (!this.isPlace(node.target)) return copyOf(node, { target: this.stepIndex(node.target) });
        if (!isValue(node.value)) return copyOf(node, { value: this.expression(node.value) });
        this.store(node.target, node.value.value);
        return this.fire('assign', valueFor(node, node.value.value));
    }
  }

  /** What takes the place of the first statement. */
  private statement(node: any, statements: any[]): any[] {
    this.redexNode = node;
    const pending = ['condition', 'count', 'from', 'to'].find(
      (key) => ['if', 'repeat', 'for'].includes(node.kind) && node[key] && !isValue(node[key]),
    );
    if (pending) return [copyOf(node, { [pending]: this.expression(node[pending]) })];
    const unrolled = (rule: string, again: any) =>
      this.fire(rule, [...node.body.statements, copyOf(again, { running: true })]);
    switch (node.kind) {
      case 'skip':
        return this.fire('skip', []);
      case 'assign': {
        const next = this.expression(node);
        return isValue(next) ? this.fire('assign', []) : [next];
      }
      case 'discard':
        return isValue(node.value) ? this.fire('discard', []) : [copyOf(node, { value: this.expression(node.value) })];
      case 'if':
        if (node.condition.value) return this.fire('if-true', node.body.statements);
        return this.fire('if-false', node.otherwise ? (node.otherwise.statements ?? [node.otherwise]) : []);
      case 'while':
        if (!node.clone) return this.fire(`${node.form}-clone`, [copyOf(node, { clone: node.condition })]);
        if (!isValue(node.clone)) return [copyOf(node, { clone: this.expression(node.clone) })];
        if (Boolean(node.clone.value) === (node.form === 'until')) return this.fire(`${node.form}-exit`, []);
        return unrolled(`${node.form}-unroll`, copyOf(node, { clone: undefined }));
      case 'textbook-while': {
        const body = sequenceOf([...node.body.statements, node]);
        return this.fire('while-unfold', [
          copyOf(node, { kind: 'if', body, otherwise: sequenceOf([copyOf(node, { kind: 'skip' })]) }),
        ]);
      }
      case 'repeat':
        if (typeof node.count.value !== 'number') throw stuck();
        if (node.count.value <= 0) return this.fire('repeat-exit', []);
        return unrolled('repeat-unroll', copyOf(node, { count: valueFor(node.count, node.count.value - 1) }));
      case 'repeat-until':
        if (!node.clone) return unrolled('repeat-unroll', copyOf(node, { clone: node.condition }));
        if (!isValue(node.clone)) return [copyOf(node, { clone: this.expression(node.clone) })];
        if (node.clone.value) return this.fire('until-exit', []);
        return this.fire('until-again', [copyOf(node, { clone: undefined })]);
      case 'for': {
        const [from, to] = [node.from.value, node.to.value];
        const down = node.direction === 'down' || (node.direction === 'either' && from > to);
        if (node.spent || (down ? from < to : from > to)) return this.fire('for-exit', []);
        this.store(node.counter, from);
        if (node.direction === 'either' && from === to) return unrolled('for-unroll', copyOf(node, { spent: true }));
        return unrolled('for-unroll', copyOf(node, { from: valueFor(node.from, down ? from - 1 : from + 1) }));
      }
      case 'loop':
        return unrolled('loop-unroll', node);
      case 'break': {
        const loop = statements.findIndex(
          (later) => later.running && (!node.label || later.label.text === node.label.text),
        );
        if (loop < 0) throw stuck();
        statements.splice(1, loop);
        return this.fire('break', []);
      }
      case 'return':
        statements.length = 0;
        if (this.calls.length > 1) this.calls.pop();
        return this.fire('return', []);
      case 'read': {
        const targets = this.stepFirst(node.targets, this.isPlace, this.stepIndex);
        if (targets) return [copyOf(node, { targets })];
        const [first, ...rest] = node.targets;
        node.targets.forEach((target: any) => this.bindingOf(target));
        if (this.words.length === 0) throw stuck();
        this.store(first, Number(this.words[0]));
        this.words.shift();
        return this.fire('read', rest.length > 0 ? [copyOf(node, { targets: rest })] : []);
      }
      case 'write': {
        const values = this.stepFirst(node.values, isValue, (value) => this.expression(value));
        if (values) return [copyOf(node, { values })];
        this.output += node.format(node.values.map(({ value, type }: any) => this.program.language.print(value, type)));
        return this.fire('write', []);
      }
      default:
        return this.callStatement(node);
    }
  }

  private callStatement(node: any): any[] {
    const ready = ({ mode, value }: any) => (mode === 'value' ? isValue(value) : this.isPlace(value));
    const stepped = this.stepFirst(node.arguments, ready, (each) => ({
      ...each,
      value: each.mode === 'value' ? this.expression(each.value) : this.stepIndex(each.value),
    }));
    if (stepped) return [copyOf(node, { arguments: stepped })];
    const given: Binding[] = node.arguments.map(({ mode, value }: any) => {
      if (mode === 'reference') return this.bindingOf(value);
      if (mode === 'value') return { box: { value: value.value }, limits: [] };
      const array = this.bindingOf(value).box.value;
      if (node.routine) for (const box of array.boxes) this.accesses.push({ kind: 'read', box });
      return {
        box: {
          value: {
            ...array,
            high: array.low + array.boxes.length - 1,
            boxes: array.boxes.map((box: Box) => ({ ...box })),
          },
        },
        limits: [],
      };
    });
    if (node.builtin) {
      const inputs = given.slice(0, -1).map(({ box }) => box.value);
      this.store(
        node.arguments.at(-1).value,
        node.builtin.apply(inputs, () => randomNumber(this.seed, this.draws++)),
      );
      return this.fire(node.builtin.rule, []);
    }
    node.arguments.forEach(({ mode, value }: any, at: number) => {
      if (mode === 'value' && node.routine.variables[at].limit?.admits(value.value) === false) throw stuck();
    });
    this.enter(node.routine, given);
    // The call becomes the function's body, which runs in a list of its own.
    this.fire('call', this.call.statements);
    return [];
  }
}
