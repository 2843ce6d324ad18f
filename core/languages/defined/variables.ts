// The one scope of a described language: its variables, their types, and whether they are declared in time.
import { type Diagnostic, error, replaceFix } from '../../syntax/diagnostic';
import { LIMITS } from '../../syntax/limits';
import type { Token } from '../../syntax/scanner';
import { nameKey, storedBy } from '../../syntax/scope';
import { misspelt, quoted } from '../../syntax/text';
import { isSameToken } from '../../syntax/token';
import type { Name, Node, Routine, Sequence, Tree } from '../../syntax/tree';
import type { Variable } from '../../syntax/value';
import { walk } from '../../syntax/walk';
import { kindOfToken } from './lexicon';
import type { TypedDeclare } from './statements';
import type { Syntax } from './syntax';

function notDeclared(token: Token, later: Token | undefined, meant: string | undefined): Diagnostic {
  if (later)
    return error(
      'undeclared-name',
      token,
      `${quoted(token.text)} is used before it is declared.`,
      'Move its declaration up.',
    );
  const hint = meant ? `Did you mean ${quoted(meant)}?` : 'Declare it before this line.';
  return error(
    'undeclared-name',
    token,
    `${quoted(token.text)} is not declared.`,
    hint,
    meant ? replaceFix(token, meant) : undefined,
  );
}

const declaredTwice = (token: Token): Diagnostic =>
  error(
    'declared-twice',
    token,
    `${quoted(token.text)} is declared a second time.`,
    'Remove one, or give it another name.',
  );

export function scopeOf(body: Sequence, { description, outline }: Syntax): { tree: Tree; diagnostics: Diagnostic[] } {
  const declares = outline.tags.has('declare');
  const ignoresCase = description.ignoreCase === 'all';
  const keyOf = ({ token }: Name): string => nameKey(token.text, { ignoresCase });
  const names: Name[] = [];
  const declaring = new Set<Node>();
  /** For each variable, its first declaration or, in a language that has none, its first assignment. */
  const origins = new Map<string, { token: Token; typeName?: string }>();
  walk(body, (node) => {
    if (node.kind === 'name') names.push(node);
    const targets = node.kind === 'declare' ? node.targets : declares ? [] : (storedBy(node) as Name[]);
    for (const target of targets) {
      declaring.add(target);
      if (!origins.has(keyOf(target)))
        origins.set(keyOf(target), { token: target.token, typeName: (node as TypedDeclare).typeName });
    }
  });

  const variables = new Map<string, Variable>();
  function variableFor(name: Name): Variable {
    const origin = origins.get(keyOf(name));
    const { text, kind } = origin?.token ?? name.token;
    const type = origin?.typeName ?? description.tokens.find((each) => kindOfToken(each.name) === kind)?.type;
    const typed = type === undefined ? {} : { type, typeText: type, ...description.types.get(type) };
    const variable: Variable = {
      name: text,
      slot: variables.size,
      role: 'variable',
      declaration: origin?.token,
      ...typed,
    };
    variables.set(keyOf(name), variable);
    return variable;
  }

  const diagnostics: Diagnostic[] = [];
  const declared = [...origins.values()].map(({ token }) => token.text);
  for (const name of names) {
    const { token } = name;
    const { declaration } = (name.variable = variables.get(keyOf(name)) ?? variableFor(name));
    if (!declares || name.implied || isSameToken(token, declaration)) continue;
    if (declaring.has(name)) diagnostics.push(declaredTwice(token));
    else if (!declaration || token.start < declaration.start)
      diagnostics.push(
        notDeclared(
          token,
          declaration,
          diagnostics.length < LIMITS.diagnostics ? misspelt(token.text, declared) : undefined,
        ),
      );
  }
  const entry: Routine = { start: body.start, end: body.end, variables: [...variables.values()], ignoresCase, body };
  return { tree: { routines: [entry], entry }, diagnostics };
}
