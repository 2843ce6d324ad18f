// How the abstract tree comes from a finished derivation: which nodes stay, and which go.
import { isValue, type Token } from '../syntax/scanner';
import { counted, grouped } from '../syntax/text';
import { ROOT } from './derivation-tree';
import { parseStepAt, type Parsing, symbolOf } from './parsing';
import { isExtra } from './productions';
import type { Sentence } from './sentence';
import { type AbstractNode, headed, over, type Shape, SHAPES } from './shapes';

/** It can be as deep as the program is long, so walk it without recursion. */
export interface AbstractTree {
  readonly root: AbstractNode;
  /** By node of the derivation: 1 if it stays, 0 if it goes. */
  readonly stays: Uint8Array;
}

/** An alternative with a tag, whose words and parts are still being gathered. */
interface Gathering {
  readonly node: number;
  readonly shape: Shape;
  readonly firstWord: number;
  readonly firstPart: number;
}

const NO_CHILDREN: readonly AbstractNode[] = [];

/** What they say, the tree says by its shape. */
const onlyGroups = ({ kind, category }: Token): boolean => category === 'layout' || kind === '(' || kind === ')';

function rootOf(parsing: Parsing): AbstractNode {
  const { scanning, moves, lookaheads, parents, ends } = parsing;
  const shapes = new Map(Object.entries({ ...SHAPES, ...scanning.definition.shapes }));
  const words: AbstractNode[] = [];
  const parts: AbstractNode[] = [];
  const open: Gathering[] = [];
  const leaf = (node: number, token?: Token): AbstractNode => ({
    label: token?.text ?? symbolOf(parsing, node).name,
    category: token?.category,
    origins: [node],
    at: lookaheads[node],
    children: NO_CHILDREN,
  });

  for (let node = 0; node < moves; node++) {
    const { production, token } = parseStepAt(parsing, node);
    const tag = production?.alternative?.tag;
    if (tag) open.push({ node, shape: shapes.get(tag) ?? headed, firstWord: words.length, firstPart: parts.length });
    if (!production && !onlyGroups(token))
      (isValue(token, scanning.definition.lexicon) ? parts : words).push(leaf(node, token));
    for (let last = open.at(-1); last && ends[last.node] === node + 1; last = open.at(-1)) {
      const rule = leaf(isExtra(symbolOf(parsing, last.node)) ? parents[last.node] : last.node);
      const made = last.shape({ rule, words: words.splice(last.firstWord), parts: parts.splice(last.firstPart) });
      if (made) parts.push(made);
      open.pop();
    }
  }
  return parts.length === 1 ? parts[0] : over(leaf(ROOT), parts);
}

/** Undefined for a text that the grammar does not accept. */
export function abstractTreeOf(parsing: Parsing): AbstractTree | undefined {
  if (!parsing.accepted) return undefined;
  const root = rootOf(parsing);
  const stays = new Uint8Array(parsing.moves);
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    for (const origin of node.origins) stays[origin] = 1;
    for (const child of node.children) waiting.push(child);
  }
  return { root, stays };
}

export function explainAbstraction(parsing: Parsing, { stays }: AbstractTree): Sentence {
  const kept = stays.reduce((sum, each) => sum + each, 0);
  let all = 0;
  for (let node = 0; node < parsing.moves; node++) if (!isExtra(symbolOf(parsing, node))) all++;
  return [
    `The abstract tree keeps ${grouped(kept)} of the derivation's ${counted(all, 'node')}. ` +
      'An operator or a keyword moves up over its operands; the rules and the punctuation that only group them go.',
  ];
}
