// What each kind of node means. A kind that is left out of this table does not compile.
import type { Expression, Node } from '../../syntax/tree';
import { NO_OPERANDS } from '../instructions/lowering';
import { assign } from './assign';
import { binary } from './binary';
import { breakStatement } from './break';
import { call } from './call';
import { declare } from './declare';
import { discard } from './discard';
import { element } from './element';
import { forLoop } from './for';
import { choice } from './if';
import { literal } from './literal';
import { namedLoop } from './loop';
import { missing } from './missing';
import { name } from './name';
import type { Construct } from './parts/construct';
import { read } from './read';
import { repeatLoop } from './repeat';
import { repeatUntil } from './repeat-until';
import { result } from './result';
import { returnStatement } from './return';
import { sequence } from './sequence';
import { shortCircuit } from './short-circuit';
import { skip } from './skip';
import { textbookWhile } from './textbook-while';
import { unary } from './unary';
import { whileLoop } from './while';
import { write } from './write';

export { valueInPlaceOf } from './parts/construct';
export { locator } from './parts/targets';
export { printResult, resultExpression } from './result';
export { bodyOf } from './return';

const CONSTRUCTS: { readonly [Kind in Node['kind']]: Construct<Extract<Node, { kind: Kind }>> } = {
  literal,
  name,
  index: element,
  unary,
  binary,
  'short-circuit': shortCircuit,
  assign,
  declare,
  missing,
  sequence,
  skip,
  discard,
  result,
  if: choice,
  while: whileLoop,
  'textbook-while': textbookWhile,
  repeat: repeatLoop,
  'repeat-until': repeatUntil,
  for: forLoop,
  loop: namedLoop,
  break: breakStatement,
  call,
  return: returnStatement,
  read,
  write,
};

export const constructOf = (node: Node): Construct => CONSTRUCTS[node.kind];

export const operandsOf = (node: Node): readonly Expression[] => constructOf(node).operands?.(node) ?? NO_OPERANDS;

/** The names of all rules that can rewrite the node itself. */
export const rulesFor = (node: Node): string[] =>
  constructOf(node).reductions.flatMap((reduction) => reduction.rules(node).flatMap((rule) => rule ?? []));
