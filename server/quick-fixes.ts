import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type ExecuteCommandParams,
  ErrorCodes,
  ResponseError,
  WorkspaceEdit,
} from 'vscode-languageserver';
import { hasMistakeToStepTo } from '../core/debugger';
import { diagnosticsOf } from '../core/editor';
import { type Diagnostic as Problem, isSyntaxProblem } from '../core/syntax';
import type { ClientFeatures } from './client';
import { diagnostic } from './diagnostics';
import type { OpenDocument } from './documents';
import { workspaceEdit } from './translation';

export const APPLY_FIX = 'unroll.applyFix';

/** A client without code action literals takes only commands. It sends one back, and is then asked to make its edit. */
export const fixesByCommand = (client: ClientFeatures): boolean => !client.actionLiterals && client.appliesEdits;

/** A kind in `only` also asks for the kinds below it, and the empty kind is above them all. */
const wantsQuickFixes = (only: readonly CodeActionKind[] | undefined): boolean =>
  only?.some((kind) => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty) ?? true;

function mistakeOffer(problems: readonly Problem[], opened: OpenDocument, client: ClientFeatures): CodeAction[] {
  const { mistakeCommand: command } = client;
  const problem = problems.find(({ code, severity }) => severity !== 'hint' && isSyntaxProblem(code));
  if (!command || !client.actionLiterals || !problem || !hasMistakeToStepTo(opened.checked, problem.code)) return [];
  const isFirst = problem === diagnosticsOf(opened).find(({ code }) => isSyntaxProblem(code));
  const title = `Step up to the ${isFirst ? '' : 'first '}mistake`;
  const diagnostics = [diagnostic(problem, opened, client)];
  return [{ title, kind: CodeActionKind.QuickFix, diagnostics, command: { title, command, arguments: [opened.uri] } }];
}

export function quickFixes(
  opened: OpenDocument,
  { range, context }: CodeActionParams,
  client: ClientFeatures,
): (CodeAction | Command)[] {
  if (!wantsQuickFixes(context?.only) || !(client.actionLiterals || fixesByCommand(client))) return [];
  const { start, end } = opened.span(range);
  const problems = diagnosticsOf(opened).filter(({ span }) => span.end >= start && span.start <= end);
  const fixes = problems.flatMap((problem): CodeAction | Command | [] => {
    const { fix } = problem;
    if (!fix) return [];
    const edit = workspaceEdit(fix.edits, opened, client);
    if (!client.actionLiterals) return { title: fix.title, command: APPLY_FIX, arguments: [edit] };
    return {
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      isPreferred: client.preferredActions || undefined,
      diagnostics: [diagnostic(problem, opened, client)],
      edit,
    };
  });
  return [...fixes, ...mistakeOffer(problems, opened, client)];
}

/** The edit that one of the commands above holds. */
export function editOfCommand(
  { command, arguments: given }: ExecuteCommandParams,
  client: ClientFeatures,
): WorkspaceEdit {
  const edit: unknown = given?.[0];
  if (fixesByCommand(client) && command === APPLY_FIX && WorkspaceEdit.is(edit)) return edit;
  throw new ResponseError(ErrorCodes.InvalidParams, 'This is not a command that Unroll has offered.');
}
