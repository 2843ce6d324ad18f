import type { Source } from '../syntax/source';
import type { Expression, Routine, Tree } from '../syntax/tree';
import { bodyOf, constructOf, resultExpression } from './constructs';
import type { Code, Instruction } from './instructions/instruction';
import type { RoutineLayout } from './instructions/layout';
import { Lowering } from './instructions/lowering';
import type { Language } from './language';
import type { Rule } from './rule';
import { Frame } from './state/state';

/** A program without errors, ready to run. */
export class Program implements Code {
  readonly instructions: readonly Instruction[];
  private readonly layouts: ReadonlyMap<Routine, RoutineLayout>;
  private readonly rules: ReadonlyMap<string, Rule>;

  constructor(
    readonly language: Language,
    readonly source: Source,
    readonly tree: Tree,
    readonly entry: Routine,
    mostInstructions?: number,
  ) {
    const layouts = tree.routines.map((routine): RoutineLayout => ({ routine, entry: 0, frameSize: Frame.Size }));
    const lowering = new Lowering(constructOf, layouts[0], mostInstructions);
    for (const layout of layouts) lowering.routine(layout, bodyOf(layout.routine));
    lowering.finish();
    this.instructions = lowering.instructions;
    this.layouts = new Map(layouts.map((layout) => [layout.routine, layout]));
    this.rules = new Map(language.rules.map((rule) => [rule.name, rule]));
  }

  get end(): number {
    return this.instructions.length;
  }

  /** Set if the program is one expression, whose value it prints. */
  get result(): Expression | undefined {
    return resultExpression(this.entry);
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
