import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { unroll } from '../support/cli';
import { example, folderWith } from '../support/files';
import { tool } from './tools';

function compile(files: Record<string, string>) {
  const cwd = folderWith(files);
  const log = execFileSync(
    tool('pdflatex'),
    ['-halt-on-error', '-interaction=nonstopmode', '-no-shell-escape', 'handout.tex'],
    { cwd, encoding: 'utf8' },
  );
  assert.doesNotMatch(log, /Overfull \\hbox/);
  return execFileSync(tool('pdftotext'), ['-raw', 'handout.pdf', '-'], { cwd, encoding: 'utf8' });
}

const latex = (text: string, ...words: string[]) =>
  unroll(['trace', '-', '--format', 'latex', '--to', '60', ...words], { input: text }).stdout;

const inArticle = (part: string) =>
  compile({
    'part.tex': part,
    'handout.tex': '\\documentclass{article}\\usepackage{longtable}\\begin{document}\\input{part}\\end{document}',
  });

describe('a LaTeX handout', () => {
  for (const name of ['limp/factorial.limp', 'cs280/triangle.cs280', 'descartes/root.desc', 'shank/sort.shank']) {
    it(`compiles for ${name}`, () =>
      assert.match(compile({ 'handout.tex': latex(example(name)) }), /Remaining program[^]*lookup/));
  }

  it('compiles as an exercise with a table, and as a fragment', () => {
    const part = latex(
      example('limp/factorial.limp'),
      '--fragment',
      '--table',
      'n,product',
      '--by',
      'statement',
      '--blank',
      'rule,result,memory',
    );
    const text = inArticle(part);
    assert.match(text, /Step Rule Redex Result n product/);
    assert.doesNotMatch(text, /assign/);
  });

  it("prints a program's strings, and obeys none of them", () => {
    const text = compile({
      'secret.tex': 'LEAKED',
      'handout.tex': latex('print "\\\\input{secret} ^^5c $&#_%~ é ?` 漢😀\x1b";'),
    });
    assert.match(text.replace(/\s/g, ''), /\\input\{secret\}\^\^5c\$&#_%~/);
    assert.doesNotMatch(text, /LEAKED/);
  });
});

describe('a grammar in LaTeX', () => {
  for (const id of ['limp', 'lexp', 'cs280', 'descartes', 'shank']) {
    const grammar = (...words: string[]) => unroll(['grammar', '--lang', id, ...words]).stdout;

    it(`loses no cell of the table for ${id}`, () => {
      const { table } = JSON.parse(grammar('--json'));
      const expected = Object.values<object>(table).flatMap(Object.values).map(String).sort();
      const words = ['--format', 'latex', '--show', 'table'];
      for (const text of [compile({ 'handout.tex': grammar(...words) }), inArticle(grammar(...words, '--fragment'))]) {
        const rows = text.split(/[\n\f]/).map((line) => line.split(' '));
        const cells = rows.flatMap(([name, ...numbers]) => (name in table ? numbers : []));
        assert.deepEqual(cells.sort(), expected);
      }
    });

    it(`compiles whole, as an exercise and as a fragment for ${id}`, () => {
      for (const words of [[], ['--blank', 'first,follow,table']]) {
        assert.match(compile({ 'handout.tex': grammar('--format', 'latex', ...words) }), /Productions[^]*FOLLOW/);
        assert.match(inArticle(grammar('--format', 'latex', '--fragment', ...words)), /Productions[^]*FOLLOW/);
      }
    });
  }
});

describe('a scan and a parse in LaTeX', () => {
  for (const [phase, blank] of [
    ['scan', 'kind'],
    ['parse', 'production'],
  ]) {
    for (const name of ['limp/factorial.limp', 'cs280/triangle.cs280', 'descartes/root.desc', 'shank/sort.shank']) {
      it(`compile for ${name}: the ${phase}, its exercise and its fragment`, () => {
        const sheet = (...words: string[]) => latex(example(name), '--phase', phase, ...words);
        assert.match(compile({ 'handout.tex': sheet() }), /Why[^]*\n19 /);
        assert.doesNotMatch(compile({ 'handout.tex': sheet('--blank', blank) }), /Why/);
        assert.match(inArticle(sheet('--fragment')), /\n19 /);
      });
    }

    it(`print a program's text in the ${phase}, and obey none of it`, () => {
      const program = 'print "\\\\input{secret} ^^5c $&#_%~ ____ é ?` 漢😀\x1b"; // \\end{document}\n\\input{secret}';
      const text = compile({
        'secret.tex': 'LEAKED',
        'handout.tex': latex(program, '--phase', phase, '--lang', 'cs280'),
      });
      assert.match(text.replace(/\s/g, ''), /\\input\{secret\}\^\^5c\$&#_%~____[^]*error/);
      assert.doesNotMatch(text, /LEAKED/);
    });
  }
});
