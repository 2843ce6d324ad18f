import { codePointName } from '../syntax/text';
import { BLANK } from './blanks';
import { HANDOUT_ROOM, handoutColumns, type TraceFormat, type TraceLayout } from './trace-format';

const SIGNS: Readonly<Record<string, string | undefined>> = {
  '⟨': '$\\langle$',
  '⟩': '$\\rangle$',
  '…': '\\ldots{}',
  '⏎': '$\\hookleftarrow$',
  "'": '\\symbol{13}',
  '`': '\\symbol{18}',
};

const ACCENTS: Readonly<Record<string, string | undefined>> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0308': '"',
  '\u0302': '^',
  '\u0303': '~',
  '\u0327': 'c',
};

/** The command for a letter with an accent that the base fonts have. */
function accented(character: string): string | undefined {
  const [, letter, accent] = /^([a-z])(.)$/i.exec(character.normalize('NFD')) ?? [];
  return ACCENTS[accent] && `\\${ACCENTS[accent]}{${letter}}`;
}

/** One character in the typewriter font. What the base fonts lack is spelt out as its code point. */
function glyphs(character: string): string[] {
  if (/[\\{}$&#^_%~"]/.test(character)) return [`\\symbol{${character.charCodeAt(0)}}`];
  const glyph = SIGNS[character] ?? accented(character) ?? (/[ -~]/.test(character) ? character : undefined);
  return glyph ? [glyph] : [...`<${codePointName(character)}>`];
}

/** Nothing in the result can act as a command, and a word can break where it has to. */
function typewriter(text: string): string {
  const word = (letters: string): string =>
    [...letters]
      .flatMap(glyphs)
      .map((glyph, at) => (at > 0 && at % 8 === 0 ? '\\penalty9000 ' : '') + glyph)
      .join('');
  const parts = text.split(BLANK).map((part) => part.replace(/[^ ]+/g, word));
  return text === '' ? '' : `\\texttt{${parts.join('\\rule[-0.4ex]{2.5em}{0.4pt}')}}`;
}

const PREAMBLE = `\\documentclass{article}
\\usepackage[landscape,margin=15mm]{geometry}
\\usepackage{longtable}
\\setlength{\\parindent}{0pt}
\\begin{document}
`;

export function latexFormat(layout: TraceLayout): TraceFormat {
  const columns = handoutColumns(layout);
  const total = columns.reduce((sum, { weight }) => sum + weight, 0);
  const widths = columns.map(
    ({ weight }) => `p{\\dimexpr${((0.99 * weight) / total).toFixed(3)}\\linewidth-2\\tabcolsep\\relax}`,
  );
  const line = (cells: readonly string[]): string =>
    `${cells.map((cell) => `\\raggedright ${cell}`).join(' & ')}\\tabularnewline\\hline\n`;
  const headings = columns.map(({ heading, isVariable }) =>
    isVariable ? typewriter(heading) : `\\textbf{${heading}}`,
  );
  return {
    room: HANDOUT_ROOM,
    begin: (step, program) =>
      (layout.fragment ? '% This table needs \\usepackage{longtable}.\n' : PREAMBLE) +
      `{\\small\\renewcommand{\\arraystretch}{1.4}\\setlength{\\tabcolsep}{3pt}\n` +
      (program === '' ? '' : `{\\raggedright At step ${step}: ${typewriter(program)}\\par}\n`) +
      `\\begin{longtable}{${widths.join('')}}\n${line(headings)}\\endhead\n`,
    row: (record) => line(columns.map(({ cell }) => typewriter(cell(record)))),
    end: () => `\\end{longtable}}\n${layout.fragment ? '' : '\\end{document}\n'}`,
  };
}
