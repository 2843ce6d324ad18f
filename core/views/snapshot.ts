import { shortMemory } from '../machine/memory';
import type { Program } from '../machine/program';
import { remainingOf } from '../machine/remaining';
import { isStuck } from '../machine/rewrite';
import { OUTPUT_TAIL, type State } from '../machine/state';
import { printNode, type PrintOptions } from '../syntax/printer';
import type { Debugger } from '../debugger/debugger';

/** The answer to `unroll/state`. */
export interface Snapshot {
  readonly step: number;
  readonly furthest: number;
  readonly rule: string | null;
  readonly redex: string | null;
  readonly result: string | null;
  readonly program: string;
  readonly memory: Readonly<Record<string, string>>;
  readonly output: string;
}

export function remainingText(program: Program, state: State, options: PrintOptions = {}): string {
  const remaining = remainingOf(program.at(state.pc), state);
  return printNode(remaining.program, program.language, { ...options, redex: remaining.redex, whole: true });
}

export function snapshotOf({ program, timeline: { present, furthest }, coming }: Debugger): Snapshot {
  const rewrite = coming && !isStuck(coming) ? coming : undefined;
  const waits = coming && isStuck(coming) && coming.cause === 'input';
  return {
    step: present.step,
    furthest,
    rule: waits ? 'read' : (rewrite?.rule.name ?? null),
    redex: coming ? printNode(coming.redex, program.language) : null,
    result: rewrite ? printNode(rewrite.result, program.language) : null,
    program: remainingText(program, present),
    memory: Object.fromEntries(shortMemory(program, present)),
    output: present.outputTail.slice(-OUTPUT_TAIL),
  };
}
