import { isStuck, type Rewrite, type Stuck } from '../machine/inspection/rewrite';
import type { Moment } from './step-view';

export interface Guessing {
  readonly predicting: boolean;
  /** Whether the coming result is still to be guessed. */
  readonly hidden: boolean;
}

/** Predict: while it is on, each step's rule and result stay hidden until they are asked for. */
export class Prediction {
  private on = false;
  private revealedStep?: number;

  get isOn(): boolean {
    return this.on;
  }

  turn(on: boolean): void {
    this.on = on;
    this.revealedStep = undefined;
  }

  reveal(step: number | undefined): void {
    this.revealedStep = step;
  }

  at({ step, guessable }: Moment): Guessing {
    return { predicting: this.on, hidden: this.on && guessable && this.revealedStep !== step };
  }

  /** The coming rule, for the label of a stop or a frame. Those cannot be revealed, so they never name it while on. */
  ruleToName(coming: Rewrite | Stuck | undefined): string | undefined {
    return this.on || !coming || isStuck(coming) ? undefined : coming.rule.name;
  }
}
