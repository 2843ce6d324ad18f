// A program that is one expression. It has no rewrite of its own: its value is printed on arriving at the end.
import { copyOf, type Expression, type Result, type Routine } from '../../syntax/tree';
import type { Value } from '../../syntax/value';
import type { Language } from '../language';
import { print, type RunIo } from '../state/run-io';
import type { State } from '../state/state';
import type { Construct } from './parts/construct';

export const result: Construct<Result> = {
  reductions: [],
  operands: ({ value }) => [value],
  withOperands: (node, [value]) => copyOf(node, { value }),
  lower: (site, into) => void into.operands(site),
};

export function resultExpression({ body }: Routine): Expression | undefined {
  const last = body.statements.at(-1);
  return last?.kind === 'result' ? last.value : undefined;
}

export function printResult(expression: Expression, state: State, io: RunIo, language: Language): void {
  const value = expression.kind === 'literal' ? expression.value : (state.stack[--state.height] as Value);
  print(state, io, `${language.print(value, expression.type)}\n`);
}
