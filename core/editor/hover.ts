import { declarationText, signatureOf, signatureText } from '../languages/signatures';
import { rulesFor } from '../machine/constructs';
import { printNode } from '../syntax/printer';
import type { Token } from '../syntax/scanner';
import { firstIndexWhere, type Span } from '../syntax/source';
import { shorten } from '../syntax/text';
import { branchesOf, type Node } from '../syntax/tree';
import type { Variable } from '../syntax/value';
import { declarationOf, type Document, type Referent } from './document';

/** `code` is the user's own text, or made from it. */
export type HoverPart = { readonly code: string } | { readonly prose: string; readonly title?: string };

export interface Hover {
  readonly span: Span;
  readonly paragraphs: readonly HoverPart[];
}

const ROLES: Readonly<Record<Variable['role'], string>> = {
  variable: 'A variable',
  constant: 'A constant',
  parameter: 'A read-only parameter',
  reference: "A var parameter, which stands for the caller's variable",
};

function aboutName(meaning: Referent, { checked: { source, language } }: Document): HoverPart[] {
  if (meaning.kind === 'builtin') return [{ code: signatureText(meaning.subject) }, { prose: meaning.subject.summary }];
  const declaration = declarationOf(meaning);
  const line = declaration && source.position(declaration.start).line;
  if (meaning.kind === 'function')
    return [{ code: signatureText(signatureOf(meaning.subject)) }, { prose: `A function, defined on line ${line}.` }];
  if (meaning.kind === 'loop') return [{ code: meaning.subject.text }, { prose: `A loop, named on line ${line}.` }];

  const { subject, routine } = meaning;
  if (routine.name) {
    const value =
      subject.role === 'constant' && subject.initial !== undefined
        ? ` = ${shorten(language.spell(subject.initial, subject.type))}`
        : '';
    return [{ code: declarationText(subject) + value }, { prose: `${ROLES[subject.role]}. Declared on line ${line}.` }];
  }
  const code = `${shorten(subject.name)} : ${language.variableType}`;
  if (line === undefined) return [{ code }, { prose: 'A variable that is never assigned.' }];
  return [
    { code },
    { prose: `A variable, first assigned on line ${line}:` },
    { code: shorten(source.lineText(line).trim()) },
  ];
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
    { code: printNode(whole, language, { grouped: true, limit: 300 }) },
  ];
}

export function hoverAt(document: Document, offset: number): Hover | undefined {
  const { tokens } = document.checked.analysis;
  const token = tokens.at(firstIndexWhere(tokens, ({ end }) => end > offset));
  if (!token || token.start > offset) return undefined;
  const occurrence = document.occurrenceAt(token.start);
  const paragraphs =
    occurrence?.token === token ? aboutName(occurrence.meaning, document) : aboutRules(token, document);
  return paragraphs.length > 0 ? { span: token, paragraphs } : undefined;
}
