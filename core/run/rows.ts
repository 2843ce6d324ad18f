// Grouping rewrites into the rows of a trace or a table.
import type { Change, Rewrite } from '../machine/inspection/rewrite';
import { beginsPass, type Instruction } from '../machine/instructions/instruction';
import type { Program } from '../machine/program';
import { OUTPUT_TAIL, type State } from '../machine/state/state';

export const GRAINS = ['rewrite', 'statement', 'pass'] as const;

export type Grain = (typeof GRAINS)[number];

/** A row stands for its last rewrite, and carries the effects of all since the row before. */
export interface Row {
  readonly rewrite: Rewrite;
  readonly changes: ReadonlyMap<string, Change>;
  readonly output: string;
}

/** No row grows without bound, however many rewrites it covers. */
const MOST_CHANGES = 1000;

export function endsRow(grain: Grain, { node }: Instruction, next: Instruction | undefined): boolean {
  if (grain === 'rewrite') return true;
  if (grain === 'pass') return !next || beginsPass(next) || node.kind === 'break';
  // A statement that has become a value is as good as done, and its row should show how it got there.
  if (node.kind === 'discard') return false;
  return !next || next.statement !== undefined || next.node.kind === 'discard' || next.node.kind === 'return';
}

export class RowBuilder {
  private changes = new Map<string, Change>();
  private output = '';

  constructor(
    private readonly program: Program,
    private readonly grain: Grain,
    private readonly hidden: readonly string[] = [],
  ) {}

  /** Takes a rewrite and the state after it, and gives the row that it completes, if any. */
  add(rewrite: Rewrite, after: State): Row | undefined {
    const { change } = rewrite;
    if (change && (this.changes.size < MOST_CHANGES || this.changes.has(change.name)))
      this.changes.set(change.name, change);
    this.output = this.output.slice(-OUTPUT_TAIL) + rewrite.output;
    if (!endsRow(this.grain, rewrite.instruction, this.program.at(after.pc)) || this.hidden.includes(rewrite.rule.name))
      return undefined;
    const row = { rewrite, changes: this.changes, output: this.output };
    this.changes = new Map();
    this.output = '';
    return row;
  }
}
