// Binding breakpoints to a program, and counting their hits.
export { breakableTokens } from './anchors';
export { bind, Breakpoint, type BreakpointRequest, type BreakpointStatus, hitTestOf, unverified } from './breakpoint';
export { either, type Hit, HitCounter } from './hit-counter';
