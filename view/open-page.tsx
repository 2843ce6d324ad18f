// The Rewrite view as a page of its own, with the core inside it.
import { render } from 'preact';
import { checkText } from '../core/languages';
import type { Language } from '../core/machine';
import type { PageData } from '../core/views';
import { type Address, addressText, isSameRun, parseAddress } from './address';
import { App } from './app';
import { fitLimitsToBrowser } from './heap';
import { type PageHost, PageProgram } from './page-program';
import { noteStarted, pageData, PageWindow } from './page-window';
import type { PageParts } from './shell';
import { SourceText } from './source-text';

/** `described` takes the place of the built-in language that the page's data names. */
export function openPage(described?: Language): void {
  fitLimitsToBrowser();
  const data = pageData<PageData>();
  const checked = checkText(data.text, { language: described ?? data.language });
  /** An address names only another phase than this. */
  const usual = data.phase ?? 'run';

  const pageWindow = new PageWindow({ draw, follow, address });
  const host: PageHost = { changed: draw, present: (on) => pageWindow.present(on) };
  const programAt = (wanted: Address): PageProgram => new PageProgram(checked, data.settings, wanted, usual, host);
  // Only a damaged page opens in a phase that its program does not have. Its notice shows what is thrown.
  let program = programAt(parseAddress(location.hash));

  function draw(): void {
    const page: PageParts = {
      printing: pageWindow.printing,
      title: (
        <h1>
          {data.name} <span>{checked.language.name}</span>
        </h1>
      ),
      source: (marked) => <SourceText checked={checked} redex={marked} shown={program.shown} />,
    };
    const scene = { ...program.scene, presenting: pageWindow.presenting };
    render(
      <App key={scene.run} backend={program} scene={scene} page={page} />,
      document.getElementById('root') as HTMLElement,
    );
    pageWindow.stateChanged();
  }

  function address(): string | undefined {
    const now = program.address;
    return now && addressText({ ...now, phase: now.phase === usual ? undefined : now.phase });
  }

  function follow(hash: string): void {
    const [wanted, now] = [parseAddress(hash), program.address];
    if (!now || !isSameRun(wanted, now)) {
      program.dispose();
      program = programAt(wanted);
    }
    program.goTo({ ...wanted, phase: wanted.phase ?? usual });
    draw();
  }

  follow(location.hash);
  noteStarted();
}
