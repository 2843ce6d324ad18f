// The playground's script. The code of its language files stands before it, and never comes from an address.
import { render } from 'preact';
import type { PlaygroundData } from '../../core/views';
import { fitLimitsToBrowser } from '../heap';
import { noteStarted, pageData } from '../page-window';
import { Catalogue } from './catalogue';
import { Languages } from './languages';
import { Playground } from './playground';
import { Screen } from './screen';
import './playground.css';

fitLimitsToBrowser();
const languages = new Languages(Reflect.get(globalThis, 'describedLanguages') as [string, unknown][]);
const playground = new Playground(new Catalogue(pageData<PlaygroundData>(), languages), draw);

function draw(): void {
  render(<Screen playground={playground} />, document.getElementById('root') as HTMLElement);
  playground.workspace.markStep();
  playground.window.stateChanged();
}

playground.start();
noteStarted();
