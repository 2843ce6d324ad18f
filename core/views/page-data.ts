import type { Phase } from '../debugger';
import type { RunSettings } from '../run';

/** What an exported page holds beside the view and the core. */
export interface PageData {
  readonly name: string;
  readonly language: string;
  readonly text: string;
  readonly settings: RunSettings;
  /** The one in which it opens, if that is not the run. The program may then be a rejected one. */
  readonly phase?: Phase;
}

export interface Example {
  /** Its file's. */
  readonly name: string;
  /** A built-in language's id, or the name of a language file. */
  readonly language: string;
  readonly text: string;
}

/** What a playground holds beside its code and that of its language files. */
export interface PlaygroundData {
  /** The language in which it opens. */
  readonly language: string;
  readonly examples: readonly Example[];
}
