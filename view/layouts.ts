// Which panes go where, for the room that there is. Whatever the size, the view is one screen.
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SyntaxPhase } from '../core/debugger';

type RunPane = 'program' | 'memory' | 'output' | 'tree' | 'trace' | 'source' | 'why';
type SyntaxPane = 'text' | 'tokens' | 'stack' | 'row' | 'derivation' | 'abstract';
export type PaneName = RunPane | SyntaxPane;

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
  low: [{ slots: [ALL_TABS], filler: 'program' }, { slots: [['memory'], ['output']] }],
  tall: [{ slots: [['program'], ['memory'], ['output'], ['tree', 'trace', 'source', 'why']], filler: 'tree' }],
  compact: [{ slots: [ALL_TABS, ['memory'], ['output']], filler: 'program' }],
  paper: [{ slots: [['tree'], ['memory'], ['program'], ['output'], ['why'], ['trace'], ['source']] }],
} satisfies Record<string, readonly Column[]>;

const BESIDE_CALLS: Column = { slots: [['program'], ['tree', 'trace', 'why'], ['output']], filler: 'tree' };

/** Boxes for several calls can need most of a column. */
export const LAYOUTS_WITH_CALLS: Record<keyof typeof LAYOUTS, readonly Column[]> = {
  ...LAYOUTS,
  wide: [BESIDE_CALLS, { slots: [['memory'], ['source']], filler: 'source' }],
  stage: [
    { ...BESIDE_CALLS, slots: [['program'], ['tree', 'trace', 'source', 'why'], ['output']] },
    { slots: [['memory']] },
  ],
};

const SCAN_BESIDE: readonly Column[] = [
  { slots: [['text']], filler: 'text' },
  { slots: [['tokens']], filler: 'tokens' },
];
const SCAN_STACKED: readonly Column[] = [{ slots: [['text'], ['tokens']], filler: 'tokens' }];
// At the end of a parse, the abstract tree takes the place of the stack and the table's row.
const PARSE_BESIDE: readonly Column[] = [
  { slots: [['derivation']], filler: 'derivation' },
  { slots: [['text'], ['stack'], ['row'], ['abstract']], filler: 'text' },
];
const PARSE_TABS: Slot = ['abstract', 'derivation', 'row'];

export const SYNTAX_LAYOUTS: Record<keyof typeof LAYOUTS, Record<SyntaxPhase, readonly Column[]>> = {
  wide: { scan: SCAN_BESIDE, parse: PARSE_BESIDE },
  stage: { scan: SCAN_BESIDE, parse: PARSE_BESIDE },
  low: { scan: SCAN_BESIDE, parse: [{ slots: [PARSE_TABS], filler: 'row' }, { slots: [['text'], ['stack']] }] },
  tall: {
    scan: SCAN_STACKED,
    parse: [{ slots: [['text'], ['stack'], ['row'], ['abstract', 'derivation']], filler: 'derivation' }],
  },
  compact: { scan: SCAN_STACKED, parse: [{ slots: [['text'], ['stack'], PARSE_TABS], filler: 'row' }] },
  paper: {
    scan: [{ slots: [['text'], ['tokens']] }],
    parse: [{ slots: [['derivation'], ['abstract'], ['stack'], ['row'], ['text']] }],
  },
};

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
function layoutFor(width: number, height: number, touch: boolean): Screen['layout'] {
  if (width >= 58 && height >= 36) return 'wide';
  if (width >= 52 && height >= 28) return 'stage';
  if (height >= (touch ? 60 : 42)) return 'tall';
  return width >= 44 ? 'low' : 'compact';
}

/** In pixels. */
export interface Room {
  readonly width: number;
  readonly height: number;
}

export const isTouched = (onPage: boolean): boolean =>
  matchMedia('(pointer: coarse)').matches || (onPage && window.innerWidth <= PHONE_WIDTH);

/** Without `room`, the view has the whole window. */
export function useScreen(presenting: boolean, onPage: boolean, room?: Room): Screen {
  const [, redraw] = useState(0);
  useLayoutEffect(() => {
    const resized = (): void => redraw((count) => count + 1);
    window.addEventListener('resize', resized);
    return () => window.removeEventListener('resize', resized);
  }, []);
  const { width, height } = room ?? { width: window.innerWidth, height: window.innerHeight };
  const hostSize = parseFloat(getComputedStyle(document.body).fontSize);
  const fontSize = presenting ? Math.max(hostSize, Math.min(width / STAGE.width, height / STAGE.height)) : undefined;
  const em = fontSize ?? hostSize;
  const touch = isTouched(onPage);
  return { layout: layoutFor(width / em, height / em, touch), touch, fontSize };
}
