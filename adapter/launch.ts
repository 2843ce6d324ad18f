// From launch attributes to a run, and from the run's news to events.
import { dirname, resolve } from 'node:path';
import { Debugger, type DebuggerHost } from '../core/debugger/debugger';
import { Scout } from '../core/debugger/scout';
import { checkText, programOf } from '../core/languages/loading';
import { type Diagnostic, isError } from '../core/syntax/diagnostic';
import { attempt, Fault, internalError, withHint } from '../core/syntax/fault';
import { reportText } from '../core/syntax/report';
import type { Source } from '../core/syntax/source';
import { clock } from '../host/clock';
import { readInputFile, readSourceFile } from '../host/files';
import { localPath, uriOf } from './client';
import type { Connection, Run } from './connection';
import type { Fields } from './fields';

/** A launch that failed at a place in the program. */
export class Rejection extends Fault {
  constructor(
    message: string,
    hint: string,
    readonly url: string,
  ) {
    super('rejected', message, hint);
  }
}

function reporter(connection: Connection, path: string, source: Source): (diagnostic: Diagnostic) => void {
  return (diagnostic) =>
    connection.send('output', {
      category: isError(diagnostic) ? 'stderr' : 'console',
      output: reportText(diagnostic, localPath(path), source),
      source: connection.client.source(path),
      ...connection.client.position(source.position(diagnostic.span.start)),
    });
}

function hostFor(connection: Connection, noDebug: boolean, report: DebuggerHost['report']): DebuggerHost {
  const output: DebuggerHost['output'] = (text, category) => connection.send('output', { category, output: text });
  return {
    ...clock,
    output,
    report,
    working(step, elapsedMs) {
      connection.sendContinued();
      if (!noDebug) connection.moveProgress.update(step, elapsedMs);
    },
    stopped({ reason, description, diagnostic, note, breakpointIds }) {
      connection.moveProgress.end();
      if (note) output(`${note}\n`, 'console');
      // Without a debugger nothing stops: the program just waits for the console.
      if (noDebug && reason === 'input') return;
      const text = diagnostic ? withHint(diagnostic) : note;
      connection.sendStopped({ reason, description, text, hitBreakpointIds: breakpointIds && [...breakpointIds] });
    },
    ended(exitCode) {
      connection.moveProgress.end();
      connection.send('exited', { exitCode });
      connection.send('terminated');
    },
    crashed: (thrown) => output(`${withHint(internalError(thrown))}\n`, 'stderr'),
  };
}

/** The input that the attributes give. A relative `inputFile` lies beside the program. */
export function inputOf(attributes: Fields): string {
  const file = attributes.text('inputFile');
  const folder = dirname(localPath(attributes.need('text', 'program')));
  return [attributes.text('input') ?? '', file ? readInputFile(resolve(folder, file)) : ''].join('\n');
}

/** Throws a `Fault` that says why the program cannot run. */
export function load(connection: Connection, attributes: Fields, input: string, fallbackSeed: number): Run {
  const path = attributes.need('text', 'program');
  const file = localPath(path);
  const naming = (id: string): string => `"language": "${id}"`;
  const options = {
    path: file,
    language: attributes.text('language') || undefined,
    strict: attributes.flag('strict'),
    naming,
  };
  const checked = attempt(() => checkText(attributes.text('source') ?? readSourceFile(file), options));
  if (checked instanceof Fault) throw new Fault(checked.code, `${file}: ${checked.message}`, checked.hint);

  const report = reporter(connection, path, checked.source);
  checked.diagnostics.forEach(report);
  const program = programOf(checked);
  if (!program) {
    const { span, message, hint } = checked.diagnostics.find(isError) as Diagnostic;
    const { line, column } = checked.source.position(span.start);
    throw new Rejection(
      `${connection.client.source(path).name}:${line}:${column}: ${message}`,
      hint,
      `${uriOf(path)}#L${line},${column}`,
    );
  }

  const noDebug = attributes.flag('noDebug') ?? false;
  const seed = attributes.integer('seed') ?? fallbackSeed;
  const settings = { input, seed, arguments: attributes.texts('args'), memory: attributes.pairs('memory') };
  const session = new Debugger(program, settings, hostFor(connection, noDebug, report));
  session.stopsAt.end = !noDebug && (attributes.flag('stopOnExit') ?? true);
  session.endsOnProof = noDebug;
  return { session, scout: new Scout(session, clock), path, noDebug };
}
