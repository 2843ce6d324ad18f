import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { inReadingOrder } from '../../core/syntax';
import type { Playground } from './playground';

/** It is there even while it is empty, or a screen reader would not read out what comes into it. */
export function NoticeBar({ playground }: { playground: Playground }): JSX.Element {
  const { notice, workspace } = playground;
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), [notice]);
  /** The button that was pressed goes, so the keyboard needs another place. A finger does not. */
  const closing = (act: () => void) => (event: MouseEvent) => {
    act();
    if (event.detail === 0) workspace.editor.focus();
  };
  return (
    <div class="notices" role="status">
      {notice && (
        <div class={notice.isWarning ? 'notice warning' : 'notice'}>
          <p>{inReadingOrder(notice.text)}</p>
          {notice.link && (
            <input
              type="text"
              readOnly
              aria-label="The link"
              value={notice.link}
              ref={field}
              onFocus={({ currentTarget }) => currentTarget.select()}
            />
          )}
          {notice.action && <button onClick={closing(notice.action.act)}>{notice.action.label}</button>}
          <button
            class="link dismiss"
            aria-label="Dismiss"
            title="Dismiss"
            onClick={closing(() => playground.tell(undefined))}
          >
            ✕
          </button>
        </div>
      )}
    </div>
  );
}
