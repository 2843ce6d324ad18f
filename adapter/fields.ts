import { Fault } from '../core/syntax/fault';
import { listed } from '../core/syntax/text';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const wrong = (name: string, wanted: string): Fault => new Fault('bad-request', `"${name}" must be ${wanted}.`);

const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

/** A request's arguments, checked as they are read. What is absent or null is undefined. */
export class Fields {
  private readonly values: Record<string, unknown>;

  constructor(values: unknown) {
    this.values = isRecord(values) ? values : {};
  }

  has(name: string): boolean {
    return (this.values[name] ?? undefined) !== undefined;
  }

  overriddenBy(other: Fields): Fields {
    return new Fields({ ...this.values, ...other.values });
  }

  text(name: string): string | undefined {
    return this.read(name, 'a string', (value) => typeof value === 'string');
  }

  flag(name: string): boolean | undefined {
    return this.read(name, 'true or false', (value) => typeof value === 'boolean');
  }

  integer(name: string): number | undefined {
    return this.read(name, 'a whole number', (value): value is number => Number.isSafeInteger(value));
  }

  count(name: string): number | undefined {
    return this.read(
      name,
      'a whole number, 0 or more',
      (value): value is number => Number.isSafeInteger(value) && (value as number) >= 0,
    );
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.read(name, listed(choices.map((choice) => `"${choice}"`)), (value): value is T =>
      choices.includes(value as T),
    );
  }

  texts(name: string): string[] | undefined {
    return this.read(
      name,
      'a list of strings',
      (value): value is unknown[] => Array.isArray(value) && value.every(isScalar),
    )?.map(String);
  }

  object(name: string): Fields {
    return new Fields(this.read(name, 'an object', isRecord));
  }

  objects(name: string): Fields[] {
    const list = this.read(
      name,
      'a list of objects',
      (value): value is unknown[] => Array.isArray(value) && value.every(isRecord),
    );
    return (list ?? []).map((value) => new Fields(value));
  }

  /** An object's names and values, as text. */
  pairs(name: string): [string, string][] {
    const record = this.read(
      name,
      'an object of names and values',
      (value): value is object => isRecord(value) && Object.values(value).every(isScalar),
    );
    return Object.entries(record ?? {}).map(([key, value]) => [key, String(value)]);
  }

  need<Kind extends 'text' | 'integer' | 'count'>(kind: Kind, name: string): NonNullable<ReturnType<Fields[Kind]>> {
    const value = this[kind](name);
    if (value === undefined) throw new Fault('bad-request', `"${name}" is required.`);
    return value as NonNullable<ReturnType<Fields[Kind]>>;
  }

  private read<T>(name: string, wanted: string, fits: (value: unknown) => value is T): T | undefined {
    const value = this.values[name];
    if (!this.has(name)) return undefined;
    if (!fits(value)) throw wrong(name, wanted);
    return value;
  }
}
