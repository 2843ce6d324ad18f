// skip → removed
import type { Skip } from '../../syntax/tree';
import { type Construct, rewrittenBy } from './parts/construct';

export const skip: Construct<Skip> = rewrittenBy<Skip>({
  rules: () => ['skip'],
  act({ instruction }) {
    return () => instruction.next;
  },
  emit: (_node, _operands, out) => `${out.done} ${out.next()}`,
});
