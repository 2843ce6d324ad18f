// A page's state, as URL parameters after the `#` of its address.
import { type Phase, PHASES } from '../core/debugger';

/** What decides the run. Each takes the place of what is built into the page. */
export interface RunAddress {
  readonly input?: string;
  /** Whether the input has been ended. */
  readonly eof: boolean;
  readonly seed?: number;
}

export interface Address extends RunAddress {
  /** Lacking for the one in which the page opens. */
  readonly phase?: Phase;
  readonly step: number;
  readonly predict: boolean;
}

/** Any run ends or is paused long before this. */
const LAST_STEP = 10 ** 15 - 1;

export const parseAddress = (hash: string): Address => addressIn(new URLSearchParams(hash.slice(1)));

export function addressIn(parameters: URLSearchParams): Address {
  const flag = (name: string): boolean => !['0', 'false', null].includes(parameters.get(name));
  // A step may be copied as the page shows it, with its commas.
  const number = (name: string): number => parseInt(parameters.get(name)?.replaceAll(',', '') ?? '', 10);
  return {
    input: parameters.get('input') ?? undefined,
    eof: flag('eof'),
    seed: Number.isSafeInteger(number('seed')) ? number('seed') : undefined,
    phase: PHASES.find((phase) => phase === parameters.get('phase')),
    step: Math.max(0, Math.min(LAST_STEP, number('step') || 0)),
    predict: flag('predict'),
  };
}

export function addressText({ input, eof, seed, phase, step, predict }: Address): string {
  const values = { input, eof: eof ? 1 : undefined, seed, phase, step, predict: predict ? 1 : undefined };
  const given = Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return `#${new URLSearchParams(given).toString()}`;
}

export const isSameRun = (a: RunAddress, b: RunAddress): boolean =>
  a.input === b.input && a.eof === b.eof && a.seed === b.seed;
