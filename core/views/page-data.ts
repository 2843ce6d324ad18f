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
