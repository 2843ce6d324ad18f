// From launch attributes to a run, and from the run's news to events.
import {
  Debugger,
  type DebuggerHost,
  hasMistakeToStepTo,
  type Phase,
  phaseOfMistake,
  SyntaxDebugger,
} from '../core/debugger';
import { type Checked, checkText, LanguageFileFault, namesLanguageFile, programOf } from '../core/languages';
import type { Language } from '../core/machine';
import {
  attempt,
  type Diagnostic,
  Fault,
  internalError,
  isError,
  reportText,
  type Source,
  withHint,
} from '../core/syntax';
import { ViewService } from '../core/views';
import type { Connection, LoadedRun } from './connection';
import type { Fields } from './fields';
import type { Files } from './platform';
import type { LaunchAttributes } from './protocol';

export type Attributes = Fields<LaunchAttributes>;

/** A launch that failed at a place in the program, or in its language file. */
export class Rejection extends Fault {
  constructor(
    message: string,
    hint: string,
    readonly url: string,
    /** Whether a scan or a parse can be stepped up to it. */
    readonly isInSyntax: boolean,
  ) {
    super('rejected', message, hint);
  }
}

function rejectionAt(
  mistake: Diagnostic,
  text: Source,
  path: string,
  connection: Connection,
  isInSyntax: boolean,
): Rejection {
  const { line, column } = text.position(mistake.span.start);
  return new Rejection(
    `${connection.client.source(path).name}:${line}:${column}: ${mistake.message}`,
    mistake.hint,
    `${connection.platform.files.uriOf(path)}#L${line},${column}`,
    isInSyntax,
  );
}

function report(connection: Connection, diagnostic: Diagnostic, path: string, text: Source): void {
  const source = connection.client.source(path);
  const category = isError(diagnostic) ? 'stderr' : 'console';
  const place = { source, ...connection.client.position(text.position(diagnostic.span.start)) };
  // VS Code writes an output's source beside each of its lines, as a link.
  const [, heading, rest] =
    /^(.*\n)([^]*)/.exec(reportText(diagnostic, connection.editor ? undefined : source.name, text)) ?? [];
  connection.send('output', { category, output: heading, ...place });
  if (rest) connection.send('output', { category, output: rest });
}

function hostFor(connection: Connection): DebuggerHost {
  const output: DebuggerHost['output'] = (text, category) => connection.send('output', { category, output: text });
  /** The read that was last asked for. Trying to go on from it does not ask twice. */
  let prompted: string | undefined;
  return {
    ...connection.platform.clock,
    output,
    isPredicting: () => connection.prediction.isOn,
    report(diagnostic) {
      // The editor and the view show a syntax error in full, and the console would take a third of their room.
      if (connection.editor && connection.session.phase !== 'run') return;
      report(connection, diagnostic, connection.run.path, connection.source);
    },
    working(step, elapsedMs) {
      connection.sendContinued();
      if (connection.session.debugging) connection.moveProgress.update(step, elapsedMs);
    },
    stopped(stop) {
      const { session } = connection;
      if (session.phase !== 'run') return connection.sendStopped(stop);
      const { awaitsInput, debugging, timeline } = session;
      const read = awaitsInput ? `${timeline.futureKey} ${timeline.present.step} ${stop.note}` : undefined;
      connection.moveProgress.end();
      if (stop.note && (!read || read !== prompted)) output(`${stop.note}\n`, 'console');
      prompted = read;
      if (awaitsInput) connection.editor?.askForInput();
      // Without a debugger nothing stops: the program just waits for the console.
      if (debugging || stop.reason !== 'input') connection.sendStopped(stop);
    },
    ended(exitCode) {
      connection.moveProgress.end();
      connection.send('exited', { exitCode });
      connection.send('terminated');
    },
    crashed: (thrown) => output(`${withHint(internalError(thrown))}\n`, 'stderr'),
  };
}

/** A relative path starts at `cwd`. */
function fromFolder(path: string, attributes: Attributes, files: Files): string {
  const folder = attributes.text('cwd');
  return folder ? files.localPath(path, files.localPath(folder)) : path;
}

export const programPath = (attributes: Attributes, files: Files): string =>
  fromFolder(attributes.need('text', 'program'), attributes, files);

/** The input that the attributes give, for the program at `path`. */
export function inputOf(attributes: Attributes, path: string, files: Files): string {
  const file = attributes.text('inputFile');
  return [attributes.text('input') ?? '', file ? files.readInput(file, path) : ''].join('\n');
}

interface Loading {
  readonly path: string;
  /** In place of the file's. */
  readonly text: string | undefined;
  readonly input: string;
  /** `failing` is the one that fails at the first syntax error. */
  readonly phase: Phase | 'failing';
  readonly occasion: 'launch' | 'restart' | 'reload';
}

function describedBy(path: string, connection: Connection): Language {
  const language = attempt(() => connection.platform.files.readLanguage(path));
  if (language instanceof LanguageFileFault)
    throw rejectionAt(language.mistakes[0], language.source, path, connection, false);
  if (language instanceof Fault) throw language;
  return language;
}

const FAULTS_OF_THE_TEXT: readonly Fault['code'][] = ['source-too-large', 'binary-file', 'memory-limit'];

/** Without a link to the program VS Code offers to open launch.json, which cannot mend a fault of the whole text. */
function refusalOf({ code, message, hint }: Fault, path: string, connection: Connection): Fault {
  const { files } = connection.platform;
  return connection.editor && FAULTS_OF_THE_TEXT.includes(code)
    ? new Rejection(`${connection.client.source(path).name}: ${message}`, hint, `${files.uriOf(path)}#L1,1`, false)
    : new Fault(code, `${files.labelOf(path)}: ${message}`, hint);
}

function check(connection: Connection, attributes: Attributes, { path, text }: Loading): Checked {
  const { files } = connection.platform;
  const naming = (id: string): string => `"language": "${id}"`;
  const named = attributes.text('language') || connection.editor?.copy.language;
  const options = {
    path: files.labelOf(path),
    language: named && namesLanguageFile(named) ? describedBy(fromFolder(named, attributes, files), connection) : named,
    strict: attributes.flag('strict'),
    naming,
  };
  const checked = attempt(() => checkText(text ?? files.readSource(path), options));
  if (checked instanceof Fault) throw refusalOf(checked, path, connection);
  return checked;
}

function rejectionOf(connection: Connection, checked: Checked, path: string): Rejection {
  const first = checked.diagnostics.find(isError) as Diagnostic;
  const isInSyntax = connection.editor !== undefined && hasMistakeToStepTo(checked, first.code);
  return rejectionAt(first, checked.source, path, connection, isInSyntax);
}

function runOf(connection: Connection, attributes: Attributes, checked: Checked, loading: Loading): Debugger {
  const { path, input, occasion } = loading;
  const program = attempt(() => programOf(checked));
  if (program instanceof Fault) throw refusalOf(program, path, connection);
  const reportAll = (): void => {
    for (const diagnostic of checked.diagnostics) report(connection, diagnostic, path, checked.source);
  };
  if (!program) {
    const rejection = rejectionOf(connection, checked, path);
    // Where a run goes on, the refusal is all that needs saying. An offer to step has its dialog, and VS Code would
    // open the console for any output, in the room that the view is about to need.
    if (occasion === 'launch' && (!rejection.isInSyntax || attributes.flag('noDebug'))) reportAll();
    throw rejection;
  }
  if (occasion !== 'reload') reportAll();

  const seed = attributes.integer('seed') ?? connection.platform.seed;
  const settings = { input, seed, arguments: attributes.texts('args'), memory: attributes.pairs('memory') };
  const session = new Debugger(program, settings, hostFor(connection));
  session.debugging = !attributes.flag('noDebug');
  if (session.debugging) session.stopsAt.end = attributes.flag('stopOnExit') ?? true;
  session.asksEarly = connection.editor !== undefined;
  return session;
}

/** Throws a `Fault` that says why the program cannot run. One that is rejected can still be scanned and parsed. */
export function load(connection: Connection, attributes: Attributes, loading: Loading): LoadedRun {
  const { path, input, occasion } = loading;
  const checked = check(connection, attributes, loading);
  const phase = loading.phase === 'failing' ? (phaseOfMistake(checked) ?? 'parse') : loading.phase;
  const session =
    phase === 'run' || attributes.flag('noDebug')
      ? runOf(connection, attributes, checked, loading)
      : new SyntaxDebugger(checked, phase, hostFor(connection));
  return {
    session,
    views: new ViewService(session, connection.platform.clock),
    languageName: checked.language.name,
    path,
    input,
    reloaded: occasion === 'reload',
    followsEditor: session.debugging && !attributes.has('source'),
  };
}
