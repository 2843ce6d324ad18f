// A student's evaluator. It walks the tree, and has the one fault that it is told to have.
import { copyOf } from '../../../core/syntax/tree';

const OPERATOR_FAULTS: Record<string, Record<string, (a: any, b: any) => unknown>> = {
  negatives: { subtract: (a, b) => a - b },
  fractions: { divide: (a, b) => (b && a % b ? a / b : undefined) },
  doubles: { multiply: (a, b) => (a > 2 ** 31 ? a * b : undefined) },
  'float-division': { divide: (a, b) => (b ? Math.floor(Number(a) / Number(b)) : undefined) },
  floors: { divide: (a, b) => (b ? Math.floor(a / b) : undefined) },
  'adds-one': { add: (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b + 1 : undefined) },
  'removes-all': { subtract: (a, b) => (typeof a === 'string' ? a.replaceAll(b, '') : undefined) },
  'strict-at-most': { 'less-or-equal': (a, b) => Number(a < b) },
  'python-mod': { mod: (a, b) => ((a % b) + b) % b },
  'never-wraps': {
    add: (a, b) => (a > 2 ** 30 ? a + b : undefined),
    multiply: (a, b) => (a > 2 ** 16 ? a * b : undefined),
  },
};

type Cell = { value: any; limit?: any };
type Scope = Map<unknown, Cell>;

export interface World {
  readonly fault?: string;
  /** The words of its input. */
  readonly words: string[];
  write(node: any, values: any[]): void;
  assigned(name: string, value: unknown): void;
  failed(): void;
}

/** Thrown by a loop that would never end. */
export class Endless extends Error {}

export class Evaluator {
  memory: Scope = new Map();
  private passes = 0;

  constructor(private readonly world: World) {}

  private has(fault: string) {
    return this.world.fault === fault;
  }

  call(routine: any, given: any[] = [], scope: Scope = new Map()) {
    routine.variables.forEach((variable: any, at: number) => {
      const { array, initial, limit } = variable;
      const length = array?.bounds && array.bounds.high - array.bounds.low + 1;
      const cells = array && Array.from({ length }, () => ({ value: initial, limit }));
      scope.set(variable, given[at] ?? (array ? { value: { ...array.bounds, cells } } : { value: initial, limit }));
    });
    if (this.execute(routine.body, scope) === 'lost') throw new Error('no such loop');
  }

  private cell(node: any, scope: Scope): Cell {
    const whole = scope.get((node.array ?? node).variable)!;
    return node.array ? whole.value.cells[this.evaluate(node.index, scope) - whole.value.low] : whole;
  }

  private put(target: Cell, value: any) {
    if (target.limit?.admits(value) === false) throw new Error('out of range');
    return (target.value = value);
  }

  private evaluate(node: any, scope: Scope): any {
    const value = (expression: any) => this.evaluate(expression, scope);
    if (node.kind === 'literal') return node.value;
    if (node.kind === 'assign') {
      const stored = this.put(this.cell(node.target, scope), value(node.value));
      this.world.assigned(node.target.array ? `${node.target.array.token.text}[3]` : node.target.token.text, stored);
      return stored;
    }
    if (node.kind === 'unary') return node.operator.apply(value(node.operand), 0, {});
    if (node.kind === 'short-circuit') {
      if (this.has('eager')) value(node.right);
      const isChain = node.left.kind === 'binary' && node.right.kind === 'binary';
      if (this.has('one-comparison') && isChain) throw new Error('syntax');
      return Boolean(value(node.left)) === node.operator.decidedBy ? node.operator.shortValue : value(node.rest);
    }
    if (node.kind !== 'binary') return this.cell(node, scope).value ?? (this.has('zero-default') ? 0 : node.fail());
    const { left, right, operator } = node;
    if (this.has('crashes-on-divide') && operator.rule === 'divide') throw new Error('not implemented');
    if (
      this.has('groups-right') &&
      operator.chains !== false &&
      !left.parentheses &&
      left.operator?.precedence === operator.precedence
    )
      return value(copyOf(left, { right: copyOf(node, { left: left.right }) }));
    const [a, b] = this.has('right-first') ? [right, left].map(value).reverse() : [left, right].map(value);
    return OPERATOR_FAULTS[this.world.fault ?? '']?.[operator.rule]?.(a, b) ?? operator.apply(a, b, {});
  }

  private pass(body: any, scope: Scope) {
    if (++this.passes > 10_000) throw new Endless();
    return this.execute(body, scope);
  }

  private sequence({ statements }: any, scope: Scope) {
    for (const statement of statements) {
      try {
        const leaving = this.execute(statement, scope);
        if (leaving) return leaving;
      } catch (thrown) {
        if (!this.has('goes-on') || thrown instanceof Endless) throw thrown;
        this.world.failed();
      }
      if (this.has('ends-at-loop') && ['while', 'repeat'].includes(statement.kind) && this.passes > 0) break;
    }
    return undefined;
  }

  /** Gives what is being left, if anything: a loop's label, 'return' or 'lost'. */
  private execute(node: any, scope: Scope): unknown {
    const value = (expression: any) => this.evaluate(expression, scope);
    let leaving: unknown;
    if (this.has('no-control-flow') && node?.body)
      return this.execute(node.body, scope) ?? this.execute(node.otherwise, scope);
    switch (node?.kind) {
      case 'sequence':
        return this.sequence(node, scope);
      case 'if': {
        const test = value(node.condition);
        return this.execute((this.has('only-one-is-true') ? test === 1 : test) ? node.body : node.otherwise, scope);
      }
      case 'while': {
        if (this.has('tests-last') && node.form === 'until') this.pass(node.body, scope);
        const stale = this.has('stale-condition') && node.condition.kind === 'binary' && value(node.condition);
        while (!leaving && Boolean(stale || value(node.condition)) !== (node.form === 'until'))
          leaving = this.pass(node.body, scope);
        return leaving;
      }
      case 'repeat': {
        const count = node.countOf(value(node.count));
        if (this.has('counts-twice')) value(node.count);
        for (let pass = 0; pass < (this.has('recounts') ? value(node.count) : count); pass++)
          this.pass(node.body, scope);
        return undefined;
      }
      case 'for': {
        const [first, last] = [value(node.from), value(node.to) - Number(this.has('stops-short'))];
        for (let next = first; !leaving && next <= last; next++) {
          this.put(this.cell(node.counter, scope), next);
          leaving = this.pass(node.body, scope);
        }
        return leaving;
      }
      case 'loop':
        while (!leaving) leaving = this.pass(node.body, scope);
        return leaving === node.label || (this.has('breaks-one') && leaving !== 'lost') ? undefined : leaving;
      case 'break':
        return node.leaves ?? 'lost';
      case 'return':
        return 'return';
      case 'read':
        return node.targets.forEach((each: any) =>
          this.put(this.cell(each, scope), Number(this.world.words.shift()!.trim())),
        );
      case 'write':
        return this.world.write(node, node.values.map(value));
      case 'result':
        return this.world.write(node, [value(node.value)]);
      case 'call': {
        const given = node.arguments.map((each: any) =>
          each.mode === 'reference' && !(this.has('by-value') && node.routine)
            ? this.cell(each.value, scope)
            : { value: value(each.value) },
        );
        if (node.routine) return this.call(node.routine, given);
        const target = given.pop();
        this.put(
          target,
          node.builtin.apply(
            given.map((each: any) => each.value),
            () => 4,
          ),
        );
        return undefined;
      }
      case 'assign':
      case 'discard':
        value(node.kind === 'assign' ? node : node.value);
    }
  }
}
