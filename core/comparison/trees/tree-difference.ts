// Where a printed tree differs from Unroll's, in its leaves or in its shape.
import { quoted, shorten } from '../../syntax/text';
import { type Discrepancy, isGrave, nothingFound, unreadable } from '../judge';
import { outlineText, type Reference } from '../reference';
import { cutsAcross, type Group, type Grouping, groupingOf, type Leaf, sameLeaf, type Stretch } from './grouping';
import { type PrintedTree, printedTreeOf, rootOf, type TreeStyle } from './printed-tree';

export interface TreeLayout extends TreeStyle {
  /** How often it lists the program's leaves before its tree, in tokens or in the program's text. */
  readonly listings: number;
  /** Set if it prints a derivation in which an operator hangs with its right operand alone, whatever the grouping. */
  readonly hasTails: boolean;
}

const MOST_LINES = 40;

/** Where the leaves stand together, in their order. */
function placesOf(wanted: readonly Leaf[], { leaves }: PrintedTree): number[] {
  const places: number[] = [];
  for (let at = 0; at + wanted.length <= leaves.length; at++) {
    if (!wanted.every((leaf, offset) => sameLeaf(leaf, leaves[at + offset]))) continue;
    places.push(at);
    at += wanted.length - 1;
  }
  return places;
}

/** Unlike the leaves of a listing, those of a tree stand under inner nodes, a line for each. */
function isNested({ nodes, leaves }: PrintedTree, start: number, length: number): boolean {
  const rows = leaves.slice(start, start + length).map(({ row }) => row);
  return new Set(rows).size === length && new Set(rows.map((row) => nodes[row].parent)).size > 1;
}

function exhibit(own: Reference, { nodes, leaves }: PrintedTree, { start, end }: Stretch): string[] {
  const first = nodes.indexOf(rootOf(nodes[leaves[start].row]));
  const its = nodes.slice(first, (leaves.at(end - 1)?.row ?? nodes.length) + 1);
  const capped = (lines: readonly string[]): string[] =>
    [...lines.slice(0, MOST_LINES), ...(lines.length > MOST_LINES ? ['…'] : [])].map(
      (line) => `  ${shorten(line.replaceAll('\t', '    '), 200)}`,
    );
  const ours = outlineText(own).trimEnd().split('\n');
  return ["Unroll's tree:", ...capped(ours), 'Its tree:', ...capped(its.map(({ line }) => line))];
}

function shapeDifferences(
  own: Reference,
  groups: readonly Group[],
  theirs: readonly Stretch[],
  layout: TreeLayout,
): Discrepancy[] {
  const present = new Set(theirs.map(({ start, end }) => `${start} ${end}`));
  const lacking = groups.filter(
    ({ start, end, otherEnds = [] }) => ![end, ...otherEnds].some((each) => present.has(`${start} ${each}`)),
  );
  const found = lacking.slice(0, 200).flatMap((group): Discrepancy[] => {
    const part = quoted(own.checked.source.text.slice(group.span.start, group.span.end).replace(/\s+/g, ' '));
    const crossed = theirs.some((stretch) => cutsAcross(stretch, group));
    const explanation = `In Unroll's tree ${part} is one subtree, and in its tree it is not.`;
    if (group.kind === 'expression' && (!crossed || layout.hasTails))
      return [unreadable(`Its tree does not show whether ${part} is grouped, since it lists operands side by side.`)];
    if (group.kind === 'link') return crossed ? [{ kind: 'form', detail: 'sequence-groups-left', explanation }] : [];
    return crossed || group.kind === 'statement' ? [{ kind: 'result', explanation }] : [];
  });
  return [...found.filter(({ kind }) => kind === 'result'), ...found].slice(0, found.some(isGrave) ? undefined : 1);
}

const isAmong = (wanted: readonly Leaf[], found: readonly Leaf[]): boolean =>
  found.reduce((next, leaf) => next + Number(sameLeaf(leaf, wanted.at(next))), 0) === wanted.length;

function leafDifference(wanted: readonly Leaf[], found: readonly Leaf[]): Discrepancy {
  const list = (leaves: readonly Leaf[]): string => shorten(leaves.map(({ text }) => text).join(' '), 120) || 'none';
  const explanation = `The leaves of its tree are ${list(found)}, expected ${list(wanted)}.`;
  // A tree may show a name in any place, and spell a real or a string in any way.
  const integers = wanted.filter(({ kind, text }) => kind === 'number' && !text.includes('.'));
  if (isAmong(integers, found)) return unreadable(`${explanation} It may only be laid out otherwise.`);
  return { kind: 'result', explanation };
}

function differencesIn(
  own: Reference,
  { leaves, groups }: Grouping,
  tree: PrintedTree,
  layout: TreeLayout,
): Discrepancy[] {
  const all = placesOf(leaves, tree);
  // A listing may spell a leaf otherwise, and then is not among the places.
  const places =
    all.length > layout.listings
      ? all.slice(layout.listings)
      : all.slice(-1).filter((at) => isNested(tree, at, leaves.length));
  if (places.length === 0) {
    // The tree comes after any listing. It is the first thing with three levels, or else the last with two.
    const inner =
      tree.nodes.find(({ parent }) => parent?.parent) ??
      tree.nodes.findLast(({ parent, start, end }) => parent && end > start);
    const start = Math.max(inner ? rootOf(inner).start : 0, ...all.slice(-1).map((at) => at + leaves.length));
    const rest = { start, end: tree.leaves.length };
    if (start === rest.end) return [nothingFound('an indented tree', tree.nodes.map(({ line }) => line).join('\n'))];
    return [{ ...leafDifference(leaves, tree.leaves.slice(start)), exhibit: exhibit(own, tree, rest) }];
  }
  const tries = places.slice(0, 20).map((place) => {
    const clipped = (at: number): number => Math.min(leaves.length, Math.max(0, at - place));
    const theirs = tree.nodes.map(({ start, end }) => ({ start: clipped(start), end: clipped(end) }));
    const stretch = { start: place, end: place + leaves.length };
    return shapeDifferences(own, groups, theirs, layout).map((each) => ({
      ...each,
      exhibit: exhibit(own, tree, stretch),
    }));
  });
  return tries.find((found) => !found.some(isGrave)) ?? tries[0];
}

/** Each function's tree is looked for by itself, since they may come in any order. */
export function treeDifferences(own: Reference, text: string, layout: TreeLayout): Discrepancy[] {
  const { analysis, language } = own.checked;
  const groupings = analysis.tree.routines.map(({ body }) => groupingOf(body, language));
  const leaves = groupings.flatMap((grouping) => grouping.leaves);
  if (leaves.length === 0) return [unreadable('The program has no name and no constant by which to compare trees.')];
  const tree = printedTreeOf(text, leaves, layout);
  return groupings.flatMap((grouping) =>
    grouping.leaves.length > 0 ? differencesIn(own, grouping, tree, layout) : [],
  );
}
