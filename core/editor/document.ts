// A text as an editor sees it: what each name in it means. It copes with any errors.
import type { Checked } from '../languages';
import type { Token } from '../syntax/scanner';
import { nameKey, variablesByName } from '../syntax/scope';
import type { Signature } from '../syntax/signature';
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
  readonly referent: Referent;
}

export function declarationOf(referent: Referent): Token | undefined {
  if (referent.kind === 'variable') return referent.subject.declaration;
  if (referent.kind === 'function') return referent.subject.name;
  return referent.kind === 'loop' ? referent.subject : undefined;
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
    return this.occurrences.filter(({ referent }) => referent.subject === subject).map(({ token }) => token);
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
    return this.checked.language.calls?.builtinNamed(name);
  }

  private findOccurrences(): Occurrence[] {
    const fromTree = this.referentsInTree();
    const scopes = new Map(this.routines.map((routine) => [routine, variablesByName(routine)]));
    const referents = new Map<Variable, Referent>();
    // Variables go by their tokens, so that those in a statement that did not parse are found too.
    const variableFor = ({ start, text }: Token): Referent | undefined => {
      const routine = this.routineAt(start);
      const subject = routine && scopes.get(routine)?.get(nameKey(text, routine));
      if (subject && !referents.has(subject)) referents.set(subject, { kind: 'variable', subject, routine });
      return subject && referents.get(subject);
    };
    const occurrences: Occurrence[] = [];
    for (const token of this.checked.analysis.stored.tokens) {
      if (token.category !== 'name') continue;
      const referent = fromTree.has(token.start) ? fromTree.get(token.start) : variableFor(token);
      if (referent) occurrences.push({ token, referent });
    }
    return occurrences;
  }

  /** The names that are no variables, by their offsets. One that serves as a keyword refers to nothing. */
  private referentsInTree(): Map<number, Referent | undefined> {
    const referents = new Map<number, Referent | undefined>();
    const firstNamed = new Map(this.routines.toReversed().map((routine) => [routine.name?.text, routine]));
    const noteCall = ({ start, text }: Token, routine?: Routine): void => {
      const builtin = this.builtinNamed(text);
      if (routine) referents.set(start, { kind: 'function', subject: routine });
      else if (builtin) referents.set(start, { kind: 'builtin', subject: builtin });
    };
    const visit = (node: Node): void => {
      if (node.kind === 'loop' && node.label.text) {
        referents.set(node.label.start, { kind: 'loop', subject: node.label });
      } else if (node.kind === 'break' && node.label) {
        referents.set(node.label.start, { kind: 'loop', subject: node.leaves ?? node.label });
      } else if (node.kind === 'call') {
        noteCall(node.token, node.builtin ? undefined : (node.routine ?? firstNamed.get(node.token.text)));
      } else if (node.kind === 'read' || node.kind === 'write') noteCall(node.token);
      else if (node.kind === 'return') referents.set(node.token.start, undefined);
      else if (node.kind === 'skip') for (const { start } of node.labels ?? []) referents.set(start, undefined);
    };
    for (const routine of this.routines) {
      if (routine.name?.text) referents.set(routine.name.start, { kind: 'function', subject: routine });
      walk(routine.body, visit);
    }
    return referents;
  }
}
