// What the format allows, but an author hardly ever means. Each would give wrong results in silence.
import type { Grammar, Production } from '../../grammar';
import { quoted } from '../../syntax/text';
import type { Description } from './description';
import { fieldName, type FieldPath, type Mistakes } from './mistakes';
import { type Tag, tagOf } from './tags';
import { handedOnTo, wordsIn } from './ways';

function checkAnchors({ source, multiline }: RegExp, path: FieldPath, doubts: Mistakes): void {
  const [starts, ends] = [source.startsWith('^'), /(?<!\\)\$$/.test(source)];
  if (multiline || !(starts || ends)) return;
  const message = `With ${starts ? '^' : '$'}, ${fieldName(path)} fits only at the ${starts ? 'start' : 'end'} of the whole program.`;
  doubts.add(path, message, 'Leave it out: a pattern is tried at each place. For the edges of a line, add the flag m.');
}

export function noteDoubts({ productions }: Grammar, description: Description, doubts: Mistakes): void {
  const { operators, prefix, compound, downward, types, tokens, comments } = description;
  const wordsOf = (among: readonly Production[]): Set<string> => new Set(among.flatMap(({ right }) => wordsIn(right)));
  const metBy = (...tags: Tag[]): Set<string> =>
    wordsOf(productions.filter((each) => tags.some((tag) => tag === tagOf(each))).flatMap(handedOnTo));
  const all = wordsOf(productions);
  const applied = metBy('left', 'right', 'prefix');
  const assigning = metBy('assign', 'assign-value');

  for (const [field, entries, tag] of [
    ['operators', operators, '@left or @right'],
    ['prefix', prefix, '@prefix'],
  ] as const) {
    for (const word of entries.keys()) {
      if (!all.has(word) || applied.has(word) || assigning.has(word)) continue;
      doubts.add(
        [field, word],
        `No tag applies the operator ${quoted(word)}.`,
        `End the alternative that holds it with ${tag}.`,
      );
    }
  }
  for (const word of assigning) {
    const operator = /^([^:<=]+):?=$/.exec(word)?.[1] ?? '';
    if (!operators.has(operator) || compound.has(word)) continue;
    const hint = `If it should apply ${quoted(operator)}, add compound: { ${quoted(word)}: ${quoted(operator)} }.`;
    doubts.add(['grammar'], `${quoted(word)} is a plain assignment.`, hint);
  }
  const counting = [...metBy('for')];
  const down = counting.find((word) => /down/i.test(word));
  if (downward === undefined && down !== undefined)
    doubts.add(
      ['grammar'],
      `A @for with ${quoted(down)} counts up.`,
      `If it should count down, add downward: ${quoted(down)}.`,
    );
  if (downward !== undefined && counting.length > 0 && !counting.includes(downward))
    doubts.add(['downward'], `No @for has the word ${quoted(downward)}.`, 'Spell it as the grammar does.');
  for (const name of types.keys()) {
    if (!all.has(name) && !tokens.some(({ type }) => type === name))
      doubts.add(
        ['types', name],
        `No variable can have the type ${quoted(name)}.`,
        'Spell it as a word of the grammar does, or as the type of a token.',
      );
  }
  for (const { name, pattern } of tokens) checkAnchors(pattern, ['tokens', name, 'pattern'], doubts);
  comments.forEach((pattern, at) => checkAnchors(pattern, ['comments', `${at}`], doubts));
}
