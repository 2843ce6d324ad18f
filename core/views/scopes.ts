// What the Variables view shows: memory, the coming rewrite, and the remaining program.
import type { Debugger } from '../debugger';
import { type Activation, activationOf } from '../machine/inspection/activations';
import { explain } from '../machine/inspection/explanation';
import { type Binding, bindingsOf, inspect } from '../machine/inspection/memory';
import { isStuck } from '../machine/inspection/rewrite';
import { ArrayValue, type Reference } from '../machine/state/state';
import { placeName } from '../machine/state/storage';
import { type Evaluation, REMOVED } from '../run';
import { cloneIn, type Drawn, drawn, joinsInPairs, outlineOf, withCopies } from '../syntax/drawn-tree';
import { Fault, withHint } from '../syntax/fault';
import type { Notation } from '../syntax/notation';
import { printNode } from '../syntax/printer';
import { counted, ELLIPSIS } from '../syntax/text';
import type { Node } from '../syntax/tree';
import type { Prediction } from './prediction';
import { remainingProgram } from './remaining-program';

export interface Entry {
  readonly name: string;
  readonly value: string;
  readonly type?: string;
  /** The text that names it in its call, if it is a piece of memory. */
  readonly expression?: string;
  readonly readOnly?: boolean;
  readonly children?: Container;
}

export interface Container {
  /** Set if the entries are memory: the call that sees them. */
  readonly activation?: Activation;
  /** Set for an array: its name, and the number of its elements. */
  readonly array?: { readonly expression: string; readonly length: number };
  /** Without a count, all of them, or as many as can be shown. */
  entries(start?: number, count?: number): Entry[];
}

export interface Scope {
  readonly name: string;
  readonly contents: Container;
}

/** An expression, and the call in which it is meant. */
export interface Named {
  readonly expression: string;
  readonly activation: Activation;
}

export const HIDDEN = '(hidden by Predict)';

const PAGE = 1000;
const MOST_AT_ONCE = 10_000;

export const listOf = (entries: () => Entry[], activation?: Activation): Container => ({
  activation,
  entries: (start = 0, count = MOST_AT_ONCE) => entries().slice(start, start + count),
});

function elementsOf(
  session: Debugger,
  activation: Activation,
  expression: string,
  place: Reference,
  first: number,
  length: number,
): Container {
  const { language } = session.program;
  const { address, variable } = place;
  const entries = (start = 0, count?: number): Entry[] => {
    const { low, elements } = session.timeline.present.slots[address] as ArrayValue;
    // A client that does not ask for pages gets them as entries to open.
    const grouping = count === undefined && length - start > PAGE;
    const stride = grouping ? PAGE ** Math.ceil(Math.log10(length) / 3 - 1) : 1;
    const end = first + Math.min(length, start + Math.min(count ?? Infinity, MOST_AT_ONCE) * stride);
    const listed: Entry[] = [];
    for (let at = first + start; at < end; at += stride) {
      const size = Math.min(stride, end - at);
      const name = grouping ? `[${low + at}..${low + at + size - 1}]` : `[${low + at}]`;
      if (grouping)
        listed.push({
          name,
          value: '',
          readOnly: true,
          children: elementsOf(session, activation, expression, place, at, size),
        });
      else
        listed.push({
          name,
          value: inspect(elements[at], variable.type, language),
          type: variable.type,
          expression: expression + name,
        });
    }
    return listed;
  };
  return { activation, array: { expression, length }, entries };
}

/** What an entry's name means. Throws a `Fault` unless the container holds memory. */
export function variableIn({ activation, array }: Container, name: string): Named {
  if (!activation)
    throw new Fault('not-a-variable', 'This is not a variable of the program.', 'Choose one under Memory.');
  return { expression: (array?.expression ?? '') + name, activation };
}

/** An evaluated expression or a variable, as an entry. */
export function entryFor(
  session: Debugger,
  activation: Activation,
  expression: string,
  { value, type, place }: Evaluation,
): Entry {
  const { language } = session.program;
  const shown = { name: expression, expression, value: inspect(value, type, language) };
  if (!(value instanceof ArrayValue)) return { ...shown, type: language.typeOf(value, type) };
  const children = place && elementsOf(session, activation, expression, place, 0, value.elements.length);
  return { ...shown, type: language.arrayType?.(value, type), readOnly: true, children };
}

function typeText(
  session: Debugger,
  { variable, place, isAlias }: Binding,
  plain: string | undefined,
): string | undefined {
  const declared = variable.array && variable.role !== 'variable' ? plain : (variable.typeText ?? plain);
  if (variable.role === 'constant') return `constant ${declared}`;
  if (variable.role !== 'reference') return declared;
  const { referenceWord = 'reference' } = session.program.language;
  if (!isAlias) return `${referenceWord} ${declared}, a copy of its own`;
  const owner = activationOf(session.program, session.timeline.present, place.serial)?.routine.name;
  return `${referenceWord} ${declared}, stands for ${placeName(place)} in ${owner?.text}`;
}

function memoryEntries(session: Debugger, activation: Activation): Entry[] {
  return bindingsOf(session.timeline.present, activation).map((binding) => {
    const { variable, place, value } = binding;
    const entry = entryFor(session, activation, variable.name, { value, type: variable.type, place });
    return {
      ...entry,
      type: typeText(session, binding, entry.type),
      readOnly: entry.readOnly ?? variable.role === 'constant',
    };
  });
}

function stepEntries({ coming, program, timeline, lastStop, stuckRead }: Debugger, prediction: Prediction): Entry[] {
  const text = (node: Node): string => printNode(node, program.language, { limit: 500 }) || REMOVED;
  const rows: [string, string][] = [['step', String(timeline.present.step)]];
  if (coming && prediction.isOn && !stuckRead && !(isStuck(coming) && lastStop?.diagnostic)) {
    rows.push(['redex', text(coming.redex)], ['becomes', HIDDEN]);
  } else if (coming && isStuck(coming)) {
    const { cause } = coming;
    rows.push(['redex', text(coming.redex)], cause === 'input' ? ['waiting for', 'input'] : ['error', withHint(cause)]);
  } else if (coming) {
    rows.push(
      ['rule', coming.rule.name],
      ['redex', text(coming.redex)],
      ['becomes', text(coming.result)],
      ['because', explain(coming, program)],
    );
  }
  return rows.map(([name, value]) => ({ name, value, readOnly: true }));
}

function treeEntry(tree: Drawn, notation: Notation, note = tree.copy && `unrolled: ${tree.copy.label}`): Entry {
  const { label, children } = outlineOf(tree, notation);
  return {
    name: note ? `${label} (${note})` : label,
    value: printNode(tree.node, notation, { limit: 200 }),
    readOnly: true,
    children: children.length > 0 ? listOf(() => treeEntries(children, notation)) : undefined,
  };
}

function treeEntries(trees: readonly Drawn[], notation: Notation): Entry[] {
  const entries = trees.slice(0, PAGE).map((tree) => treeEntry(tree, notation));
  if (trees.length <= PAGE) return entries;
  const value = `and more than ${counted(trees.length - PAGE - 1, 'other')}`;
  return [...entries, { name: ELLIPSIS, value, readOnly: true }];
}

function programEntries({ program, timeline }: Debugger, activation: Activation): Entry[] {
  const { language } = program;
  const { program: rest, copies } = remainingProgram(program, timeline.present, activation);
  if (rest.statements.length === 0) return [];
  const root = withCopies(rest.statements, copies);
  // The scope itself stands for a list of statements.
  const isList = root.node.kind === 'sequence' && !root.copy && !joinsInPairs(root, language);
  const clone = cloneIn(rest.statements[0]);
  return [
    ...treeEntries(isList ? root.parts() : [root], language),
    ...(clone ? [treeEntry(drawn(clone), language, 'clone of the condition')] : []),
  ];
}

export const memoryOf = (session: Debugger, activation: Activation): Container =>
  listOf(() => memoryEntries(session, activation), activation);

export const scopesOf = (session: Debugger, activation: Activation, prediction: Prediction): Scope[] => [
  { name: 'Memory', contents: memoryOf(session, activation) },
  { name: 'Step', contents: listOf(() => stepEntries(session, prediction)) },
  { name: 'Program', contents: listOf(() => programEntries(session, activation)) },
];
