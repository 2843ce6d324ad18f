// The whole playground: the toolbar, and under it the editor and the view, side by side or one before the other.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isTouched, type Room } from '../layouts';
import { Divider } from './divider';
import { NoticeBar } from './notice-bar';
import type { Playground } from './playground';
import { Problems } from './problems';
import { Toolbar } from './toolbar';
import { Watch } from './watch';

/** In pixels. */
const SIDE_BY_SIDE = 790;
/** In percent of the width. */
const EDITOR_SHARE = 38;

export function Screen({ playground }: { playground: Playground }): JSX.Element {
  const { workspace, front, window: pageWindow } = playground;
  const [share, setShare] = useState(EDITOR_SHARE);
  const [room, setRoom] = useState<Room>();
  const editorBox = useRef<HTMLDivElement>(null);
  const viewBox = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    editorBox.current?.append(workspace.editor.element);
    const box = viewBox.current as HTMLElement;
    const measure = (): void => setRoom({ width: box.clientWidth, height: box.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);

  const viewAlone = pageWindow.presenting || pageWindow.printing;
  const narrow = window.innerWidth < SIDE_BY_SIDE;
  const hidesEditor = viewAlone || (narrow && front === 'view');
  const classes = ['playground', narrow ? 'narrow' : 'split', viewAlone && 'view-alone', isTouched(true) && 'touch'];

  return (
    <div class={classes.filter(Boolean).join(' ')} style={{ '--share': `${share}%` }}>
      <Toolbar playground={playground} narrow={narrow} />
      <NoticeBar playground={playground} />
      <section class="writing" aria-label="Editor" inert={hidesEditor}>
        <div class="editor" ref={editorBox} />
        <Problems workspace={workspace} />
      </section>
      <div class="watching" ref={viewBox} inert={!viewAlone && narrow && front === 'editor'}>
        {room && <Watch playground={playground} room={viewAlone ? undefined : room} withSource={viewAlone || narrow} />}
      </div>
      {/* Last, so that Tab leads from the editor to the view. */}
      {!narrow && <Divider share={share} setShare={setShare} />}
    </div>
  );
}
