// What the adapter is handed, so that it can run where there is no disk.
import type { Language } from '../core/machine';
import type { Clock } from '../core/timeline';

/** A `spelling` is a path or a URI, as a client gave it. Reading throws a `Fault` that says what went wrong. */
export interface Files {
  /** The path of a path or a `file:` URI. Other URIs, such as `untitled:Untitled-1`, stay as they are. */
  localPath(spelling: string, folder?: string): string;
  uriOf(spelling: string): string;
  /** How a message names the file. */
  labelOf(spelling: string): string;
  /** The same for every spelling of one file. */
  identityOf(spelling: string): string;
  readSource(spelling: string): string;
  /** A relative `path` lies beside the program. */
  readInput(path: string, program: string): string;
  /** The language that a language file describes now. That runs the file. */
  readLanguage(spelling: string): Language;
}

export interface Platform {
  readonly files: Files;
  readonly clock: Clock;
  /** For launches that give none. It is the same each time, so that a restart meets the same bug again. */
  readonly seed: number;
}
