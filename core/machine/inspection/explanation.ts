// A rewrite in words. It is worded only when someone looks.
import { printBrief, printNode, spellLiteral } from '../../syntax/printer';
import { headOf, shorten } from '../../syntax/text';
import { literalOf } from '../../syntax/tree';
import { operandsOf } from '../constructs';
import type { Program } from '../program';
import type { Facts } from '../rule';
import type { Rewrite } from './rewrite';

export function factsOf({ instruction, redex, result, values, change, output }: Rewrite, { language }: Program): Facts {
  const { reduction, token } = instruction;
  const stored = change && literalOf(token, change.value, change.place.variable.type);
  return {
    redex: printBrief(redex, language, 420),
    result: printNode(result, language, { limit: 200 }),
    operands: operandsOf(redex)
      .slice(0, 2)
      .map((operand) => printBrief(operand, language, 200)),
    name: shorten(change?.name ?? reduction.subject?.(redex, instruction) ?? token.text),
    effect: stored ? spellLiteral(stored, language) : shorten(JSON.stringify(headOf(output, 201))),
    values,
    computed:
      result.kind === 'literal' ? { value: result.value, type: language.typeOf(result.value, result.type) } : undefined,
    removed: result.kind === 'sequence' && result.statements.length === 0,
  };
}

export const explain = (rewrite: Rewrite, program: Program): string => rewrite.rule.explain(factsOf(rewrite, program));
