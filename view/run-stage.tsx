import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Picture } from '../core/views';
import { useChoices } from './choices';
import { LAYOUTS, LAYOUTS_WITH_CALLS, type PaneName, PAPER } from './layouts';
import { MemoryDiagram } from './memory/diagram';
import { useMoves } from './moves';
import { Output } from './output';
import type { Panes } from './panes';
import { ProgramText } from './program-text';
import { RuleCard } from './rule-card';
import { Shell, type StageProps, useStageScreen } from './shell';
import { TraceTable } from './table/table';
import { useTableWindow } from './table/window';
import { TreeDrawing } from './tree/drawing';
import { useQuestion, WhyPanel } from './why-panel';

function programTitle({ calls, shownCall, waitingAt }: Picture): string {
  const name = calls.find(({ serial }) => serial === shownCall)?.name;
  if (waitingAt) return `Remaining program of ${name}, which is waiting`;
  return calls.length > 1 ? `Remaining program of ${name}` : 'Remaining program';
}

export function RunStage(props: StageProps<Picture>): JSX.Element {
  const { backend, scene, page } = props;
  // On a stage, memory gets a column once it needs one, and keeps it, or the tree would move with each call.
  const hasGoneDeep = useRef(false);
  hasGoneDeep.current ||= scene.picture.calls.length > 2;
  const screen = useStageScreen(props);
  const withCalls = screen.layout === 'wide' ? scene.picture.call !== undefined : hasGoneDeep.current;
  const moves = useMoves(backend, scene);
  const { picture, choose, choices } = useChoices(backend, scene.picture);
  const [tab, setTab] = useState<PaneName>();
  const why = useQuestion(scene);
  // A page can be printed at any time, and cannot wait for its rows then.
  const table = useTableWindow(
    backend,
    scene.picture,
    page !== undefined || tab === 'trace' || screen.layout === 'wide',
  );
  const isPaper = screen === PAPER;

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
      body: (
        <MemoryDiagram
          picture={picture}
          choices={choices}
          choose={choose}
          ask={why.ask}
          narrow={!['wide', 'paper'].includes(screen.layout)}
        />
      ),
    },
    output: picture.printed > 0 ? { title: 'Output', body: <Output picture={picture} /> } : undefined,
    tree: {
      title: 'Tree',
      body: (
        <TreeDrawing
          name="The remaining program"
          tree={picture.tree}
          epoch={picture.epoch}
          {...{ backend, choices, choose }}
          touch={screen.touch}
          onPaper={isPaper}
        />
      ),
    },
    trace: {
      title: 'Trace',
      body: <TraceTable scene={scene} table={table} goTo={moves.goTo} ask={why.ask} onPaper={isPaper} />,
    },
    source: page?.source && { title: 'Source', body: page.source(picture.waitingAt ?? picture.coming?.range) },
    why: why.question && {
      title: 'Why this value?',
      tab: 'Why',
      body: <WhyPanel backend={backend} question={why.question} goTo={moves.goTo} close={why.close} />,
    },
  };

  return (
    <Shell
      {...{ ...props, screen, moves, panes }}
      card={<RuleCard backend={backend} scene={scene} moves={moves} />}
      columns={(withCalls ? LAYOUTS_WITH_CALLS : LAYOUTS)[screen.layout]}
      chosen={answerInFront && why.question ? 'why' : tab}
      choose={chooseTab}
      closePanel={why.question && why.close}
      marks={[picture.waitingAt && 'waiting', withCalls && 'with-calls']}
    />
  );
}
