import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  type AbstractNode,
  abstractTreeOf,
  childrenAt,
  expectedAt,
  explainAbstraction,
  explainParse,
  explainScan,
  type GrammarSymbol,
  isExtra,
  namesOf,
  nodeAt,
  parseMistake,
  parseStepAt,
  type Parsing,
  ROOT,
  sentenceText,
  stackAt,
  symbolOf,
  terminalName,
  underWayAt,
} from '../../core/grammar';
import { LANGUAGES } from '../../core/languages';
import { nested } from '../support/deep-programs';
import { cases } from '../support/generators';
import { mutatedPrograms } from '../support/mutations';
import { firstOf, parsing, scanning } from '../support/syntax-steps';

describe('scanning in steps', () => {
  const SENTENCES: [language: string, text: string, position: number, sentence: RegExp][] = [
    ['limp', 'whiley := 1', 0, /^`whiley` is an identifier, since the longest match wins: .* `while`\. .* blank\.$/],
    ['limp', 'while 0do', 1, /^`0` is a number\. It ends before `d`, since `0d` is not a token\.$/],
    ['limp', 'while 0do', 2, /^`do` is a keyword, .* It ends with the text\.$/],
    ['limp', 'If\r\n:= 1', 0, /the keyword is `if`\. It ends with its line\.$/],
    ['limp', 'x := #', 2, /no use for the character '#'/],
    ['cs280', 'println 3--2;', 0, /longest match wins: .* `print`/],
    ['cs280', 'println 3-2;', 2, /^`-` is a symbol, and not the sign/],
    ['cs280', 'println 3--2;', 3, /^`-2` is one number with its sign/],
    ['cs280', 'print "a // b";', 1, /closing quote/],
    ['cs280', 'print "a;', 1, /not closed/],
    ['descartes', 'X := 1 <= 2.', 3, /^`<=` is a symbol, since the longest match wins/],
    ['descartes', 'X := 1. 5 #', 3, /nothing after it is scanned/],
    ['shank', 'define f\n\tg\ndefine g\n  f', 3, /indented by 4, further/],
    ['shank', 'define f\n\tg\ndefine g\n  f', 6, /indented by 0, less/],
    ['shank', 'define f\n\tg', 6, /The text ends/],
  ];
  for (const [language, text, position, sentence] of SENTENCES) {
    it(`explains token ${position} of ${JSON.stringify(text)}`, () =>
      assert.match(sentenceText(explainScan(scanning(language, text), position)), sentence));
  }

  const terminals = (language: string, text: string) => {
    const scanned = scanning(language, text);
    return scanned.tokens.map((token) => terminalName(scanned, token)).join(' ');
  };

  it('ends at the first bad character', () => assert.equal(terminals('limp', 'x := # $ 1'), 'IDENTIFIER := error'));

  it("makes tokens of Shank's line ends and indentation, but for declarations, comments and empty lines", () => {
    assert.equal(
      terminals('shank', 'define f\n      variables a : real\n\n{ no }\n\twhile a\n\t  f\n    g {\n} \n'),
      'define NAME NEWLINE variables NAME : real NEWLINE INDENT while NAME NEWLINE INDENT NAME NEWLINE DEDENT NAME NEWLINE DEDENT',
    );
  });

  it('ends at a line that lines up with no block', () => {
    const text = 'define f\n    g\n  g #';
    assert.equal(terminals('shank', text), 'define NAME NEWLINE INDENT NAME NEWLINE error');
    assert.equal(scanning('shank', text).mistake?.code, 'indentation');
  });
});

/** The tree at a position: a node that waits has a ?, and a matched terminal is its text. */
function treeText(parse: Parsing, position: number, node = ROOT): string {
  const { symbol, state, token } = nodeAt(parse, position, node);
  if (state === 'waiting') return `${symbol.name}?`;
  const children = [...childrenAt(parse, position, node)].map((child) => treeText(parse, position, child));
  return token?.text ?? `${symbol.name}[${children.join(' ')}]`;
}

const abstractText = ({ label, children }: AbstractNode): string =>
  children.length === 0 ? label : `(${[label, ...children.map(abstractText)].join(' ')})`;

describe('parsing in steps', () => {
  for (const { id, name } of LANGUAGES) {
    it(`shows at each position what a textbook's parser holds, in ${name}`, () => {
      const property = fc.property(mutatedPrograms(id), (text) => {
        const parse = parsing(id, text);
        const { grammar, tokens } = parse.scanning;
        const input = [...tokens.map((token) => terminalName(parse.scanning, token)), '$'];
        // Each symbol on the stack has the rules that are under way around it.
        const stack = [grammar.nonterminals[0], grammar.terminals.at(-1)!].map((symbol) => ({
          symbol: symbol as GrammarSymbol,
          rules: [] as string[],
        }));
        for (let position = 0; position < parse.length; position++) {
          const { action, symbol, lookahead, production } = parseStepAt(parse, position);
          assert.deepEqual(namesOf([...stackAt(parse, position)]), namesOf(stack.map((each) => each.symbol)));
          const underWay = [...underWayAt(parse, position)].map((node) => symbolOf(parse, node).name);
          assert.deepEqual([symbol.name, lookahead, underWay], [stack[0].symbol.name, input[0], stack[0].rules]);
          assert.doesNotMatch(sentenceText(explainParse(parse, position)), /[a-zA-Z]\.\d+`|undefined/);
          if (action === 'error') return assert.equal(position, parse.length - 1);
          const { rules } = stack.shift()!;
          if (action === 'match') assert.equal(input.shift(), symbol.name);
          else {
            assert.equal(production!.left, symbol);
            const inner = isExtra(symbol) ? rules : [symbol.name, ...rules];
            stack.unshift(...production!.right.map((each) => ({ symbol: each, rules: inner })));
          }
        }
        assert.deepEqual([parse.accepted, input, stack.length], [true, ['$'], 1]);
      });
      fc.assert(property, cases(20));
    });
  }

  it('grows a tree of the rules as they are written', () => {
    const parse = parsing('limp', '1 * a');
    const trees = Array.from({ length: parse.length + 1 }, (_, position) => treeText(parse, position));
    assert.deepEqual(
      [...new Set(trees)].map((tree) => tree.replace(/^expression\[term\[factor\[(.*)\]\]\]$/, '$1')),
      [
        'expression?',
        'expression[term?]',
        'expression[term[factor?]]',
        'piece?',
        'piece[element?]',
        'piece[element[NUMBER?]]',
        'piece[element[1]]',
        'piece[element[1] *? element?]',
        'piece[element[1] * element?]',
        'piece[element[1] * element[IDENTIFIER?]]',
        'piece[element[1] * element[a]]',
      ],
    );
  });

  it('tells where a node ends, and what it has matched', () => {
    const parse = parsing('limp', '1 * a - 2');
    const piece = 3;
    const after = parse.ends[piece];
    assert.equal(symbolOf(parse, piece).name, 'piece');
    assert.deepEqual(
      [piece, piece + 1, after - 1, after].map((position) => {
        const { state, span } = nodeAt(parse, position, piece);
        return [state, span?.end];
      }),
      [
        ['waiting', undefined],
        ['open', 0],
        ['open', 5],
        ['done', 5],
      ],
    );
  });

  it('keeps the tree of a rejected program as far as it came', () => {
    const parse = parsing('descartes', 'READ 1 .');
    assert.equal(
      treeText(parse, parse.length),
      'prog[stmt-list[stmt[read-stmt[READ ID? id-list-tail?]] stmt-tail?] PERIOD?]',
    );
    assert.equal(abstractTreeOf(parse), undefined);
  });

  const MISTAKES: [language: string, text: string, expected: string, message: RegExp][] = [
    ['limp', 'x := (1;', '+ - / * )', /not allow ';'/],
    ['limp', '1 )', '+ - / * $', /not allow '\)'/],
    ['limp', 'x := 1 #', '; + - / * $', /character '#'/],
    ['limp', '', 'skip IDENTIFIER if while', /the end of the text/],
    ['cs280', '5;', 'SC PRINT PRINTLN REPEAT IDENT', /must start with an IDENT/],
    ['cs280', 'x + y = 2;', 'SC PLUS MINUS STAR SLASH', /lone IDENT/],
    ['cs280', 'x y', 'SC EQ PLUS MINUS STAR SLASH', /IDENT 'y'/],
    ['descartes', 'A := 1 < 2 < 3 .', 'PERIOD SEMICOLON OR AND + - * /', /not allow '<'/],
    ['shank', 'define f\n  while a\n  g', 'INDENT', /NAME 'g'/],
  ];
  for (const [language, text, expected, message] of MISTAKES) {
    it(`says what could have come in ${JSON.stringify(text)}`, () => {
      const parse = parsing(language, text);
      assert.equal(namesOf(expectedAt(parse, parse.length - 1)).join(' '), expected);
      assert.match(parseMistake(parse)!.message, message);
    });
  }

  it('says so where a token could also start what follows', () => {
    const parse = parsing('shank', 'define f\n  write a -1');
    const sentences = Array.from({ length: parse.length }, (_, at) => sentenceText(explainParse(parse, at)));
    assert.equal(sentences.filter((sentence) => sentence.includes('the nearer rule takes it')).length, 1);
  });

  it('reaches any step of a long program', () => {
    const parse = parsing('descartes', `${'A := 1;\n'.repeat(100_000)}.`);
    for (let position = parse.length - 1; position >= 0; position -= 97) {
      // Every statement so far has a stmt-tail under way, but none has left anything on the stack.
      assert.ok([...stackAt(parse, position)].length < 12);
      assert.ok(firstOf(underWayAt(parse, position), 20).every((node) => node < position));
    }
    assert.equal(abstractTreeOf(parse)!.root.children.length, 100_000);
  });

  it('parses any depth without recursion', () => {
    const parse = parsing('limp', nested('(1 + ', '1', ')', 100_000));
    let depth = 0;
    for (let node = abstractTreeOf(parse)!.root; node.children.length > 0; node = node.children[1]) depth++;
    assert.equal(depth, 100_000);
  });
});

describe('the abstract tree of a derivation', () => {
  const TREES: [language: string, text: string, tree: string][] = [
    ['limp', '9 - 3 - (2) * 4', '(- (- 9 3) (* 2 4))'],
    ['limp', 'skip; a := 1; while a do skip endwhile', '(; (; skip (:= a 1)) (while a skip))'],
    ['cs280', ';x = y = 1;; repeat 2 begin print x end;', '(Prog (= x (= y 1)) (repeat 2 (print x)))'],
    ['descartes', 'LOOP L: BREAK L; A := - -1 - -(2) REPEAT.', '(LOOP L (stmt-list BREAK L (:= A (- (- -1) (- 2)))))'],
    [
      'shank',
      'define f(a : real)\nconstants b = 1\n  repeat until not a\n    v[1] := 2\n    g var v[a] 3',
      '(define f (repeat until (not a) (block (:= ([ ] v 1) 2) (g ([ ] v a) 3))))',
    ],
  ];
  for (const [language, text, tree] of TREES)
    it(`is ${tree}`, () => assert.equal(abstractText(abstractTreeOf(parsing(language, text))!.root), tree));

  it('says which nodes stay', () => {
    const parse = parsing('limp', '(a + 1)');
    const tree = abstractTreeOf(parse)!;
    const staying = [...tree.stays].flatMap((stays, node) => (stays ? symbolOf(parse, node).name : []));
    assert.deepEqual(staying, ['IDENTIFIER', '+', 'NUMBER']);
    assert.match(sentenceText(explainAbstraction(parse, tree)), /keeps 3 of the derivation's 19 nodes/);
  });
});
