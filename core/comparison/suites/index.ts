import { cs280 } from './cs280';
import { descartes } from './descartes';
import { lexp, limp } from './limp';
import type { Suite } from './sample';
import { olderShank, shank } from './shank';

/** Those that can be asked for by name. */
export const SUITES: readonly Suite[] = [limp, lexp, cs280, descartes, shank];

/** Each has the id of its grammar. */
export const suiteWithId = (id: string): Suite | undefined => [...SUITES, olderShank].find((suite) => suite.id === id);
