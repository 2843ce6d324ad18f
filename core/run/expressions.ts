// Expressions that the user types: watches, conditions, log messages and edits.
import { locator } from '../machine/constructs';
import { type Activation, within } from '../machine/inspection/activations';
import { evaluator } from '../machine/inspection/evaluator';
import { inspect } from '../machine/inspection/memory';
import type { Program } from '../machine/program';
import type { ArrayValue, Reference, State } from '../machine/state/state';
import { admitted, load } from '../machine/state/storage';
import { isError } from '../syntax/diagnostic';
import { attempt, Fault, withHint } from '../syntax/fault';
import { misspelt, quoted } from '../syntax/text';
import { type Expression, isTarget, rootOf, type Routine, type Target } from '../syntax/tree';
import type { Type, Value } from '../syntax/value';
import type { Timeline } from '../timeline';

export interface Evaluation {
  readonly value: Value | ArrayValue;
  readonly type: Type;
  /** Set if the expression is a variable or an element. */
  readonly place?: Reference;
}

/** Without a routine, only the syntax is checked. Throws a `Fault` for the first error. */
export function parseExpression({ language }: Program, text: string, routine: Routine | undefined): Expression {
  const { node, diagnostics } = language.query(text, routine);
  const first = diagnostics.find(isError);
  if (first || !node)
    throw new Fault(first?.code ?? 'bad-expression', first?.message ?? 'This is not an expression.', first?.hint);
  return node;
}

function placeOf(target: Target, program: Program, state: State, activation: Activation): Reference {
  const { variable, token } = rootOf(target);
  if (!variable) {
    const meant = misspelt(
      token.text,
      activation.routine.variables.map(({ name }) => name),
    );
    const hint = meant ? `Did you mean ${meant}?` : 'Only a name that the program uses can have a value.';
    throw new Fault('unknown-name', `The program has no variable ${quoted(token.text)}.`, hint);
  }
  const index = target.kind === 'index' ? evaluator(target.index, program.language) : undefined;
  return within(state, activation, () => locator(target, index)(state));
}

/** The place that a text such as `x` or `a[i + 1]` names. */
export function placeNamed(text: string, program: Program, state: State, activation: Activation): Reference {
  const node = parseExpression(program, text, activation.routine);
  if (isTarget(node)) return placeOf(node, program, state, activation);
  throw new Fault(
    'not-a-variable',
    `${quoted(text)} is not a variable or an element.`,
    'Give a name, such as x or a[2].',
  );
}

/** Changes nothing. */
export function evaluate(node: Expression, program: Program, state: State, activation: Activation): Evaluation {
  const place = isTarget(node) ? placeOf(node, program, state, activation) : undefined;
  const stored = place && load(state, place);
  const value = stored ?? within(state, activation, () => evaluator(node, program.language)(state));
  return { value, type: node.type, place };
}

/** Carries out an assignment as an edit at the present step. If it is refused, nothing has changed. */
export function applyEdit(
  node: Expression & { kind: 'assign' },
  timeline: Timeline,
  activation: Activation,
): Evaluation {
  const { program, present } = timeline;
  const place = placeOf(node.target, program, present, activation);
  const given = evaluate(node.value, program, present, activation).value as Value;
  const value = admitted(present, place, given, program.language);
  timeline.edit(place, value);
  return { value, type: place.variable.type, place };
}

export function parseEdit(
  program: Program,
  target: string,
  value: string,
  routine: Routine,
): Expression & { kind: 'assign' } {
  const node = isTarget(parseExpression(program, target, routine))
    ? parseExpression(program, `${target} ${program.language.lexicon.assignmentSymbol} ${value}`, routine)
    : undefined;
  if (node?.kind === 'assign') return node;
  throw new Fault(
    'not-a-variable',
    `${quoted(target)} is not a variable or an element.`,
    'Only those can be given a value.',
  );
}

/** A test of the state, with the expression that it computes if that could be read. */
export type Condition = ((state: State) => boolean) & { readonly node?: Expression };

/** Throws a `Fault` now if the text is no condition, and later if evaluating it fails. */
export function compileCondition(program: Program, text: string, routine: Routine): Condition {
  const { language } = program;
  const node = parseExpression(program, text, routine);
  const wanted = language.conditionType;
  if (wanted !== undefined && (node.type !== wanted || (node.kind === 'name' && node.variable?.array))) {
    throw new Fault('type-mismatch', `A condition must be a ${wanted}.`, 'Compare it with something, as in n > 0.');
  }
  const get = evaluator(node, language);
  const { isTrue } = language;
  return Object.assign((state: State) => isTrue(get(state)), { node });
}

/** The texts between the braces of a log message. */
export const expressionsIn = (message: string): string[] =>
  message.split(/\{([^{}]*)\}/).filter((_, at) => at % 2 === 1);

/** Fills in each `{expression}` of a log message. One that fails shows why, and the run goes on. */
export function compileMessage(
  program: Program,
  message: string,
  routine: Routine,
): (state: State, activation: Activation) => string {
  const nodes = expressionsIn(message).map((text) => parseExpression(program, text, routine));
  return (state, activation) => {
    let at = 0;
    return message.replace(/\{[^{}]*\}/g, () => {
      const result = attempt(() => evaluate(nodes[at++], program, state, activation));
      return result instanceof Fault ? `<${withHint(result)}>` : inspect(result.value, result.type, program.language);
    });
  };
}
