// The Rewrite view as a page of its own, with the core inside it.
import { render } from 'preact';
import { checkText } from '../core/languages';
import type { Language } from '../core/machine';
import type { PageData } from '../core/views';
import { type Address, addressText, isSameRun, parseAddress } from './address';
import { App } from './app';
import { type PageHost, PageProgram } from './page-program';
import type { PageParts } from './shell';
import { SourceText } from './source-text';

/** Browsers limit how often the address may change. */
const ADDRESS_PAUSE_MS = 350;

/** `described` takes the place of the built-in language that the page's data names. */
export function openPage(described?: Language): void {
  const data = JSON.parse(document.getElementById('program')?.textContent ?? '') as PageData;
  const checked = checkText(data.text, { language: described ?? data.language });

  const host: PageHost = { changed: draw, present };
  const programAt = (address: Address): PageProgram =>
    new PageProgram(checked, data.settings, address, data.phase ?? 'run', host);
  // Only a damaged page opens in a phase that its program does not have. Its notice shows what is thrown.
  let program = programAt(parseAddress(location.hash));
  let presenting = false;
  let printing = false;
  let addressTimer: number | undefined;

  function draw(): void {
    const page: PageParts = {
      printing,
      title: (
        <h1>
          {data.name} <span>{checked.language.name}</span>
        </h1>
      ),
      source: (marked) => <SourceText checked={checked} redex={marked} shown={program.shown} />,
    };
    const scene = { ...program.scene, presenting };
    render(
      <App key={scene.run} backend={program} scene={scene} page={page} />,
      document.getElementById('root') as HTMLElement,
    );
    if (addressTimer === undefined) writeAddress();
  }

  function writeAddress(): void {
    addressTimer = undefined;
    const { address } = program;
    // An address that has just been typed is followed soon, and must still be there then.
    if (!address || addressText(address) === location.hash || location.hash !== followed) return;
    history.replaceState(null, '', addressText(address));
    followed = location.hash;
    addressTimer = window.setTimeout(writeAddress, ADDRESS_PAUSE_MS);
  }

  let followed = location.hash;

  function followAddress(): void {
    followed = location.hash;
    const [wanted, now] = [parseAddress(followed), program.address];
    if (!now || !isSameRun(wanted, now)) {
      program.dispose();
      program = programAt(wanted);
    }
    program.goTo(wanted);
    draw();
  }

  function present(on: boolean): void {
    presenting = on;
    // A frame or a phone may not allow the full screen. The type is large all the same.
    if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
    if (!on && document.fullscreenElement) void document.exitFullscreen();
    draw();
  }

  function print(on: boolean): void {
    printing = on;
    draw();
  }

  window.addEventListener('hashchange', followAddress);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? present(false));
  window.addEventListener('beforeprint', () => print(true));
  window.addEventListener('afterprint', () => print(false));
  followAddress();
  document.getElementById('not-started')?.remove();
}
