// What can be wrong with a language file's grammar: its notation, its choices and its tags.
import { alternativeText, type Grammar, type Production } from '../../grammar';
import { listed, misspelt, quoted, shorten, visible } from '../../syntax/text';
import type { Description } from './description';
import type { Mistakes } from './mistakes';
import { borrowedWays } from './outline';
import { beforePartsOf, isTag, PARTS, Progress, type Tag, tagOf } from './tags';
import { handedOnTo, letterOfWord, type Way, Ways, wordsIn } from './ways';

const LEGEND = 'N is a name, E an expression and S a statement.';

const wayText = (way: Way): string =>
  shorten(way.map((each) => (typeof each === 'string' ? each : `"${visible(each.word)}"`)).join(' ') || 'nothing');

const misfit = (ends: ReadonlyMap<Progress, Way>): Way | undefined =>
  [...ends].flatMap(([end, way]) => (end.fits ? [] : [way])).sort((a, b) => a.length - b.length)[0];

/** What most likely keeps the way from fitting. */
function cure(way: Way, tag: Tag | undefined): string {
  const statements = way.filter((each) => each === 'S').length;
  const most = tag === 'if' ? 2 : 1;
  if (tag === 'if' && statements > 1 && way.filter((each) => each === 'E' || each === 'N').length > 1)
    return 'For a chain, let a rule of its own with the tag @if be the last S: Rest = "elsif" Expr "then" Block [ Rest ] @if.';
  if (tag === 'sequence')
    return `Each statement needs a tag of its own, and an expression as a statement @discard. ${LEGEND}`;
  if (statements > most || (statements === 0 && (!tag || PARTS[tag].includes('S'))))
    return `A list of statements needs the tag @sequence, which makes them one. ${LEGEND}`;
  if (tag === 'declare') return `T is a key of types. A name is no E here, unless a tag has made it one. ${LEGEND}`;
  return LEGEND;
}

/** The word is marked where it is written, which may be several rules further down. */
function reportStranger(word: string, production: Production, tag: Tag, mistakes: Mistakes): void {
  const holder = handedOnTo(production).find(({ right }) => wordsIn(right).includes(word)) ?? production;
  const items = holder.alternative?.items ?? [];
  const field = tag === 'prefix' ? 'prefix' : 'operators';
  const message = `In ${production.left.rule.name}, @${tag} meets the word ${quoted(word)}, which is not in ${field}.`;
  let hint = `Give it an entry in ${field}, with its rule and its cases.`;
  if (/^[[\]{}]$/.test(word)) hint = 'Only "(" and ")" can group an expression.';
  else if (items.length === 1 && /^\p{L}/u.test(word))
    hint += ' If it is a value, make it a token with a pattern and a value.';
  mistakes.inGrammar(
    items.find((item) => item.kind === 'word' && item.text === word) ?? holder.left.rule,
    message,
    hint,
  );
}

/** The alternative that brings what is no statement into a list of them. */
const untaggedIn = (list: Production, ways: Ways): Production | undefined =>
  handedOnTo(list).find(
    (each) =>
      !tagOf(each) &&
      !each.left.bracket &&
      each.right.some((symbol) => symbol.kind === 'terminal' && symbol.word !== ';') &&
      [...ways.through(each.right, beforePartsOf('sequence')).keys()].every(({ fits }) => !fits),
  );

function checkParts(production: Production, tag: Tag, description: Description, mistakes: Mistakes): void {
  const { left, right, alternative } = production;
  const ways = new Ways(description, tag);
  const way = misfit(ways.through(right, beforePartsOf(tag)));
  if (!way || !alternative) return;
  const words = way.flatMap((each) => (typeof each === 'string' ? [] : each.word));
  const stranger = words.find((word) => letterOfWord(word, tag, description) === 'other');
  if (stranger !== undefined) return reportStranger(stranger, production, tag, mistakes);
  const untagged = tag === 'sequence' ? untaggedIn(production, ways) : undefined;
  if (untagged?.alternative) {
    const text = quoted(alternativeText(untagged.alternative));
    const message = `In ${untagged.left.rule.name}, ${text} has no tag, so the @sequence in ${left.rule.name} gets what is no statement.`;
    return mistakes.inGrammar(
      untagged.alternative,
      message,
      'End it with the tag that says what it means, such as @assign.',
    );
  }
  const message = `In ${left.rule.name}, @${tag} takes ${PARTS[tag]}, but one way through ${quoted(alternativeText(alternative))} gives ${wayText(way)}.`;
  mistakes.inGrammar(alternative, message, cure(way, tag));
}

function checkTagNames({ productions }: Grammar, mistakes: Mistakes): void {
  const tags = Object.keys(PARTS);
  for (const { left, alternative } of productions) {
    if (alternative?.tag === undefined || isTag(alternative.tag)) continue;
    const { tag, end } = alternative;
    const meant = misspelt(tag, tags);
    const hint = meant
      ? `Did you mean @${meant}?`
      : `The tags are ${listed(
          tags.map((each) => `@${each}`),
          'and',
        )}.`;
    mistakes.inGrammar(
      { start: end - tag.length - 1, end },
      `In ${left.rule.name}, @${shorten(tag, 40)} is no tag.`,
      hint,
    );
  }
}

function checkWordsApart({ terminals }: Grammar, mistakes: Mistakes): void {
  const seen = new Map<string, string>();
  for (const word of terminals.flatMap(({ word }) => word ?? [])) {
    const twin = seen.get(word.toLowerCase());
    const message = `With ignoreCase, the words ${quoted(twin ?? '')} and ${quoted(word)} of the grammar are the same.`;
    if (twin) mistakes.add(['ignoreCase'], message, 'Spell it one way throughout.');
    seen.set(word.toLowerCase(), word);
  }
}

const CURES: Partial<Record<Grammar['problems'][number]['kind'], string>> = {
  notation:
    'A rule is Name = …, with { } to repeat, [ ] for an option and | for a choice. It has no comments, and a backslash is written \\\\.',
  'same-start': 'The parser chooses by one token. Write what they share once, and the choice behind it.',
  'both-empty': 'The parser cannot choose between them. Let only one be empty.',
  'empty-inside': 'The brackets already allow nothing. Let the inside take at least one token.',
  'starts-like-follower':
    'The parser cannot tell which is meant. For a separator that may also end a list, write Stmt [ ";" [ List ] ].',
  'never-ends': 'Give it an alternative that does not lead back to it.',
  'left-recursion': 'Sum = Sum "+" Term becomes Sum = Term { "+" Term } @left.',
};

export function checkGrammar(grammar: Grammar, description: Description, mistakes: Mistakes): void {
  // The name of a rule that could not be read seems to be unknown.
  const isUnreadable = grammar.problems.some(({ kind }) => kind === 'notation');
  const problems = grammar.problems.filter(({ kind }) => !isUnreadable || kind !== 'unknown-name');
  for (const problem of problems) mistakes.inGrammar(problem, problem.message, CURES[problem.kind]);
  if (description.ignoreCase) checkWordsApart(grammar, mistakes);
  const before = mistakes.found.length;
  checkTagNames(grammar, mistakes);
  // What the tags are given would only repeat these.
  const unread = grammar.problems.some(({ kind }) => ['notation', 'unknown-name', 'defined-twice'].includes(kind));
  if (unread || mistakes.found.length > before) return;

  for (const production of grammar.productions) {
    const tag = tagOf(production);
    if (tag) checkParts(production, tag, description, mistakes);
  }
  const [start] = grammar.nonterminals;
  const way = misfit(new Ways(description).through([start], Progress.before('S')));
  if (way) {
    const message = `${start.name} is the whole program, and must give one statement, but one way through it gives ${wayText(way)}.`;
    mistakes.inGrammar(start.rule, message, cure(way, undefined));
  }
  const textbook = grammar.productions.find((each) => tagOf(each) === 'while-textbook');
  const borrowed = textbook && borrowedWays(grammar, description);
  if (textbook?.alternative && !(borrowed?.if && borrowed.skip)) {
    const message = `In ${textbook.left.rule.name}, @while-textbook needs ${borrowed?.if ? 'a @skip' : 'a two-way @if'}, and the grammar has none.`;
    mistakes.inGrammar(textbook.alternative, message, 'The loop becomes if E then (S; the loop) else skip.');
  }
}
