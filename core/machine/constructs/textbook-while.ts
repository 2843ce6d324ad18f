// while e do B → if e then (B; while e do B) else skip
// It rewrites into other constructs, and their rules do the rest.
import { type If, sequenceOf, type TextbookWhile } from '../../syntax/tree';
import type { Construct } from './parts/construct';
import { beginningPasses, unrolled } from './parts/passes';

function unfolded(loop: TextbookWhile): If {
  const { token, start, end, condition, body, words } = loop;
  const stem = { start, end, implied: true };
  return {
    ...stem,
    kind: 'if',
    token: { ...token, text: words.if },
    condition,
    body: unrolled(body, loop),
    otherwise: sequenceOf([{ ...stem, kind: 'skip', token: { ...token, text: words.skip } }]),
  };
}

const [firstUnfolding, laterUnfolding] = beginningPasses<TextbookWhile>({
  rules: () => ['while-unfold'],
  result: unfolded,
});

export const textbookWhile: Construct<TextbookWhile> = {
  reductions: [firstUnfolding, laterUnfolding],

  lower(site, into) {
    // Met again inside its own unfolding, it is the next pass.
    if (into.loop?.node === site.node) return into.jumpBack(into.loop);
    const loop = into.openLoop(site.node);
    into.add(site, firstUnfolding);
    into.addLaterPass(loop, site, laterUnfolding);
    into.become(site, unfolded(site.node));
    into.closeLoop(loop);
  },
};
