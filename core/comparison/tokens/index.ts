// Reading a scanner's output, a token a line, and comparing it with Unroll's tokens.
import type { Token } from '../../syntax/scanner';
import { counted, quoted } from '../../syntax/text';
import { type Ask, type Exchange, quote } from '../answer';
import { Manners } from '../complaints';
import { type Discrepancy, judge, type Layout, nothingFound, type Reading, unreadable } from '../judge';
import type { Reference } from '../reference';
import { tokensOf } from '../suites/common';
import type { Suite } from '../suites/sample';
import { firstVocabulary, lineFilterFrom, study } from './lessons';
import type { Vocabulary } from './vocabulary';

const spoken = ({ category, text }: Token): string => `the ${category} ${quoted(text)}`;

function tokenDifference(own: Reference, lines: readonly string[], vocabulary: Vocabulary): Discrepancy | undefined {
  const { analysis, source, language } = own.checked;
  const { tokens, comments } = analysis;
  let next = 0;
  for (const [at, token] of tokens.entries()) {
    while (next < lines.length && !vocabulary.fits(token, lines[next]) && vocabulary.isNoise(lines[next])) next++;
    const line = lines.at(next++);
    if (line !== undefined && vocabulary.fits(token, line)) continue;
    const { line: row, column } = source.position(token.start);
    const found = line === undefined ? 'nothing more' : quote(line);
    const kind = line?.split(/[\s(),'"]/).includes(token.text) && vocabulary.isToken(line);
    const explanation = `Token ${at + 1}, at ${row}:${column}, is ${spoken(token)}, but it printed ${found}${kind ? ', which is another kind' : ''}.`;
    return { kind: 'result', explanation, detail: token.kind, short: line === undefined };
  }
  // What follows the program's last symbol is data, which a scanner may list too.
  const extra = tokens.at(-1)?.kind === language.lexicon.last ? undefined : lines.at(next);
  // Where there is a comment, a line of an unknown kind is its token, and no trailer.
  if (extra === undefined || vocabulary.isNoise(extra) || !(vocabulary.isToken(extra) || comments.length > 0))
    return undefined;
  return {
    kind: 'result',
    explanation: `There are ${counted(tokens.length, 'token')}, but it went on with ${quote(extra)}.`,
  };
}

function doubts({ checked }: Reference, vocabulary: Vocabulary): Discrepancy[] {
  if (vocabulary.lacksKinds)
    return [
      { kind: 'form', detail: 'names-and-numbers', explanation: "It prints the tokens' texts, but not their kinds." },
    ];
  for (const token of new Map(checked.analysis.tokens.map((each) => [each.text, each])).values()) {
    const twin = vocabulary.twinOf(token);
    if (twin === undefined) continue;
    const explanation = `It prints the same line for ${quoted(token.text)} and ${quoted(twin)}.`;
    // Where more tokens share lines, it may only print their kinds.
    if (vocabulary.sharedLines === 1) return [{ kind: 'result', explanation, detail: token.kind }];
    return [unreadable(`${explanation} So they cannot be told apart.`)];
  }
  return [];
}

/** With `repeats`, the tokens are followed by lines that look like tokens, as a tree's do. */
function readTokens(own: Reference, lines: readonly string[], vocabulary: Vocabulary, repeats: boolean): Reading {
  if (own.status !== 'finished') return { discrepancies: [] };
  const { tokens } = own.checked.analysis;
  if (tokens.length > 0 && !lines.some((line) => vocabulary.isToken(line) || vocabulary.fits(tokens[0], line)))
    return { discrepancies: [nothingFound(`a line for ${spoken(tokens[0])}`, lines.join('\n'))] };
  const found = tokenDifference(own, lines, vocabulary);
  if (!found || (repeats && found.short === undefined)) return { discrepancies: doubts(own, vocabulary) };
  const known = lines.filter((line) => vocabulary.isToken(line) || vocabulary.isNoise(line));
  if (found.short === undefined || tokenDifference(own, known, vocabulary)) return { discrepancies: [found] };
  return {
    discrepancies: [
      unreadable(`Its tokens are right, but lines of another kind stand among them. ${found.explanation}`),
    ],
  };
}

export async function learnTokens(suite: Suite, ask: Ask): Promise<Layout | undefined> {
  const exchanges: Exchange[] = [];
  const lessonOf = async (program: string): Promise<Exchange> => {
    exchanges.push({ program, answer: await ask({ text: program, input: '' }) });
    return exchanges[exchanges.length - 1];
  };
  const { program, answer } = await lessonOf(suite.lessons[0]);
  const linesOf = lineFilterFrom(answer.text, program);
  const lesson = (each: Exchange): { tokens: Token[]; lines: string[] } => ({
    tokens: tokensOf(each.program, suite.language),
    lines: linesOf(each.answer.text, each.program).slice(0, 1000),
  });
  const first = lesson(exchanges[0]);
  if (answer.mishap) return undefined;
  const vocabulary = firstVocabulary(first, lesson(await lessonOf(`\n${program}`)), suite.freeWords);
  if (!vocabulary) return undefined;
  for (const text of suite.lessons.slice(1)) await lessonOf(text);
  study(exchanges.map(lesson), vocabulary);

  const plain = new Manners();
  const manners = new Manners(
    exchanges.filter((each, at) => at === 0 || !plain.complaintIn(each.answer, each.program)),
  );
  const lineOf = (token: Token): string => first.lines.find((line) => vocabulary.shows(token, line)) ?? '';
  const [name, number] = ['name', 'number'].flatMap(
    (kind) => first.tokens.find(({ category }) => category === kind) ?? [],
  );
  const repeats = first.lines.filter((line) => vocabulary.shows(number, line)).length > 1;
  return {
    summary: `prints a name as ${quote(lineOf(name))}, and a number as ${quote(lineOf(number))}`,
    async examine(own, asking) {
      const { text } = own.checked.source;
      const given = await asking({ text, input: own.settings.input });
      return judge(own, given, manners, () => readTokens(own, linesOf(given.text, text), vocabulary, repeats));
    },
  };
}
