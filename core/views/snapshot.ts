import type { Debugger, Session, SyntaxDebugger } from '../debugger';
import { shortMemory } from '../machine/inspection/memory';
import { isStuck } from '../machine/inspection/rewrite';
import { OUTPUT_TAIL } from '../machine/state/state';
import { remainingText } from '../run';
import { BY_TREE_ALONE, printNode } from '../syntax/printer';
import { shorten } from '../syntax/text';
import { stepWordsOf } from './syntax/words';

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

function runSnapshot({ program, timeline: { present, furthest }, coming }: Debugger): Snapshot {
  const rewrite = coming && !isStuck(coming) ? coming : undefined;
  const waits = coming && isStuck(coming) && coming.cause === 'input';
  return {
    step: present.step,
    furthest,
    rule: waits ? 'read' : (rewrite?.rule.name ?? null),
    redex: coming ? printNode(coming.redex, program.language, BY_TREE_ALONE) : null,
    result: rewrite ? printNode(rewrite.result, program.language, BY_TREE_ALONE) : null,
    program: remainingText(program, present, BY_TREE_ALONE),
    memory: Object.fromEntries(shortMemory(program, present)),
    output: present.outputTail.slice(-OUTPUT_TAIL),
  };
}

function syntaxSnapshot(session: SyntaxDebugger): Snapshot {
  const { position, furthest, scanning } = session;
  const step = stepWordsOf(session);
  return {
    step: position,
    furthest,
    rule: step && step.action !== 'error' ? step.action : null,
    redex: step?.subject ?? null,
    result: step?.result ?? null,
    program: step ? shorten(scanning.source.text.slice(step.token.start)) : '',
    memory: {},
    output: '',
  };
}

export const snapshotOf = (session: Session): Snapshot =>
  session.phase === 'run' ? runSnapshot(session) : syntaxSnapshot(session);
