import type { Token } from './scanner';
import type { Name, Node, Routine, Sequence, Tree } from './tree';
import type { Variable } from './value';
import { walk } from './walk';

/** The places that a node stores into. */
export function storedBy(node: Node): readonly Node[] {
  if (node.kind === 'assign') return [node.target];
  if (node.kind === 'for') return [node.counter];
  return node.kind === 'read' ? node.targets : [];
}

/** A variable whose first assignment may be still to come. */
type Discovered = Variable & { declaration?: Token };

/** The tree of a language with one scope and no declarations: every name that appears is a variable. */
export function globalScope(body: Sequence, data?: string): Tree {
  const variables = new Map<string, Discovered>();
  const variableFor = ({ token }: Name): Discovered => {
    let variable = variables.get(token.text);
    if (!variable) {
      variable = { name: token.text, slot: variables.size, role: 'variable', declaration: undefined };
      variables.set(token.text, variable);
    }
    return variable;
  };
  walk(body, (node) => {
    if (node.kind === 'name') node.variable = variableFor(node);
    else if (node.kind !== 'literal' && node.kind !== 'binary')
      for (const target of storedBy(node)) if (target.kind === 'name') variableFor(target).declaration ??= target.token;
  });
  const entry: Routine = { start: body.start, end: body.end, variables: [...variables.values()], body };
  return { routines: [entry], entry, data };
}

/** The same for all spellings of one variable's name. */
export const nameKey = (name: string, { ignoresCase }: Pick<Routine, 'ignoresCase'>): string =>
  ignoresCase ? name.toLowerCase() : name;

/** By `nameKey`. Of two with the same name, which is an error, the first counts. */
export function variablesByName(routine: Routine): ReadonlyMap<string, Variable> {
  return new Map(routine.variables.toReversed().map((variable) => [nameKey(variable.name, routine), variable]));
}

export const variableNamed = (routine: Routine, name: string): Variable | undefined =>
  routine.variables.find((variable) => nameKey(variable.name, routine) === nameKey(name, routine));

/** Ties the names in a debugger's expression to a routine's variables. An unknown name fails when it is evaluated. */
export function bindNames(node: Node, routine: Routine): void {
  walk(node, (part) => {
    if (part.kind === 'name') part.variable = variableNamed(routine, part.token.text);
  });
}
