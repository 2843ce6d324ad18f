// What the scan, the parse and the run have in common: the controls, a card, the keys, and columns of panes.
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Range } from '../core/syntax';
import type { Backend, Scene } from './backend';
import { Controls } from './controls';
import { useFocusKeeper } from './focus';
import { useKeys } from './keys';
import { type Column, PAPER, type Room, type Screen, useScreen } from './layouts';
import type { Moves } from './moves';
import { PaneColumn, type Tabs } from './panes';
import { EditedCard, RunningCard } from './rule-card';

/** What the view has on a page, where VS Code is not around it. */
export interface PageParts {
  readonly title?: ComponentChildren;
  readonly printing: boolean;
  readonly hasBreakpoints?: boolean;
  /** Set if the view has only a part of the window. */
  readonly room?: Room;
  /** Lacking while an editor is in sight. */
  readonly source?: (marked: Range | undefined) => ComponentChildren;
}

export interface StageProps<Shown = Scene['picture']> {
  readonly backend: Backend;
  readonly scene: Scene<Shown>;
  readonly page?: PageParts;
}

interface ShellProps extends StageProps, Tabs {
  readonly screen: Screen;
  readonly moves: Moves;
  readonly card: ComponentChildren;
  readonly columns: readonly Column[];
  /** Set while a panel is open. */
  readonly closePanel?: () => void;
  /** Classes for the styles to go by. */
  readonly marks: readonly (string | false | undefined)[];
}

export function useStageScreen({ scene, page }: StageProps): Screen {
  const onScreen = useScreen(scene.presenting, page !== undefined, page?.room);
  return page?.printing ? PAPER : onScreen;
}

export function Shell(props: ShellProps): JSX.Element {
  const { backend, scene, page, screen, moves, card, columns, closePanel, marks, ...tabs } = props;
  const main = useRef<HTMLElement>(null);
  useFocusKeeper(main);
  useKeys(main, { backend, scene, moves, closePanel, hasBreakpoints: page?.hasBreakpoints });
  useLayoutEffect(() => {
    // On the button that began the presentation, Space would end it.
    if (document.activeElement?.matches('.leave-icon')) main.current?.focus();
  }, [scene.presenting]);
  const classes = [
    screen.layout,
    screen.touch && 'touch',
    scene.presenting && 'presenting',
    (scene.running || scene.edited) && 'stale',
    scene.picture.coming?.error !== undefined && !scene.hidden && 'failed',
    ...marks,
  ];

  return (
    <main
      class={classes.filter(Boolean).join(' ')}
      style={{ fontSize: screen.fontSize === undefined ? '' : `${screen.fontSize}px` }}
      tabIndex={-1}
      ref={main}
    >
      <header>
        <Controls
          backend={backend}
          scene={scene}
          moves={moves}
          title={page?.title}
          hasBreakpoints={page?.hasBreakpoints}
        />
        {scene.edited ? (
          <EditedCard {...scene.edited} />
        ) : scene.running ? (
          <RunningCard reached={scene.reached} proof={moves.extent?.endless?.proof} />
        ) : (
          card
        )}
      </header>
      <div class="columns" key={screen.layout}>
        {columns.map((column) => (
          <PaneColumn column={column} {...tabs} />
        ))}
      </div>
    </main>
  );
}
