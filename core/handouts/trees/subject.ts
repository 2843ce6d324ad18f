// A tree that is to be drawn, whatever it is a tree of. Only the parts that get room are ever looked at.
import type { Sentence } from '../../grammar';
import type { Source } from '../../syntax/source';

export interface Look {
  readonly label: string;
  /** A fold stands for nodes that are left out. */
  readonly kind: 'node' | 'nonterminal' | 'fold';
  /** The text that a terminal has matched. */
  readonly token?: string;
  /** A word or two on what it is, such as a copy of a loop's body. */
  readonly tag?: string;
  /** Whether it only belongs to its parent, as a clone does to its loop, and is no part of it. */
  readonly isApart?: boolean;
  /** Whether the parser has yet to come to it. */
  readonly waits?: boolean;
}

/** A remaining program leaves out the end of a longer sequence, so that cannot be counted. */
export const MOST_COUNTED = 5000;

export interface Branch {
  readonly look: Look;
  readonly count: number;
  child(at: number): Branch;
  /** All that is under it, as text of at most so many characters. */
  text(limit: number): string;
}

/** The way from the root down to where the action is. */
export interface Way {
  /** In edges. */
  readonly length: number;
  branchAt(depth: number): Branch;
  /** Which child of that branch comes next. */
  turnAt(depth: number): number;
  /** What its end is called. Without this, the end is kept in sight but not marked. */
  readonly mark?: string;
}

export interface TreeSubject {
  readonly title: string;
  readonly caption: Sentence;
  readonly source: Source;
  readonly way: Way;
}

/** For a tree in which no node matters more than another. */
export const onlyRoot = (root: Branch): Way => ({ length: 0, branchAt: () => root, turnAt: () => 0 });

export const branchOver = (look: Look, children: readonly Branch[], text = look.label): Branch => ({
  look,
  count: children.length,
  child: (at) => children[at],
  text: () => text,
});
