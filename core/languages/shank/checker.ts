import { tooManyElements, tooMuchMemory } from '../../machine/faults';
import { freshBytes, freshLength } from '../../machine/state/locals';
import { type Diagnostic, error, type Fix, insertFix, replaceFix, warning } from '../../syntax/diagnostic';
import { ALWAYS_FITS, LIMITS, memoryLimit } from '../../syntax/limits';
import type { Token } from '../../syntax/scanner';
import { pointAt } from '../../syntax/source';
import { branchesOf, type Name, type Routine, type Sequence, type Statement } from '../../syntax/tree';
import { CallChecker } from './call-checker';
import type { Dialect } from './dialects';
import { type Functions, functionsOf, nameToken, parameterTypes } from './overloads';

export const ENTRY = 'start';

class FunctionChecker extends CallChecker {
  /** The counter of the latest `for`: the one name whose type its use shows. */
  private counter?: Name;

  check(): void {
    const { variables, body } = this.routine;
    for (const variable of variables) {
      if (this.isFirstDeclaration(variable)) continue;
      const hint = 'Parameters, constants and variables share their names.';
      const message = `${variable.name} is already declared in this function.`;
      this.error('declared-twice', variable.declaration as Token, message, hint);
    }
    this.block(body);
  }

  protected override declaring(node: Name): Fix | undefined {
    if (node !== this.counter) return undefined;
    const { start } = this.routine;
    const [, header, lineEnd] = /^([^\r\n{]*?)(\r\n?|\n)/.exec(this.text.slice(start, start + 1000)) ?? [];
    if (!lineEnd || header.includes('(*')) return undefined;
    return insertFix(start + header.length, `${lineEnd}variables ${node.token.text} : integer`);
  }

  private block({ statements }: Sequence): void {
    statements.forEach((statement, at) => (statements[at] = this.statement(statement)));
  }

  private statement(node: Statement): Statement {
    if (node.kind === 'call') return this.call(node);
    if (node.kind === 'assign') this.scalar(node);
    else if (node.kind === 'if') {
      const { branches, otherwise } = branchesOf(node);
      for (const { condition, body } of branches) {
        this.require(condition, 'boolean', 'A condition');
        this.block(body);
      }
      if (otherwise) this.block(otherwise);
    } else if (node.kind === 'while' || node.kind === 'repeat-until') {
      this.require(node.condition, 'boolean', 'A condition');
      this.block(node.body);
    } else if (node.kind === 'for') {
      this.counter = node.counter;
      this.require(node.counter, 'integer', "A loop's counter");
      this.changes(node.counter);
      for (const bound of [node.from, node.to]) this.require(bound, 'integer', "A loop's bound");
      this.block(node.body);
    }
    return node;
  }
}

function redefinition(routine: Routine, functions: Functions): Diagnostic[] {
  const name = nameToken(routine);
  const overloads = functions.get(name.text);
  if (name.text === ENTRY && overloads?.first !== routine) {
    return [error('defined-twice', name, 'There is already a function named start.', 'A program has exactly one.')];
  }
  if ((overloads?.taking(parameterTypes(routine)) ?? routine) === routine) return [];
  const message = `There is already a function ${name.text} with these parameter types.`;
  return [error('defined-twice', name, message, "Rename one of them. 'var' makes no difference.")];
}

function entryProblems(entry: Routine): Diagnostic[] {
  const problems: Diagnostic[] = [];
  if (!['', 'array of string'].includes(parameterTypes(entry).join())) {
    const hint =
      "Nothing can pass them, so they start like variables. One array of string would hold the program's arguments.";
    problems.push(warning('start-parameters', nameToken(entry), 'start has parameters.', hint));
  }
  let [elements, bytes] = [0, 0];
  const excess = entry.variables.find((variable) => {
    elements += freshLength(variable);
    bytes += freshBytes(variable);
    return elements > LIMITS.liveElements || (bytes > ALWAYS_FITS && bytes > memoryLimit());
  });
  if (excess?.declaration && elements > LIMITS.liveElements) {
    const { code, message } = tooManyElements();
    problems.push(error(code, excess.declaration, message, 'Use smaller arrays.'));
  } else if (excess?.declaration) {
    const { code, message, hint } = tooMuchMemory('start');
    problems.push(error(code, excess.declaration, message, hint));
  }
  return problems;
}

/** Resolves names, types and calls in place. */
export function check(
  text: string,
  routines: readonly Routine[],
  damaged: ReadonlySet<Routine>,
  dialect: Dialect,
): { entry?: Routine; diagnostics: Diagnostic[] } {
  const functions = functionsOf(routines, damaged);
  const diagnostics = routines.flatMap((routine) => (damaged.has(routine) ? [] : redefinition(routine, functions)));
  for (const routine of routines) {
    new FunctionChecker(routine, damaged.has(routine) ? [] : diagnostics, dialect, text, functions).check();
  }
  const entry = functions.get(ENTRY)?.first;
  if (entry && !damaged.has(entry)) diagnostics.push(...entryProblems(entry));
  return { entry, diagnostics };
}

export function noEntry(routines: readonly Routine[]): Diagnostic {
  const meant = routines.map(nameToken).find(({ text }) => /^(?:start|main)$/i.test(text));
  const hint = meant
    ? `A program runs start: rename ${meant.text}.`
    : 'A program runs the function that begins with: define start()';
  return error('no-start', pointAt(0), 'There is no function named start.', hint, meant && replaceFix(meant, ENTRY));
}
