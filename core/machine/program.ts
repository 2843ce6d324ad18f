import type { Source } from '../syntax/source';
import type { Expression, Routine, Tree } from '../syntax/tree';
import type { Instruction, RoutineLayout } from './instruction';
import type { Language } from './language';
import { lower } from './lowering';
import type { Rule } from './rule';

/** A program without errors, ready to run. */
export class Program {
  /** A position equal to their number is the end of the program. */
  readonly instructions: readonly Instruction[];
  private readonly layouts: ReadonlyMap<Routine, RoutineLayout>;
  private readonly rules: ReadonlyMap<string, Rule>;

  constructor(
    readonly language: Language,
    readonly source: Source,
    readonly tree: Tree,
    readonly entry: Routine,
  ) {
    const { instructions, layouts } = lower(tree.routines);
    this.instructions = instructions;
    this.layouts = layouts;
    this.rules = new Map(language.rules.map((rule) => [rule.name, rule]));
  }

  get end(): number {
    return this.instructions.length;
  }

  /** Set if the program is one expression, whose value it prints. */
  get result(): Expression | undefined {
    const last = this.entry.body.statements.at(-1);
    return last?.kind === 'result' ? last.value : undefined;
  }

  /** Undefined at the end of the program. */
  at(pc: number): Instruction | undefined {
    return this.instructions[pc];
  }

  layoutOf(routine: Routine): RoutineLayout {
    const layout = this.layouts.get(routine);
    if (!layout) throw new Error('The routine is not part of this program.');
    return layout;
  }

  rule(name: string): Rule {
    const rule = this.rules.get(name);
    if (!rule) throw new Error(`${this.language.name} lists no rule named ${name}.`);
    return rule;
  }
}
