import type { Cause } from '../core/debugger/why/cause';
import type { Grain } from '../core/run/rows';
import type { Range } from '../core/syntax/source';
import type { Extent } from '../core/views/run-length';
import type { Picture } from '../core/views/step-view';
import type { TablePart } from '../core/views/table';

/** What the view is to show now. */
export interface Scene {
  /** Tells runs apart, so that the view starts afresh for another one. */
  readonly run: string;
  readonly picture: Picture;
  readonly running: boolean;
  readonly predicting: boolean;
  /** Whether the coming result is still to be guessed. */
  readonly hidden: boolean;
  /** Set while the editor's text is not the one that is running, with the reason if it could not be loaded. */
  readonly edited?: { readonly refusal?: string };
}

/** The run behind the view: a debug session in VS Code, or the core itself on a page. */
export interface Backend {
  /** A line for the debugger's console, such as `:goto 5`. */
  command(line: string): Promise<void>;
  /** Like `:goto`, but as quick as can be, for a slider that is still being dragged. */
  seek(step: number): Promise<void>;
  pause(): Promise<void>;
  picture(opened: readonly string[]): Promise<Picture>;
  table(by: Grain, from: number, to: number): Promise<TablePart>;
  extent(): Promise<Extent>;
  why(name: string, place: string, step: number): Promise<Cause>;
  showSource(range: Range): void;
  predict(on: boolean): void;
  reveal(): void;
}
