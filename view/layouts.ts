// Which panes go where, for the room that there is. Whatever the size, the view is one screen.
import { useLayoutEffect, useState } from 'preact/hooks';

export type PaneName = 'program' | 'memory' | 'output' | 'tree' | 'trace' | 'source' | 'why';

/** Panes that share a slot are its tabs. */
export type Slot = readonly PaneName[];

export interface Column {
  readonly slots: readonly Slot[];
  /** A pane of the slot that takes the room which the others leave. */
  readonly filler?: PaneName;
}

const ALL_TABS: Slot = ['program', 'tree', 'trace', 'source', 'why'];

export const LAYOUTS = {
  wide: [
    { slots: [['program'], ['tree']], filler: 'tree' },
    { slots: [['memory'], ['output'], ['source', 'trace', 'why']], filler: 'trace' },
  ],
  stage: [
    { slots: [['program', 'trace', 'source', 'why'], ['output']], filler: 'program' },
    { slots: [['memory'], ['tree']], filler: 'tree' },
  ],
  stageWithCalls: [
    { slots: [['program'], ['tree', 'trace', 'source', 'why']], filler: 'tree' },
    { slots: [['memory'], ['output']] },
  ],
  low: [{ slots: [ALL_TABS], filler: 'program' }, { slots: [['memory'], ['output']] }],
  tall: [{ slots: [['program'], ['memory'], ['output'], ['tree', 'trace', 'source', 'why']], filler: 'tree' }],
  compact: [{ slots: [ALL_TABS, ['memory'], ['output']], filler: 'program' }],
  paper: [{ slots: [['tree'], ['memory'], ['program'], ['output'], ['why'], ['trace'], ['source']] }],
} satisfies Record<string, readonly Column[]>;

export interface Screen {
  readonly layout: keyof typeof LAYOUTS;
  /** Whether all that can be tapped must be large enough for a finger. */
  readonly touch: boolean;
  /** In pixels. Set only where it is not the host's. */
  readonly fontSize?: number;
}

export const PAPER: Screen = { layout: 'paper', touch: false };

const PHONE_WIDTH = 480;
/** A presentation's type is as large as lets the screen hold this many ems. */
const STAGE = { width: 56, height: 30 };

/** Both are in ems. */
function layoutFor(width: number, height: number, touch: boolean, hasCalls: boolean): Screen['layout'] {
  if (width >= 58 && height >= 36) return 'wide';
  if (width >= 52 && height >= 28) return hasCalls ? 'stageWithCalls' : 'stage';
  if (height >= (touch ? 60 : 42)) return 'tall';
  return width >= 44 ? 'low' : 'compact';
}

/** In a language that `hasCalls`, memory can need a whole column. */
export function useScreen(presenting: boolean, onPage: boolean, hasCalls: boolean): Screen {
  const [, redraw] = useState(0);
  useLayoutEffect(() => {
    const resized = (): void => redraw((count) => count + 1);
    window.addEventListener('resize', resized);
    return () => window.removeEventListener('resize', resized);
  }, []);
  const { innerWidth: width, innerHeight: height } = window;
  const hostSize = parseFloat(getComputedStyle(document.body).fontSize);
  const fontSize = presenting ? Math.max(hostSize, Math.min(width / STAGE.width, height / STAGE.height)) : undefined;
  const em = fontSize ?? hostSize;
  const touch = matchMedia('(pointer: coarse)').matches || (onPage && width <= PHONE_WIDTH);
  return { layout: layoutFor(width / em, height / em, touch, hasCalls), touch, fontSize };
}
