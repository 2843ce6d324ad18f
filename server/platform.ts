// What the server is handed, so that it can run where there is no Node.
import type { Clock } from '../core/timeline';
import type { LanguageReader } from '../host/language-reader';

export interface Platform {
  readonly clock: Clock;
  readonly readLanguageFile: LanguageReader;
  /** Where a path in the client's settings leads. `root` is the URI of its workspace. */
  resolve(path: string, root: string | undefined): string;
}
