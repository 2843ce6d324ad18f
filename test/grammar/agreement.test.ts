// Each language has two accounts of its syntax: a grammar, and a parser that recovers. This holds them together.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  type AbstractNode,
  abstractTreeOf,
  explainParse,
  explainScan,
  type Grammar,
  type GrammarDefinition,
  grammarOf,
  type GrammarSymbol,
  type Parsing,
  parsingOf,
  scanningOf,
  sentenceText,
} from '../../core/grammar';
import type { Language } from '../../core/machine/language';
import { attempt, decodeSource, Fault, isSyntaxProblem, Source } from '../../core/syntax';
import { childrenOf, type Node, type Routine } from '../../core/syntax/tree';
import { DIALECTS } from '../support/dialects';
import { EXAMPLES, ROOT } from '../support/files';
import { cases, PROGRAMS } from '../support/generators';
import { mutatedPrograms } from '../support/mutations';
import { samplesOf } from '../support/samples';

const CORPUS = join(ROOT, '../shared/corpus');

/**
 * Shank's parser rejects with these on either ground: a call of an unknown function may be taken for a keyword gone
 * wrong. It also names a dialect in place of any error.
 */
const GUESSES = new Set(['misspelt-keyword', 'keyword-case']);

/** A node is the offset of its token, or 'list', and then its children. */
type Outline = [number | 'list', ...Outline[]];

const list = (items: Outline[]): Outline => (items.length === 1 ? items[0] : ['list', ...items]);

function ofNode(node: Node): Outline {
  const children = childrenOf(node).map(ofNode);
  if (node.kind === 'sequence') return list(children);
  if (node.kind === 'discard' || node.kind === 'result') return children[0];
  return [node.kind === 'literal' ? node.start : node.token.start, ...children];
}

const ofRoutine = ({ name, start, body }: Routine): Outline => (name ? [start, ofNode(body)] : ofNode(body));

/** Limp's `;` nests to the left, where the parser keeps a flat list. */
const statementsOf = (node: AbstractNode): readonly AbstractNode[] =>
  node.label === ';' ? [...statementsOf(node.children[0]), node.children[1]] : [node];

function ofAbstract(node: AbstractNode, parsing: Parsing): Outline {
  const outlines = (nodes: readonly AbstractNode[]) => nodes.map((each) => ofAbstract(each, parsing));
  if (node.label === ';') return list(outlines(statementsOf(node)));
  return [node.category ? parsing.scanning.tokens[node.at].start : 'list', ...outlines(node.children)];
}

/** Tells whether the grammar accepts the text. */
function agree(language: Language, text: string): boolean {
  const analysis = language.analyse(text);
  const scanning = scanningOf({ language, analysis, source: new Source(text) });
  const parsing = parsingOf(scanning);
  const codes = analysis.diagnostics.map(({ code }) => code).filter(isSyntaxProblem);
  if (parsing.length > 0) assert.doesNotMatch(sentenceText(explainParse(parsing, parsing.length - 1)), /undefined/);
  if (scanning.tokens.length > 0) assert.ok(explainScan(scanning, scanning.tokens.length - 1).length > 0);
  const tree = abstractTreeOf(parsing);
  if (!tree) {
    // After a range with the wrong ends, the parser says no more of that line.
    const badRange = analysis.diagnostics.some(({ code }) => code === 'bad-range');
    assert.ok(codes.length > 0 || badRange, `only the grammar rejects\n${text}`);
    return false;
  }
  const startsLine = (offset: number) =>
    scanning.tokens[scanning.tokens.findIndex(({ start, text }) => start === offset && text !== '') - 1]?.text === '';
  const guessed = analysis.diagnostics.some(({ code, span }) => GUESSES.has(code) && startsLine(span.start));
  if (guessed || codes.includes('other-dialect')) return true;
  assert.deepEqual(codes, [], `only the grammar accepts\n${text}`);
  // The checks drop from a Read what is no variable, and say nothing of it on a line that has another error.
  if (analysis.diagnostics.some(({ code }) => code === 'not-a-variable' || code === 'number-too-large')) return true;
  assert.deepEqual(ofAbstract(tree.root, parsing), list(analysis.tree.routines.map(ofRoutine)), text);
  return true;
}

const SPELLINGS: Record<string, string> = {
  name: 'a',
  number: '1',
  string: '"s"',
  'string constant': '"s"',
  'character constant': "'c'",
};

/** A text that the rules derive. Once the choices are used up, each nonterminal takes its shortest way out. */
function derivedText(definition: GrammarDefinition, choices: readonly number[]): string {
  const grammar: Grammar = grammarOf(definition);
  const cost = new Map<GrammarSymbol, number>(grammar.terminals.map((terminal) => [terminal, 1]));
  const costOf = (right: readonly GrammarSymbol[]) => right.reduce((sum, each) => sum + (cost.get(each) ?? 1e9), 1);
  for (let round = 0; round < 20; round++)
    for (const { left, right } of grammar.productions) cost.set(left, Math.min(cost.get(left) ?? 1e9, costOf(right)));
  let [used, depth, text] = [0, 0, ''];
  const stack: GrammarSymbol[] = [grammar.nonterminals[0]];
  for (let symbol = stack.pop(); symbol; symbol = stack.pop()) {
    if (symbol.kind === 'nonterminal') {
      const ways = symbol.productions.toSorted((a, b) => costOf(a.right) - costOf(b.right));
      const choice = ways.length > 1 ? (choices[used++] ?? 0) : 0;
      // Mostly taking the shortest way out of a repetition keeps the choices for other rules.
      const way = symbol.bracket?.kind === 'repetition' && used > 1 && choice % 3 > 0 ? 0 : (choice >> 2) % ways.length;
      stack.push(...ways[way].right.toReversed());
    } else if (symbol.name === 'NEWLINE') text += '\n';
    else if (symbol.name === 'INDENT' || symbol.name === 'DEDENT') depth += symbol.name === 'INDENT' ? 1 : -1;
    else {
      const kind = definition.tokens[symbol.name];
      text += `${text.endsWith('\n') ? '  '.repeat(depth) : ''}${symbol.word ?? SPELLINGS[kind] ?? kind} `;
    }
  }
  return text;
}

for (const language of DIALECTS) {
  const { id, key, name } = language;
  describe(`the grammar and the recovering parser of ${name}`, () => {
    const acceptedOf = (texts: fc.Arbitrary<string>, count: number) => {
      const verdicts: boolean[] = [];
      fc.assert(
        fc.property(texts, (text) => void verdicts.push(agree(language, text))),
        cases(count),
      );
      return verdicts.filter(Boolean).length / verdicts.length;
    };

    it('agree on the examples and the samples', () => {
      const texts = [...EXAMPLES.filter((example) => example.language === id), ...samplesOf(id)];
      assert.ok(texts.filter(({ text }) => agree(language, text)).length > 10);
    });

    it('agree on generated programs', () => assert.ok(acceptedOf(PROGRAMS[key], 50) > 0.5));

    it('agree on mutated programs', () => {
      const share = acceptedOf(mutatedPrograms(key), 400);
      assert.ok(share > 0.05 && share < 0.95, `${share} were accepted`);
    });

    it('agree on what the rules derive', () => {
      const choices = fc.array(fc.noBias(fc.nat(9999)), { minLength: 20, maxLength: 150, size: 'max' });
      const texts = choices.map((each) =>
        derivedText(
          language.grammars.find((grammar) => grammar.id === key)!,
          each,
        ),
      );
      assert.ok(acceptedOf(texts, 300) > 0.2);
    });

    const folder = join(CORPUS, key, 'cases');
    if (!existsSync(folder)) it('are NOT held against the corpus, since ../shared/corpus is not there');
    else
      it('agree on the corpus', () => {
        const texts = readdirSync(folder).map((file) => attempt(() => decodeSource(readFileSync(join(folder, file)))));
        const accepted = texts.filter((text) => !(text instanceof Fault) && agree(language, text));
        assert.ok(accepted.length > 10 && accepted.length < texts.length);
      });
  });
}
