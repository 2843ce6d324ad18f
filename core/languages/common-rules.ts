// Rules that are the same in several languages. Only their spelling differs.
import { type Facts, type Rule, rule } from '../machine/rule';

export const lookupRule = rule(
  'lookup',
  'x',
  'its value in memory',
  'A name is replaced by its value in memory.',
  ({ name, result }) => `${name} is ${result} in memory.`,
);

export const assignRule = rule(
  'assign',
  'x := v',
  'removed; memory holds the value',
  'An assignment stores its value, and is removed.',
  ({ name, effect }) => `${name} gets the value ${effect}, and the assignment is removed.`,
);

export const operatorRule = (name: string, redex: string, becomes: string, summary: string): Rule =>
  rule(name, redex, becomes, summary, (facts) => `${facts.redex} is ${facts.result}.`);

type Reason = (facts: Facts) => string | undefined;

/** Adds a reason to the sentence of some rewrites, beside any that the rule has. */
export function withReason(base: Rule, own: Reason): Rule {
  const reason: Reason = (facts) => own(facts) ?? base.reason?.(facts);
  return {
    ...base,
    reason,
    explain(facts) {
      const because = reason(facts);
      return because === undefined ? base.explain(facts) : `${facts.redex} is ${facts.result}, because ${because}.`;
    },
  };
}

/** Like `withReason`, for a result that is often not meant. "Why" points it out. */
export const withSurprise = (base: Rule, reason: Reason): Rule => ({
  ...withReason(base, reason),
  surprises: (facts) => reason(facts) !== undefined,
});

export const ifRules = (redex: (test: string) => string, holds: string, fails: string): Rule[] => [
  rule(
    'if-true',
    redex(holds),
    'A',
    'When the condition holds, the first branch takes the place of the whole statement.',
    ({ operands }) => `The condition is ${operands[0]}, so the first branch runs.`,
  ),
  rule(
    'if-false',
    redex(fails),
    'B',
    'When the condition fails, what follows the first branch takes the place of the whole statement.',
    ({ operands, removed }) =>
      `The condition is ${operands[0]}, so ${removed ? 'the statement is removed' : 'the first branch is dropped and the other runs'}.`,
  ),
];

/** The rules of a loop that clones its condition. `runs` and `ends` describe the clone's value. */
export const cloneRules = (form: 'while' | 'until', loop: string, runs: string, ends: string): Rule[] => [
  rule(
    `${form}-clone`,
    loop,
    'the same loop, with a clone of e to evaluate',
    'The condition is cloned, so that the original is still there for the next pass.',
    () => 'The condition is cloned, so that the original is still there for the next pass.',
  ),
  rule(
    `${form}-unroll`,
    `the clone is ${runs}`,
    `B; ${loop}`,
    `When the clone is ${runs}, a copy of the body is put in front of the loop.`,
    ({ operands }) => `The condition is ${operands[0]}, so a copy of the body is put in front of the loop.`,
  ),
  rule(
    `${form}-exit`,
    `the clone is ${ends}`,
    'removed',
    `When the clone is ${ends}, the loop is removed.`,
    ({ operands }) => `The condition is ${operands[0]}, so the loop is over and is removed.`,
  ),
];

export const readRule = (redex: string, becomes: string): Rule =>
  rule(
    'read',
    redex,
    becomes,
    'The next item of input is stored in the first variable; each variable takes one rewrite.',
    ({ name, effect }) => `${effect} is read into ${name}.`,
  );

export const writeRule = (redex: string): Rule =>
  rule(
    'write',
    redex,
    'removed; the output grows',
    'Once all its values are known, the statement prints them and is removed.',
    ({ effect }) => `${effect} is printed, and the statement is removed.`,
  );

/** `and` and `or`, as a language spells them, their operands and their results. */
export function connectiveRules(
  words: { and: string; or: string; true: string; false: string; rest: string },
  holds: string,
): Rule[] {
  const pair = (name: 'and' | 'or', deciding: string, other: string, value: string): Rule[] => [
    rule(
      `${name}-short-circuit`,
      `${deciding} ${words[name]} e`,
      value,
      `A left side that is ${name === 'or'} decides ${words[name]} alone; the right side is never evaluated.`,
      ({ operands, result }) =>
        `The left side is ${operands[0]}, so the result is ${result} and the right side is never evaluated.`,
    ),
    rule(
      `${name}-continue`,
      `${other} ${words[name]} e`,
      words.rest,
      `A left side that is ${name !== 'or'} leaves ${words[name]} to the right side.`,
      ({ operands }) => `The left side is ${operands[0]}, so the right side decides.`,
    ),
  ];
  return [...pair('and', words.false, holds, words.false), ...pair('or', holds, words.false, words.true)];
}
