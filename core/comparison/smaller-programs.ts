// Ways to make a program smaller, by its tree.
import { firstIndexWhere, type Span } from '../syntax/source';
import { childrenOf, type Node } from '../syntax/tree';
import { walk } from '../syntax/walk';
import { firstRewrites, type Reference } from './reference';

interface Edit extends Span {
  readonly text: string;
}

const removal = (start: number, end: number): Edit => ({ start, end, text: '' });

/** Halves, then quarters, and so on, down to single items. What separates them goes along. */
function removalsOf(items: readonly Span[]): Edit[] {
  const edits: Edit[] = [];
  for (let size = 2 ** Math.floor(Math.log2(items.length - 1)); size >= 1; size /= 2) {
    for (let first = 0; first < items.length; first += size) {
      const next = items.at(first + size);
      if (next) edits.push(removal(items[first].start, next.start));
      else if (first > 0) edits.push(removal(items[first - 1].end, items[items.length - 1].end));
    }
  }
  return edits;
}

const OPERATIONS: readonly Node['kind'][] = ['binary', 'short-circuit', 'unary'];

function treeEdits(own: Reference): Edit[] {
  const { analysis, source, language } = own.checked;
  const { tokens, tree } = analysis;
  /** A node's span may begin inside parentheses that close within it, or the other way round. */
  const balanced = (span: Span): Span => {
    let [first, last] = [span.start, span.end].map((offset) => firstIndexWhere(tokens, ({ start }) => start >= offset));
    let [depth, lowest] = [0, 0];
    for (const { kind } of tokens.slice(first, last))
      lowest = Math.min(lowest, (depth += Number(kind === '(') - Number(kind === ')')));
    [first, last] = [first + lowest, last + depth - lowest];
    return { start: tokens[first]?.start ?? span.start, end: tokens[last - 1]?.end ?? span.end };
  };
  const textOf = ({ start, end }: Span): string => source.text.slice(start, end);
  const outdented = (body: Node, owner: Node): string => {
    const width = Math.max(0, source.position(body.start).column - source.position(owner.start).column);
    return textOf(body).replace(new RegExp(`\\n[ \\t]{0,${width}}`, 'g'), '\n');
  };
  const edits = removalsOf(tree.routines);
  for (const { body } of tree.routines) {
    walk(body, (node) => {
      const children = childrenOf(node);
      if (node.kind === 'sequence' || node.kind === 'write' || node.kind === 'call')
        for (const edit of removalsOf(children.map(balanced))) edits.push(edit);
      for (const child of node.kind === 'sequence' ? [] : children) {
        if (child.kind === 'sequence')
          for (const part of [child, ...child.statements])
            edits.push({ ...balanced(node), text: outdented(part, node) });
        else if (OPERATIONS.includes(node.kind)) edits.push({ ...balanced(node), text: textOf(balanced(child)) });
      }
    });
  }
  // An expression may give way to a value that it had.
  const values = new Map<string, Edit>();
  for (const { instruction, result } of firstRewrites(own)) {
    if (result.kind !== 'literal') continue;
    const edit = { ...balanced(instruction.node), text: language.spell(result.value, result.type) };
    const key = `${edit.start} ${edit.end}`;
    values.set(values.has(key) ? `${key} last` : key, edit);
  }
  const brackets = tokens.flatMap((token, at) =>
    token.kind === '(' && tokens[at + 2]?.kind === ')'
      ? [{ start: token.start, end: tokens[at + 2].end, text: tokens[at + 1].text }]
      : [],
  );
  return [...edits, ...values.values(), ...brackets];
}

/** The greatest savings come first. Many of the texts are no programs, or end otherwise. */
export function smallerTexts(own: Reference): (() => string)[] {
  const { source, analysis } = own.checked;
  const lines = source.lineStarts.map((start, at) => ({ start, end: start + source.lineText(at + 1).length }));
  const edits = [
    ...treeEdits(own),
    ...removalsOf(lines),
    ...analysis.comments.map(({ start, end }) => removal(start, end)),
    ...(own.phase === 'scan' ? removalsOf(analysis.tokens) : []),
  ];
  const saving = ({ start, end, text }: Edit): number => end - start - text.length;
  return edits
    .sort((a, b) => saving(b) - saving(a))
    .map(
      ({ start, end, text }) =>
        () =>
          source.text.slice(0, start) + text + source.text.slice(end),
    );
}
