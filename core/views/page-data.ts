import type { RunSettings } from '../run';

/** What an exported page holds beside the view and the core. */
export interface PageData {
  readonly name: string;
  readonly language: string;
  readonly text: string;
  readonly settings: RunSettings;
}
