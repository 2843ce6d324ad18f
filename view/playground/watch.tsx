import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { inReadingOrder, withHint } from '../../core/syntax';
import { isSyntaxPicture } from '../../core/views';
import { App } from '../app';
import type { Room } from '../layouts';
import type { PageParts } from '../shell';
import { SourceText } from '../source-text';
import { Stages } from '../stages';
import type { FollowingProgram } from './following-program';
import type { Playground } from './playground';

const isEmpty = ({ text }: FollowingProgram): boolean => text.source.text.trim() === '';

function NothingYet({ program }: { program: FollowingProgram }): JSX.Element {
  const { refusal, chosenPhase } = program;
  return (
    <main class="nothing-yet">
      <Stages key={chosenPhase} phase={chosenPhase} turnTo={(phase) => void program.turnTo(phase)} />
      <p class="idle" role="status">
        {isEmpty(program) || !refusal
          ? 'Write a program, or choose an example. Its steps will be here.'
          : inReadingOrder(withHint(refusal))}
      </p>
    </main>
  );
}

interface WatchProps {
  readonly playground: Playground;
  readonly room?: Room;
  readonly withSource: boolean;
}

/** The Rewrite view, or what stands in its place until the text has first been able to run. */
export function Watch({ playground, room, withSource }: WatchProps): JSX.Element {
  const { program } = playground.workspace;
  const { presenting, printing } = playground.window;
  const scene = { ...program.scene, presenting };
  const { picture } = scene;

  // One who continues from the editor is asked for input next. One who is typing there is not disturbed.
  const asks = program.hasMoved && !isSyntaxPicture(picture) && picture.takesInput;
  useLayoutEffect(() => {
    if (asks && document.activeElement === playground.workspace.editor.element)
      document.querySelector<HTMLElement>('main .input input')?.focus();
  }, [asks, picture.epoch]);

  if (!program.hasScene || isEmpty(program)) return <NothingYet program={program} />;
  const page: PageParts = {
    printing,
    room,
    hasBreakpoints: true,
    source: withSource
      ? (marked) => <SourceText checked={program.shownText} redex={marked} shown={program.shown} />
      : undefined,
  };
  return <App key={scene.run} backend={program} scene={scene} page={page} />;
}
