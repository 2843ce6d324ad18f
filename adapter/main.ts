// The debug adapter. Loading this bundle starts it, on standard input and output.
import { UnrollSession } from './session';

new UnrollSession().start(process.stdin, process.stdout);
