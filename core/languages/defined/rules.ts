// The rules of a described language: those of the tags that its grammar uses, and its operators'.
import { type Rule, rule } from '../../machine/rule';
import { assignRule, cloneRules, ifRules, lookupRule, operatorRule, readRule, writeRule } from '../common-rules';
import { takenBy } from './cases';
import type { Description, OperatorEntry } from './description';
import type { Syntax } from './syntax';
import type { Tag } from './tags';
import { spellPlainly } from './values';

const fixed = (name: string, redex: string, becomes: string, sentence: string): Rule =>
  rule(name, redex, becomes, sentence, () => sentence);

const COPY = 'a copy of the body is put in front of the loop';

const assignValueRule: Rule = {
  ...assignRule,
  becomes: 'removed, or v where it is an expression; memory holds the value',
  summary: 'An assignment stores its value. As an expression it becomes that value, and as a statement it is removed.',
  explain: (facts) =>
    facts.removed
      ? assignRule.explain(facts)
      : `${facts.name} gets the value ${facts.effect}, and the assignment becomes that value.`,
};

const RULES_OF_TAGS: Readonly<Record<Tag, readonly Rule[]>> = {
  sequence: [],
  'assign-value': [assignValueRule],
  assign: [assignRule],
  discard: [
    rule(
      'discard',
      'v',
      'removed',
      'A statement that has become a value is removed.',
      ({ operands }) => `Nothing uses the value ${operands[0]}, so the statement is removed.`,
    ),
  ],
  declare: [
    rule(
      'declare',
      'a declaration',
      'removed; memory holds any value that it gives',
      'A declaration stores its value, if it has one, in one name at a time.',
      ({ name, effect, values }) =>
        values.length > 0
          ? `${name} starts with the value ${effect}.`
          : 'The declaration gives no value, so it is just removed.',
    ),
  ],
  skip: [fixed('skip', 'skip', 'removed', 'This statement does nothing, and is removed.')],
  read: [readRule('read x, y', 'read y; memory holds the item in x')],
  write: [writeRule('write v, w')],
  writeln: [writeRule('write v, w')],
  if: ifRules((test) => `if ${test} then A else B`, 'true', 'false'),
  while: cloneRules('while', 'while e do B', 'true', 'false'),
  'while-textbook': [
    fixed(
      'while-unfold',
      'while e do B',
      'if e then (B; while e do B) else skip',
      'The loop becomes a choice: its body and then the loop again, or nothing.',
    ),
  ],
  repeat: [
    rule(
      'repeat-unroll',
      'repeat n B, n above 0',
      'B; repeat n-1 B',
      `The count is evaluated once. While it is above 0, ${COPY}.`,
      ({ operands }) => `The count is ${operands[0]}, so ${COPY}, and the count goes down by 1.`,
    ),
    rule(
      'repeat-exit',
      'repeat n B, n at most 0',
      'removed',
      'When the count is not above 0, the loop is removed.',
      ({ operands }) => `The count is ${operands[0]}, so the loop is over and is removed.`,
    ),
  ],
  for: [
    rule(
      'for-unroll',
      'for i from n to m B, n not past m',
      'B; the loop from the next count; memory holds i',
      `The bounds are evaluated once. Each count from the first to the last is stored in the counter, and ${COPY}.`,
      ({ name, operands: [from, to] }) => `${from} is not past ${to}, so ${name} gets the value ${from} and ${COPY}.`,
    ),
    rule(
      'for-exit',
      'for i from n to m B, n past m',
      'removed',
      'When the count is past the last, the loop is removed.',
      ({ operands: [from, to] }) => `${from} is past ${to}, so the loop is over and is removed.`,
    ),
  ],
  left: [],
  right: [],
  prefix: [],
};

function rulesOfOperator(
  word: string,
  { rule: name, cases, stopsAt }: OperatorEntry,
  isTrue: Description['isTrue'],
): Rule[] {
  const redex = cases.arity === 1 ? `${word} v` : `v ${word} w`;
  const own = operatorRule(name, redex, 'its result', `${redex} takes ${takenBy(cases)}.`);
  if (stopsAt === undefined) return [own];
  const value = spellPlainly(stopsAt);
  return [
    rule(
      `${name}-short-circuit`,
      `v ${word} e`,
      value,
      `In ${redex}, if v is ${isTrue(stopsAt)}, the result is ${value} and w is never evaluated.`,
      ({ operands, result }) =>
        `The left side is ${operands[0]}, so the result is ${result} and the right side is never evaluated.`,
    ),
    rule(
      `${name}-continue`,
      `v ${word} e`,
      'the same, with e to be evaluated',
      `In ${redex}, if v is ${!isTrue(stopsAt)}, w is evaluated too.`,
      ({ operands }) => `The left side is ${operands[0]}, which does not decide, so the right side is evaluated too.`,
    ),
    own,
  ];
}

export function rulesOf({ description: { operators, prefix, isTrue }, outline }: Syntax): Rule[] {
  const ofTags = Object.entries(RULES_OF_TAGS).flatMap(([tag, rules]) => (outline.tags.has(tag as Tag) ? rules : []));
  const ofOperators = [...operators, ...prefix].flatMap(([word, entry]) => rulesOfOperator(word, entry, isTrue));
  const byName = new Map<string, Rule>();
  for (const each of [lookupRule, ...ofTags]) if (!byName.has(each.name)) byName.set(each.name, each);
  for (const each of ofOperators) {
    // Several words may share a rule, as two kinds of equality do.
    const shared = byName.get(each.name);
    byName.set(each.name, shared ? { ...shared, summary: `${shared.summary} ${each.summary}` } : each);
  }
  return [...byName.values()];
}
