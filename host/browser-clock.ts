import type { Clock } from '../core/timeline';

export const clock: Clock = { now: () => performance.now(), later: (callback) => void setTimeout(callback) };
