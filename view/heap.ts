import { fitLimitsToHeap } from '../core/syntax';

/** Lowers the limits on memory where a tab's heap is small. Only Chromium tells its size. */
export function fitLimitsToBrowser(): void {
  const { memory } = performance as { memory?: { jsHeapSizeLimit: number } };
  if (memory) fitLimitsToHeap(() => memory.jsHeapSizeLimit);
}
