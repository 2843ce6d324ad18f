import type { Token } from './scanner';
import type { Name, Node, Routine, Sequence, Tree } from './tree';
import type { Variable } from './value';
import { walk } from './walk';

/** The names that a node stores into, in a language without declarations. */
function storedBy(node: Node): readonly Node[] {
  if (node.kind === 'assign') return [node.target];
  return node.kind === 'read' ? node.targets : [];
}

/** The tree of a language with one scope and no declarations: every name that appears is a variable. */
export function globalScope(body: Sequence, data?: string): Tree {
  const variables = new Map<string, Variable & { declaration?: Token }>();
  const variableFor = ({ token }: Name): Variable & { declaration?: Token } => {
    let variable = variables.get(token.text);
    if (!variable) {
      variable = { name: token.text, slot: variables.size, role: 'variable', declaration: undefined };
      variables.set(token.text, variable);
    }
    return variable;
  };
  walk(body, (node) => {
    if (node.kind === 'name') node.variable = variableFor(node);
    for (const target of storedBy(node)) if (target.kind === 'name') variableFor(target).declaration ??= target.token;
  });
  const entry: Routine = { start: body.start, end: body.end, variables: [...variables.values()], body };
  return { routines: [entry], entry, data };
}

export const variableNamed = (routine: Routine, name: string): Variable | undefined =>
  routine.variables.find((variable) => variable.name === name);

/** Ties the names in a debugger's expression to a routine's variables. An unknown name fails when it is evaluated. */
export function bindNames(node: Node, routine: Routine): void {
  walk(node, (part) => {
    if (part.kind === 'name') part.variable = variableNamed(routine, part.token.text);
  });
}
