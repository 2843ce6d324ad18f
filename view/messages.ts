// What the extension and its webview say to each other.
import type { Phase } from '../core/debugger';
import type { Range } from '../core/syntax';
import type { ViewRequests } from '../core/views';
import type { Scene } from './backend';

export type ViewRequest<Names extends keyof ViewRequests = keyof ViewRequests> = {
  [Name in Names]: { readonly name: Name; readonly args: ViewRequests[Name]['args'] };
}[Names];

export type ViewAnswer = ViewRequests[keyof ViewRequests]['answer'];

export type ToView =
  | { readonly type: 'scene'; readonly scene: Scene | undefined }
  /** A run is on its way to its first stop. */
  | { readonly type: 'busy'; readonly reloading: boolean }
  | { readonly type: 'response'; readonly id: number; readonly answer?: ViewAnswer; readonly error?: string };

export type FromView =
  | { readonly type: 'ready'; readonly width: number }
  | { readonly type: 'reveal' | 'pause' }
  | { readonly type: 'focus'; readonly has: boolean }
  | { readonly type: 'predict' | 'present'; readonly on: boolean }
  | { readonly type: 'phase'; readonly phase: Phase }
  | { readonly type: 'source'; readonly range: Range }
  | { readonly type: 'request'; readonly id: number; readonly request: ViewRequest };
