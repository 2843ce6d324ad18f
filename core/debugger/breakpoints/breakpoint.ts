import { innermost } from '../../machine/inspection/activations';
import { evaluator } from '../../machine/inspection/evaluator';
import type { Program } from '../../machine/program';
import type { State } from '../../machine/state/state';
import { compileCondition, compileMessage, type Condition, expressionsIn, parseExpression } from '../../run';
import { attempt, Fault, withHint } from '../../syntax/fault';
import { quoted } from '../../syntax/text';
import type { Routine } from '../../syntax/tree';
import type { Timeline } from '../../timeline';
import { placeWithId } from '../places';
import { type Anchor, hasTokenFrom, lineAnchor, namedAnchor, tokenAnchor } from './anchors';
import { dataAnchor } from './data-anchor';

export type BreakpointRequest = {
  readonly id: number;
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
} & (
  | { readonly kind: 'source'; readonly line: number; readonly column?: number }
  | { readonly kind: 'function'; readonly name: string }
  | { readonly kind: 'data'; readonly place: string; readonly access: 'read' | 'write' | 'readWrite' }
);

export interface BreakpointStatus {
  readonly id: number;
  readonly verified: boolean;
  /** Why it is not verified. */
  readonly message?: string;
  readonly position?: Anchor['position'];
}

const HIT_TESTS: Readonly<Record<string, (hits: number, count: number) => boolean>> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
};

/** Undefined if it has no hit count. Throws a `Fault` for one that cannot be read. */
export function hitTestOf({ hitCondition }: BreakpointRequest): ((hits: number) => boolean) | undefined {
  const text = hitCondition?.trim();
  if (!text) return undefined;
  const match = /^(|==?|[<>]=?|%)\s*(\d+)$/.exec(text);
  if (!match || (Number(match[2]) === 0 && !match[1].startsWith('>'))) {
    throw new Fault('bad-hit-count', `${quoted(text)} is not a hit count.`, 'Write 5, >= 5 or % 5. Hits count from 1.');
  }
  return (hits) => HIT_TESTS[match[1]](hits, Number(match[2]));
}

function anchorOf(request: BreakpointRequest, timeline: Timeline): Anchor {
  const { program } = timeline;
  if (request.kind === 'function') return namedAnchor(program, request.name.trim());
  if (request.kind === 'source') {
    const { line, column } = request;
    // VS Code's Add Logpoint gives the cursor's column, which is at the line's end when that has just been typed.
    const isForLine = column === undefined || (request.logMessage && !hasTokenFrom(program, { line, column }));
    return isForLine ? lineAnchor(program, line) : tokenAnchor(program, { line, column });
  }
  const kinds = request.access === 'readWrite' ? (['read', 'write'] as const) : [request.access];
  return dataAnchor(timeline, placeWithId(request.place, program), kinds);
}

/** Compiles now what will be needed later. If that fails, the result fails each time that it is used. */
function deferringFaults<T>(compile: () => (state: State) => T): (state: State) => T {
  const compiled = attempt(compile);
  if (!(compiled instanceof Fault)) return compiled;
  return () => {
    throw compiled;
  };
}

/** A breakpoint that is bound to a program. */
export class Breakpoint {
  readonly anchor: Anchor;
  readonly acceptsHit?: (hits: number) => boolean;
  readonly condition?: string;
  readonly logMessage?: string;
  private readonly program: Program;

  /** Throws a `Fault` that says why it cannot be bound. */
  constructor(
    readonly request: BreakpointRequest,
    timeline: Timeline,
  ) {
    const program = (this.program = timeline.program);
    this.anchor = anchorOf(request, timeline);
    this.condition = request.condition?.trim() || undefined;
    this.logMessage = request.logMessage || undefined;
    this.acceptsHit = hitTestOf(request);

    // Where it can stop in several functions, names can be checked only on getting there.
    const routine = program.tree.routines.length === 1 ? program.entry : this.anchor.routine;
    if (this.condition && routine) compileCondition(program, this.condition, routine);
    else if (this.condition) parseExpression(program, this.condition, undefined);
    for (const text of expressionsIn(this.logMessage ?? '')) {
      const node = parseExpression(program, text, routine);
      if (routine) evaluator(node, program.language);
    }
  }

  /** Its condition as the given function sees it. Testing it may throw a `Fault`. */
  conditionIn(routine: Routine): Condition | undefined {
    const { condition, program } = this;
    return condition === undefined ? undefined : deferringFaults(() => compileCondition(program, condition, routine));
  }

  messageIn(routine: Routine): ((state: State) => string) | undefined {
    const { logMessage, program } = this;
    if (logMessage === undefined) return undefined;
    return deferringFaults(() => {
      const fill = compileMessage(program, logMessage, routine);
      return (state) => fill(state, innermost(program, state));
    });
  }
}

export const unverified = ({ id }: BreakpointRequest, why: Fault): BreakpointStatus => ({
  id,
  verified: false,
  message: withHint(why),
});

export function bind(
  request: BreakpointRequest,
  timeline: Timeline,
): { breakpoint?: Breakpoint; status: BreakpointStatus } {
  const breakpoint = attempt(() => new Breakpoint(request, timeline));
  if (breakpoint instanceof Fault) return { status: unverified(request, breakpoint) };
  return { breakpoint, status: { id: request.id, verified: true, position: breakpoint.anchor.position } };
}
