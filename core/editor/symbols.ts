import type { Span } from '../syntax/source';
import { childrenOf, type Node, type Routine } from '../syntax/tree';
import type { Document } from './document';

export interface OutlineSymbol {
  readonly name: string;
  readonly kind: 'function' | 'variable' | 'constant' | 'loop';
  readonly detail?: string;
  /** All of it, and its name. */
  readonly span: Span;
  readonly nameSpan: Span;
  readonly children: readonly OutlineSymbol[];
}

function loopsIn(node: Node): OutlineSymbol[] {
  const children = childrenOf(node).flatMap((child) =>
    child.kind === 'sequence' || 'body' in child ? loopsIn(child) : [],
  );
  if (node.kind !== 'loop' || node.label.text === '') return children;
  return [{ name: node.label.text, kind: 'loop', detail: 'loop', span: node, nameSpan: node.label, children }];
}

function contentsOf({ variables, body }: Routine): OutlineSymbol[] {
  const declared = variables.flatMap(({ name, role, typeText, declaration }): OutlineSymbol[] => {
    if (!declaration) return [];
    const kind = role === 'constant' ? 'constant' : 'variable';
    return [{ name, kind, detail: typeText, span: declaration, nameSpan: declaration, children: [] }];
  });
  return [...declared, ...loopsIn(body)].sort((a, b) => a.span.start - b.span.start);
}

export const symbolsOf = ({ routines }: Document): OutlineSymbol[] =>
  routines.flatMap((routine): OutlineSymbol[] => {
    const { name, signature } = routine;
    const children = contentsOf(routine);
    if (!name?.text) return children;
    const detail = signature?.text.slice(name.text.length);
    return [{ name: name.text, kind: 'function', detail, span: routine, nameSpan: name, children }];
  });
