// The debug adapter. Loading this bundle starts it, on standard input and output.
import { clock, randomSeed } from '../host/clock';
import { fitLimitsToNode } from '../host/heap';
import { nodeFiles } from './node-files';
import { StreamSession } from './stream-session';

fitLimitsToNode();
new StreamSession({ files: nodeFiles, clock, seed: randomSeed() }).start(process.stdin, process.stdout);
