import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unroll } from '../support/cli';
import { nested } from '../support/deep-programs';
import { example, folderWith } from '../support/files';
import { requireTikz, tool } from './tools';

function compile(files: Record<string, string>) {
  const cwd = folderWith(files);
  const log = execFileSync(
    tool('pdflatex'),
    ['-halt-on-error', '-interaction=nonstopmode', '-no-shell-escape', '-recorder', 'handout.tex'],
    { cwd, encoding: 'utf8' },
  );
  assert.doesNotMatch(log, /Overfull \\[hv]box/);
  // Only a tree may need more than texlive-latex-base.
  if (!Object.values(files).some((text) => text.includes('tikzpicture')))
    assert.doesNotMatch(readFileSync(join(cwd, 'handout.fls'), 'utf8'), /pgf|xcolor/);
  return execFileSync(tool('pdftotext'), ['-raw', 'handout.pdf', '-'], { cwd, encoding: 'utf8' });
}

const latex = (text: string, ...words: string[]) =>
  unroll(['trace', '-', '--format', 'latex', '--to', '60', ...words], { input: text }).stdout;

const inArticle = (part: string, needs = 'longtable') =>
  compile({
    'part.tex': part,
    'handout.tex': `\\documentclass{article}\\usepackage{${needs}}\\begin{document}\\input{part}\\end{document}`,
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

  for (const blank of ['rule,result', 'memory', 'program', 'rule,redex,result,memory,program']) {
    it(`compiles from within a call with --blank ${blank}`, () => {
      const sheet = (...words: string[]) =>
        latex(example('shank/factorial.shank'), '--from', '12', '--blank', blank, ...words);
      assert.match(compile({ 'handout.tex': sheet() }), /define factorial[^]*result is answer of start[^]*Fill in/);
      assert.match(inArticle(sheet('--fragment')), /\n60\b/);
    });
  }

  it('sets a title as text', () => {
    const text = compile({
      'secret.tex': 'LEAKED',
      'handout.tex': latex('x := 1', '--title', "Ann's quiz — 50% \\input{secret}"),
    });
    assert.match(text.replace(/\s/g, ''), /^Ann’squiz—50%\\input\{secret\}x:=1/);
  });

  it("prints a program's own underscores, in an exercise too", () => {
    const text = compile({ 'handout.tex': latex('print "____";', '--blank', 'rule') });
    assert.match(text, /\n1 print "____" \(removed\) ____/);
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

describe('a tree in LaTeX', () => {
  before(requireTikz);
  const tree = (input: string, ...words: string[]) =>
    unroll(['tree', '-', '--format', 'latex', ...words], { input }).stdout;

  const TREES: [what: string, text: string, words: string[], shows: RegExp][] = [
    ['an unrolled loop', example('limp/factorial.limp'), ['--step', '5'], /unrolled: pass 1/],
    ['several functions', example('shank/sort.shank'), [], /\(program\)[^]*function/],
    ['a derivation', example('descartes/root.desc'), ['--derivation'], /stmt-tail/],
    ['a deep redex', `x := ${'1 + '.repeat(997)}1`, ['--step', '3'], /9\d\d levels/],
    ['a long program', `${'x := 1;\n'.repeat(3000)}skip`, [], /2,9\d\d more/],
    ['a deep derivation', nested('(', '1', ')', 100_000), ['--derivation', '--step', '400000'], /levels/],
    [
      'wide strings',
      `print ${Array(9)
        .fill(`"${'漢'.repeat(40)}"`)
        .join(' + ')};`,
      ['--step', '0'],
      /U\+6F22/,
    ],
  ];
  for (const [what, text, words, shows] of TREES) {
    it(`fits its page with ${what}, and as a fragment`, () => {
      assert.match(compile({ 'handout.tex': tree(text, ...words) }), shows);
      assert.match(inArticle(tree(text, ...words, '--fragment'), 'tikz'), shows);
    });
  }

  it("prints a program's text, and obeys none of it", () => {
    for (const words of [[], ['--derivation']]) {
      const part = tree('print "\\\\input{s} ^^5c $&#_%~};";', '--fragment', ...words);
      assert.match(inArticle(part, 'tikz').replace(/\s/g, ''), /\\input\{s\}\^\^5c\$&#_%~\};/);
    }
  });
});
