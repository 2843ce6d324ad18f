import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SyntaxDebugger, type SyntaxPhase } from '../../core/debugger';
import { checkText } from '../../core/languages';
import { type Choices, type ParsePicture, type ScanPicture, syntaxPictureOf, type Twig } from '../../core/views';
import { DEEP } from '../support/deep-programs';
import { DIALECTS } from '../support/dialects';
import { cases, PROGRAMS } from '../support/generators';
import { shankStart } from '../support/programs';
import { many } from '../support/view-programs';

function pictureAt(phase: SyntaxPhase, path: string, text: string, step: number, choices?: Choices) {
  const session = new SyntaxDebugger(checkText(text, { path }), phase, { stopped() {}, isPredicting: () => false });
  session.move({ kind: 'seek', step });
  return syntaxPictureOf(session, choices);
}
const scanAt = (path: string, text: string, step: number) => pictureAt('scan', path, text, step) as ScanPicture;
const parseAt = (path: string, text: string, step: number, choices?: Choices) =>
  pictureAt('parse', path, text, step, choices) as ParsePicture;

const all = (twig: Twig): Twig[] => [twig, ...twig.children.flatMap(all)];

/** The focus is in angle brackets. */
function shapeOf({ label, children, isRedex }: Twig): string {
  const name = isRedex ? `<${label}>` : label;
  return children.length === 0 ? name : `${name}(${children.map(shapeOf).join(' ')})`;
}

const BRACKETS = { taken: '[]', coming: '<>', ahead: '{}' };

const textOf = ({ lines }: Pick<ScanPicture, 'lines'>) =>
  lines.map(({ number, pieces }) => {
    const texts = pieces.map(({ text, token }) => (token ? [...BRACKETS[token.state]].join(text || token.name) : text));
    return `${number} ${texts.join('')}`;
  });

const EXTENSIONS: Record<string, string> = { limp: 'limp', cs280: 'cs280', descartes: 'desc', shank: 'shank' };

describe('the picture of a scan', () => {
  it('cuts the text only as far as the scanner has come', () => {
    const picture = scanAt('a.limp', 'x := 1;\r\n\r\nwhiley := x+2\r\n', 4);
    assert.deepEqual(textOf(picture), ['1 [x] [:=] [1][;]', '2 ', '3 <whiley> := x+2']);
    assert.deepEqual(picture.tokens.at(-1), { step: 3, name: ';', text: ';', line: 1, column: 7 });
    assert.deepEqual([picture.coming!.subject, picture.coming!.result], ['whiley', 'IDENTIFIER']);
  });

  it('has a place for a guess that does not show where the token is', () => {
    const { guessedRange } = scanAt('a.limp', 'x := 1;\nwhiley := 2', 4).coming!;
    assert.deepEqual(guessedRange, { line: 1, column: 8, endLine: 1, endColumn: 8 });
  });

  it("shows Shank's line ends and indentation", () => {
    assert.deepEqual(textOf(scanAt('a.shank', shankStart('Write 1'), 99)), [
      '1 [define] [start][(][)][NEWLINE]',
      '2     [INDENT][Write] [1][NEWLINE][DEDENT]',
    ]);
  });

  it('ends before a bad character', () => {
    const picture = scanAt('a.limp', 'x := 1 ? 2', 99);
    assert.deepEqual(textOf(picture), ['1 [x] [:=] [1] <?> 2']);
    assert.match(picture.coming!.error!, /'\?'/);
  });
});

describe('the picture of a parse', () => {
  it('has the stack and the row of the table in the words of the rules', () => {
    const { stack, row, coming } = parseAt('a.limp', 'x := 2 * y', 11);
    assert.deepEqual(
      stack.symbols.map(({ text }) => text),
      ['{ "*" element }', '{ "/" piece }', '{ "-" factor }', '{ "+" term }', '{ ";" basestatement }', '$'],
    );
    assert.deepEqual(row!.productions[0], { number: 20, text: '"*" element { "*" element }', lookaheads: ['*'] });
    assert.deepEqual([row!.productions[1].text, coming!.production, coming!.lookahead], ['ε', 20, '*']);
  });

  it('grows the derivation, with the top of the stack as its focus, or the rule of a bracket', () => {
    const shapeAt = (step: number) => shapeOf(parseAt('a.limp', '2 * y', step).derivation);
    assert.equal(shapeAt(0), '<expression>');
    assert.equal(shapeAt(5), 'expression(term(factor(piece(element(<NUMBER>)))))');
    assert.equal(shapeAt(6), 'expression(term(factor(<piece>(element(NUMBER)))))');
    assert.equal(shapeAt(7), 'expression(term(factor(piece(element(NUMBER) <*> element))))');
  });

  it('puts ε under a rule that matched nothing, and the text under the others', () => {
    const { derivation } = parseAt('a.desc', 'BREAK .', 99);
    assert.equal(shapeOf(derivation), 'prog(stmt-list(stmt(break-stmt(BREAK id-option(ε))) stmt-tail(ε)) PERIOD)');
    assert.equal(derivation.caption, 'BREAK .');
  });

  it('marks at the end what stays, and keeps the keys of those nodes in the abstract tree', () => {
    const { derivation, abstract } = parseAt('a.limp', 'x := (1 + 2) * y', 99);
    assert.equal(shapeOf(abstract!), ':=(x *(+(1 2) y))');
    const keysOf = (twigs: Twig[]) => twigs.map(({ key }) => key).sort();
    assert.deepEqual(keysOf(all(derivation).filter(({ state }) => state === 'stays')), keysOf(all(abstract!)));
  });

  it('stands at a mistake, with no abstract tree and no way past it', () => {
    const picture = parseAt('a.limp', 'x := 1 + ; y := 2', 99);
    assert.deepEqual(textOf(picture), ['1 [x] [:=] [1] [+] <;> {y} {:=} {2}{$}']);
    assert.deepEqual([picture.coming!.action, picture.abstract], ['error', undefined]);
    const steps = picture.lines[0].pieces.flatMap(({ token }) => (token ? [token.step] : []));
    assert.deepEqual(steps.slice(4, 6), [picture.step, undefined]);
  });

  it('folds a long list and a long way up, and opens them on a click', () => {
    const statements = many(300, (at) => `V${at} := ${at}`).join(';\n');
    for (const [path, text, fold] of [
      ['a.limp', statements, /^… \d+ more$/],
      ['a.desc', `${statements} .`, /^… \d+ more above$/],
    ] as const) {
      const foldIn = (choices?: Choices) =>
        all(parseAt(path, text, 3000, choices).derivation).find(({ label }) => fold.test(label))!;
      const countOf = ({ label }: Twig) => Number(/\d+/.exec(label));
      assert.ok(countOf(foldIn({ opened: [foldIn().key] })) < countOf(foldIn()));
    }
  });

  for (const [name, [extension, program]] of Object.entries(DEEP)) {
    it(`stays small for ${name}, 1,000 deep`, () => {
      const end = parseAt(`a.${extension}`, program(1000), Infinity);
      for (const picture of [end, parseAt(`a.${extension}`, program(1000), Math.floor(end.step / 3))]) {
        assert.ok(all(picture.derivation).length < 400);
        assert.ok(JSON.stringify(picture).length < 250_000);
      }
      assert.ok(all(end.abstract!).length < 200);
    });
  }

  for (const { id: language, key } of DIALECTS) {
    it(`has one focus, and a key for each node, at any step of a generated program in ${key}`, () => {
      fc.assert(
        fc.property(PROGRAMS[key], fc.nat(400), (text, step) => {
          const { derivation, abstract, coming } = parseAt(`a.${EXTENSIONS[language]}`, text, step);
          assert.equal(all(derivation).filter(({ isRedex }) => isRedex).length, coming ? 1 : 0);
          for (const twigs of [all(derivation), abstract ? all(abstract) : []])
            assert.equal(new Set(twigs.map(({ key }) => key)).size, twigs.length);
        }),
        cases(20),
      );
    });
  }
});
