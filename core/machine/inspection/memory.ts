// Variables and their values as text.
import { attempt, Fault } from '../../syntax/fault';
import { isTooMuchText, LIMITS } from '../../syntax/limits';
import type { Notation } from '../../syntax/notation';
import { ELLIPSIS, shorten } from '../../syntax/text';
import type { Routine } from '../../syntax/tree';
import type { Type, Value, Variable } from '../../syntax/value';
import { tooMuchText } from '../faults';
import type { Program } from '../program';
import { ArrayValue, type Reference, type State } from '../state/state';
import { load, locate } from '../state/storage';
import { integerBytes } from '../state/value-size';
import { type Activation, outermost, within } from './activations';

export interface Binding {
  readonly variable: Variable;
  readonly place: Reference;
  readonly value: Value | ArrayValue;
  /** Whether it stands for a variable of another call. */
  readonly isAlias: boolean;
}

/** Declared variables come in declaration order. The others come once they have a value, in that order. */
function variablesWithValues({ name, variables }: Routine, state: State): readonly Variable[] {
  return name ? variables : state.order.map((slot) => variables[slot]);
}

export function bindingsOf(state: State, activation: Activation): Binding[] {
  return within(state, activation, () =>
    variablesWithValues(activation.routine, state).map((variable) => {
      const place = locate(state, variable);
      return {
        variable,
        place,
        value: load(state, place) as Value | ArrayValue,
        isAlias: place.serial !== activation.serial,
      };
    }),
  );
}

/** Stops early, once the text's length is too much. */
function join(
  value: Value | ArrayValue,
  show: (element: Value) => string,
  isTooLong: (length: number) => boolean,
): string {
  if (!(value instanceof ArrayValue)) return show(value);
  const parts: string[] = [];
  for (let length = 0; parts.length < value.elements.length && !isTooLong(length);) {
    parts.push(show(value.elements[parts.length]));
    length += parts[parts.length - 1].length + 2;
  }
  return `[${parts.join(', ')}${parts.length < value.elements.length ? `, ${ELLIPSIS}` : ''}]`;
}

/** As the language prints it, shortened. A value that it refuses to print is spelt. */
export function printShort(value: Value | ArrayValue, type: Type, notation: Notation): string {
  const text = attempt(() =>
    join(
      value,
      (element) => notation.print(element, type),
      (length) => length > LIMITS.shownValue,
    ),
  );
  return text instanceof Fault ? inspect(value, type, notation) : shorten(text);
}

const spellExactly = (value: Value, type: Type, notation: Notation): string =>
  notation.spellExactly?.(value, type) ?? notation.spell(value, type);

/** The debugger's spelling of a value, shortened. What has not been shortened can be typed back. */
export function inspect(value: Value | ArrayValue, type: Type, notation: Notation): string {
  const show = (element: Value): string =>
    spellExactly(typeof element === 'string' ? element.slice(0, LIMITS.shownValue + 1) : element, type, notation);
  // A real without an exponent has some 330 digits at most, and those that matter may be its last.
  return typeof value === 'number' ? show(value) : shorten(join(value, show, (length) => length > 60));
}

/** Like `inspect`, but never shortened. Throws a `Fault` if that is too much for one text. */
export function inspectWhole(value: Value | ArrayValue, type: Type, notation: Notation): string {
  const text = join(value, (element) => spellExactly(element, type, notation), isTooMuchText);
  if (isTooMuchText(text.length)) throw tooMuchText('The value');
  return text;
}

/** A program's result: the variables of its outermost scope. */
const resultBindings = (program: Program, state: State): Binding[] =>
  bindingsOf(state, outermost(program)).filter(({ variable }) => variable.role === 'variable');

export const shortMemory = (program: Program, state: State): [string, string][] =>
  resultBindings(program, state).map(({ variable: { name, type }, value }) => [
    name,
    printShort(value, type, program.language),
  ]);

/** Each value whole. Throws a `Fault` if that is too much for one text. */
export function wholeMemory(program: Program, state: State): [string, string][] {
  const bindings = resultBindings(program, state);
  // An integer has more digits than it counts bytes, and writing out hundreds of huge ones in vain would take long.
  const digits = bindings.reduce((sum, { value }) => sum + (typeof value === 'bigint' ? integerBytes(value) : 0), 0);
  if (isTooMuchText(digits)) throw tooMuchText('The memory');
  let used = 0;
  return bindings.map(({ variable: { name, type }, value }) => {
    const text = join(
      value,
      (element) => program.language.print(element, type),
      (length) => isTooMuchText(used + length),
    );
    if (isTooMuchText((used += text.length))) throw tooMuchText('The memory');
    return [name, text];
  });
}

/** What is printed after a program that has finished. */
export function closingText(program: Program, state: State): string {
  const { listsMemory, memorySeparator } = program.language;
  if (listsMemory === 'never' || (listsMemory === 'if-silent' && state.printed > 0)) return '';
  return wholeMemory(program, state)
    .map(([name, value]) => `${name}${memorySeparator}${value}\n`)
    .join('');
}
