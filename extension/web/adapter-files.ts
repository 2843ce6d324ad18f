import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { Files } from '../../adapter/platform';
import type { EditorCopy, LaunchAttributes, RequestName } from '../../adapter/protocol';
import { namesLanguageFile } from '../../core/languages';
import type { Language } from '../../core/machine';
import { readInput, readSource } from '../../host/file-texts';
import { resolvedFrom, uriOfProgram } from '../paths';
import { FetchedFiles } from './fetched-files';

/** The requests for which the files must be as they are now. */
const LOADING: readonly RequestName[] = ['launch', 'restart', 'unroll/phase', 'unroll/reload', 'unroll/saved'];

const beside = (program: string, path: string): string =>
  resolvedFrom(vscode.Uri.joinPath(uriOfProgram(program), '..'), path);

/** One session's files, through VS Code. It learns from the requests which those are. */
export class AdapterFiles implements Files {
  private readonly fetched = new FetchedFiles();
  private editor?: EditorCopy;
  /** From launch.json, where any of them may be of the wrong type. */
  private attributes: Partial<Record<keyof LaunchAttributes, unknown>> = {};

  /** Fetches what the adapter may read for this request, and for the moves that follow it. */
  prepareFor({ command, arguments: args }: DebugProtocol.Request): Promise<void> {
    if (command === 'unroll/editor') this.editor = args as EditorCopy;
    if (command === 'launch') this.attributes = args as LaunchAttributes;
    if (command === 'restart')
      this.attributes = { ...this.attributes, ...(args as DebugProtocol.RestartArguments | undefined)?.arguments };
    const isLoading = LOADING.some((each) => each === command);
    return this.fetched.fetch(this.paths.filter((path) => isLoading || !this.fetched.has(path)));
  }

  /** The extension has resolved `program` and `language` already. */
  localPath(spelling: string): string {
    return spelling;
  }

  uriOf(spelling: string): string {
    return uriOfProgram(spelling).toString();
  }

  labelOf(spelling: string): string {
    return this.fetched.labelOf(spelling);
  }

  identityOf(spelling: string): string {
    return this.uriOf(spelling);
  }

  readSource(spelling: string): string {
    return readSource(this.fetched, spelling);
  }

  readInput(path: string, program: string): string {
    return readInput(this.fetched, beside(program, path));
  }

  readLanguage(spelling: string): Language {
    return this.fetched.readLanguageFile(spelling).language;
  }

  private get paths(): string[] {
    const { editor, attributes } = this;
    if (!editor) return [];
    const languages = [attributes.language, editor.language].filter((each) => typeof each === 'string');
    const input = typeof attributes.inputFile === 'string' ? [beside(editor.path, attributes.inputFile)] : [];
    return [editor.path, ...languages.filter(namesLanguageFile), ...input];
  }
}
