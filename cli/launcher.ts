// The `unroll` command. It loads only the bundle that it needs, since loading is most of a short run's time.
import { loadBundle } from './bundles';

const [command, ...rest] = process.argv.slice(2);

/** The build makes the cache from this. */
export const loaded = loadBundle(
  command === 'run' ? 'run' : command === 'dap' && rest.length === 0 ? 'adapter' : 'command',
);
