import type { JSX } from 'preact';

const LEAST = 20;
const MOST = 65;
const BY_KEY: Partial<Record<string, number>> = { ArrowLeft: -3, ArrowRight: 3, Home: -100, End: 100 };

/** Between the editor and the view. `share` is the editor's, in percent of the width. */
export function Divider({ share, setShare }: { share: number; setShare: (share: number) => void }): JSX.Element {
  const moveTo = (wanted: number): void => setShare(Math.min(MOST, Math.max(LEAST, wanted)));
  return (
    <div
      class="divider"
      role="separator"
      tabIndex={0}
      aria-label="Width of the editor"
      aria-orientation="vertical"
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(share)}
      onKeyDown={({ key }) => moveTo(share + (BY_KEY[key] ?? 0))}
      onPointerDown={(event) => {
        // Else dragging would select text.
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) =>
        currentTarget.hasPointerCapture(pointerId) && moveTo((100 * clientX) / window.innerWidth)
      }
    />
  );
}
