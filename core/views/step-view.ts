// Everything that the Rewrite view and the editor's decoration show of one step, as plain data.
import { type Debugger, placeId } from '../debugger';
import { type Activation, passesOf } from '../machine/inspection/activations';
import { explain } from '../machine/inspection/explanation';
import { bindingsOf, inspect } from '../machine/inspection/memory';
import { remainingOf } from '../machine/inspection/remaining';
import { isStuck, type Rewrite } from '../machine/inspection/rewrite';
import { ArrayValue, OUTPUT_TAIL } from '../machine/state/state';
import { overlap } from '../machine/state/storage';
import { REMOVED } from '../run';
import { withHint } from '../syntax/fault';
import type { Notation } from '../syntax/notation';
import { printBrief, printHeading, printNode, printSegments, type Segment } from '../syntax/printer';
import type { Range } from '../syntax/source';
import { counted, shorten } from '../syntax/text';
import { isLoop, type Node } from '../syntax/tree';
import { drawingOf, type Twig } from './tree-view';

export interface Coming {
  readonly range: Range;
  readonly redex: string;
  /** The rewrite in a few characters, for the end of its line, and the same without giving the result away. */
  readonly gist: string;
  readonly question: string;
  /** For a read that cannot be made: what it reads into. */
  readonly target?: string;
  /** The next three are lacking where no rule applies. */
  readonly rule?: string;
  readonly result?: string;
  readonly sentence?: string;
  readonly error?: string;
}

export interface Cell {
  readonly name: string;
  readonly value: string;
  /** Whether it got its value on arriving at this step. */
  readonly changed: boolean;
  /** For asking why. A whole array has none, but a short one lists its elements. */
  readonly place?: string;
  readonly elements?: readonly Cell[];
}

export interface Paragraph {
  readonly key: string;
  /** Set if the statement was copied out of a loop: which loop and pass. */
  readonly copy?: string;
  readonly segments: readonly Segment[];
}

export interface Picture {
  readonly step: number;
  readonly furthest: number;
  /** Changes with each move, also one that ends where it began. */
  readonly epoch: number;
  /** Changes when the steps ahead may have: after an edit, or new input. */
  readonly future: string;
  /** Whether the run stands at a read that waits for input, or that other input would repair. */
  readonly takesInput: boolean;
  /** Whether a move will go on by itself when the input comes. */
  readonly interrupted: boolean;
  /** How a reload that led here came out. */
  readonly news?: string;
  /** Lacking at the end. */
  readonly coming?: Coming;
  readonly text: readonly Paragraph[];
  readonly tree?: Twig;
  /** The function whose memory this is, where there are several. */
  readonly call?: string;
  readonly memory: readonly Cell[];
  readonly output: string;
}

const MOST_CELLS = 200;
const MOST_ELEMENTS = 24;

/** So many characters of a name or a value fit beside a line. */
const SHORT = 14;

function gistOf({ rule, redex, result, change }: Rewrite, notation: Notation): Pick<Coming, 'gist' | 'question'> {
  const short = (node: Node): string => shorten(printBrief(node, notation), SHORT);
  if (change && !isLoop(redex)) {
    const value = inspect(change.value, change.place.variable.type, notation);
    return { gist: `stores ${shorten(value, SHORT)}`, question: '→ ?' };
  }
  if (result.kind !== 'literal') return { gist: rule.name, question: '→ ?' };
  return { gist: `${short(redex)} → ${short(result)}`, question: `${short(redex)} → ?` };
}

function comingOf({ coming, program }: Debugger): Coming | undefined {
  if (!coming) return undefined;
  const { language, source } = program;
  const where = { range: source.range(coming.instruction.node), redex: printBrief(coming.redex, language) };
  if (isStuck(coming)) {
    const { cause, target } = coming;
    const gist = cause === 'input' ? 'needs input' : 'no rule applies';
    return { ...where, gist, question: gist, target, error: cause === 'input' ? undefined : withHint(cause) };
  }
  const result = printNode(coming.result, language, { limit: 120 }) || REMOVED;
  return { ...where, ...gistOf(coming, language), rule: coming.rule.name, result, sentence: explain(coming, program) };
}

function cellsOf({ program, timeline }: Debugger, activation: Activation): Cell[] {
  const { present, edits } = timeline;
  const edited = edits.filter(({ step }) => step === present.step);
  return bindingsOf(present, activation)
    .slice(0, MOST_CELLS)
    .map(({ variable: { name, type }, place, value }) => {
      const stored = present.step > 0 && present.stamps[place.address] === present.step;
      const cell = {
        name,
        value: inspect(value, type, program.language),
        changed: stored || edited.some((edit) => overlap(edit.place, place)),
      };
      if (!(value instanceof ArrayValue)) return { ...cell, place: placeId(place, program) };
      if (value.elements.length > MOST_ELEMENTS) return cell;
      const elements = [...value.elements].map((element, at) => ({
        name: `${name}[${value.low + at}]`,
        value: inspect(element, type, program.language),
        changed: false,
        place: placeId({ ...place, index: value.low + at }, program),
      }));
      return { ...cell, elements };
    });
}

export function pictureOf(session: Debugger, opened: readonly string[] = []): Picture {
  const { program, timeline } = session;
  const { language, source } = program;
  const { present } = timeline;
  const activation = session.innermost;
  const remaining = remainingOf(activation.instruction, present);
  const passes = new Map(passesOf(present, activation).map((pass) => [pass.loop, pass]));
  const copies = remaining.copiedFrom.map(
    (loop) => `${activation.serial}.${loop ? `${loop.first}.${passes.get(loop)?.began}` : ''}`,
  );
  const labels = new Map(
    [...passes].map(([loop, { number }]) => [loop, `${printHeading(loop.node, language)} · pass ${number}`]),
  );

  const text: (Paragraph & { segments: Segment[] })[] = [];
  for (const segment of printSegments(remaining.program, language, {
    layout: 'lines',
    redex: remaining.redex,
    whole: true,
  })) {
    const at = segment.statement;
    const loop = remaining.copiedFrom[at];
    text[at] ??= {
      key: `${copies[at]}/${remaining.program.statements[at].start}`,
      copy: loop && labels.get(loop),
      segments: [],
    };
    // A paragraph starts on a line of its own anyway.
    if (segment.category !== 'layout' || text[at].segments.length > 0) text[at].segments.push(segment);
  }

  const depth = present.depth > 0 ? `, ${counted(present.depth, 'call')} deep` : '';

  return {
    step: present.step,
    furthest: timeline.furthest,
    epoch: session.epoch,
    future: timeline.futureKey,
    takesInput: session.stuckRead !== undefined,
    interrupted: session.awaitsInput,
    news: session.lastStop?.news,
    coming: comingOf(session),
    text,
    tree: drawingOf({ ...remaining, copies }, new Set(opened), language, source),
    call: program.tree.routines.length > 1 || depth ? `${activation.routine.name?.text}${depth}` : undefined,
    memory: cellsOf(session, activation),
    output: present.outputTail.slice(-OUTPUT_TAIL),
  };
}
