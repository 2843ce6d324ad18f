// The Rewrite view in VS Code. It reaches its run through the extension.
import { render } from 'preact';
import type { ViewRequests } from '../core/views';
import { App } from './app';
import type { Backend } from './backend';
import type { FromView, ToView, ViewAnswer, ViewRequest } from './messages';

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

const extension = acquireVsCodeApi();
const root = document.getElementById('root') as HTMLElement;
const waiting = new Map<number, { resolve(answer: ViewAnswer): void; reject(error: Error): void }>();
let nextId = 1;

function ask<Name extends keyof ViewRequests>(
  name: Name,
  args: ViewRequests[Name]['args'],
): Promise<ViewRequests[Name]['answer']> {
  const id = nextId++;
  extension.postMessage({ type: 'request', id, request: { name, args } as ViewRequest });
  return new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
}

const backend: Backend = {
  ask,
  command: (line) => ask('command', { line }),
  seek: (step) => ask('seek', { step }),
  turnTo: (phase) => Promise.resolve(extension.postMessage({ type: 'phase', phase })),
  pause: () => extension.postMessage({ type: 'pause' }),
  showSource: (range) => extension.postMessage({ type: 'source', range }),
  predict: (on) => extension.postMessage({ type: 'predict', on }),
  reveal: () => extension.postMessage({ type: 'reveal' }),
  present: (on) => extension.postMessage({ type: 'present', on }),
};

window.addEventListener('message', ({ data }: MessageEvent<ToView>) => {
  if (data.type === 'response') {
    if (data.error === undefined) waiting.get(data.id)?.resolve(data.answer);
    else waiting.get(data.id)?.reject(new Error(data.error));
    waiting.delete(data.id);
  } else if (data.type === 'scene') {
    const idle = <p class="idle">Press F5 in a program to watch it being rewritten here.</p>;
    render(data.scene ? <App key={data.scene.run} backend={backend} scene={data.scene} /> : idle, root);
  } else if (data.type === 'busy') {
    render(
      <p class="idle" role="status">
        {data.reloading ? 'The edited program is running, on its way to where you were.' : 'The program is running.'}{' '}
        <button onClick={() => backend.pause()}>Pause</button>
      </p>,
      root,
    );
  }
});

// VS Code calls a view active also while the keyboard is in the side bar or the console.
for (const event of ['focus', 'blur'])
  window.addEventListener(event, () => extension.postMessage({ type: 'focus', has: document.hasFocus() }));
extension.postMessage({ type: 'ready', width: window.innerWidth });
