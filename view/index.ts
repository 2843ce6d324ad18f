// What the Rewrite view says to whoever holds it. `webview.tsx` and `page.tsx` are where it starts.
export type { FromView, ToView, ViewRequest } from './messages';
