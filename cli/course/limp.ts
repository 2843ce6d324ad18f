// The report of COMP 141's Limp and Lexp projects.
import { lexpLexicon, limp, LimpParser, LONGEST_TOKEN } from '../../core/languages/limp';
import { closingText, Program } from '../../core/machine';
import { EXIT_STATUS, ForwardRun } from '../../core/run';
import {
  childrenOf,
  type Diagnostic,
  END,
  Fault,
  globalScope,
  ILLEGAL,
  isError,
  isTooMuchText,
  type Node,
  type Routine,
  scan,
  Source,
  type Span,
  type Token,
} from '../../core/syntax';
import { drive } from '../driver';
import { concerning, readSource, shownName } from '../files';
import type { RunOptions } from '../options';
import { checkResultFile, writeResult } from '../result-file';

interface CourseReport {
  readonly sections: readonly string[];
  readonly exitStatus: number;
}

type Limits = Pick<RunOptions, 'maxSteps' | 'timeout'>;

const KINDS: Readonly<Record<string, string>> = {
  name: 'IDENTIFIER',
  number: 'NUMBER',
  symbol: 'SYMBOL',
  keyword: 'KEYWORD',
};

const tokenText = ({ category, text }: Token): string => `${KINDS[category]} ${text}`;

function treeLines(root: Node): string {
  let text = '';
  const line = (depth: number, label: string): void => {
    text += `${'\t'.repeat(depth)}${label}\n`;
    if (isTooMuchText(text.length))
      throw new Fault('too-much-text', 'The tree is too large to list.', 'Each statement indents all before it.');
  };
  const visit = (node: Node, depth: number): void => {
    if (node.kind === 'result') return visit(node.value, depth);
    if (node.kind !== 'sequence') {
      line(depth, node.kind === 'if' ? 'IF-STATEMENT' : node.kind === 'while' ? 'WHILE-LOOP' : tokenText(node.token));
      return childrenOf(node).forEach((child) => visit(child, depth + 1));
    }
    // The course's `;` nests to the left.
    const count = node.statements.length;
    for (let level = 0; level < count - 1; level++) line(depth + level, 'SYMBOL ;');
    node.statements.forEach((statement, at) => visit(statement, depth + count - Math.max(1, at)));
  };
  visit(root, 0);
  return text;
}

/** The course's parser stops at the first token that cannot continue the program, a trailing `;` being no exception. */
function parserError(
  { diagnostics, offender }: LimpParser,
  tokens: readonly Token[],
): { span: Span; message: string } | undefined {
  const end = { span: tokens.at(-1) ?? { start: 0, end: 0 }, message: 'unexpected end of input' };
  const unexpected = (token: Token | undefined): typeof end =>
    token && token.kind !== END ? { span: token, message: `unexpected ${tokenText(token)}` } : end;
  const trailing = diagnostics.find(({ code }) => code === 'trailing-semicolon');
  const follower = trailing && tokens.find(({ start }) => start >= trailing.span.end);
  if (trailing && (!offender || offender.kind === END || offender.start > trailing.span.start))
    return unexpected(follower);
  return offender ? unexpected(offender) : diagnostics.find(isError);
}

/** Unroll's sentence as a clause. A variable's name at its front keeps its case. */
function evaluatorMessage({ code, message }: Diagnostic): string {
  return code === 'unassigned-variable' ? message.slice(0, -1) : message[0].toLowerCase() + message.slice(1, -1);
}

async function reportOn(text: string, tool: 'limp' | 'lexp', name: string, limits: Limits): Promise<CourseReport> {
  const source = new Source(text);
  const lineOf = ({ start }: Span): number => source.position(start).line;
  const { tokens } = scan(text, tool === 'limp' ? limp.lexicon : lexpLexicon);
  const bad = tokens.find((token) => token.kind === ILLEGAL || token.text.length > LONGEST_TOKEN);
  const sections = [
    `Tokens:\n${(bad ? tokens.slice(0, tokens.indexOf(bad)) : tokens).map((token) => `${tokenText(token)}\n`).join('')}`,
  ];
  const ending = (section: string, exitStatus = EXIT_STATUS.failed): CourseReport => ({
    sections: [...sections, section],
    exitStatus,
  });
  if (bad) {
    const message =
      bad.kind === ILLEGAL ? `unexpected character "${bad.text}"` : `token longer than ${LONGEST_TOKEN} characters`;
    return ending(`Scanner error at line ${lineOf(bad)}: ${message}\n${source.lineText(lineOf(bad))}\n`);
  }

  const parser = new LimpParser(text, [...tokens]);
  const body = tool === 'limp' ? parser.statements() : parser.wholeExpression();
  const error = parserError(parser, tokens);
  if (error || !body) return ending(`Parser error at line ${error ? lineOf(error.span) : 1}: ${error?.message}\n`);
  sections.push(`AST:\n${treeLines(body)}`);

  const tree = globalScope(body);
  const program = new Program(limp, source, tree, tree.entry as Routine);
  const run = new ForwardRun(program, { seed: 0, input: '' }, { maxSteps: limits.maxSteps });
  const { status, diagnostic } = await drive(run, name, limits.timeout);
  if (status === 'limit') return ending('Evaluator error: step limit reached\n', EXIT_STATUS.limit);
  if (diagnostic)
    return ending(`Evaluator error at line ${lineOf(diagnostic.span)}: ${evaluatorMessage(diagnostic)}\n`);
  return ending(
    tool === 'limp' ? `Output:\n${closingText(program, run.timeline.present)}` : `Output: ${run.output}`,
    0,
  );
}

export async function limpTool(tool: 'limp' | 'lexp', input: string, output: string, limits: Limits): Promise<number> {
  const text = await concerning(input, () => readSource(input));
  await checkResultFile(output);
  const { sections, exitStatus } = await concerning(input, () => reportOn(text, tool, shownName(input), limits));
  await writeResult(output, sections.join('\n'));
  return exitStatus;
}
