// A student's interpreter, for `unroll compare`:  node interpreter.js LANGUAGE FAULT IN [OUT]
// It walks the tree, lays its results out in its own way, and has the one fault that it is told to have.
import { readFileSync, writeFileSync } from 'node:fs';
import { checkText } from '../../core/languages/loading';

const [id, fault, inFile, outFile] = process.argv.slice(2);
const { language, analysis, rejected, source } = checkText(readFileSync(inFile === '-' ? 0 : inFile, 'utf8'), {
  language: id === 'lexp' ? 'limp' : id,
});
const words = (analysis.tree.data ?? (inFile === '-' ? '' : readFileSync(0, 'utf8'))).split(/\s+/).filter(Boolean);
let output = '';

const OPERATOR_FAULTS: Record<string, Record<string, (a: any, b: any) => unknown>> = {
  negatives: { subtract: (a, b) => a - b },
  fractions: { divide: (a, b) => a / b },
  doubles: { multiply: (a, b) => a * b },
  floors: { divide: (a, b) => (b === 0 ? b.fail() : Math.floor(a / b)) },
  'removes-all': { subtract: (a, b) => (typeof a === 'string' ? a.replaceAll(b, '') : a - b) },
  'strict-at-most': { 'less-or-equal': (a, b) => Number(a < b) },
  'python-mod': { mod: (a, b) => ((a % b) + b) % b },
};

type Scope = Map<unknown, { value: any; limit?: any }>;

function cell(node: any, scope: Scope) {
  const whole = scope.get((node.array ?? node).variable)!;
  return node.array ? whole.value.cells[evaluate(node.index, scope) - whole.value.low] : whole;
}

function put(target: { value: any; limit?: any }, value: any) {
  if (target.limit?.admits(value) === false) throw new Error('out of range');
  return (target.value = value);
}

function evaluate(node: any, scope: Scope): any {
  if (node.kind === 'literal') return node.value;
  if (node.kind === 'assign') return put(cell(node.target, scope), evaluate(node.value, scope));
  if (node.kind === 'unary') return node.operator.apply(evaluate(node.operand, scope), 0, {});
  if (node.kind === 'short-circuit') {
    if (fault === 'eager') evaluate(node.right, scope);
    return Boolean(evaluate(node.left, scope)) === node.operator.decidedBy
      ? node.operator.shortValue
      : evaluate(node.rest, scope);
  }
  if (node.kind !== 'binary') return cell(node, scope).value ?? (fault === 'zero-default' ? 0 : node.fail());
  const { left, operator } = node;
  if (fault === 'groups-right' && left.operator?.precedence === operator.precedence)
    return evaluate({ ...left, right: { ...node, left: left.right } }, scope);
  return (OPERATOR_FAULTS[fault]?.[operator.rule] ?? operator.apply)(
    evaluate(left, scope),
    evaluate(node.right, scope),
    {},
  );
}

function call(routine: any, given: any[]): Scope {
  const scope: Scope = new Map();
  routine.variables.forEach((variable: any, at: number) => {
    const { array, initial, limit } = variable;
    const cells =
      array && Array.from({ length: array.bounds.high - array.bounds.low + 1 }, () => ({ value: initial, limit }));
    scope.set(variable, given[at] ?? (array ? { value: { ...array.bounds, cells } } : { value: initial, limit }));
  });
  if (execute(routine.body, scope) === 'lost') throw new Error('no such loop');
  return scope;
}

/** Gives what is being left, if anything: a loop's label, 'return' or 'lost'. */
function execute(node: any, scope: Scope): unknown {
  const value = (expression: any) => evaluate(expression, scope);
  const show = ({ type }: any, result: any) =>
    id === 'descartes' ? result.toExponential(8) : language.print(result, type);
  let leaving: unknown;
  switch (node?.kind) {
    case 'sequence':
      for (const statement of node.statements) leaving ||= execute(statement, scope);
      return leaving;
    case 'if': {
      const test = value(node.condition);
      return execute((fault === 'only-one-is-true' ? test === 1 : test) ? node.body : node.otherwise, scope);
    }
    case 'while':
      if (fault === 'tests-last' && node.form === 'until') execute(node.body, scope);
      for (
        let passes = 0;
        !leaving && Boolean(value(node.condition)) !== (node.form === 'until') && passes < 1000;
        passes++
      )
        leaving = execute(node.body, scope);
      return leaving;
    case 'repeat':
      node.countOf((leaving = value(node.count)));
      for (let pass = 0; pass < (fault === 'recounts' ? value(node.count) : leaving); pass++) execute(node.body, scope);
      return undefined;
    case 'for':
      for (
        let [next, last] = [value(node.from), value(node.to)];
        !leaving && next <= last - Number(fault === 'stops-short');
        next++
      ) {
        put(cell(node.counter, scope), next);
        leaving = execute(node.body, scope);
      }
      return leaving;
    case 'loop':
      while (!leaving) leaving = execute(node.body, scope);
      return leaving === node.label || fault === 'breaks-one' ? undefined : leaving;
    case 'break':
      return node.leaves ?? 'lost';
    case 'return':
      return 'return';
    case 'read':
      return node.targets.forEach((target: any) => put(cell(target, scope), Number(words.shift()!.trim())));
    case 'write':
      output += node
        .format(node.values.map((each: any) => show(each, value(each))))
        .replace(/[ =]/g, ' $& ')
        .replaceAll('\n', '\r\n\n');
      return undefined;
    case 'result':
      output += `Tokens: 1 2 3\nThe answer is ${value(node.value)}.`;
      return undefined;
    case 'call': {
      const given = node.arguments.map((each: any) =>
        each.mode === 'reference' && !(fault === 'by-value' && node.routine)
          ? cell(each.value, scope)
          : { value: value(each.value) },
      );
      if (node.routine) call(node.routine, given);
      else
        put(
          given.pop(),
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

try {
  if (rejected) throw new Error('syntax');
  const scope = call(analysis.tree.entry, []);
  if (id === 'limp') {
    const known = [...scope].filter(([, { value }]) => value !== undefined).reverse();
    output = `Line: 1\n${source.text}\n${analysis.tokens.map(({ text, category }) => `${text} : ${category}`).join('\n')}\n`;
    output += `{${known.map(([variable, { value }]: any) => `'${variable.name}': ${value}`).join(', ')}}`;
  }
} catch {
  output += '\nSorry, ERROR.';
}
if (outFile) writeFileSync(outFile, output);
else process.stdout.write(output);
