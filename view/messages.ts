// What the extension and its webview say to each other.
import type { Range } from '../core/syntax/source';
import type { Scene } from './backend';

export type ToView =
  | { readonly type: 'scene'; readonly scene: Scene | undefined }
  /** A run is on its way to its first stop. */
  | { readonly type: 'busy'; readonly reloading: boolean }
  | { readonly type: 'response'; readonly id: number; readonly body?: unknown; readonly error?: string };

export type FromView =
  | { readonly type: 'ready'; readonly width: number }
  | { readonly type: 'reveal' }
  | { readonly type: 'focus'; readonly has: boolean }
  | { readonly type: 'predict'; readonly on: boolean }
  | { readonly type: 'source'; readonly range: Range }
  | { readonly type: 'request'; readonly id: number; readonly name: string; readonly args: object };
