// The three programs that CS 280 assigns. They write everything to standard output, errors too.
import { cs280, integerValue, stringValue, UNCLOSED_STRING } from '../../core/languages/cs280';
import { type Analysis, Program } from '../../core/machine';
import { EXIT_STATUS, ForwardRun } from '../../core/run';
import {
  childrenOf,
  decodeText,
  type Diagnostic,
  Fault,
  isError,
  LIMITS,
  type Node,
  type Routine,
  scan,
  Source,
  sourceTooLarge,
  type Token,
  visible,
} from '../../core/syntax';
import { readBytes } from '../../host/files';
import { drive } from '../driver';
import { WRONG_CALL } from '../files';
import { standardInput } from '../standard-input';
import { write } from '../terminal';

type Tool = (source: Source, flags: ReadonlySet<string>, name: string) => number | Promise<number>;

const SYMBOLS: Readonly<Record<string, string>> = {
  '+': 'PLUS',
  '-': 'MINUS',
  '*': 'STAR',
  '/': 'SLASH',
  '=': 'EQ',
  '(': 'LPAREN',
  ')': 'RPAREN',
  ';': 'SC',
};

const writeLine = (text: string): void => write(`${text}\n`);

function tokenText({ category, text }: Token): string {
  if (category === 'name') return `IDENT(${text})`;
  if (category === 'number') return `ICONST(${text})`;
  if (category === 'string') return `SCONST(${stringValue(text)})`;
  return category === 'keyword' ? text.toUpperCase() : SYMBOLS[text];
}

const analyzer: Tool = (source, flags) => {
  const { tokens } = scan(source.text, cs280.lexicon);
  for (const token of tokens) {
    if (token.category === 'illegal') {
      const lineEnd = token.kind === UNCLOSED_STRING && token.end < source.text.length ? '\n' : '';
      writeLine(`Error on line ${source.position(token.start).line} (${token.text}${lineEnd})`);
      return EXIT_STATUS.rejected;
    }
    if (flags.has('-v')) writeLine(tokenText(token));
  }
  const lines = source.writtenLineCount;
  writeLine(`Lines: ${lines}`);
  if (lines === 0) return 0;
  writeLine(`Tokens: ${tokens.length}`);

  const distinct = <T>(flag: string, category: string, valueOf: (text: string) => T): T[] =>
    flags.has(flag)
      ? [...new Set(tokens.filter((token) => token.category === category).map(({ text }) => valueOf(text)))]
      : [];
  const strings = distinct('-sconsts', 'string', stringValue).sort();
  const integers = distinct('-iconsts', 'number', integerValue).sort((a, b) => a - b);
  const names = distinct('-ids', 'name', String).sort();
  if (strings.length > 0) writeLine(`STRINGS:\n${strings.join('\n')}`);
  if (integers.length > 0) writeLine(`INTEGERS:\n${integers.join('\n')}`);
  if (names.length > 0) writeLine(`IDENTIFIERS: ${names.join(', ')}`);
  return 0;
};

/** To the course's parser, `Print x` is the statement `Print` with no semicolon after it. */
const isMissingSemicolon = ({ code, fix }: Diagnostic): boolean =>
  code === 'missing-semicolon' ||
  ((code === 'keyword-case' || code === 'misspelt-keyword') && !['begin', 'end'].includes(fix?.edits[0].text ?? ''));

/** Prints the first error, and gives undefined, if the program is rejected. */
function parsed(source: Source): Analysis | undefined {
  const analysis = cs280.analyse(source.text);
  const first = analysis.diagnostics.find(isError);
  if (!first) return analysis;
  writeLine(
    `${source.position(first.span.start).line - 1}: ${isMissingSemicolon(first) ? 'Missing semicolon' : first.message}`,
  );
  return undefined;
}

/** The course's tree has no node for a body or for an expression as a statement. */
function heightOf(node: Node): number {
  const own = node.kind === 'sequence' || node.kind === 'discard' ? 0 : 1;
  return own + Math.max(0, ...childrenOf(node).map(heightOf));
}

const parser: Tool = (source) => {
  const analysis = parsed(source);
  if (!analysis) return EXIT_STATUS.rejected;
  const count = (wanted: string): number => analysis.tokens.filter(({ kind }) => kind === wanted).length;
  const depth = analysis.tree.routines[0].body.statements.reduce(
    (deepest, statement, at) => Math.max(deepest, at + 1 + heightOf(statement)),
    0,
  );
  writeLine(`PLUS COUNT: ${count('+')}\nEQ COUNT: ${count('=')}\nMAX DEPTH: ${depth}`);
  return 0;
};

function runtimeMessage({ code, message, span }: Diagnostic, source: Source): string {
  if (code === 'unassigned-variable') return 'Variable used but not assigned';
  if (code === 'count-not-integer') return 'control expression not an integer';
  return code === 'type-error' && source.text[span.start] === '*' ? 'Type error on multiplication' : message;
}

const interpreter: Tool = async (source, _, name) => {
  const tree = parsed(source)?.tree;
  if (!tree) return EXIT_STATUS.rejected;
  const program = new Program(cs280, source, tree, tree.entry as Routine);
  const { status, diagnostic } = await drive(new ForwardRun(program, { seed: 0, input: '' }, { print: write }), name);
  if (diagnostic)
    writeLine(`RUNTIME ERROR at ${source.position(diagnostic.span.start).line}: ${runtimeMessage(diagnostic, source)}`);
  return EXIT_STATUS[status];
};

export const CS280_TOOLS: Readonly<Record<string, { flags: readonly string[]; summary: string; run: Tool }>> = {
  'cs280-analyzer': {
    flags: ['-v', '-iconsts', '-sconsts', '-ids'],
    summary: "CS 280's lexical analyzer",
    run: analyzer,
  },
  'cs280-parser': { flags: [], summary: "CS 280's parser", run: parser },
  'cs280-interpreter': { flags: [], summary: "CS 280's interpreter", run: interpreter },
};

/** The course fixes how arguments are checked and what is said of them, so they come here unparsed. */
export async function cs280Tool(name: string, args: readonly string[]): Promise<number> {
  const { flags, run } = CS280_TOOLS[name];
  const refuse = (message: string): number => {
    writeLine(visible(message));
    return WRONG_CALL;
  };
  let file: string | undefined;
  for (const argument of args) {
    if (flags.includes(argument)) continue;
    if (argument.startsWith('-')) return refuse(`UNRECOGNIZED FLAG ${argument}`);
    if (file !== undefined) return refuse('ONLY ONE FILE NAME ALLOWED');
    file = argument;
  }
  let bytes: Uint8Array;
  try {
    bytes = file === undefined ? await standardInput.bytes(LIMITS.sourceBytes) : readBytes(file, LIMITS.sourceBytes);
  } catch (thrown) {
    if (thrown instanceof Fault) return refuse(`CANNOT OPEN ${file ?? 'standard input'}`);
    throw thrown;
  }
  if (bytes.length > LIMITS.sourceBytes) throw sourceTooLarge();
  return run(new Source(decodeText(bytes)), new Set(args), file ?? '<stdin>');
}
