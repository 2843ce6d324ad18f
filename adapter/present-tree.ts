// The tree of the present step, as a picture to keep.
import type { Session } from '../core/debugger';
import { derivationTree, remainingTree, treeSvg } from '../core/handouts';
import { Fault } from '../core/syntax';

export function presentTreeSvg(session: Session): string {
  if (session.phase === 'run') return treeSvg(remainingTree(session.program, session.timeline.present));
  if (session.parsing) return treeSvg(derivationTree(session.parsing, session.position));
  throw new Fault(
    'bad-request',
    'There is no tree yet, since scanning only makes tokens.',
    'Step through parsing, or run the program.',
  );
}
