// The abstract tree of a program, or what remains of it at a step.
import { code, say } from '../../grammar';
import type { Checked } from '../../languages';
import { innermost } from '../../machine/inspection/activations';
import { copiesIn } from '../../machine/inspection/copies';
import { remainingIn } from '../../machine/inspection/remaining';
import type { Program } from '../../machine/program';
import type { State } from '../../machine/state/state';
import { cloneIn, clonePositionIn, type Drawn, drawn, labelOf, outlineOf, withCopies } from '../../syntax/drawn-tree';
import type { Notation } from '../../syntax/notation';
import { printNode } from '../../syntax/printer';
import { grouped } from '../../syntax/text';
import type { Node, Routine } from '../../syntax/tree';
import { type Branch, branchOver, type Look, MOST_COUNTED, onlyRoot, type TreeSubject, type Way } from './subject';

class NodeBranch implements Branch {
  readonly look: Look;
  private readonly parts: readonly Drawn[];
  private readonly clone?: Drawn;

  constructor(
    readonly tree: Drawn,
    private readonly notation: Notation,
    role: Pick<Look, 'tag' | 'isApart'> = {},
  ) {
    const { label, children } = outlineOf(tree, notation);
    const clone = cloneIn(tree.node);
    this.clone = clone && drawn(clone);
    this.parts = this.clone ? children.toSpliced(clonePositionIn(tree.node), 0, this.clone) : children;
    const tag = tree.copy && `unrolled: pass ${grouped(tree.copy.pass)}`;
    this.look = {
      label: children.length > MOST_COUNTED ? labelOf(tree.node, notation).text : label,
      kind: 'node',
      tag,
      ...role,
    };
  }

  get count(): number {
    return this.parts.length;
  }

  child(at: number): NodeBranch {
    const [part, { node }] = [this.parts[at], this.tree];
    if (part === this.clone) return new NodeBranch(part, this.notation, { tag: 'clone', isApart: true });
    return new NodeBranch(part, this.notation, node.kind === 'call' ? { tag: node.arguments[at].marker?.text } : {});
  }

  text(limit: number): string {
    return printNode(this.tree.node, this.notation, { limit });
  }
}

/** A search in the order of evaluation, so it never enters a body. */
function wayTo(redex: Node, root: NodeBranch): Way {
  const trail = [{ branch: root, turn: -1 }];
  for (let last = trail.at(-1); last && last.branch.tree.node !== redex; last = trail.at(-1)) {
    if (++last.turn < last.branch.count) trail.push({ branch: last.branch.child(last.turn), turn: -1 });
    else trail.pop();
  }
  return {
    length: trail.length - 1,
    branchAt: (depth) => trail[depth].branch,
    turnAt: (depth) => trail[depth].turn,
    mark: 'redex',
  };
}

export function programTree({ analysis, language, source }: Checked): TreeSubject {
  const { routines } = analysis.tree;
  const branchOf = ({ name, body }: Routine): Branch => {
    const branch = new NodeBranch(drawn(body), language);
    return name ? branchOver({ label: name.text, kind: 'node', tag: 'function' }, [branch]) : branch;
  };
  const root: Branch =
    routines.length === 1
      ? branchOf(routines[0])
      : {
          look: { label: '(program)', kind: 'node' },
          count: routines.length,
          child: (at) => branchOf(routines[at]),
          text: () => '(program)',
        };
  return { title: `The tree of a ${language.name} program`, caption: [], source, way: onlyRoot(root) };
}

/** Within a call, this is the rest of that call alone. */
export function remainingTree(program: Program, state: State): TreeSubject {
  const { language, source } = program;
  const activation = innermost(program, state);
  const remaining = remainingIn(activation, state);
  const copies = copiesIn(remaining, state, activation, language);
  const root = new NodeBranch(withCopies(remaining.program.statements, copies), language);
  const { redex } = remaining;
  const { name } = activation.routine;
  const step = grouped(state.step);
  return {
    title: `The tree of a ${language.name} program at step ${step}`,
    caption: redex
      ? say`What remains ${name ? say`of ${code(name.text)} ` : ''}at step ${step}. The redex is marked.`
      : say`Nothing remains at step ${step}.`,
    source,
    way: redex ? wayTo(redex, root) : onlyRoot(root),
  };
}
