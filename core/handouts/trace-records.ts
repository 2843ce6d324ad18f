// A trace's rows with each part as a phrase, for any format to lay out.
import { code } from '../grammar';
import { innermost, outermost } from '../machine/inspection/activations';
import { printShort } from '../machine/inspection/memory';
import type { Rewrite } from '../machine/inspection/rewrite';
import type { Language } from '../machine/language';
import type { Program } from '../machine/program';
import type { Reference, State } from '../machine/state/state';
import { evaluate, parseExpression, remainingSegments, remainingText, REMOVED, type Row } from '../run';
import { isError } from '../syntax/diagnostic';
import { attempt, Fault } from '../syntax/fault';
import { type KnownTexts, printNode, type PrintOptions, printSegments, type Segment, textOf } from '../syntax/printer';
import { quoted, shorten } from '../syntax/text';
import { type Expression, isTarget, type Node, rootOf, type Routine } from '../syntax/tree';
import type { Blankable, Blanks } from './blanks';
import { type Owner, Owners } from './owners';
import type { Phrase } from './sheets/phrase';

export interface Store {
  readonly name: string;
  readonly value: Phrase;
  /** Set on a store through a `var` parameter. */
  readonly owner?: Owner;
}

/** A part that is hidden is one blank. */
export interface TraceRecord {
  readonly step: number;
  readonly rule: Phrase;
  readonly position: { readonly line: number; readonly column: number };
  readonly redex: Phrase;
  /** Empty where the redex is removed. */
  readonly result: Phrase;
  readonly program: Phrase;
  readonly stores: readonly Store[];
  readonly output: Phrase;
  /** For each variable that has a column, its value if it has one. */
  readonly table: readonly (Phrase | undefined)[];
}

/** How much of each kind of text a format has room for. */
export interface Room {
  readonly redex: PrintOptions;
  readonly result: PrintOptions;
  readonly program?: PrintOptions;
  readonly output?: number;
}

/** A column's variable or element, as each routine that knows it reads its name. */
type Meanings = ReadonlyMap<Routine, Expression>;

function meaningsOf(name: string, program: Program): Meanings {
  // A name that does not even parse gets the parser's own message.
  parseExpression(program, name, undefined);
  const meanings = new Map<Routine, Expression>();
  for (const routine of program.tree.routines) {
    const { node, diagnostics } = program.language.query(name, routine);
    if (node && isTarget(node) && rootOf(node).variable && !diagnostics.some(isError)) meanings.set(routine, node);
  }
  if (meanings.size > 0) return meanings;
  throw new Fault('unknown-name', `The program has no variable ${quoted(name)}.`, 'Check the names after --table.');
}

/** Every blank for a rule has this size, so that it tells none from another. */
export const longestRuleName = ({ rules }: Language): number => Math.max(...rules.map(({ name }) => name.length));

const shownUnless = (isHidden: boolean, text: string): Phrase =>
  isHidden ? [{ gap: text.length }] : text ? code(text) : [];

/** Each computed value that is marked becomes a blank. */
function withBlanks(segments: readonly Segment[]): Phrase {
  const phrase: Phrase[number][] = [];
  let text = '';
  for (const segment of segments) {
    if (segment.isComputed) phrase.push(...shownUnless(false, text), { gap: segment.text.length });
    text = segment.isComputed ? '' : text + segment.text;
  }
  return [...phrase, ...shownUnless(false, text)];
}

export class RecordBuilder {
  private readonly columns: readonly Meanings[];
  private readonly owners: Owners;
  private readonly known: KnownTexts = new WeakMap();

  constructor(
    private readonly program: Program,
    private readonly room: Room,
    private readonly blanks: Blanks,
    variables: readonly string[],
  ) {
    this.columns = variables.map((name) => meaningsOf(name, program));
    this.owners = new Owners(program);
  }

  /** Must see every rewrite, whether it ends a row or not. */
  notice(rewrite: Rewrite, after: State): void {
    this.blanks.notice(rewrite, after);
    this.owners.notice(rewrite.change, after);
  }

  record({ rewrite, changes, output }: Row, after: State): TraceRecord {
    const { blanks, room, program } = this;
    const { language, source } = program;
    const { instruction, rule, redex, result } = rewrite;
    return {
      step: after.step,
      rule: blanks.hidesRuleOf(instruction) ? [{ gap: longestRuleName(language) }] : code(rule.name),
      position: source.position(instruction.token.start),
      redex: this.printed('redex', redex, room.redex),
      result: this.printed('result', result, room.result, REMOVED),
      program: this.remaining(after),
      stores: [...changes.values()].map((change) => ({
        name: change.name,
        value: this.valueAt(change.place, printShort(change.value, change.place.variable.type, language)),
        owner: this.owners.ofChange(change),
      })),
      output: shownUnless(
        blanks.takeSecretOutput() || blanks.hides('output'),
        shorten(output, room.output ?? Infinity),
      ),
      table: this.columns.map((meanings) => this.cell(meanings, after)),
    };
  }

  private printed(part: Blankable, node: Node, options: PrintOptions, ifEmpty?: string): Phrase {
    const { language } = this.program;
    if (!this.blanks.hidesValues) return shownUnless(false, printNode(node, language, options));
    return this.part(part, printSegments(node, language, { ...options, marksComputed: true }), ifEmpty);
  }

  private remaining(state: State): Phrase {
    const { program, room } = this;
    if (!room.program) return this.part('program', []);
    if (!this.blanks.hidesValues) return shownUnless(false, remainingText(program, state, room.program, this.known));
    return this.part('program', remainingSegments(program, state, { ...room.program, marksComputed: true }));
  }

  private part(part: Blankable, segments: readonly Segment[], ifEmpty = ''): Phrase {
    return this.blanks.hides(part) ? shownUnless(true, textOf(segments) || ifEmpty) : withBlanks(segments);
  }

  private valueAt(place: Reference | undefined, text: string): Phrase {
    return shownUnless(this.blanks.hidesValueAt(place), text);
  }

  /** The running call's variable of that name, or else the outermost one's. */
  private cell(meanings: Meanings, state: State): Phrase | undefined {
    const { program } = this;
    const activation = [innermost(program, state), outermost(program)].find(({ routine }) => meanings.has(routine));
    const node = activation && meanings.get(activation.routine);
    const found = node && attempt(() => evaluate(node, program, state, activation));
    if (found && !(found instanceof Fault))
      return this.valueAt(found.place, printShort(found.value, found.type, program.language));
    // The first blank in a column would tell which redex is the first store.
    return this.blanks.hides('redex') ? [{ gap: 0 }] : undefined;
  }
}
