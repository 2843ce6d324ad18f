import { type Diagnostic, editFix, removeFix, replaceFix, warning } from '../../syntax/diagnostic';
import { trimmed, withToken } from '../../syntax/parsed-nodes';
import type { Token } from '../../syntax/scanner';
import type { Signature } from '../../syntax/signature';
import { type Span, spanOf } from '../../syntax/source';
import { listed, quoted } from '../../syntax/text';
import { modelOf } from '../../syntax/token';
import {
  type Argument,
  type Call,
  isTarget,
  type Read,
  rootOf,
  type Routine,
  type Statement,
  type Target,
  type Write,
} from '../../syntax/tree';
import type { Type } from '../../syntax/value';
import { ANY_ARRAY, builtinNamed, BUILTINS, READ, SIGNATURES, WRITE } from './builtins';
import type { Dialect } from './dialects';
import { ExpressionChecker } from './expression-checker';
import type { Functions, Overloads } from './overloads';

const isArray = (type: Type): boolean => type?.startsWith('array') ?? false;

const fits = (given: readonly Type[], wanted: readonly Type[]): boolean =>
  given.length === wanted.length &&
  given.every((type, at) => (wanted[at] === ANY_ARRAY ? isArray(type) : type === wanted[at]));

const writeFormat = (printed: readonly string[]): string => `${printed.join(' ')}\n`;

/** Finds what each call calls, and how each argument is passed. */
export class CallChecker extends ExpressionChecker {
  constructor(
    protected readonly routine: Routine,
    diagnostics: Diagnostic[],
    dialect: Dialect,
    protected readonly text: string,
    private readonly functions: Functions,
  ) {
    super(routine, diagnostics, dialect);
  }

  /** The statement that takes the call's place: `Read` and `Write` have nodes of their own. */
  protected call(node: Call): Statement {
    const { token, start, end } = node;
    const model = modelOf(token);
    const types = node.arguments.map(({ value }) => this.anyValue(value));
    const overloads = this.functions.get(token.text);
    const pass = (byReference: (at: number) => boolean): void =>
      node.arguments.forEach((argument, at) => this.pass(node, argument, byReference(at), isArray(types[at])));

    const routine = overloads?.taking(types);
    if (routine) {
      node.routine = routine;
      pass((at) => routine.variables[at].role === 'reference');
      return node;
    }
    const signature = builtinNamed(token.text);
    const values = node.arguments.map(({ value }) => value);
    if (signature === WRITE && !types.some(isArray)) {
      pass(() => false);
      return withToken<Write>({ kind: 'write', model, start, end, values, format: writeFormat });
    }
    if (signature === READ && types.length > 0 && !types.some(isArray)) {
      pass(() => true);
      return withToken<Read>({ kind: 'read', model, start, end, targets: trimmed(values.filter(isTarget)) });
    }
    node.builtin = BUILTINS.find((builtin) => builtin === signature && fits(types, builtin.types));
    if (node.builtin) pass((at) => at === types.length - 1);
    else this.unmatched(node, types, overloads, signature);
    return node;
  }

  private unmatched(
    { token }: Call,
    types: readonly Type[],
    overloads: Overloads | undefined,
    builtin: Signature | undefined,
  ): void {
    if (!overloads && !builtin) {
      const meant = this.suggest(token.text, () => [...this.functions.keys(), ...SIGNATURES.map(({ name }) => name)]);
      const hint = meant ? `Did you mean ${meant}?` : 'Define it, or for an assignment write := after the name.';
      const message = `There is no function named ${quoted(token.text)}.`;
      this.error('unknown-function', token, message, hint, meant ? replaceFix(token, meant) : undefined);
    } else if (!types.includes(undefined) && !overloads?.uncertain) {
      const signatures = [...(overloads?.signatures ?? []), ...(builtin ? [builtin.text] : [])];
      const given = types.length === 0 ? 'no arguments' : `(${types.slice(0, 20).join(', ')})`;
      const message = `No function ${token.text} takes ${given}.`;
      this.error('no-matching-function', token, message, `There is ${listed(signatures, 'and')}.`);
    }
  }

  private pass({ routine }: Call, argument: Argument, byReference: boolean, wholeArray: boolean): void {
    const { value, marker } = argument;
    const copied = wholeArray ? 'array' : 'value';
    argument.mode = byReference ? 'reference' : copied;
    if (!byReference) {
      if (marker) this.surplusVar(marker, value);
    } else if (!isTarget(value)) {
      const message = 'A var parameter needs a variable or an element, not a value.';
      this.error('not-a-variable', value, message, 'Store the value in a variable, and pass that with var.');
    } else if (this.dialect === 'older' && routine && !marker && rootOf(value).variable?.role !== 'constant') {
      argument.mode = copied;
      const hint =
        "The function gets a copy, so the caller sees no change. To see it, write 'var' before the argument.";
      this.missingVar(argument, value, "This argument has no 'var', but its parameter has.", hint);
    } else {
      this.changes(value);
      const hint = "It is passed by reference all the same. Write 'var' before it, so that the call shows it.";
      if (!marker)
        this.missingVar(argument, value, "This argument can be changed by the call, but has no 'var'.", hint);
    }
  }

  private surplusVar(marker: Token, value: Span): void {
    const fix = removeFix({ start: marker.start, end: value.start }, "the 'var'");
    const message = "This argument has 'var', but its parameter is read-only.";
    const hint = "Write 'var' in both places, or in neither.";
    if (this.dialect === 'older')
      this.diagnostics.push(warning('surplus-var', marker, message, `It is ignored. ${hint}`, fix));
    else this.error('surplus-var', marker, message, hint, fix);
  }

  private missingVar(argument: Argument, target: Target, message: string, hint: string): void {
    const gap = /\w/.test(this.text[argument.start - 1]) ? ' ' : '';
    const fix = editFix("Insert 'var'", spanOf(argument), `${gap}var ${this.text.slice(target.start, target.end)}`);
    this.diagnostics.push(warning('missing-var', target, message, hint, fix));
  }
}
