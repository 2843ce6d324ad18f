import { block, cloneOf, commaList, form, type Piece } from '../../syntax/notation';
import type { If, Node, Statement } from '../../syntax/tree';

/** Stands for the bounds of a loop that has no count left. */
const SPENT = '⟨done⟩';

function call<T>({ token }: Statement, args: readonly T[], pieceOf: (argument: T) => Piece): Piece {
  const name: Piece = { text: token.text, category: 'name' };
  return args.length === 0 ? name : form`${name} ${commaList(args, pieceOf)}`;
}

function branchesFrom({ condition, body, otherwise }: If): Piece {
  const own = form`${condition} then${block(body)}`;
  if (!otherwise) return own;
  return [own, otherwise.kind === 'if' ? form`elsif ${() => branchesFrom(otherwise)}` : form`else${block(otherwise)}`];
}

export function label(node: Node): string | undefined {
  // Once the branches before it are gone, an `elsif` is the statement's `if`.
  if (node.kind === 'if') return 'if';
  if (node.kind === 'while' && node.form === 'until') return 'repeat until';
  if (node.kind === 'repeat-until') return 'repeat … until';
  if (node.kind === 'for' && node.spent) return `for ${SPENT}`;
  return node.kind === 'return' ? 'end' : undefined;
}

export function statement(node: Statement): Piece {
  switch (node.kind) {
    case 'if':
      return form`if ${branchesFrom(node)}`;
    case 'while':
      return [
        node.form === 'until' ? form`repeat until ` : form`while `,
        node.condition,
        cloneOf(node.clone),
        block(node.body),
      ];
    case 'repeat-until':
      return form`repeat${{ ...block(node.body), inHeading: true }}until ${node.condition}${cloneOf(node.clone)}`;
    case 'for':
      if (node.spent) return form`for ${node.counter} ${{ text: SPENT, category: 'symbol' }}${block(node.body)}`;
      return form`for ${node.counter} from ${node.from} to ${node.to}${block(node.body)}`;
    case 'call':
      return call(node, node.arguments, ({ mode, value }) => (mode === 'reference' ? form`var ${value}` : value));
    case 'read':
      return call(node, node.targets, (target) => form`var ${target}`);
    case 'write':
      return call(node, node.values, (value) => value);
    default:
      return form`end`;
  }
}
