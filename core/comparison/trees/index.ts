// Learning how a parser prints its tree.
import { type Ask, quote } from '../answer';
import { Manners } from '../complaints';
import { judge, type Layout } from '../judge';
import type { Suite } from '../suites/sample';
import { LineFrame } from '../tokens/line-frame';
import { INDENTATIONS, type PrintedNode, type PrintedTree, printedTreeOf, rootOf } from './printed-tree';
import { treeDifferences, type TreeLayout } from './tree-difference';

const OPERANDS = ['4217', '5309', '6113'];
const EXPRESSION = `${OPERANDS[0]} * ${OPERANDS[1]} + ${OPERANDS[2]}`;

type Placed = PrintedTree['leaves'][number] & { readonly at: number };

const holds = ({ start, end }: PrintedNode, operands: readonly Placed[]): number =>
  operands.filter(({ at }) => start <= at && at < end).length;

/** However the three operands are grouped, a tree has a node with just two of them, and a listing has none. */
function layoutOf(text: string, indentation: RegExp): (TreeLayout & { readonly example: string }) | undefined {
  const { nodes, leaves } = printedTreeOf(text, [], { indentation });
  const placed = leaves
    .map((leaf, at) => ({ ...leaf, at }))
    .filter((leaf) => OPERANDS.includes(String(Number(leaf.text))));
  for (let listings = 0; listings < 5; listings++) {
    const operands = placed.slice(3 * listings, 3 * listings + 3);
    if (new Set(operands.map(({ text: spelt }) => spelt)).size < 3) return undefined;
    if (![2, 3].every((count) => nodes.some((node) => holds(node, operands) === count))) continue;
    const { label } = nodes[operands[0].row];
    const hasOtherNumbers = operands[2].at - rootOf(nodes[operands[0].row]).start > 2;
    const hasTails = nodes
      .slice(operands[1].row + 1, operands[2].row)
      .filter((node) => /\+|plus/i.test(node.label))
      .some((node) => holds(node.start === node.end ? (node.parent ?? node) : node, operands) === 1);
    const numberFrame = hasOtherNumbers ? LineFrame.around(operands[0].text, label, true) : undefined;
    const seen = printedTreeOf(text, [], { indentation, numberFrame }).leaves;
    const earlier = seen.filter(
      ({ row }, at) => row < operands[0].row && OPERANDS.every((each, offset) => seen[at + offset]?.text === each),
    );
    return { indentation, listings: earlier.length, numberFrame, hasTails, example: label };
  }
  return undefined;
}

export async function learnTrees(suite: Suite, ask: Ask): Promise<Layout | undefined> {
  const program = suite.probe({ name: 'QA', expression: EXPRESSION });
  const answer = await ask({ text: program, input: '' });
  if (answer.mishap) return undefined;
  const layout = INDENTATIONS.map((indentation) => layoutOf(answer.text, indentation)).find(Boolean);
  if (!layout) return undefined;
  const wrong = { program: suite.mistake, answer: await ask({ text: suite.mistake, input: '' }) };
  const manners = new Manners([{ program, answer }], wrong);
  return {
    summary: `prints an indented tree, with a leaf as ${quote(layout.example)}${layout.listings > 0 ? ', after a listing of the program' : ''}`,
    async examine(own, asking) {
      const given = await asking({ text: own.checked.source.text, input: own.settings.input });
      return judge(own, given, manners, () => {
        if (own.status === 'finished') return { discrepancies: treeDifferences(own, given.text, layout) };
        // A tree has words of its own, so only a sure sign of an error counts beside one.
        const { nodes } = printedTreeOf(given.text, [], layout);
        const hasTree = nodes.some(({ parent, start, end }) => parent && end > start);
        return { discrepancies: [], completed: hasTree || undefined };
      });
    },
  };
}
