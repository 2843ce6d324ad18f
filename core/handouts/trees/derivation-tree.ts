// The parse tree with its nonterminals, as far as it has grown after some steps.
import {
  childrenAt,
  EMPTY,
  isExtra,
  nodeAt,
  type Parsing,
  ROOT,
  say,
  symbolOf,
  topAt,
  underWayAt,
} from '../../grammar';
import { counted, ELLIPSIS, shorten } from '../../syntax/text';
import { type Branch, branchOver, onlyRoot, type TreeSubject, type Way } from './subject';

const NOTHING = branchOver({ label: EMPTY, kind: 'nonterminal' }, []);

interface NodeBranch extends Branch {
  readonly children: readonly number[];
}

function branchAt(parsing: Parsing, position: number, node: number): NodeBranch {
  const { symbol, state, token, span } = nodeAt(parsing, position, node);
  const children = [...childrenAt(parsing, position, node)];
  const isTerminal = symbol.kind === 'terminal';
  const isEmpty = !isTerminal && state === 'done' && children.length === 0;
  return {
    look: {
      label: symbol.name,
      kind: isTerminal ? 'node' : 'nonterminal',
      token: token?.text.trim() && token.text !== symbol.name ? token.text : undefined,
      waits: state === 'waiting',
    },
    children,
    count: isEmpty ? 1 : children.length,
    child: (at) => (isEmpty ? NOTHING : branchAt(parsing, position, children[at])),
    text(limit) {
      const matched = parsing.scanning.source.text.slice(span?.start, span?.end).slice(0, 20 * limit);
      const words = `${matched.replace(/\s+/g, ' ')}${state === 'open' ? ` ${ELLIPSIS}` : ''}`.trim();
      return shorten(words, limit) || EMPTY;
    },
  };
}

/** An extra nonterminal is not drawn, so with one on top of the stack the way ends at the rule that holds it. */
function wayToTop(parsing: Parsing, position: number): Way {
  const top = topAt(parsing, position);
  const isDrawn = !isExtra(symbolOf(parsing, top));
  const nodes = [...underWayAt(parsing, position)].reverse();
  if (isDrawn && (top === ROOT || nodes.length > 0)) nodes.push(top);
  if (nodes.length === 0) return onlyRoot(branchAt(parsing, position, ROOT));
  // The way is walked for each page that is tried, and a node on it may have millions of children.
  const made = new Map<number, NodeBranch>();
  const onWay = (depth: number): NodeBranch => {
    const branch = made.get(depth) ?? branchAt(parsing, position, nodes[depth]);
    made.set(depth, branch);
    return branch;
  };
  return {
    length: nodes.length - 1,
    branchAt: onWay,
    turnAt: (depth) => onWay(depth).children.indexOf(nodes[depth + 1]),
    mark: isDrawn ? 'top of the stack' : undefined,
  };
}

export function derivationTree(parsing: Parsing, position = parsing.length): TreeSubject {
  const { definition, source } = parsing.scanning;
  const way = wayToTop(parsing, position);
  const isOver = position === parsing.length;
  const when = isOver ? 'up to the mistake' : `after ${counted(position, 'step')}`;
  return {
    title: `The derivation of a ${definition.name} program`,
    caption:
      isOver && parsing.accepted ? [] : say`The derivation ${when}.${way.mark ? ` The ${way.mark} is marked.` : ''}`,
    source,
    way,
  };
}
