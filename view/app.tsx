import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Range } from '../core/syntax';
import type { Picture } from '../core/views';
import type { Backend, Scene } from './backend';
import { useChoices } from './choices';
import { Controls } from './controls';
import { useFocusKeeper } from './focus';
import { useKeys } from './keys';
import { type Column, LAYOUTS, type PaneName, PAPER, useScreen } from './layouts';
import { MemoryDiagram } from './memory/diagram';
import { useMoves } from './moves';
import { Output } from './output';
import { PaneColumn, type Panes } from './panes';
import { ProgramText } from './program-text';
import { EditedCard, RuleCard } from './rule-card';
import { TraceTable } from './table/table';
import { useTableWindow } from './table/window';
import { TreeDrawing } from './tree/drawing';
import { useQuestion, WhyPanel } from './why-panel';
import './styles/view.css';

/** What a page has, which has no editor beside it. */
export interface PageParts {
  readonly title: ComponentChildren;
  readonly printing: boolean;
  source(marked: Range | undefined): ComponentChildren;
}

interface AppProps {
  readonly backend: Backend;
  readonly scene: Scene;
  readonly page?: PageParts;
}

function programTitle({ calls, shownCall, waitingAt }: Picture): string {
  const name = calls.find(({ serial }) => serial === shownCall)?.name;
  if (waitingAt) return `Remaining program of ${name}, which is waiting`;
  return calls.length > 1 ? `Remaining program of ${name}` : 'Remaining program';
}

export function App({ backend, scene, page }: AppProps): JSX.Element {
  const main = useRef<HTMLElement>(null);
  const onScreen = useScreen(scene.presenting, page !== undefined, scene.picture.calls[0].name !== undefined);
  const screen = page?.printing ? PAPER : onScreen;
  const moves = useMoves(backend, scene);
  const { picture, choose, choices } = useChoices(backend, scene.picture);
  const [tab, setTab] = useState<PaneName>();
  const why = useQuestion(scene);
  const columns: readonly Column[] = LAYOUTS[screen.layout];
  // A page can be printed at any time, and cannot wait for its rows then.
  const table = useTableWindow(
    backend,
    scene.picture,
    page !== undefined || tab === 'trace' || screen.layout === 'wide',
  );
  const isPaper = screen === PAPER;

  useFocusKeeper(main);
  useKeys(main, { backend, scene, moves, closePanel: why.question && why.close });
  // An answer comes to the front, and gives way again to the tab that it covered.
  const [answerInFront, setAnswerInFront] = useState(false);
  useLayoutEffect(() => setAnswerInFront(why.question !== undefined), [why.question]);
  const chooseTab = (name: PaneName): void => {
    setAnswerInFront(name === 'why');
    if (name !== 'why') setTab(name);
  };

  const panes: Panes = {
    program: { title: programTitle(picture), tab: 'Program', body: <ProgramText picture={picture} choose={choose} /> },
    memory: {
      title: 'Memory',
      body: <MemoryDiagram picture={picture} choices={choices} choose={choose} ask={why.ask} />,
    },
    output: picture.printed > 0 ? { title: 'Output', body: <Output picture={picture} /> } : undefined,
    tree: {
      title: 'Tree',
      body: <TreeDrawing {...{ backend, picture, choices, choose }} touch={screen.touch} onPaper={isPaper} />,
    },
    trace: {
      title: 'Trace',
      body: <TraceTable scene={scene} table={table} goTo={moves.goTo} ask={why.ask} onPaper={isPaper} />,
    },
    source: page && { title: 'Source', body: page.source(picture.waitingAt ?? picture.coming?.range) },
    why: why.question && {
      title: 'Why this value?',
      tab: 'Why',
      body: <WhyPanel backend={backend} question={why.question} goTo={moves.goTo} close={why.close} />,
    },
  };
  const classes = {
    [screen.layout]: true,
    touch: screen.touch,
    presenting: scene.presenting,
    stale: scene.running || scene.edited !== undefined,
    failed: picture.coming?.error !== undefined && !scene.hidden,
    waiting: picture.waitingAt !== undefined,
  };

  return (
    <main
      class={Object.keys(classes)
        .filter((name) => classes[name])
        .join(' ')}
      style={{ fontSize: screen.fontSize === undefined ? '' : `${screen.fontSize}px` }}
      tabIndex={-1}
      ref={main}
    >
      <header>
        <Controls backend={backend} scene={scene} moves={moves} title={page?.title} />
        {scene.edited ? <EditedCard {...scene.edited} /> : <RuleCard backend={backend} scene={scene} moves={moves} />}
      </header>
      <div class="columns" key={screen.layout}>
        {columns.map((column) => (
          <PaneColumn
            column={column}
            panes={panes}
            chosen={answerInFront && why.question ? 'why' : tab}
            choose={chooseTab}
          />
        ))}
      </div>
    </main>
  );
}
