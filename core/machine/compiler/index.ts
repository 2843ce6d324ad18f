// The fast path: hot code as generated functions.
export { fuse, type Fused, type Fusion } from './fusion';
export { type Segments, segmentsOf } from './segments';
