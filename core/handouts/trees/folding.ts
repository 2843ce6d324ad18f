// Chooses how much of a tree is shown: the way to its marked node, and from there outwards all that has room.
import { counted, ELLIPSIS, grouped, shorten } from '../../syntax/text';
import { type Branch, type Look, MOST_COUNTED, type Way } from './subject';

export interface Figure extends Look {
  /** What the marked node is called. */
  readonly mark?: string;
  readonly children: readonly Figure[];
}

export interface Room {
  readonly nodes: number;
  readonly levels: number;
  /** In characters. */
  readonly label: number;
  readonly foldText: number;
  fits?(figure: Figure): boolean;
}

/** A node with so few children shows all of them or none. */
const FEW = 4;
/** Up to so many are tried at once, before they are tried one by one. */
const SEVERAL = 10;
/** Of a way that is too long, so many levels stay at the top, and at least so many at the bottom. */
const KEPT = 2;

const fold = (label: string, children: readonly Figure[] = []): Figure => ({ label, kind: 'fold', children });

/** A branch, with those of its children that are shown. They are a stretch that starts at `first`. */
class Opening {
  first = 0;
  shown: readonly Opening[] = [];
  mark?: string;
  /** How many levels are left out above it. */
  skipped = 0;
  private text?: string;

  constructor(
    readonly branch: Branch,
    readonly depth: number,
  ) {}

  get hidden(): number {
    return this.branch.count - this.shown.length;
  }

  /** Shows so many more children, the later ones first, and gives them. A gap never stands for only one. */
  widen(more: number): Opening[] {
    const { branch, first } = this;
    const end = first + this.shown.length;
    let to = Math.min(branch.count, end + more);
    let from = Math.max(0, first - (more - (to - end)));
    if (from === 1) from = 0;
    if (to === branch.count - 1) to++;
    const stretch = (start: number, stop: number): Opening[] =>
      Array.from({ length: stop - start }, (_, at) => new Opening(branch.child(start + at), this.depth + 1));
    const [before, after] = [stretch(from, first), stretch(end, to)];
    this.first = from;
    this.shown = [...before, ...this.shown, ...after];
    return [...before, ...after];
  }

  figure(room: Room): Figure {
    const { look } = this.branch;
    const token = look.token && shorten(look.token, room.label);
    const own = { ...look, label: shorten(look.label, room.label), token, mark: this.mark };
    const figure = this.shown.length === 0 && this.hidden > 0 ? this.folded(own, room) : this.opened(own, room);
    return this.skipped > 0 ? fold(`${ELLIPSIS} ${counted(this.skipped, 'level')}`, [figure]) : figure;
  }

  private opened(own: Look, room: Room): Figure {
    const { count } = this.branch;
    const gap = (size: number): Figure[] =>
      size === 0 ? [] : [fold(`${ELLIPSIS} ${count > MOST_COUNTED ? '' : `${grouped(size)} `}more`)];
    const shown = this.shown.map((child) => child.figure(room));
    return { ...own, children: [...gap(this.first), ...shown, ...gap(this.hidden - this.first)] };
  }

  /** A nonterminal's name is not in its text, so it stays above that. */
  private folded(own: Look, room: Room): Figure {
    const text = fold((this.text ??= shorten(this.branch.text(room.foldText), room.foldText)));
    return own.kind === 'nonterminal' ? { ...own, children: [text] } : { ...own, ...text };
  }
}

/** The nodes of the way from the root down, less `skipped` of them near the top. */
function openWay(way: Way, skipped: number): Opening[] {
  const openings = [new Opening(way.branchAt(0), 0)];
  for (let depth = 0; depth < way.length; depth++) {
    const parent = openings[openings.length - 1];
    parent.first = way.turnAt(depth);
    const jump = depth === KEPT - 1 ? skipped : 0;
    depth += jump;
    const next = new Opening(way.branchAt(depth + 1), parent.depth + (jump > 0 ? 2 : 1));
    next.skipped = jump;
    parent.shown = [next];
    parent.widen(parent.branch.count <= FEW ? FEW : 0);
    openings.push(next);
  }
  openings[openings.length - 1].mark = way.mark;
  return openings;
}

/** Opens breadth first, from the end of the way. Says whether that has shown all of the tree. */
function grow(way: readonly Opening[], room: Room): boolean {
  const waiting = [...new Set(way.toReversed().flatMap((opening) => [opening, ...opening.shown]))];
  let size = waiting.length;
  let isWhole = way.every(({ skipped }) => skipped === 0);
  const tryWidening = (opening: Opening, more: number): boolean => {
    if (size + more > room.nodes || opening.depth + 1 >= room.levels) return false;
    const { first, shown } = opening;
    const added = opening.widen(more);
    if (room.fits && !room.fits(way[0].figure(room))) {
      Object.assign(opening, { first, shown });
      return false;
    }
    size += added.length;
    waiting.push(...added, opening);
    return true;
  };
  for (const opening of waiting) {
    const { hidden, branch } = opening;
    if (hidden === 0 || (hidden <= SEVERAL && tryWidening(opening, hidden))) continue;
    if (branch.count <= FEW || !tryWidening(opening, 1)) isWhole = false;
  }
  return isWhole;
}

/** The way to the marked node is shown even where that does not fit. */
export function foldedToFit(way: Way, room: Room): Figure {
  const fits = ([root]: readonly Opening[]): boolean => room.fits?.(root.figure(room)) ?? true;
  // Under the way's end, its own children need a level.
  let skipped = way.length + 2 > room.levels ? way.length + 3 - room.levels : 0;
  let openings = openWay(way, skipped);
  // A fold's text can be wider than its tree, so the whole may fit where a part does not.
  if (grow(openings, { ...room, fits: undefined }) && fits(openings)) return openings[0].figure(room);
  for (openings = openWay(way, skipped); !fits(openings) && skipped < way.length - 2 * KEPT;)
    openings = openWay(way, (skipped = Math.max(2, skipped + 1)));
  grow(openings, room);
  return openings[0].figure(room);
}
