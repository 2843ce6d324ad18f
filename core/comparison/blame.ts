// Finding the rewrite that another interpreter has most likely got wrong.
import { explain, factsOf } from '../machine/inspection/explanation';
import { isStuck, type Rewrite } from '../machine/inspection/rewrite';
import { accessesOf } from '../machine/instructions/blueprint';
import type { Instruction } from '../machine/instructions/instruction';
import type { Program } from '../machine/program';
import type { Reference } from '../machine/state/state';
import { printNode } from '../syntax/printer';
import type { Node } from '../syntax/tree';
import type { Timeline } from '../timeline';

export interface Suspect {
  readonly rewrite: Rewrite;
  readonly step: number;
  readonly suspicion: number;
}

/** What differs: the final value of a variable, or the output at some offset. */
export type Subject = { readonly variable: string } | { readonly printed: number };

export interface Blame {
  readonly suspect?: Suspect;
  /** The rewrite that stored or printed Unroll's value. */
  readonly producer?: Suspect;
}

/** Describing a rewrite is slow, and what goes wrong in a loop mostly does so early. */
const MOST_STEPS = 100_000;

const SUSPICION = { named: 100, surprising: 90, grouping: 60, reasoned: 50, control: 20, operator: 10, other: 1 };

const isOperation = (node: Node | undefined): node is Node & { kind: 'binary' | 'short-circuit' } =>
  node?.kind === 'binary' || node?.kind === 'short-circuit';

/** Whether the source leaves it to the grammar how this operation groups with the one around it, and that matters. */
function groupsByGrammar({ node, site }: Instruction, { source }: Program): boolean {
  const outer = site.parent?.node;
  if (!isOperation(node) || !isOperation(outer) || outer.token.start === node.token.start) return false;
  const between =
    node === outer.left
      ? source.text.slice(node.end, outer.token.start)
      : source.text.slice(outer.token.end, node.start);
  const symbols = node.operator.symbol + outer.operator.symbol;
  // Everyone gets * before + right, and a chain of + or of * is the same either way.
  return !/[()]/.test(between) && /^(?:[-+]{2}|[*/]{2})$/.test(symbols) && /[-/]/.test(symbols);
}

function suspicionOf(rewrite: Rewrite, program: Program, namedRule: string | undefined): number {
  const { rule, instruction } = rewrite;
  const { kind } = instruction.node;
  const named = rule.name === namedRule ? SUSPICION.named : 0;
  if (kind === 'short-circuit' || kind === 'repeat' || kind === 'for' || kind === 'break' || kind === 'call')
    return named + SUSPICION.control;
  if (kind !== 'binary' && kind !== 'unary') return named + SUSPICION.other;
  const facts = factsOf(rewrite, program);
  if (rule.surprises?.(facts)) return named + SUSPICION.surprising;
  if (groupsByGrammar(instruction, program)) return named + SUSPICION.grouping;
  return named + (rule.reason?.(facts) === undefined ? SUSPICION.operator : SUSPICION.reasoned);
}

const worse = (a: Suspect | undefined, b: Suspect | undefined): Suspect | undefined =>
  b && (!a || b.suspicion > a.suspicion) ? b : a;

const keyOf = ({ serial, address, index }: Reference): string => `${serial} ${address} ${index}`;

/**
 * Runs a fresh timeline, and lets each value carry the most suspicious rewrite that went into it or into the tests
 * before it. `namedRule` is the rule that a built-in program is about.
 */
export function blame(timeline: Timeline, subject: Subject, namedRule?: string): Blame {
  const { program, present } = timeline;
  const carried = new Map<string, Suspect | undefined>();
  let statement: Suspect | undefined;
  let control: Suspect | undefined;
  let anywhere: Suspect | undefined;
  let found: Blame = {};
  for (
    let instruction = program.at(present.pc);
    instruction && present.step < MOST_STEPS;
    instruction = program.at(present.pc)
  ) {
    if (instruction.statement) statement = undefined;
    const read = accessesOf(instruction, program)
      .find(({ kind }) => kind === 'read')
      ?.find(present);
    const printedBefore = present.printed;
    const rewrite = timeline.rewrite(present);
    if (!rewrite || isStuck(rewrite)) break;
    const own = { rewrite, step: present.step, suspicion: suspicionOf(rewrite, program, namedRule) };
    statement = worse(worse(statement, read && carried.get(keyOf(read))), own);
    anywhere = worse(anywhere, own);
    if (rewrite.change) carried.set(keyOf(rewrite.change.place), statement);
    if ('body' in instruction.node || ['break', 'call'].includes(instruction.node.kind)) {
      // A test only may have led here, so a value's own history counts for more.
      control = worse(control, statement && { ...statement, suspicion: statement.suspicion / 2 });
    }
    const produces =
      'variable' in subject
        ? rewrite.change?.name === subject.variable
        : printedBefore <= subject.printed && subject.printed < present.printed;
    if (produces) found = { suspect: worse(statement, control), producer: own };
    if (produces && 'printed' in subject) break;
  }
  const complete = 'printed' in subject || present.pc === program.end;
  const suspect =
    anywhere?.rewrite.rule.name === namedRule && found.suspect?.rewrite.rule.name !== namedRule
      ? anywhere
      : (found.suspect ?? anywhere);
  return { suspect, producer: complete ? found.producer : undefined };
}

export const lineOf = ({ rewrite }: Suspect, { source }: Program): number =>
  source.position(rewrite.instruction.token.start).line;

/** "Step 1, line 1: 3 - 6 is 0, because …" */
export function accusation(suspect: Suspect, program: Program): string {
  const { instruction } = suspect.rewrite;
  const outer = instruction.site.parent?.node;
  const grouping =
    outer && groupsByGrammar(instruction, program)
      ? ` The expression groups as ${printNode(outer, program.language, { parentheses: 'all', limit: 120 })}.`
      : '';
  return `Step ${suspect.step}, line ${lineOf(suspect, program)}: ${explain(suspect.rewrite, program)}${grouping}`;
}

/** Two suspects with the same likeness show the same point of a rule. */
export const likeness = ({ rewrite }: Suspect, program: Program): string =>
  [
    rewrite.rule.name,
    rewrite.rule.reason?.(factsOf(rewrite, program)),
    groupsByGrammar(rewrite.instruction, program) && rewrite.instruction.site.position,
  ].join();
