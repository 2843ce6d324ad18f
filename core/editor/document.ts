// A text as an editor sees it: what each name in it means. It copes with any errors.
import type { Checked } from '../languages/loading';
import type { Signature } from '../machine/language';
import { NAME, type Token } from '../syntax/scanner';
import { firstIndexWhere } from '../syntax/source';
import { childrenOf, type Node, type Routine, routineAt } from '../syntax/tree';
import type { Variable } from '../syntax/value';
import { walk } from '../syntax/walk';

export type Referent =
  | { readonly kind: 'variable'; readonly subject: Variable; readonly routine: Routine }
  | { readonly kind: 'function'; readonly subject: Routine }
  | { readonly kind: 'loop'; readonly subject: Token }
  | { readonly kind: 'builtin'; readonly subject: Signature };

export interface Occurrence {
  readonly token: Token;
  readonly meaning: Referent;
}

export function declarationOf(meaning: Referent): Token | undefined {
  if (meaning.kind === 'variable') return meaning.subject.declaration;
  if (meaning.kind === 'function') return meaning.subject.name;
  return meaning.kind === 'loop' ? meaning.subject : undefined;
}

export class Document {
  private found?: Occurrence[];

  constructor(readonly checked: Checked) {}

  get routines(): readonly Routine[] {
    return this.checked.analysis.tree.routines;
  }

  /** In text order. */
  get occurrences(): readonly Occurrence[] {
    return (this.found ??= this.findOccurrences());
  }

  /** A cursor just after a name is on it. */
  occurrenceAt(offset: number): Occurrence | undefined {
    const occurrence = this.occurrences.at(firstIndexWhere(this.occurrences, ({ token }) => token.end >= offset));
    return occurrence && occurrence.token.start <= offset ? occurrence : undefined;
  }

  occurrencesOf({ subject }: Referent): Token[] {
    return this.occurrences.filter(({ meaning }) => meaning.subject === subject).map(({ token }) => token);
  }

  routineAt(offset: number): Routine | undefined {
    return routineAt(this.routines, offset);
  }

  /** The nodes that hold the offset, from the outermost inwards. */
  nodesAt(offset: number): Node[] {
    const path: Node[] = [];
    const holds = ({ start, end }: Node): boolean => start <= offset && offset < end;
    let node: Node | undefined = this.routineAt(offset)?.body;
    for (; node && holds(node); node = childrenOf(node).find(holds)) path.push(node);
    return path;
  }

  functionsNamed(name: string): Routine[] {
    return this.routines.filter((routine) => routine.name?.text === name);
  }

  builtinNamed(name: string): Signature | undefined {
    return this.checked.language.builtins?.find((builtin) => builtin.name.toLowerCase() === name.toLowerCase());
  }

  private findOccurrences(): Occurrence[] {
    const meanings = new Map<number, Referent>();
    const functions = new Map(this.routines.toReversed().map((routine) => [routine.name?.text, routine]));
    const returns = new Set<number>();
    const scopes = new Map<Routine, Map<string, Referent>>();
    for (const routine of this.routines) {
      const scope = new Map<string, Referent>();
      scopes.set(routine, scope);
      if (routine.name?.text) meanings.set(routine.name.start, { kind: 'function', subject: routine });
      for (const subject of routine.variables)
        if (!scope.has(subject.name)) scope.set(subject.name, { kind: 'variable', subject, routine });
      walk(routine.body, (node) => {
        if (node.kind === 'loop' && node.label.text)
          meanings.set(node.label.start, { kind: 'loop', subject: node.label });
        else if (node.kind === 'break' && node.label)
          meanings.set(node.label.start, { kind: 'loop', subject: node.leaves ?? node.label });
        else if (node.kind === 'call' || node.kind === 'read' || node.kind === 'write') {
          const resolved =
            node.kind !== 'call' || node.builtin ? undefined : (node.routine ?? functions.get(node.token.text));
          const builtin = this.builtinNamed(node.token.text);
          if (resolved) meanings.set(node.token.start, { kind: 'function', subject: resolved });
          else if (builtin) meanings.set(node.token.start, { kind: 'builtin', subject: builtin });
        } else if (node.kind === 'return') returns.add(node.token.start);
      });
    }
    // Variables go by their tokens, so that those in a statement that did not parse are found too.
    return this.checked.analysis.tokens.flatMap((token) => {
      if (token.kind !== NAME || returns.has(token.start)) return [];
      const routine = this.routineAt(token.start);
      const meaning = meanings.get(token.start) ?? (routine && scopes.get(routine)?.get(token.text));
      return meaning ? { token, meaning } : [];
    });
  }
}
