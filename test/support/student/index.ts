// A student's scanner, parser or interpreter, with the layout, the habit and the fault that it is told to have.
import type { Answer, Job } from '../../../core/comparison';
import { type Checked, checkText } from '../../../core/languages/loading';
import { isError, isSyntaxProblem } from '../../../core/syntax';
import { Endless, Evaluator } from './evaluator';
import { tokenLines, treeLines } from './syntax';

export const OPENINGS = ['nothing', 'a banner', 'a prompt', 'the program', 'its tokens', 'its tree', 'everything'];
export const ENDINGS = ['nothing', 'a trailer', 'a farewell', 'a symbol table'];

export const LABELS: Record<string, (name: string, value: string) => string> = {
  'x = 7': (name, value) => `${name} = ${value}`,
  'x := 7': (name, value) => `${name} := ${value}`,
  'A: 7.0': (name, value) => `${name}: ${/\D/.test(value) ? value : `${value}.0`}`,
  'Value of A: 7.0': (name, value) => `Value of ${name}: ${/\D/.test(value) ? value : `${value}.0`}`,
  "{'x': 7}": (name, value) => `{'${name}': ${value}}`,
  'a table': (name, value) => `| ${name.padEnd(8)} | ${value.padStart(8)} |`,
};

export const TRACES: Record<string, (name: string, value: unknown) => string> = {
  'in words': (name) => `assigning to ${name} now\n`,
  'with the value': (name, value) => `DEBUG: set ${name} = ${value}\n`,
  'without words': (name, value) => `${name} <- ${value}\n`,
};

export const ERRORS: Record<string, (early: boolean) => Partial<Answer>> = {
  'a status': () => ({
    exitStatus: 1,
    remarks: 'Traceback (most recent call last):\n  File "main.py", line 9\nValueError: bad\n',
  }),
  'a word': () => ({ text: 'Sorry, ERROR.\n' }),
  "a line's number": (early) => ({ text: early ? '0: Invalid statement\n' : '3: Variable used but not assigned\n' }),
  'words of its own': (early) => ({ text: early ? 'Oops, that makes no sense\n' : 'I cannot go on\n' }),
};

export interface Student {
  readonly suite: string;
  readonly phase?: 'scan' | 'parse' | 'run';
  readonly opening?: string;
  readonly ending?: string;
  readonly label?: string;
  readonly errors?: string;
  readonly tokens?: string;
  readonly tree?: string;
  /** How it tells of each assignment. */
  readonly chatty?: string;
  /** Whether it tells of each value before it prints it. */
  readonly echoes?: boolean;
  readonly fault?: string;
}

/** The texts that an interpreter with such a habit refuses. */
const REFUSALS: Record<string, RegExp> = {
  'final-semicolon': /[^;\s]\s*$/,
  'semicolon-after-each': /[^;\s]\s*(?:$|\belse|\bendif|\bendwhile)/,
  'splits-at-blanks': /\w:=|\w;|\(\w|\w\)/,
  'no-tabs': /\t/,
  'only-tabs': /^ /m,
  'lower-case-write': /Write|Read/,
  'lower-case-calls': /^\s*[A-Z]|^\s*[a-z]+[A-Z]/m,
  'no-signs': /(?:println |-)-\d/,
};

const lines = (list: readonly string[]) => list.map((line) => `${line}\n`).join('');

function opening({ opening: what, tokens, tree, phase = 'run' }: Student, checked: Checked) {
  const has = (part: string) => what === part || what === 'everything';
  return [
    has('a banner') && '*** My interpreter, version 2.1 ***\n',
    has('the program') &&
      lines(
        checked.source.text
          .trimEnd()
          .split('\n')
          .map((line) => `Line: ${line}`),
      ),
    has('its tokens') && phase !== 'scan' && lines(['Tokens:', ...tokenLines(checked, tokens).lines, '']),
    has('its tree') && phase === 'run' && !checked.rejected && lines(treeLines(checked, tree)),
    what === 'everything' && { scan: 'Tokens:\n', parse: 'AST:\n', run: '\nOutput:\n' }[phase],
    what === 'a prompt' && (phase === 'run' ? 'Name of the file: ' : 'Name of the file?\n'),
  ]
    .filter(Boolean)
    .join('');
}

function run(student: Student, checked: Checked, input: string, error: string) {
  const { suite, fault, chatty, ending } = student;
  const { language, analysis } = checked;
  const label = LABELS[student.label ?? 'x = 7'];
  let text = '';
  const printed = (node: any, values: any[]) => {
    if (suite === 'lexp') return `${student.label ? label('result', String(values[0])) : values[0]}\n`;
    if (suite === 'descartes')
      return `${values.map((value, at) => (fault === 'no-labels' ? value : label(node.values[at].token.text, String(value)))).join(' ')}\n`;
    return node.format(values.map((value, at) => language.print(value, node.values[at].type)));
  };
  const data = fault === 'data-from-stdin' ? undefined : analysis.tree.data;
  const evaluator = new Evaluator({
    fault,
    words: (data ?? input).split(/\s+/).filter(Boolean),
    write(node, values) {
      if (student.echoes && suite !== 'lexp' && fault !== 'no-print') text += `printing ${values.join(' ')}\n`;
      if (fault !== 'no-print') text += printed(node, values).replace(/\n$/, fault === 'no-line-ends' ? ' ' : '\n');
    },
    assigned: (name, value) => (text += chatty && suite !== 'limp' ? TRACES[chatty](name, value) : ''),
    failed: () => (text += error),
  });
  let thrown;
  try {
    evaluator.call(analysis.tree.entry, [], evaluator.memory);
  } catch (each) {
    thrown = each;
  }
  const memory = [...evaluator.memory].filter(([, { value }]) => value !== undefined && typeof value !== 'object');
  if (fault === 'hides-zero') for (const [, cell] of memory) cell.value ||= undefined;
  const listed = !thrown && (suite === 'limp' || ending === 'a symbol table' || fault === 'no-print');
  if (listed)
    text += lines(
      memory
        .filter(([, { value }]) => value !== undefined)
        .reverse()
        .map(([{ name }, { value }]: any) => label(name, String(value))),
    );
  return { text, failed: thrown !== undefined, endless: thrown instanceof Endless };
}

function result(student: Student, checked: Checked, input: string, error: string) {
  const { phase = 'run', fault, tokens, tree } = student;
  const rejected = checked.diagnostics.some((each) => isError(each) && (phase === 'run' || isSyntaxProblem(each.code)));
  if (phase === 'scan') {
    const found = tokenLines(checked, tokens, fault);
    return { text: lines(found.lines), failed: found.failed, early: true };
  }
  if (rejected || REFUSALS[fault ?? '']?.test(checked.source.text)) return { text: '', failed: true, early: true };
  return phase === 'parse' ? { text: lines(treeLines(checked, tree, fault)) } : run(student, checked, input, error);
}

export function answerOf(student: Student, job: Job): Answer {
  const { suite, fault, ending, errors = 'a word' } = student;
  const checked = checkText(job.text, { language: suite === 'lexp' ? 'limp' : suite });
  const goingOn = ERRORS[errors](false).text ?? 'Error!\n';
  const { text, failed, early, endless }: any = result(student, checked, job.input, goingOn);
  if (endless) return { text, remarks: '', exitStatus: 0, mishap: { kind: 'hang', explanation: 'It timed out.' } };
  const error = (failed && fault !== 'silent') || fault === 'always-an-error' ? ERRORS[errors](early) : {};
  const message = fault === 'always-an-error' && !failed ? 'Error: unexpected end of file\n' : (error.text ?? '');
  const trailer =
    ending === 'a trailer'
      ? `Done: ${job.text.length} characters, 0 errors.\n`
      : ending === 'a farewell'
        ? 'Goodbye\n'
        : '';
  const whole = opening(student, checked) + text + (message && `\n${message}`) + trailer;
  return { remarks: '', exitStatus: 0, ...(failed ? error : {}), text: whole };
}
