import { getHeapStatistics } from 'node:v8';
import { fitLimitsToHeap } from '../core/syntax';

/** Lowers the limits on memory where Node's heap is small. Its module is slow to load, and most runs never ask. */
export const fitLimitsToNode = (): void => fitLimitsToHeap(() => getHeapStatistics().heap_size_limit);
