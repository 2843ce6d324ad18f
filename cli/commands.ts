// The grammar of every command but `run`. What each command does lives in its own file.
import { Option } from 'commander';
import { SUITES } from '../core/comparison';
import { PHASES } from '../core/debugger';
import { GRAMMAR_BLANKABLE, GRAMMAR_PARTS, TRACE_FORMATS, TREE_FORMATS } from '../core/handouts';
import { GRAMMARS } from '../core/languages';
import { GRAINS } from '../core/run';
import { loadBundle } from './bundles';
import { checkCommand } from './check';
import { type CommandLine, define, LIMITING, STARTING } from './command-line';
import { compareCommand } from './compare';
import { comparingOptions } from './compare/options';
import { COMPARE_FORMATS } from './compare/report';
import { CS280_TOOLS, cs280Tool } from './course/cs280';
import { limpTool } from './course/limp';
import { debugCommand } from './debug';
import { gradeCommand } from './grade';
import { submissionOptions } from './grade/commands-file';
import { GRADE_FORMATS } from './grade/report';
import { grammarCommand, type GrammarOptions } from './grammar';
import { commaList, OPTIONS, type RunOptions, wholeNumber } from './options';
import { pageCommand } from './page';
import { playgroundCommand } from './playground';
import { standardOutput } from './terminal';
import { tokensCommand } from './tokens';
import { BLANKABLE_IN, traceCommand } from './trace';
import { treeCommand } from './tree';
import { fileNamed, filesNamed, foldersNamed } from './wildcards';

const COMMAND_HELP = `
The command is started once for each program, with no shell. In it, {in} stands for the
program's file (else the program goes to standard input), and {out} for a file that it
writes (else standard output is read). It runs with your rights: this is no sandbox.`;

const COMPARE_HELP = `
Without files, the built-in programs for --lang are used. The command may also follow --.${COMMAND_HELP}`;

const GRADE_HELP = `
Each folder is copied, and built and judged in its copy.${COMMAND_HELP}`;

const SUITE_IDS = SUITES.map(({ id }) => id);

const BLANKS_HELP = Object.entries(BLANKABLE_IN)
  .map(([phase, parts]) => `${parts.join(', ')} (${phase})`)
  .join('; ');

const formatOption = (formats: object = TRACE_FORMATS): Option =>
  new Option('--format <format>', 'how to write it').choices(Object.keys(formats)).default('text');

/** A server is loaded only for its own command, and starts as it loads. */
const serving = (load: () => unknown) => async (): Promise<void> => {
  standardOutput();
  await load();
};

export function defineOtherCommands({ unroll, args, withStatus, endWith }: CommandLine): void {
  define(unroll, 'debug <file>', 'step through a program in the terminal', STARTING)
    .addOption(new Option('--phase <phase>', 'whose steps to make').choices(PHASES).default('run'))
    .action(withStatus(fileNamed, debugCommand));
  define(unroll, 'trace <file>', 'list every step, or make a handout', [...STARTING, ...LIMITING, 'json'])
    .addOption(new Option('--phase <phase>', 'whose steps to list').choices(Object.keys(BLANKABLE_IN)).default('run'))
    .addOption(formatOption())
    .option('--from <n>', 'the first step to show', wholeNumber)
    .option('--to <n>', 'the last step to show', wholeNumber)
    .addOption(new Option('--by <grain>', 'what gets a row (default: rewrite)').choices(GRAINS))
    .option('--hide <rule,...>', "leave out these rules' rows", commaList())
    .option('--table <name,...>', 'a column for each of these variables', commaList())
    .option('--blank <part,...>', `make an exercise, leaving out any of: ${BLANKS_HELP}`, commaList())
    .addOption(OPTIONS.title())
    .option('--fragment', 'only the table, to paste into a document')
    .action(withStatus(fileNamed, traceCommand));
  define(unroll, 'page <file>', 'write one HTML page that steps through a program', STARTING)
    .requiredOption('-o, --output <file>', 'the page to write')
    .addOption(new Option('--phase <phase>', 'the stage in which it opens').choices(PHASES).default('run'))
    .action(withStatus(fileNamed, pageCommand));
  define(unroll, 'playground [file...]', 'write one HTML page with an editor; the files are its examples', ['lang'])
    .requiredOption('-o, --output <file>', 'the page to write')
    .action(withStatus(filesNamed, playgroundCommand));
  define(unroll, 'check <file...>', 'report errors and warnings, without running', ['lang', 'strict', 'json']).action(
    withStatus(filesNamed, checkCommand),
  );
  define(unroll, 'tokens <file>', 'list what the scanner makes of a program', ['lang', 'json']).action(
    withStatus(fileNamed, tokensCommand),
  );
  define(unroll, 'tree <file>', "draw a program's tree, at any step, or its derivation", [
    ...STARTING,
    ...LIMITING,
    'title',
  ])
    .addOption(OPTIONS.json().conflicts(['format', 'step', 'derivation']))
    .addOption(formatOption(TREE_FORMATS))
    .option('--step <n>', 'what remains after so many steps, with its redex marked', wholeNumber)
    .option('--derivation', "the parse tree, with its nonterminals; --step then counts the parser's steps")
    .option('--fragment', 'in LaTeX, only the picture, to paste into a document')
    .action(withStatus(fileNamed, treeCommand));
  define(unroll, 'grammar', "show a language's grammar, its FIRST and FOLLOW sets and its LL(1) table", ['json'])
    .addOption(
      OPTIONS.lang(
        GRAMMARS.map(({ id }) => id),
        'the language',
      ).makeOptionMandatory(),
    )
    .addOption(formatOption())
    .option('--show <part,...>', `only these of: ${GRAMMAR_PARTS.join(', ')}`, commaList(GRAMMAR_PARTS))
    .option(
      '--blank <part,...>',
      `make an exercise, leaving out any of: ${GRAMMAR_BLANKABLE.join(', ')}`,
      commaList(GRAMMAR_BLANKABLE),
    )
    .addOption(OPTIONS.title())
    .option('--fragment', 'in LaTeX, only what is to be pasted into a document')
    .action((options: GrammarOptions) => endWith(Promise.resolve(grammarCommand(options))));

  const compare = define(unroll, 'compare [file...]', 'hold another interpreter against Unroll', ['input', 'maxSteps'])
    .usage('[options] [file...] --command "TEXT"')
    .addOption(OPTIONS.lang(SUITE_IDS))
    .addOption(OPTIONS.json().conflicts('format'))
    .addOption(formatOption(COMPARE_FORMATS))
    .option('--export <dir>', 'write the built-in programs with their expected results, and compare nothing')
    .addHelpText('after', COMPARE_HELP)
    .action(withStatus(filesNamed, compareCommand));
  const grade = define(unroll, 'grade <dir...>', "compare each of a class's interpreters on the built-in programs")
    .addOption(new Option('--lang <id>', 'the language').choices(SUITE_IDS).makeOptionMandatory())
    .addOption(OPTIONS.json().conflicts('format'))
    .addOption(formatOption(GRADE_FORMATS))
    .option('--commands <file>', 'JSON that gives a folder its own build, command and other options')
    .option('--jobs <n>', 'grade this many submissions at once (default: 1)', wholeNumber)
    .option('--reports <dir>', "write each submission's report to a file in this folder")
    .addHelpText('after', GRADE_HELP)
    .action(withStatus(foldersNamed, gradeCommand));
  for (const option of comparingOptions()) compare.addOption(option);
  for (const option of submissionOptions()) grade.addOption(option);

  const course = define(unroll, 'course', "the courses' own tools and report formats");
  for (const tool of ['limp', 'lexp'] as const) {
    define(
      course,
      `${tool} <input> <output>`,
      `COMP 141's report for ${tool}; an output of - is standard output`,
      LIMITING,
    ).action((input: string, output: string, options: RunOptions) =>
      endWith(limpTool(tool, fileNamed(input), output, options)),
    );
  }
  for (const [name, { flags, summary }] of Object.entries(CS280_TOOLS)) {
    define(course, `${name} [file...]`, [summary, ...flags.map((flag) => `[${flag}]`)].join(' '))
      .helpOption(false)
      .allowUnknownOption()
      .action(() => endWith(cs280Tool(name, filesNamed(args.slice(2)))));
  }

  define(unroll, 'dap', 'serve the Debug Adapter Protocol on standard input and output').action(
    serving(() => loadBundle('adapter')),
  );

  define(unroll, 'lsp', 'serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'accepted, since clients add it')
    .option('--clientProcessId <pid>', 'end when this process does')
    .action(serving(() => import('../server/main')));
}
