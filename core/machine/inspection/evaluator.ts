// Whole expressions at once, for the debugger. They are computed by the same code as single rewrites.
import type { Expression } from '../../syntax/tree';
import { constructOf } from '../constructs';
import { sideEffect } from '../faults';
import type { Getter } from '../instructions/action';
import type { Language } from '../language';

/** Throws a `Fault` for an expression that would change the state. */
export function evaluator(node: Expression, language: Language): Getter {
  const getter = constructOf(node).evaluate?.(node, (part) => evaluator(part, language), language);
  if (!getter) throw sideEffect(language.equalitySymbol);
  return getter;
}
