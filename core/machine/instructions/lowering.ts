// Turning a tree into instructions. Each construct lays out its own, with the means that are here.
import type { Token } from '../../syntax/scanner';
import type { Span } from '../../syntax/source';
import { noRoomForSource } from '../../syntax/source-room';
import type { Expression, Loop, Node, Sequence, Statement } from '../../syntax/tree';
import { Counter, Frame } from '../state/state';
import { type Instruction, makesValue, NOWHERE, type Reduction } from './instruction';
import { IN_PLACE, type LoopLayout, type RoutineLayout, type Site } from './layout';
import { Branch, NodeRewrite, type Surroundings } from './node-rewrite';

/** A successor that is still to be filled in with whatever is lowered next. Jumps are thus never steps. */
export type Exit = readonly [Instruction, 'next' | 'otherwise'];

export interface Lowerable<N extends Node = Node> {
  /** The expressions that must be values before the node itself is rewritten, in the order of evaluation. */
  operands?(node: N): readonly Expression[];
  /** Adds the node's instructions. */
  lower(site: Site<N>, into: Lowering): void;
}

export const NO_OPERANDS: readonly Expression[] = [];

/** How many times as much memory as a `NodeRewrite` any other instruction takes, with its site and its token. */
const FULL_INSTRUCTION = 2.5;

export class Lowering {
  readonly instructions: Instruction[] = [];
  /** The innermost loop around what is being lowered. */
  loop?: LoopLayout;
  private surroundings?: Surroundings;
  /** How many computed values wait on the stack while what is being lowered runs. */
  waiting = 0;
  private exits: Exit[] = [];
  /** For each loop that is open, the exits that lead past it. */
  private readonly leaving = new Map<LoopLayout, Exit[]>();
  private statement?: Span;

  constructor(
    private readonly constructOf: (node: Node) => Lowerable,
    private owner: RoutineLayout,
    /** How many more instructions of the small kind, `NodeRewrite`, fit in memory. */
    private room = Infinity,
  ) {}

  routine(owner: RoutineLayout, body: Sequence): void {
    this.owner = owner;
    owner.entry = this.instructions.length;
    this.body(body, undefined);
  }

  /** The end of the program lies just past the last instruction. */
  finish(): void {
    this.jumpTo(this.instructions.length);
  }

  body(sequence: Sequence, parent: Site | undefined): void {
    const own = { node: sequence, parent, position: 0 };
    for (let position = 0; position < sequence.statements.length; position++) {
      const node = sequence.statements[position];
      this.beginStatement(node);
      this.constructOf(node).lower({ node, parent: own, position }, this);
    }
  }

  /** The next instruction is the statement's first. One that the source does not spell out is no place to stop. */
  beginStatement(statement: Span & Pick<Statement, 'implied'>): void {
    this.statement = statement.implied ? undefined : statement;
  }

  /** Lowers the node that the site's own has been rewritten into. */
  become(parent: Site, node: Expression | Statement): void {
    this.constructOf(node).lower({ node, parent, position: IN_PLACE }, this);
  }

  /** Lowers the node's operands, and gives them. */
  operands(parent: Site): readonly Expression[] {
    const operands = this.operandsOf(parent.node);
    const { waiting } = this;
    for (let position = 0; position < operands.length; position++) {
      this.operand(parent, operands[position], position);
      if (makesValue(operands[position])) this.waiting++;
    }
    this.waiting = waiting;
    return operands;
  }

  operand(parent: Site, node: Expression, position: number): void {
    this.constructOf(node).lower({ node, parent, position }, this);
  }

  /** The node's operands, and then its own rewrite. */
  rewrite<N extends Expression | Statement>(site: Site<N>, reduction: Reduction<N>, token?: Token): Instruction {
    if (token) return this.rewriteAt(token, site, reduction);
    const instruction = this.nodeRewrite(site, reduction);
    this.operands(instruction);
    instruction.index = this.instructions.length;
    instruction.statement = this.statement;
    return this.append(instruction);
  }

  /** One instruction. Its operands, if it has any, have been lowered from `first` on. */
  add<N extends Expression | Statement>(
    site: Site<N>,
    reduction: Reduction<N>,
    operands = NO_OPERANDS,
    first = this.instructions.length,
    token: Token = site.node.token,
  ): Instruction {
    const { instructions, owner, loop, statement } = this;
    return this.append({
      index: instructions.length,
      node: site.node,
      reduction,
      site,
      token,
      owner,
      loop,
      operands,
      first,
      statement,
      next: NOWHERE,
      otherwise: NOWHERE,
    });
  }

  /** Takes away the exits that would lead to what is lowered next. */
  detach(): Exit[] {
    return this.exits.splice(0);
  }

  /** Lets these exits, too, lead to what is lowered next. */
  attach(exits: readonly Exit[]): void {
    for (const exit of exits) this.exits.push(exit);
  }

  /** What is lowered next begins the loop's first pass. */
  openLoop(node: Loop, { counted = false } = {}): LoopLayout {
    const parent = this.loop;
    const offset = parent ? parent.offset + Counter.Size : Frame.Size;
    const first = this.instructions.length;
    this.owner.frameSize = Math.max(this.owner.frameSize, offset + Counter.Size);
    this.loop = { node, parent, counted, offset, first, again: first, last: first };
    this.leaving.set(this.loop, []);
    return this.loop;
  }

  /** Adds the instruction that begins each later pass. The first pass goes round it. */
  addLaterPass<N extends Loop>(loop: LoopLayout, site: Site<N>, reduction: Reduction<N>): Instruction {
    const firstPass = this.detach();
    this.beginStatement(site.node);
    const again = this.add(site, reduction);
    loop.again = again.index;
    this.attach(firstPass);
    return again;
  }

  /** What has been lowered last goes on with the loop's next pass. */
  jumpBack(loop: LoopLayout): void {
    this.jumpTo(loop.again);
    this.exits = [];
  }

  /** Lets the exits lead to whatever follows the loop. */
  leave(loop: LoopLayout, exits: readonly Exit[]): void {
    this.leaving.get(loop)?.push(...exits);
  }

  closeLoop(loop: LoopLayout): void {
    this.attach(this.leaving.get(loop) ?? []);
    this.leaving.delete(loop);
    loop.last = this.instructions.length - 1;
    this.loop = loop.parent;
  }

  private readonly operandsOf = (node: Node): readonly Expression[] =>
    this.constructOf(node).operands?.(node) ?? NO_OPERANDS;

  private rewriteAt<N extends Expression | Statement>(
    token: Token,
    site: Site<N>,
    reduction: Reduction<N>,
  ): Instruction {
    const first = this.instructions.length;
    return this.add(site, reduction, this.operands(site), first, token);
  }

  /** Apart from `rewrite`, whose frame is on the stack once for each level of the tree. */
  private nodeRewrite<N extends Expression | Statement>(site: Site<N>, reduction: Reduction<N>): NodeRewrite {
    const { owner, loop, instructions, operandsOf } = this;
    if (this.surroundings?.owner !== owner || this.surroundings.loop !== loop)
      this.surroundings = { owner, loop, instructions, operandsOf };
    return new (reduction.goesOn ? Branch : NodeRewrite)(site, reduction, this.surroundings);
  }

  private append(instruction: Instruction): Instruction {
    this.room -= instruction instanceof NodeRewrite ? 1 : FULL_INSTRUCTION;
    if (this.room < 0) throw noRoomForSource();
    this.instructions.push(instruction);
    this.statement = undefined;
    this.jumpTo(instruction.index);
    this.exits = [[instruction, 'next']];
    return instruction;
  }

  private jumpTo(target: number): void {
    for (const exit of this.exits) {
      if (exit[1] === 'next') exit[0].next = target;
      else exit[0].otherwise = target;
    }
  }
}
