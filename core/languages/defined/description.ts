// The fields of a language file, read and checked one by one.
import { attempt, Fault } from '../../syntax/fault';
import { listed, quoted, shorten } from '../../syntax/text';
import type { Pace, Value } from '../../syntax/value';
import { applying, type AuthorsFunction, type Cases, isFunction, readCases } from './cases';
import { described, fieldName, type FieldPath, isRecord, type Mistakes } from './mistakes';
import { A_VALUE, isValue, origin, spellPlainly, UNPACED } from './values';

export interface TokenEntry {
  readonly name: string;
  readonly pattern: RegExp;
  /** Only a literal has it. Any other token is a variable. */
  readonly value?: AuthorsFunction;
  readonly type?: string;
}

export interface OperatorEntry {
  readonly rule: string;
  readonly cases: Cases;
  readonly apply: (left: Value, right: Value, pace: Pace) => Value;
  readonly stopsAt?: Value;
}

export interface TypeEntry {
  readonly initial?: Value;
  readonly convert: (value: Value, pace: Pace) => Value;
}

export interface Description {
  readonly name: string;
  readonly extension: string;
  readonly comments: readonly RegExp[];
  readonly tokens: readonly TokenEntry[];
  readonly ignoreCase: false | 'words' | 'all';
  readonly grammar: string;
  readonly operators: ReadonlyMap<string, OperatorEntry>;
  readonly prefix: ReadonlyMap<string, OperatorEntry>;
  /** From the word of an assignment to that of its operator. */
  readonly compound: ReadonlyMap<string, string>;
  readonly downward?: string;
  readonly types: ReadonlyMap<string, TypeEntry>;
  /** Throws a `Fault` for a value that is no condition. */
  readonly isTrue: (value: Value) => boolean;
  readonly print: Cases;
  readonly spell: Cases;
  readonly read?: AuthorsFunction;
}

const FIELDS = [
  ...['format', 'name', 'extension', 'comments', 'tokens', 'ignoreCase', 'grammar'],
  ...['operators', 'prefix', 'compound', 'downward', 'types', 'isTrue', 'print', 'spell', 'read'],
];

const isText = (found: unknown): found is string => typeof found === 'string' && found.trim() !== '';
const isLine = (found: unknown): found is string => isText(found) && found.length <= 100 && !/\p{Cc}/u.test(found);
const isExtension = (found: unknown): found is string => typeof found === 'string' && /^\.[^\s/\\]+$/.test(found);
const isPattern = (found: unknown): found is RegExp => found instanceof RegExp;

const oneOf =
  <const Choices extends readonly unknown[]>(...choices: Choices) =>
  (found: unknown): found is Choices[number] =>
    choices.includes(found);

const optional =
  <T>(fits: (found: unknown) => found is T) =>
  (found: unknown): found is T | undefined =>
    found === undefined || fits(found);

/** The name of one of the entries of another field. */
function keyOf(field: string, keys: readonly string[], path: FieldPath, found: unknown, mistakes: Mistakes): string {
  const known = keys.length > 0 ? `one of ${listed(keys.map(quoted))}` : 'and there is none';
  return mistakes.expect(path, found, oneOf(...keys), `a key of ${field}, ${known}`) ?? '';
}

function readToken(name: string, found: unknown, types: readonly string[], mistakes: Mistakes): TokenEntry {
  const path = ['tokens', name];
  const entry = mistakes.expect(path, found, isRecord, 'an object, such as { pattern: /[a-z]+/, name: true }');
  if (!entry) return { name, pattern: /$^/ };
  mistakes.refuseUnknown(path, Object.keys(entry), ['pattern', 'name', 'value', 'type']);
  const pattern = mistakes.expect([...path, 'pattern'], entry.pattern, isPattern, 'a pattern, such as /\\d+/');
  const isName = mistakes.expect([...path, 'name'], entry.name, oneOf(true, false, undefined), 'true');
  const value = mistakes.expect([...path, 'value'], entry.value, optional(isFunction), 'a function, such as BigInt');
  if (Boolean(entry.name) === (entry.value !== undefined)) {
    const hint = 'A variable has name: true. A literal has value, a function from its text to its value.';
    mistakes.add(
      path,
      `${fieldName(path)} must have either name or value, but it has ${isName ? 'both' : 'neither'}.`,
      hint,
    );
  }
  if (entry.type !== undefined && value)
    mistakes.add([...path, 'type'], `${fieldName(path)} is a literal, and only a variable has a type.`);
  const type = entry.type === undefined ? undefined : keyOf('types', types, [...path, 'type'], entry.type, mistakes);
  return { name, pattern: pattern ?? /$^/, value, type };
}

function readType(name: string, found: unknown, mistakes: Mistakes): TypeEntry {
  const path = ['types', name];
  const entries = mistakes.entries(path, found ?? null, '{ initial: 0n, integer: (n) => n }');
  const initial = mistakes.expect(
    [...path, 'initial'],
    Object.fromEntries(entries).initial,
    optional(isValue),
    A_VALUE,
  );
  const cases = readCases(path, entries, 1, mistakes, ['initial']);
  const apply = applying(
    cases,
    (types, value) => `A variable of the type ${name} cannot hold ${types}: ${shorten(spellPlainly(value), 40)}.`,
  );
  return { initial, convert: (value, pace) => apply(value, value, pace) };
}

function readOperator(field: 'operators' | 'prefix', word: string, found: unknown, mistakes: Mistakes): OperatorEntry {
  const path = [field, word];
  const isPrefix = field === 'prefix';
  const example = isPrefix
    ? "{ rule: 'negate', integer: (a) => -a }"
    : "{ rule: 'add', 'integer integer': (a, b) => a + b }";
  const entries = mistakes.entries(path, found ?? null, example);
  const entry = isRecord(found) ? found : { rule: word };
  const rule = mistakes.expect([...path, 'rule'], entry.rule, isLine, "the name of its rewrite, such as 'add'");
  const stopsAt = mistakes.expect([...path, 'stopsAt'], entry.stopsAt, optional(isValue), A_VALUE);
  const cases = readCases(path, entries, isPrefix ? 1 : 2, mistakes, isPrefix ? ['rule'] : ['rule', 'stopsAt']);
  return {
    rule: rule ?? word,
    cases,
    apply: applying(cases, (types) => `${quoted(word)} cannot take ${types}.`),
    stopsAt,
  };
}

function readTruth(found: unknown, mistakes: Mistakes): Description['isTrue'] {
  const path = ['isTrue'];
  const entries = mistakes.entries(path, found ?? { boolean: Boolean }, '{ integer: (n) => n !== 0n }');
  const apply = applying(readCases(path, entries, 1, mistakes), (types) => `A condition cannot be ${types}.`);
  return (value) => {
    const truth = apply(value, value, UNPACED);
    if (typeof truth === 'boolean') return truth;
    throw new Fault(
      'language-error',
      `The truth of the condition is ${described(truth)}, not a boolean.`,
      origin(path),
    );
  };
}

/** What the fields say of each other. */
function checkOperators({ operators, compound, isTrue }: Description, mistakes: Mistakes): void {
  for (const [word, { stopsAt }] of operators) {
    const truth = stopsAt === undefined ? undefined : attempt(() => isTrue(stopsAt));
    const path = ['operators', word, 'stopsAt'];
    if (truth instanceof Fault)
      mistakes.add(path, `${fieldName(path)} is tested as a condition. ${truth.message}`, 'Give isTrue a case for it.');
  }
  for (const [word, operator] of compound) {
    const path = ['compound', word];
    if (operators.get(operator)?.stopsAt !== undefined)
      mistakes.add(
        path,
        `${fieldName(path)} names ${quoted(operator)}, which has stopsAt.`,
        'A compound assignment cannot short-circuit.',
      );
  }
}

/** With mistakes, the description is only good for finding more. */
export function readDescription(file: Readonly<Record<string, unknown>>, mistakes: Mistakes): Description {
  const field = <T>(name: string, fits: (found: unknown) => found is T, wanted: string): T | undefined =>
    mistakes.expect([name], file[name], fits, wanted);
  const table = <T>(name: string, example: string, read: (key: string, found: unknown) => T): Map<string, T> =>
    new Map(mistakes.entries([name], file[name], example).map(([key, found]) => [key, read(key, found)]));
  const texts = (name: string): Cases =>
    readCases([name], mistakes.entries([name], file[name], '{ real: (r) => r.toFixed(1) }'), 1, mistakes);

  mistakes.refuseUnknown([], Object.keys(file), FIELDS);
  field('format', oneOf(1), '1, the format that this version of Unroll reads');
  const types = table('types', '{ int: { integer: (n) => n } }', (name, found) => readType(name, found, mistakes));
  const [operators, prefix] = (['operators', 'prefix'] as const).map((name) =>
    table(name, "{ '-': { rule: … } }", (word, found) => readOperator(name, word, found, mistakes)),
  );
  const tokens = field('tokens', isRecord, 'an object, such as { ID: { pattern: /[a-z]+/, name: true } }') ?? {};
  const comments: unknown[] = field('comments', optional(Array.isArray), 'a list of patterns, such as [/#.*/]') ?? [];
  const description: Description = {
    name: field('name', isLine, "a short text, such as 'Tally'") ?? '',
    extension: field('extension', isExtension, "a dot and the end of a program's name, such as '.tally'") ?? '',
    comments: comments.flatMap(
      (each, at) => mistakes.expect(['comments', `${at}`], each, isPattern, 'a pattern, such as /#.*/') ?? [],
    ),
    tokens: Object.entries(tokens).map(([name, found]) => readToken(name, found, [...types.keys()], mistakes)),
    ignoreCase: field('ignoreCase', oneOf(undefined, false, 'words', 'all'), "false, 'words' or 'all'") ?? false,
    grammar: field('grammar', isText, 'a text of rules, such as `Block = { Stmt ";" } @sequence`') ?? '',
    operators,
    prefix,
    compound: table('compound', "{ '+=': '+' }", (word, found) =>
      keyOf('operators', [...operators.keys()], ['compound', word], found, mistakes),
    ),
    downward: field('downward', optional(isText), "a word of the grammar, such as 'downto'"),
    types,
    isTrue: readTruth(file.isTrue, mistakes),
    print: texts('print'),
    spell: texts('spell'),
    read: field('read', optional(isFunction), 'a function from an item of input to a value'),
  };
  checkOperators(description, mistakes);
  return description;
}
