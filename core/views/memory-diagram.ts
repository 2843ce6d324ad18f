// Memory as a diagram: a box for each call under way, arrays as rows of cells, and `var` parameters as arrows.
import { type Debugger, placeId } from '../debugger';
import { type Activation, activations } from '../machine/inspection/activations';
import { type Binding, bindingsOf, inspect } from '../machine/inspection/memory';
import { accessesOf } from '../machine/instructions/blueprint';
import { ArrayValue, type Place, type Reference, type State } from '../machine/state/state';
import { overlap, placeName, storedSince } from '../machine/state/storage';
import { printBrief } from '../syntax/printer';
import { isParameter } from '../syntax/tree';
import type { Variable } from '../syntax/value';
import { walk } from '../syntax/walk';

export interface Cell {
  readonly name: string;
  readonly value: string;
  /** Whether it got its value on arriving at this step. */
  readonly changed: boolean;
  /** Whether the coming rewrite reads or writes it, or else has its name in its text. */
  readonly use?: 'touched' | 'named';
  /** For asking why. A whole array has none. */
  readonly place?: string;
}

export interface ElementCell extends Cell {
  readonly index: number;
  readonly place: string;
  /** Whether it is shown on every page: it has just changed, or is used at this step. */
  readonly pinned: boolean;
}

/** Which part of a long array is shown. */
export interface ArrayPage {
  readonly low: number;
  readonly high: number;
  readonly first: number;
  readonly last: number;
  /** The index for whose sake this page is shown. */
  readonly at: number;
}

export interface VariableCell extends Cell {
  /** Names its storage. That of a `var` parameter is a caller's, where its arrow ends. */
  readonly storage: string;
  /** Set on a `var` parameter: what its storage is called there. */
  readonly standsFor?: string;
  readonly constant: boolean;
  /** An array's page, and the elements outside it that are in use at this step. */
  readonly elements?: readonly ElementCell[];
  readonly page?: ArrayPage;
}

export interface CallBox {
  readonly serial: number;
  readonly depth: number;
  /** Lacking in a language without functions. */
  readonly name?: string;
  readonly variables: readonly VariableCell[];
  /** How many more variables it has. */
  readonly omitted: number;
  /** The call that it has made. Lacking for the innermost. */
  readonly waitsFor?: { readonly call: string; readonly line: number };
}

/** What the reader has chosen to see. */
export interface MemoryChoices {
  /** The serial number of a call. */
  readonly call?: number;
  /** How many more calls to show at each end of a deep stack. */
  readonly moreCalls?: number;
  /** For an array's storage, an index on the page to show. */
  readonly pages?: Readonly<Record<string, number>>;
}

const MOST_VARIABLES = 200;
const OUTER_CALLS = 2;
const INNER_CALLS = 3;
const MOST_MORE_CALLS = 500;
export const PAGE_LENGTH = 20;
const LONGEST_UNPAGED = 24;
/** In characters. A longer redex is a loop or a choice, and its body names all kinds of variables. */
const LONGEST_SEARCHED = 100;

const isArrow = ({ isAlias }: Binding): boolean => isAlias;

/** From the outermost inwards. The middle of a deep stack is left out, but for calls whose variables are in use. */
function shownCalls(
  { program, timeline: { present } }: Debugger,
  { call, moreCalls = 0 }: MemoryChoices,
): Activation[] {
  const more = Math.min(moreCalls, MOST_MORE_CALLS);
  const [outer, inner] = [OUTER_CALLS + more, INNER_CALLS + more];
  const folds = present.depth > outer + inner;
  const inUse = new Set([call]);
  const shown: Activation[] = [];
  for (const activation of activations(program, present)) {
    const { depth, serial } = activation;
    if (depth === present.depth || serial === call)
      for (const { place } of bindingsOf(present, activation).filter(isArrow)) inUse.add(place.serial);
    if (!folds || depth < outer || depth > present.depth - inner || inUse.has(serial)) shown.push(activation);
  }
  return shown.reverse();
}

function pageOf({ low, high, lastStored, elements }: ArrayValue, wanted = lastStored): ArrayPage | undefined {
  if (elements.length <= LONGEST_UNPAGED) return undefined;
  const index = Math.max(low, Math.min(high, wanted));
  const first = index - ((index - low) % PAGE_LENGTH);
  return { low, high, at: index, first, last: Math.min(high, first + PAGE_LENGTH - 1) };
}

class Diagram {
  private readonly state: State;
  private readonly calls: readonly (readonly [Activation, Binding[]])[];
  private readonly edited: readonly Place[];
  /** Elements that an arrow ends at, or that the coming rewrite reads or writes. */
  private readonly inUse: readonly Reference[];
  private readonly accessed: readonly Reference[];
  private readonly named = new Set<Variable | undefined>();

  constructor(
    private readonly session: Debugger,
    private readonly choices: MemoryChoices,
  ) {
    const { program, timeline, coming } = session;
    const state = (this.state = timeline.present);
    this.calls = shownCalls(session, choices).map((activation) => [activation, bindingsOf(state, activation)]);
    const edited = timeline.edits.filter(({ step }) => step === state.step).map(({ place }) => place);
    this.edited = edited;
    const targets = this.calls.flatMap(([, bindings]) => bindings.filter(isArrow).map(({ place }) => place));
    const accessed = coming ? accessesOf(coming.instruction, program).flatMap(({ find }) => find(state) ?? []) : [];
    this.accessed = accessed;
    const node = coming?.instruction.node;
    if (node && node.end - node.start <= LONGEST_SEARCHED)
      walk(node, (each) => each.kind === 'name' && this.named.add(each.variable));
    this.inUse = [...edited, ...targets, ...accessed].filter(({ index }) => index !== undefined);
  }

  get boxes(): CallBox[] {
    const { language, source } = this.session.program;
    return this.calls.map(([{ serial, depth, routine, instruction, began }, bindings]) => {
      const shown = bindings.filter(({ place }, at) => at < MOST_VARIABLES || this.isNew(place));
      const waiting = depth < this.state.depth ? instruction?.node : undefined;
      return {
        serial,
        depth,
        name: routine.name?.text,
        variables: shown.map((binding) => this.cellOf(binding, !waiting, depth > 0 && began === this.state.step)),
        omitted: bindings.length - shown.length,
        waitsFor: waiting && { call: printBrief(waiting, language), line: source.position(waiting.start).line },
      };
    });
  }

  private isNew(place: Reference): boolean {
    const { state, edited } = this;
    return storedSince(state, place, Math.max(0, state.step - 1)) || edited.some((edit) => overlap(edit, place));
  }

  private useOf(place: Reference, variable?: Variable): Cell['use'] {
    if (this.accessed.some(({ address, index }) => address === place.address && index === place.index))
      return 'touched';
    return variable && this.named.has(variable) ? 'named' : undefined;
  }

  private cellOf(binding: Binding, isRunning: boolean, justCalled: boolean): VariableCell {
    const { variable, place, value } = binding;
    const { program } = this.session;
    const storage = placeId(place, program);
    const cell = {
      name: variable.name,
      value: inspect(value, variable.type, program.language),
      changed: this.isNew(place) || (justCalled && isParameter(variable) && !isArrow(binding)),
      use: isRunning ? this.useOf(place, variable) : undefined,
      storage,
      standsFor: isArrow(binding) ? placeName(place) : undefined,
      constant: variable.role === 'constant',
    };
    if (!(value instanceof ArrayValue)) return { ...cell, place: storage };
    const page = pageOf(value, this.choices.pages?.[storage]);
    return { ...cell, page, elements: this.elementsOf(binding, value, page) };
  }

  private elementsOf({ variable, place }: Binding, array: ArrayValue, page: ArrayPage | undefined): ElementCell[] {
    const { program } = this.session;
    const { first = array.low, last = array.high } = page ?? {};
    const pinned = new Set(
      this.inUse.filter(({ address }) => address === place.address).map(({ index }) => index as number),
    );
    if (this.isNew({ ...place, index: array.lastStored })) pinned.add(array.lastStored);
    return [...new Set([...Array.from({ length: last - first + 1 }, (_, at) => first + at), ...pinned])]
      .sort((a, b) => a - b)
      .map((index) => ({
        index,
        name: placeName({ variable, index }),
        value: inspect(array.elements[index - array.low], variable.type, program.language),
        changed: this.isNew({ ...place, index }),
        use: this.useOf({ ...place, index }),
        pinned: pinned.has(index),
        place: placeId({ ...place, index }, program),
      }));
  }
}

/** From the outermost call inwards. Where depths are skipped, calls are folded away. */
export const callBoxesOf = (session: Debugger, choices: MemoryChoices): CallBox[] =>
  new Diagram(session, choices).boxes;
