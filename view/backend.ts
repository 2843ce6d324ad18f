import type { Phase } from '../core/debugger';
import type { Range } from '../core/syntax';
import type { Ask, Guessing, Picture, SyntaxPicture } from '../core/views';

/** What the view is to show now. */
export interface Scene<Shown = Picture | SyntaxPicture> extends Guessing {
  /** Tells runs apart, so that the view starts afresh for another one. */
  readonly run: string;
  readonly picture: Shown;
  readonly running: boolean;
  /** While it is running: the step that it has come to, if that is known. */
  readonly reached?: number;
  /** Whether it fills the screen, in large type. */
  readonly presenting: boolean;
  /** Set while the editor's text is not the one that is running, with the reason if it could not be loaded. */
  readonly edited?: {
    readonly refusal?: string;
    /** Whether no move can be made. Else a move tries the text again. */
    readonly locked?: boolean;
  };
}

/** The run behind the view: a debug session in VS Code, or the core itself on a page. */
export interface Backend {
  readonly ask: Ask;
  /** A line for the debugger's console, such as `:goto 5`. */
  command(line: string): Promise<void>;
  /** Like `:goto`, but as quick as can be, for a slider that is still being dragged. */
  seek(step: number): Promise<void>;
  /** Turns to another phase of the same program. */
  turnTo(phase: Phase): Promise<void>;
  pause(): void;
  showSource(range: Range): void;
  predict(on: boolean): void;
  reveal(): void;
  present(on: boolean): void;
}
