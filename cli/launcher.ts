// The `unroll` command. It loads only the bundle that it needs, since loading is most of a short run's time.
import { createRequire } from 'node:module';

const [command, ...rest] = process.argv.slice(2);
createRequire(__filename)(command === 'dap' && rest.length === 0 ? './adapter.js' : './command.js');
