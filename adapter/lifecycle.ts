import type { DebugProtocol } from '@vscode/debugprotocol';
import { EXCEPTION_FILTERS } from './breakpoints';
import { Client } from './client';
import type { Connection } from './connection';
import type { Handlers } from './handler';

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
  // Without this, VS Code does not redraw its marks when a stop's frames come, unless it also focuses one.
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsClipboardContext: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsCompletionsRequest: true,
  completionTriggerCharacters: [':'],
};

export function lifecycle(connection: Connection): Handlers<'initialize' | 'terminate' | 'disconnect'> {
  return {
    initialize(args) {
      connection.client = new Client(args, connection.platform.files);
      return { body: CAPABILITIES, afterwards: () => connection.send('initialized') };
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
