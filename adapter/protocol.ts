// Every request that the adapter answers and every event that it sends. `docs/protocol.md` describes them.
// This is all that the extension knows of the adapter.
import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { Cause, Phase } from '../core/debugger';
import type { Exchange, Snapshot, ViewRequests } from '../core/views';

export const THREAD_ID = 1;

/** The `progressId` of a long move. */
export const MOVE_PROGRESS = 'move';

export interface PhaseChoice {
  phase?: Phase;
  /** In place of `phase`: the one that fails at the text's first syntax error, at that step. Only the extension uses it. */
  atMistake?: boolean;
}

export interface LaunchAttributes extends Pick<Dap.LaunchRequestArguments, 'noDebug'>, PhaseChoice {
  program: string;
  cwd?: string;
  language?: string;
  source?: string;
  args?: string[];
  input?: string;
  inputFile?: string;
  memory?: Record<string, string | number | boolean>;
  seed?: number;
  strict?: boolean;
  stopOnEntry?: boolean;
  stopOnExit?: boolean;
}

/** Where to look for a name: in a frame, or in the function that is written at a place. */
export type Whereabouts = Pick<Dap.EvaluateArguments, 'frameId' | 'line' | 'column'>;

/** An entry of a container or, without one, an expression. */
export type NameArguments = Pick<Dap.DataBreakpointInfoArguments, 'name' | 'variablesReference'> & Whereabouts;

/** Any breakpoint can have a log message, though the standard gives one only to those in the source. */
interface Logging<Args extends { breakpoints: object[] }> {
  breakpoints: (Args['breakpoints'][number] & Pick<Dap.SourceBreakpoint, 'logMessage'>)[];
}

/** The program as the editor has it. */
export interface EditorCopy {
  path: string;
  /** Lacking while the file on disk is up to date. */
  text?: string;
  /** An id, or the path of a language file. */
  language?: string;
}

interface MoveRequests {
  stepIn: Exchange<Dap.StepInArguments>;
  next: Exchange<Dap.NextArguments>;
  stepOut: Exchange<Dap.StepOutArguments>;
  stepBack: Exchange<Dap.StepBackArguments>;
  continue: Exchange<Dap.ContinueArguments, Dap.ContinueResponse['body']>;
  reverseContinue: Exchange<Dap.ReverseContinueArguments>;
  restartFrame: Exchange<Dap.RestartFrameArguments>;
}

export type MoveRequest = keyof MoveRequests;

const MOVES: readonly MoveRequest[] = [
  'stepIn',
  'next',
  'stepOut',
  'stepBack',
  'continue',
  'reverseContinue',
  'restartFrame',
];

export const isMoveRequest = (command: string): boolean => MOVES.some((move) => move === command);

type ForView = { [Name in keyof ViewRequests as `unroll/${Name}`]: ViewRequests[Name] };

export interface Requests extends MoveRequests, Omit<ForView, 'unroll/why'> {
  initialize: Exchange<Dap.InitializeRequestArguments, Dap.Capabilities>;
  launch: Exchange<LaunchAttributes>;
  configurationDone: Exchange<Dap.ConfigurationDoneArguments>;
  restart: Exchange<{ arguments?: Partial<LaunchAttributes> }>;
  terminate: Exchange<Dap.TerminateArguments>;
  disconnect: Exchange<Dap.DisconnectArguments>;
  pause: Exchange<Dap.PauseArguments>;
  cancel: Exchange<Dap.CancelArguments>;

  setBreakpoints: Exchange<Dap.SetBreakpointsArguments, Dap.SetBreakpointsResponse['body']>;
  setFunctionBreakpoints: Exchange<
    Logging<Dap.SetFunctionBreakpointsArguments>,
    Dap.SetFunctionBreakpointsResponse['body']
  >;
  setDataBreakpoints: Exchange<Logging<Dap.SetDataBreakpointsArguments>, Dap.SetDataBreakpointsResponse['body']>;
  setExceptionBreakpoints: Exchange<Dap.SetExceptionBreakpointsArguments, Dap.SetExceptionBreakpointsResponse['body']>;
  breakpointLocations: Exchange<Dap.BreakpointLocationsArguments, Dap.BreakpointLocationsResponse['body']>;

  threads: Exchange<object, Dap.ThreadsResponse['body']>;
  stackTrace: Exchange<Dap.StackTraceArguments & { withEnds?: boolean }, Dap.StackTraceResponse['body']>;
  scopes: Exchange<Dap.ScopesArguments, Dap.ScopesResponse['body']>;
  variables: Exchange<Dap.VariablesArguments, Dap.VariablesResponse['body']>;
  exceptionInfo: Exchange<Dap.ExceptionInfoArguments, Dap.ExceptionInfoResponse['body']>;
  source: Exchange<Dap.SourceArguments, Dap.SourceResponse['body']>;

  evaluate: Exchange<Dap.EvaluateArguments, Dap.EvaluateResponse['body']>;
  setVariable: Exchange<Dap.SetVariableArguments & Whereabouts, Dap.SetVariableResponse['body']>;
  setExpression: Exchange<Dap.SetExpressionArguments, Dap.SetExpressionResponse['body']>;
  dataBreakpointInfo: Exchange<Dap.DataBreakpointInfoArguments & Whereabouts, Dap.DataBreakpointInfoResponse['body']>;
  completions: Exchange<Dap.CompletionsArguments, Dap.CompletionsResponse['body']>;

  'unroll/state': Exchange<object, Snapshot>;
  'unroll/why': Exchange<Partial<ViewRequests['why']['args'] & NameArguments>, Cause>;
  'unroll/reload': Exchange<{ source?: string }>;
  'unroll/phase': Exchange<PhaseChoice>;
  'unroll/editor': Exchange<EditorCopy>;
  'unroll/saved': Exchange<object, { reloads: boolean }>;
  'unroll/svg': Exchange<object, { svg: string }>;
  'unroll/predict': Exchange<{ on?: boolean }>;
}

export type RequestName = keyof Requests;
export type ArgumentsOf<Name extends RequestName> = Requests[Name]['args'];
export type BodyOf<Name extends RequestName> = Requests[Name]['answer'];

/** Each event's body. */
export interface Events {
  initialized: undefined;
  thread: Dap.ThreadEvent['body'];
  stopped: Dap.StoppedEvent['body'];
  continued: Dap.ContinuedEvent['body'];
  output: Dap.OutputEvent['body'];
  breakpoint: Dap.BreakpointEvent['body'];
  invalidated: Dap.InvalidatedEvent['body'];
  progressStart: Dap.ProgressStartEvent['body'];
  progressUpdate: Dap.ProgressUpdateEvent['body'];
  progressEnd: Dap.ProgressEndEvent['body'];
  exited: Dap.ExitedEvent['body'];
  terminated: undefined;

  'unroll/text': { run: number; reloaded: boolean; edited: boolean };
  'unroll/rejected': { why: string; url: string };
  'unroll/asking': undefined;
  'unroll/refused': { command: string; why: string };
}

export type AdapterEvent = { [Name in keyof Events]: { event: Name; body: Events[Name] } }[keyof Events];

export type Send = <Name extends keyof Events>(
  event: Name,
  ...body: Events[Name] extends undefined ? [] : [Events[Name]]
) => void;
