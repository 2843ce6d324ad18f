// Text and tables in LaTeX, with no package beyond its base installation.
import { codePointName } from '../syntax/text';

const SIGNS: Readonly<Record<string, string | undefined>> = {
  '⟨': '$\\langle$',
  '⟩': '$\\rangle$',
  '…': '\\ldots{}',
  '→': '$\\rightarrow$',
  ε: '$\\varepsilon$',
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
export function accented(character: string): string | undefined {
  const [, letter, accent] = /^([a-z])(.)$/i.exec(character.normalize('NFD')) ?? [];
  return ACCENTS[accent] && `\\${ACCENTS[accent]}{${letter}}`;
}

/** One character in the typewriter font. What the base fonts lack is spelt out as its code point. */
function glyphs(character: string): string[] {
  if (/[\\{}$&#^_%~"]/.test(character)) return [`\\symbol{${character.charCodeAt(0)}}`];
  const glyph = SIGNS[character] ?? (/[ -~]/.test(character) ? character : accented(character));
  return glyph ? [glyph] : [...`<${codePointName(character)}>`];
}

/** Taken only where no space will do. With a higher penalty, TeX's sums overflow in a word of many lines. */
export const SOFT_BREAK = '\\penalty500 ';

/** For the typewriter font. Nothing in the result can act as a command, and a word can break where it has to. */
export function escaped(text: string): string {
  const word = (letters: string): string =>
    [...letters]
      .flatMap(glyphs)
      .map((glyph, at) => (at > 0 && at % 8 === 0 ? SOFT_BREAK : '') + glyph)
      .join('');
  return text.replace(/[^ ]+/g, word);
}

/** Like `escaped`, but each of several spaces counts. */
export const withSpaces = (text: string): string => escaped(text).replace(/(?<!\\penalty500) /g, '\\ ');

/** In characters of the typewriter font. Signs from other fonts are up to two wide. */
export const printedLength = (text: string): number =>
  [...text].flatMap(glyphs).reduce((length, glyph) => length + (/^\$|ldots/.test(glyph) ? 2 : 1), 0);

export const documentStart = (fragment: boolean, { needs = 'longtable', isPortrait = false } = {}): string =>
  (fragment
    ? `% This table needs \\usepackage{${needs}}.\n`
    : `\\documentclass{article}
\\usepackage[${isPortrait ? 'portrait' : 'landscape'},margin=15mm]{geometry}
\\usepackage{${needs}}
\\setlength{\\parindent}{0pt}
\\begin{document}
`) + '{\\small\\frenchspacing\\renewcommand{\\arraystretch}{1.4}\\setlength{\\tabcolsep}{3pt}\n';

export const documentEnd = (fragment: boolean): string => `}\n${fragment ? '' : '\\end{document}\n'}`;

export const tableRow = (cells: readonly string[]): string =>
  `${cells.map((cell) => `\\raggedright ${cell}`).join(' & ')}\\tabularnewline\\hline\n`;

/** A column that takes this share of the line. */
export const columnType = (share: number, grid: boolean): string =>
  `p{\\dimexpr${(0.99 * share).toFixed(3)}\\linewidth-2\\tabcolsep${grid ? '-\\arrayrulewidth' : ''}\\relax}`;

/** The columns share the line's width by their weights, out of `total`. A grid also has lines between them. */
export function tableStart(
  headings: readonly string[],
  weights: readonly number[],
  { total = weights.reduce((sum, weight) => sum + weight), grid = false } = {},
): string {
  const widths = weights.map((weight) => columnType(weight / total, grid));
  const layout = grid ? `[l]{|${widths.join('|')}|}\n\\hline` : `{${widths.join('')}}`;
  return `\\begin{longtable}${layout}\n${tableRow(headings)}\\endhead\n`;
}

export const TABLE_END = '\\end{longtable}';
