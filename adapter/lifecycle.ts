import type { DebugProtocol } from '@vscode/debugprotocol';
import { Fault } from '../core/syntax/fault';
import { randomSeed } from '../host/clock';
import { type Breakpoints, EXCEPTION_FILTERS } from './breakpoints';
import { Client } from './client';
import { type Connection, THREAD_ID } from './connection';
import { Fields } from './fields';
import type { Answer, Handlers } from './handler';
import { inputOf, load } from './launch';

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportsCancelRequest: true,
  supportsStepBack: true,
  supportsSteppingGranularity: true,
  supportsRestartFrame: true,
  supportsBreakpointLocationsRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsExceptionInfoRequest: true,
  exceptionBreakpointFilters: EXCEPTION_FILTERS,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsCompletionsRequest: true,
  completionTriggerCharacters: [':'],
};

export function lifecycle(connection: Connection, breakpoints: Breakpoints): Handlers {
  // One seed for the whole connection, so that a restart meets the same bug again.
  const seed = randomSeed();
  let attributes = new Fields({});
  let start: (() => void) | undefined;
  /** How many words of the run's input came from its attributes. The rest were typed. */
  let wordsGiven = 0;

  /** The run starts only when both `launch` and `configurationDone` have come, in either order. */
  function startIfReady(): void {
    if (!connection.configured) return;
    const pending = start;
    start = undefined;
    pending?.();
  }

  function launch(given: Fields, seq: number): Answer {
    const stopOnEntry = given.flag('stopOnEntry');
    const previous = connection.launched;
    const run = load(connection, given, inputOf(given), seed);
    const { input } = run.session.timeline.world;
    const typed = previous?.session.timeline.world.input.words.slice(wordsGiven) ?? [];
    wordsGiven = input.words.length;
    if (!input.closed) input.add(typed.join('\n'));
    attributes = given;
    connection.replaceRun(run);
    const changed = breakpoints.attach(run);
    start = () =>
      connection.move(() => run.session.start(run.noDebug ? false : stopOnEntry), previous ? 'console' : 'step', seq);
    return {
      afterwards() {
        for (const breakpoint of changed) connection.send('breakpoint', { reason: 'changed', breakpoint });
        // Helix cannot step a thread that it has not been told of.
        if (!previous) connection.send('thread', { reason: 'started', threadId: THREAD_ID });
        startIfReady();
      },
    };
  }

  return {
    initialize(args) {
      connection.client = new Client(args);
      return { body: CAPABILITIES, afterwards: () => connection.send('initialized') };
    },
    configurationDone() {
      connection.configured = true;
      return { afterwards: startIfReady };
    },
    launch(args, seq) {
      if (connection.launched)
        throw new Fault('bad-request', 'A program has been launched already.', 'Send restart instead.');
      return launch(args, seq);
    },
    restart(args, seq) {
      if (!connection.launched) throw new Fault('not-launched', 'There is nothing to restart.', 'Send launch first.');
      // A whole configuration replaces the old one. A few attributes alone are changes to it.
      const given = args.object('arguments');
      return launch(given.has('program') ? given : attributes.overriddenBy(given), seq);
    },
    terminate() {
      connection.abandonRun();
      return { afterwards: () => connection.send('terminated') };
    },
    disconnect() {
      connection.abandonRun();
      return { afterwards: connection.close };
    },
  };
}
