import type { Token } from '../syntax/scanner';
import type { Span } from '../syntax/source';
import {
  type Expression,
  type If,
  type Loop,
  type Node,
  type Return,
  rootOf,
  type Routine,
  type Sequence,
  type Statement,
} from '../syntax/tree';
import { operandsOf } from '../syntax/walk';
import { type Instruction, isImmediate, type LoopLayout, type RoutineLayout, type Site } from './instruction';
import { Frame, Counter } from './state';

/** The successor of a `break` that has no loop to leave. */
export const NOWHERE = -1;

/** A successor that is still to be filled in with whatever is lowered next. Jumps are thus never steps. */
type Exit = readonly [Instruction, 'next' | 'otherwise'];

const NONE: readonly Expression[] = [];

/** The return at the end of a function's body. It belongs to the function's name. */
const implicitReturn = (name: Token): Return => ({ kind: 'return', token: name, start: name.start, end: name.end });

/** What a call of the routine runs. */
export const bodyOf = ({ name, body }: Routine): Sequence =>
  name ? { ...body, statements: [...body.statements, implicitReturn(name)] } : body;

class Lowering {
  readonly instructions: Instruction[] = [];
  private exits: Exit[] = [];
  private readonly breaks = new Map<Token, Exit[]>();
  private loop?: LoopLayout;
  private statement?: Span;

  constructor(private owner: RoutineLayout) {}

  routine(owner: RoutineLayout): void {
    this.owner = owner;
    owner.entry = this.instructions.length;
    this.sequence({ node: bodyOf(owner.routine), parent: undefined, position: 0 });
  }

  /** The end of the program lies just past the last instruction. */
  finish(): void {
    this.jumpTo(this.instructions.length);
  }

  private jumpTo(target: number): void {
    for (const exit of this.exits) {
      if (exit[1] === 'next') exit[0].next = target;
      else exit[0].otherwise = target;
    }
  }

  private emit(
    site: Site,
    token: Token,
    operands: readonly Expression[],
    part: Instruction['part'],
    first?: number,
  ): Instruction {
    const index = this.instructions.length;
    const { owner, loop, statement } = this;
    const instruction: Instruction = {
      index,
      node: site.node,
      site,
      token,
      owner,
      loop,
      operands,
      part,
      first: first ?? index,
      statement,
      next: NOWHERE,
      otherwise: NOWHERE,
    };
    this.statement = undefined;
    this.instructions.push(instruction);
    this.jumpTo(index);
    this.exits = [[instruction, 'next']];
    return instruction;
  }

  private operands(site: Site): readonly Expression[] {
    const operands = operandsOf(site.node);
    for (let position = 0; position < operands.length; position++) {
      this.expression(operands[position], site, position);
    }
    return operands;
  }

  /** The node's operands, and then the node's own rewrite. */
  private rewrite(site: Site, token: Token, part: Instruction['part'] = 'only'): Instruction {
    const first = this.instructions.length;
    return this.emit(site, token, this.operands(site), part, first);
  }

  private expression(node: Expression, parent: Site, position: number): void {
    if (isImmediate(node)) return;
    const site = { node, parent, position };
    const instruction = this.rewrite(site, node.token);
    if (node.kind !== 'short-circuit') return;
    this.expression(node.rest, site, 1);
    this.exits.push([instruction, 'otherwise']);
  }

  private sequence(parent: Site): void {
    (parent.node as Sequence).statements.forEach((node, position) => this.lower(node, { node, parent, position }));
  }

  private body(node: Sequence, parent: Site): void {
    this.sequence({ node, parent, position: 0 });
  }

  private lower(node: Statement, site: Site): void {
    this.statement = node.token === this.owner.routine.name ? undefined : node;
    switch (node.kind) {
      case 'result':
        this.operands(site);
        return;
      case 'if':
        return this.branches(node, site);
      case 'while':
      case 'repeat':
      case 'for':
      case 'loop':
        return this.loopOf(node, site);
      case 'break':
      case 'return': {
        this.rewrite(site, node.token);
        const exits = this.exits.splice(0);
        if (node.kind === 'break' && node.leaves) this.breaks.get(node.leaves)?.push(...exits);
        return;
      }
      case 'read': {
        const first = this.instructions.length;
        const operands = this.operands(site);
        node.targets.forEach((target, part) => this.emit(site, rootOf(target).token, operands, part, first));
        return;
      }
      default:
        this.rewrite(site, node.token);
    }
  }

  private branches(head: If, { parent, position }: Site): void {
    const after: Exit[][] = [];
    let branch: Node | undefined = head;
    let site: Site = { node: head, parent, position };
    for (; branch?.kind === 'if'; branch = branch.otherwise) {
      site = { node: branch, parent, position };
      this.statement = branch;
      const test = this.rewrite(site, branch.token);
      this.body(branch.body, site);
      after.push(this.exits);
      this.exits = [[test, 'otherwise']];
    }
    if (branch) this.body(branch, site);
    this.exits = [...after.flat(), ...this.exits];
  }

  private loopOf(node: Loop, site: Site): void {
    const parent = this.loop;
    const offset = parent ? parent.offset + Counter.Size : Frame.Size;
    const first = this.instructions.length;
    const loop: LoopLayout = (this.loop = { node, parent, offset, first, again: first, last: first });
    this.owner.frameSize = Math.max(this.owner.frameSize, offset + Counter.Size);

    const enter =
      node.kind === 'while' ? this.emit(site, node.token, NONE, 'enter') : this.rewrite(site, node.token, 'enter');
    this.exits = [];
    this.statement = node;
    const again = this.emit(site, node.token, NONE, 'again');
    loop.again = again.index;
    this.exits.push([enter, 'next']);
    const tests = node.kind === 'while' ? [this.rewrite(site, node.token, 'test')] : [enter, again];

    const leaving: Exit[] = node.kind === 'loop' ? [] : tests.map((test) => [test, 'otherwise']);
    if (node.kind === 'loop') this.breaks.set(node.label, leaving);
    this.body(node.body, site);
    this.jumpTo(again.index);
    this.exits = leaving;
    loop.last = this.instructions.length - 1;
    this.loop = parent;
  }
}

export function lower(routines: readonly Routine[]): {
  instructions: Instruction[];
  layouts: Map<Routine, RoutineLayout>;
} {
  const layouts = routines.map((routine): RoutineLayout => ({ routine, entry: 0, frameSize: Frame.Size }));
  const lowering = new Lowering(layouts[0]);
  for (const layout of layouts) lowering.routine(layout);
  lowering.finish();
  return { instructions: lowering.instructions, layouts: new Map(layouts.map((layout) => [layout.routine, layout])) };
}
