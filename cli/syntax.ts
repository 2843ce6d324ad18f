// `unroll tokens` and `unroll tree`.
import { EXIT_STATUS } from '../core/run/start';
import type { Checked } from '../core/languages/loading';
import { capped } from '../core/syntax/diagnostic';
import { drawnAs, drawnChildren, labelOf } from '../core/syntax/drawn-tree';
import { lexicalErrors } from '../core/syntax/scanner';
import { visible } from '../core/syntax/text';
import type { Node } from '../core/syntax/tree';
import { checkFile, type FileOptions, report } from './files';
import { jsonLine, write } from './terminal';

export async function tokensCommand(file: string, options: FileOptions): Promise<number> {
  const { analysis, source, language } = await checkFile(file, options);
  const tokens = analysis.tokens.map(({ category, text, start }) => ({
    kind: category,
    text,
    ...source.position(start),
  }));
  if (options.json) write(jsonLine(tokens));
  else
    for (const { kind, text, line, column } of tokens)
      write(`${`${line}:${column}`.padEnd(7)} ${kind.padEnd(7)} ${visible(text)}\n`);
  const errors = capped(lexicalErrors(analysis.tokens, language.lexicon));
  report(errors, file, source);
  return errors.length > 0 ? EXIT_STATUS.rejected : 0;
}

interface Outline {
  readonly kind: string;
  readonly label: string;
  readonly line: number;
  readonly column: number;
  readonly children: readonly Outline[];
}

function outlinesOf({ analysis, language, source }: Checked): Outline[] {
  const outline = (node: Node): Outline => ({
    kind: node.kind,
    label: labelOf(node, language).text,
    ...source.position(node.start),
    children: drawnChildren(node).map(outline),
  });
  return analysis.tree.routines.map((routine) => {
    const body = outline(drawnAs(routine.body));
    return routine.signature
      ? {
          kind: 'function',
          label: routine.signature.text,
          ...source.position(routine.start),
          children: [body],
        }
      : body;
  });
}

function draw({ label, children }: Outline, branch: string, trunk: string): void {
  write(`${branch}${visible(label)}\n`);
  children.forEach((child, at) => {
    const last = at === children.length - 1;
    draw(child, trunk + (last ? '└─ ' : '├─ '), trunk + (last ? '   ' : '│  '));
  });
}

export async function treeCommand(file: string, options: FileOptions): Promise<number> {
  const checked = await checkFile(file, options);
  report(checked.diagnostics, file, checked.source);
  if (checked.rejected) return EXIT_STATUS.rejected;
  const outlines = outlinesOf(checked);
  if (options.json) write(jsonLine(outlines));
  else for (const outline of outlines) draw(outline, '', '');
  return 0;
}
