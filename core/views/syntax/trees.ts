// The derivation as far as it has grown, and the abstract tree that comes from it, as trees to draw.
import {
  type AbstractNode,
  type AbstractTree,
  childrenAt,
  EMPTY,
  isExtra,
  nodeAt,
  type Parsing,
  ROOT,
  symbolOf,
  topAt,
  underWayAt,
} from '../../grammar';
import { shorten } from '../../syntax/text';
import type { Twig } from '../tree-view';
import { type Branching, foldedTree, type Look } from './folding';

const LONGEST_CAPTION = 60;

/** With `abstraction`, the parse is over, and each node says whether it stays. */
export function derivationDrawing(
  parsing: Parsing,
  position: number,
  opened: ReadonlySet<string>,
  abstraction?: AbstractTree,
): Twig {
  const { source } = parsing.scanning;

  /** The ε under a rule that matched nothing is numbered `~rule`. */
  function lookOf(node: number): Look {
    const key = `d${node}`;
    const fate = abstraction && (abstraction.stays[node] === 1 ? 'stays' : 'goes');
    if (node < 0) return { key, label: EMPTY, category: 'layout', state: fate };
    const { symbol, state, token, span } = nodeAt(parsing, position, node);
    const text = span && source.text.slice(span.start, Math.min(span.end, span.start + 4 * LONGEST_CAPTION));
    return {
      key,
      label: symbol.name,
      category: symbol.kind === 'terminal' ? (token?.category ?? 'symbol') : 'layout',
      caption: text === symbol.name ? '' : shorten(text?.replace(/\s*[\r\n]\s*/g, ' ') ?? '', LONGEST_CAPTION),
      range: span && source.range(span),
      state: fate ?? (state === 'done' ? undefined : state),
    };
  }

  function childrenOf(node: number): number[] {
    if (node < 0) return [];
    const children = [...childrenAt(parsing, position, node)];
    const { symbol, state } = nodeAt(parsing, position, node);
    return children.length === 0 && symbol.kind === 'nonterminal' && state === 'done' ? [~node] : children;
  }

  const top = topAt(parsing, position);
  const isOver = top === parsing.ends.length - 1;
  // A bracket has no node, so its rule stands for it.
  const focus = isExtra(symbolOf(parsing, top)) ? [] : [top];
  const way = isOver ? [ROOT] : [...focus, ...underWayAt(parsing, position)];
  return foldedTree({ childrenOf, lookOf }, way, !isOver, opened);
}

/** A node has the key of the one in the derivation that stays as it, so it is seen to move from there. */
export function abstractDrawing({ scanning }: Parsing, { root }: AbstractTree, opened: ReadonlySet<string>): Twig {
  const { source, tokens } = scanning;
  const tree: Branching<AbstractNode> = {
    childrenOf: ({ children }) => children,
    lookOf: ({ label, category, origins, at }) => ({
      key: `d${origins[0]}`,
      label: shorten(label, LONGEST_CAPTION),
      category: category ?? 'layout',
      caption: '',
      range: category && source.range(tokens[at]),
    }),
  };
  return foldedTree(tree, [root], false, opened);
}
