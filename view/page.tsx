// The Rewrite view as a page of its own, with the core inside it.
import { render } from 'preact';
import { checkText, programOf } from '../core/languages';
import { isError } from '../core/syntax';
import type { PageData } from '../core/views';
import { App } from './app';
import { PageRun } from './page-run';
import { SourceText } from './source-text';

const ADDRESS_DELAY_MS = 300;

const data = JSON.parse(document.getElementById('program')?.textContent ?? '') as PageData;
const checked = checkText(data.text, { language: data.language });
const program = programOf(checked);
// Only a damaged page holds a rejected program. Its notice shows what is thrown.
if (!program) throw new Error(checked.diagnostics.find(isError)?.message);
const run = new PageRun(program, data, draw);
let addressTimer: number | undefined;

function draw(): void {
  const { scene, shown } = run;
  const source = <SourceText checked={checked} redex={scene.picture.coming?.range} shown={shown} />;
  render(
    <>
      <h1>
        {data.name} <span>{checked.language.name}</span>
      </h1>
      <App backend={run} scene={scene} source={source} />
    </>,
    document.getElementById('root') as HTMLElement,
  );
  // The address can be shared, and opens at this step. Browsers limit how often it may change.
  window.clearTimeout(addressTimer);
  addressTimer = window.setTimeout(
    () => history.replaceState(null, '', `#step=${scene.picture.step}`),
    ADDRESS_DELAY_MS,
  );
}

function followAddress(): void {
  const step = /step=(\d{1,15})/.exec(location.hash)?.[1];
  if (step !== undefined) void run.seek(Number(step));
}

window.addEventListener('hashchange', followAddress);
draw();
document.getElementById('not-started')?.remove();
followAddress();
