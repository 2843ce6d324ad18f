// Finding the same point in the run of an edited program.
export { align } from './alignment';
export { breakpointsAfterEdit } from './counterparts';
export { reloadReport } from './report';
export { type Landing, type Origin, toSamePoint } from './same-point';
