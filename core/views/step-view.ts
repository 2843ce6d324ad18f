// Everything that the Rewrite view and the editor's decoration show of one step, as plain data.
import type { Debugger } from '../debugger';
import { activationOf } from '../machine/inspection/activations';
import { explain } from '../machine/inspection/explanation';
import { inspect } from '../machine/inspection/memory';
import { isStuck, type Rewrite } from '../machine/inspection/rewrite';
import { placeOf } from '../machine/instructions/instruction';
import { OUTPUT_TAIL } from '../machine/state/state';
import { REMOVED } from '../run';
import { withHint } from '../syntax/fault';
import type { Notation } from '../syntax/notation';
import { printBrief, printNode } from '../syntax/printer';
import type { Range } from '../syntax/source';
import { counted, shorten } from '../syntax/text';
import { isLoop, type Node } from '../syntax/tree';
import { type CallBox, callBoxesOf, type MemoryChoices, type VariableCell } from './memory-diagram';
import { type Paragraph, paragraphsOf, remainingProgram } from './remaining-program';
import { drawingOf, type Twig } from './tree-view';

/** What every phase says of its coming step. */
export interface NextStep {
  readonly range: Range;
  /** That of the token which owns the step. */
  readonly line: number;
  /** The step in a few characters, for the end of its line, and the same without giving anything away. */
  readonly gist: string;
  readonly question: string;
  readonly error?: string;
}

export interface Coming extends NextStep {
  readonly redex: string;
  /** For a read: what it reads into, and the word that it takes, if that has come. */
  readonly target?: string;
  readonly word?: string;
  /** The next three are lacking where no rule applies. */
  readonly rule?: string;
  readonly result?: string;
  readonly sentence?: string;
}

/** What the reader has chosen to see. */
export interface Choices extends MemoryChoices {
  /** The keys of the folds in the tree that have been opened. */
  readonly opened?: readonly string[];
}

/** Where a scan, a parse or a run stands. */
export interface Moment {
  readonly step: number;
  readonly furthest: number;
  /** Changes with each move, also one that ends where it began. */
  readonly epoch: number;
  /** Changes when the steps ahead may have: after an edit, or new input. */
  readonly future: string;
  /** Whether Predict has something to hide here: not at the end, a prompt, or an error that has been met. */
  readonly guessable: boolean;
  /** How a reload that led here came out. */
  readonly news?: string;
  /** Lacking at the end. */
  readonly coming?: NextStep;
}

export interface Picture extends Moment {
  readonly coming?: Coming;
  /** Whether the run stands at a read that waits for input, or that other input would repair. */
  readonly takesInput: boolean;
  /** Whether a move will go on by itself when the input comes. */
  readonly interrupted: boolean;
  /** Set if the run has stopped here at the proof of an endless loop. */
  readonly endless?: string;
  /** The serial number of the call whose remaining program `text` and `tree` show. */
  readonly shownCall: number;
  /** Set if that is not the innermost: the call that it has made. */
  readonly waitingAt?: Range;
  readonly text: readonly Paragraph[];
  readonly tree?: Twig;
  readonly calls: readonly CallBox[];
  /** The innermost call's function, where there are several, and its variables. */
  readonly call?: string;
  readonly memory: readonly VariableCell[];
  /** The end of the output so far, and the length of all of it. */
  readonly output: string;
  readonly printed: number;
}

/** So many characters of a name or a value fit beside a line. */
const SHORT = 14;

const short = (node: Node, notation: Notation): string => shorten(printBrief(node, notation), SHORT);

function gistOf({ rule, redex, result, change }: Rewrite, notation: Notation): string {
  if (change && !isLoop(redex))
    return `stores ${shorten(inspect(change.value, change.place.variable.type, notation), SHORT)}`;
  return result.kind === 'literal' ? `${short(redex, notation)} → ${short(result, notation)}` : rule.name;
}

/** The form of a question depends on its redex alone, or it would hint at the answer. */
const QUOTED_IN_QUESTIONS: readonly Node['kind'][] = ['name', 'index', 'unary', 'binary', 'short-circuit'];

function comingOf({ coming, program, comingWord }: Debugger): Coming | undefined {
  if (!coming) return undefined;
  const { language, source } = program;
  const { redex, instruction } = coming;
  const common = {
    range: source.range(placeOf(instruction)),
    line: source.position(instruction.token.start).line,
    redex: printBrief(redex, language),
    question: QUOTED_IN_QUESTIONS.includes(redex.kind) ? `${short(redex, language)} → ?` : '→ ?',
    word: comingWord,
  };
  if (isStuck(coming)) {
    const { cause, target } = coming;
    if (cause === 'input') return { ...common, target, gist: 'needs input' };
    return { ...common, target, gist: 'no rule applies', error: withHint(cause) };
  }
  return {
    ...common,
    gist: gistOf(coming, language),
    target: redex.kind === 'read' ? coming.change?.name : undefined,
    rule: coming.rule.name,
    result: printNode(coming.result, language, { limit: 120 }) || REMOVED,
    sentence: explain(coming, program),
  };
}

export function pictureOf(session: Debugger, choices: Choices = {}): Picture {
  const { program, timeline, innermost, lastStop, stuckRead } = session;
  const { language, source } = program;
  const { present } = timeline;
  const shown = (choices.call === undefined ? undefined : activationOf(program, present, choices.call)) ?? innermost;
  const remaining = remainingProgram(program, present, shown);
  const calls = callBoxesOf(session, choices);
  const depth = present.depth > 0 ? `, ${counted(present.depth, 'call')} deep` : '';
  const diagnostic = lastStop?.diagnostic;
  const isEndless = lastStop?.endless !== undefined;

  return {
    step: present.step,
    furthest: timeline.furthest,
    epoch: session.epoch,
    future: timeline.futureKey,
    takesInput: stuckRead !== undefined,
    interrupted: session.awaitsInput,
    guessable: session.coming !== undefined && !stuckRead && (!diagnostic || isEndless),
    news: lastStop?.news,
    endless: isEndless && diagnostic ? withHint(diagnostic) : undefined,
    coming: comingOf(session),
    shownCall: shown.serial,
    waitingAt: shown.depth < present.depth && remaining.redex ? source.range(remaining.redex) : undefined,
    text: paragraphsOf(remaining, language),
    tree: drawingOf(remaining, new Set(choices.opened), language, source),
    calls,
    call: program.tree.routines.length > 1 || depth ? `${innermost.routine.name?.text}${depth}` : undefined,
    memory: calls[calls.length - 1].variables,
    output: present.outputTail.slice(-OUTPUT_TAIL),
    printed: present.printed,
  };
}
