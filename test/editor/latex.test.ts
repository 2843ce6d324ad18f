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
    const text = compile({
      'part.tex': part,
      'handout.tex': '\\documentclass{article}\\usepackage{longtable}\\begin{document}\\input{part}\\end{document}',
    });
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
