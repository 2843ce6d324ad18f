import { rulesFor } from '../machine/constructs';
import type { Notation } from '../syntax/notation';
import { printNode } from '../syntax/printer';
import type { Token } from '../syntax/scanner';
import type { Span } from '../syntax/source';
import { shorten } from '../syntax/text';
import { branchesOf, type Node } from '../syntax/tree';
import type { Variable } from '../syntax/value';
import { declarationOf, type Document, type Occurrence } from './document';

/** `code` is the user's own text, or made from it. */
export type HoverPart = { readonly code: string } | { readonly prose: string; readonly title?: string };

export interface Hover {
  readonly span: Span;
  readonly paragraphs: readonly HoverPart[];
}

function roleOf({ role }: Variable, { referenceWord = 'reference' }: Notation): string {
  if (role === 'reference') return `A ${referenceWord} parameter, which stands for the caller's variable`;
  return role === 'parameter' ? 'A read-only parameter' : `A ${role}`;
}

function aboutVariable(
  variable: Variable,
  line: number | undefined,
  { checked: { source, language } }: Document,
): HoverPart[] {
  const { name, role, initial, type } = variable;
  const declaration = language.declaration?.(variable);
  if (declaration !== undefined) {
    const value = role === 'constant' && initial !== undefined ? ` = ${shorten(language.spell(initial, type))}` : '';
    return [{ code: declaration + value }, { prose: `${roleOf(variable, language)}. Declared on line ${line}.` }];
  }
  const code = `${shorten(name)} : ${variable.typeText ?? language.variableType}`;
  if (line === undefined) return [{ code }, { prose: 'A variable that is never assigned.' }];
  const assignment = shorten(source.lineText(line).trim());
  return [{ code }, { prose: `A variable, first assigned on line ${line}:` }, { code: assignment }];
}

function aboutName({ token, referent }: Occurrence, document: Document): HoverPart[] {
  const declaration = declarationOf(referent);
  const line = declaration && document.checked.source.position(declaration.start).line;
  switch (referent.kind) {
    case 'builtin':
      return [{ code: referent.subject.text }, { prose: referent.subject.summary }];
    case 'function':
      return [
        { code: referent.subject.signature?.text ?? token.text },
        { prose: `A function, defined on line ${line}.` },
      ];
    case 'loop':
      return [{ code: referent.subject.text }, { prose: `A loop, named on line ${line}.` }];
    case 'variable':
      return aboutVariable(referent.subject, line, document);
  }
}

const isOperation = (node: Node): boolean =>
  node.kind === 'binary' || node.kind === 'unary' || node.kind === 'short-circuit';

function aboutRules(token: Token, document: Document): HoverPart[] {
  const { language } = document.checked;
  const path = document.nodesAt(token.start);
  const node = path.findLast(({ kind }) => kind !== 'sequence');
  if (!node || !('token' in node) || node.kind === 'literal' || node.kind === 'name') return [];
  const owners = node.kind === 'if' ? branchesOf(node).branches : [node];
  if (token.category !== 'keyword' && !owners.some((owner) => owner.token.start === token.start)) return [];

  const names = new Set(rulesFor(node));
  const rules = language.rules
    .filter(({ name }) => names.has(name))
    .map(({ name, summary }) => ({ title: name, prose: summary }));
  if (!isOperation(node)) return rules;
  const whole = path[path.findLastIndex((outer) => !isOperation(outer)) + 1];
  return [
    ...rules,
    { prose: 'The expression groups as:' },
    { code: printNode(whole, language, { parentheses: 'all', limit: 300 }) },
  ];
}

export function hoverAt(document: Document, offset: number): Hover | undefined {
  const { tokens } = document.checked.analysis.stored;
  const token = tokens.at(tokens.firstIndexWhere(({ end }) => end > offset));
  if (!token || token.start > offset) return undefined;
  const occurrence = document.occurrenceAt(token.start);
  const paragraphs =
    occurrence?.token.start === token.start ? aboutName(occurrence, document) : aboutRules(token, document);
  return paragraphs.length > 0 ? { span: token, paragraphs } : undefined;
}
