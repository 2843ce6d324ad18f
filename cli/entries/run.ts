// The bundle for `unroll run`, which is started most often and should load least.
import { main } from '../main';

void main();
