import { Fault, listed } from '../core/syntax';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

type Scalar = string | number | boolean;

const isScalar = (value: unknown): value is Scalar => ['string', 'number', 'boolean'].includes(typeof value);

const isInteger = (value: unknown): value is number => Number.isSafeInteger(value);

/** The names under which `T` holds a `Value`. */
type NamesOf<T, Value> = { [Name in keyof T & string]-?: NonNullable<T[Name]> extends Value ? Name : never }[keyof T &
  string];

type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

interface Needed {
  text: string;
  integer: number;
  count: number;
}

/**
 * Arguments that ought to be a `T`. The type checker lets only what `T` has be read, and as what it is there. A client
 * may send anything, so each is also checked as it is read. What is absent or null is undefined.
 */
export class Fields<T> {
  /** Only a type: it keeps these fields from being passed to a function that reads one that `T` lacks. */
  declare private readonly shape: Required<T>;
  private readonly values: Record<string, unknown>;

  constructor(values: unknown) {
    this.values = isRecord(values) ? values : {};
  }

  has(name: keyof T & string): boolean {
    return (this.values[name] ?? undefined) !== undefined;
  }

  overriddenBy(other: Fields<T>): Fields<T> {
    return new Fields({ ...this.values, ...other.values });
  }

  text(name: NamesOf<T, string>): string | undefined {
    return this.read(name, 'a string', (value) => typeof value === 'string');
  }

  flag(name: NamesOf<T, boolean>): boolean | undefined {
    return this.read(name, 'true or false', (value) => typeof value === 'boolean');
  }

  integer(name: NamesOf<T, number>): number | undefined {
    return this.read(name, 'a whole number', isInteger);
  }

  count(name: NamesOf<T, number>): number | undefined {
    return this.read(name, 'a whole number, 0 or more', (value): value is number => isInteger(value) && value >= 0);
  }

  choice<Name extends NamesOf<T, string>, Choice extends T[Name] & string>(
    name: Name,
    choices: readonly Choice[],
  ): Choice | undefined {
    return this.read(name, listed(choices.map((choice) => `"${choice}"`)), (value): value is Choice =>
      choices.includes(value as Choice),
    );
  }

  texts(name: NamesOf<T, readonly string[]>): string[] | undefined {
    return this.scalars(name);
  }

  /** Leaves out what is no whole number. */
  integers(name: NamesOf<T, readonly number[]>): number[] {
    return (this.scalars(name) ?? []).map(Number).filter(Number.isInteger);
  }

  object<Name extends Exclude<NamesOf<T, object>, NamesOf<T, readonly unknown[]>>>(
    name: Name,
  ): Fields<NonNullable<T[Name]>> {
    return new Fields(this.read(name, 'an object', isRecord));
  }

  objects<Name extends NamesOf<T, readonly object[]>>(name: Name): Fields<ElementOf<T[Name]>>[] {
    const list = this.read(
      name,
      'a list of objects',
      (value): value is unknown[] => Array.isArray(value) && value.every(isRecord),
    );
    return (list ?? []).map((value) => new Fields(value));
  }

  /** An object's names and values, as text. */
  pairs(name: NamesOf<T, Record<string, Scalar>>): [string, string][] {
    const record = this.read(
      name,
      'an object of names and values',
      (value): value is object => isRecord(value) && Object.values(value).every(isScalar),
    );
    return Object.entries(record ?? {}).map(([key, value]) => [key, String(value)]);
  }

  need<Kind extends keyof Needed>(kind: Kind, name: NamesOf<T, Needed[Kind]>): Needed[Kind] {
    const value = this[kind](name as never);
    if (value === undefined) throw new Fault('bad-request', `"${name}" is required.`);
    return value as Needed[Kind];
  }

  private scalars(name: string): string[] | undefined {
    const fits = (value: unknown): value is Scalar[] => Array.isArray(value) && value.every(isScalar);
    return this.read(name, 'a list of strings', fits)?.map(String);
  }

  private read<Value>(name: string, wanted: string, fits: (value: unknown) => value is Value): Value | undefined {
    const value = this.values[name] ?? undefined;
    if (value === undefined || fits(value)) return value;
    throw new Fault('bad-request', `"${name}" must be ${wanted}.`);
  }
}
