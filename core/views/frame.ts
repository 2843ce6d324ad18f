import type { Activation } from '../machine/inspection/activations';
import type { Span } from '../syntax/source';
import type { Scope } from './scopes';

/** A line of the Call Stack. */
export interface Frame {
  readonly name: string;
  readonly span: Span;
  /** The step at which it began. */
  readonly began: number;
  /** Only a run's frames have one. */
  readonly activation?: Activation;
  scopes(): Scope[];
}

export interface CallStack {
  /** At least 1. */
  readonly depth: number;
  /** The innermost is 0. */
  frameAt(index: number): Frame;
}

/** Some clients show no stop's label, so the top frame names the coming step too. */
export const withComing = (name: string, coming: string | undefined): string =>
  coming ? `${name} · next: ${coming}` : name;
