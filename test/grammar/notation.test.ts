import assert from 'node:assert/strict';
import fc from 'fast-check';
import { buildGrammar, grammarOf, inGrammarOrder, namesOf, productionText, rulesText } from '../../core/grammar';
import { GRAMMARS } from '../../core/languages';
import { cases } from '../support/generators';
import { mutated } from '../support/mutations';

const TOKENS = ['ID', 'INT'];
const build = (text: string) => buildGrammar(text, TOKENS);

describe('a grammar', () => {
  it('turns each bracket into a nonterminal of its rule', () => {
    const { productions, problems } = build(`S ::= { A ";" } @sequence  A := ID [ '=' ( ID | INT ) ] | ε`);
    assert.deepEqual(problems, []);
    assert.deepEqual(productions.map(productionText), [
      'S → S.1',
      'S.1 → A ; S.1',
      'S.1 → ε',
      'A → ID A.1',
      'A → ε',
      'A.1 → = A.2',
      'A.1 → ε',
      'A.2 → ID',
      'A.2 → INT',
    ]);
  });

  it("keeps the next round out of a repetition's tag", () => {
    const { productions } = build('S = { ID @discard }');
    const tagged = productions.filter(({ alternative }) => alternative?.tag === 'discard');
    assert.deepEqual(tagged.map(productionText), ['S.2 → ID']);
  });

  it('has the FIRST and FOLLOW sets of the textbook', () => {
    const { nonterminals, first, follow, nullable } = build(
      'E = T Es  Es = "+" T Es |  T = F Ts  Ts = "*" F Ts |  F = "(" E ")" | ID',
    );
    const text = (set: (typeof first)[number]) => namesOf(inGrammarOrder(set)).join('');
    assert.deepEqual(
      nonterminals.map((each) => [each.name, text(first[each.index]), nullable.has(each), text(follow[each.index])]),
      [
        ['E', '(ID', false, ')$'],
        ['Es', '+', true, ')$'],
        ['T', '(ID', false, '+)$'],
        ['Ts', '*', true, '+)$'],
        ['F', '(ID', false, '+*)$'],
      ],
    );
  });

  it('gives an else to the nearest if, and lists that conflict', () => {
    const { conflicts, problems, table } = build('S = "if" ID "then" S [ "else" S ] | ID');
    assert.deepEqual(problems, []);
    assert.equal(conflicts.length, 1);
    const [{ nonterminal, terminal, starting, vanishing }] = conflicts;
    assert.deepEqual([...starting, ...vanishing].map(productionText), ['S.1 → else S', 'S.1 → ε']);
    assert.equal(table[nonterminal.index][terminal.index], starting[0]);
  });

  it('keeps a word apart from a symbol of the same spelling', () => {
    const { terminals } = build('S = "S" "ID" ID "$" "S.1" [ "ε" ]');
    assert.deepEqual(namesOf(terminals), ['"S"', '"ID"', 'ID', '"$"', '"S.1"', '"ε"', '$']);
  });

  const MISTAKES: [text: string, kind: string, place: string][] = [
    ['', 'notation', ''],
    ['"a" S = ID', 'notation', '"a"'],
    ['S = ( ID', 'notation', '('],
    ['S = [ ID }', 'notation', '['],
    ['S = ID )', 'notation', ')'],
    ['S = ID + INT', 'notation', '+'],
    ['S = "a b"', 'notation', '"'],
    ['S = ""', 'notation', '""'],
    ['S = ID @read INT', 'notation', 'INT'],
    [`S = ${'('.repeat(100_000)}`, 'notation', '('],
    ['S = Expr', 'unknown-name', 'Expr'],
    ['S = ID  S = INT', 'defined-twice', 'S'],
    ['S = ID  ID = INT', 'defined-twice', 'ID'],
    ['S = ID L  L = "(" L ")"', 'never-ends', 'L'],
    ['S = S "+" ID | ID', 'left-recursion', 'S'],
    ['S = [ "-" ] { S } ID', 'left-recursion', 'S'],
    ['S = ID "=" | A  A = ID | INT', 'same-start', 'A'],
    ['S = [ ID ] | { INT }', 'both-empty', '{ INT }'],
    ['S = { [ ID ] }', 'empty-inside', '{ [ ID ] }'],
    ['S = ID { ";" ID } [ ";" ]', 'starts-like-follower', '{ ";" ID }'],
    ['S = ( INT A ) ID  A = ID |', 'starts-like-follower', 'A'],
  ];
  for (const [text, kind, place] of MISTAKES) {
    it(`has the one problem ${kind} in: ${text.slice(0, 40)}`, () => {
      const found = build(text).problems.map((problem) => [problem.kind, text.slice(problem.start, problem.end)]);
      assert.deepEqual(found, [[kind, place]]);
    });
  }

  it('lists the mistakes of all its rules', () => {
    const { problems } = build('S = A B C  A = ( ID  B = ID ]');
    assert.deepEqual(
      problems.map(({ message }) => message),
      [
        "'C' is neither a rule nor a token. If it is a word, put it in quotes.",
        "This '(' lacks its ')'.",
        "This ']' closes nothing.",
      ],
    );
  });

  it('is built from any text, with each problem inside that text', () => {
    const texts = mutated(
      GRAMMARS.map(({ text }) => text),
      [...'|()[]{}=', '@left', 'term'],
    );
    const tokens = GRAMMARS.flatMap((definition) => Object.keys(definition.tokens));
    const property = fc.property(texts, (text) => {
      for (const { start, end, message } of buildGrammar(text, tokens).problems)
        assert.ok(start <= end && end <= text.length && !message.includes('undefined'), message);
    });
    fc.assert(property, cases(300));
  });
});

for (const definition of GRAMMARS) {
  describe(`the grammar of ${definition.name}`, () => {
    it('has no problem, and no conflict but that over a sign between arguments', () => {
      const { problems, conflicts } = grammarOf(definition);
      assert.deepEqual(problems, []);
      assert.deepEqual(
        conflicts.map(({ nonterminal, terminal }) => `${nonterminal.name} ${terminal.name}`),
        definition.id.startsWith('shank') ? ['sum.1 +', 'sum.1 -'] : [],
      );
    });

    it('is printed in the notation that it is read from', () => {
      const { rules, productions } = grammarOf(definition);
      const again = buildGrammar(rulesText(rules).join('\n'), Object.keys(definition.tokens));
      assert.deepEqual(again.productions.map(productionText), productions.map(productionText));
    });
  });
}
