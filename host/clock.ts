import type { Clock } from '../core/timeline';

export const clock: Clock = {
  now: () => Number(process.hrtime.bigint()) / 1e6,
  later: (callback) => void setImmediate(callback),
};

export const randomSeed = (): number => Math.floor(Math.random() * 2 ** 31);
