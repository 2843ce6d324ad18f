import assert from 'node:assert/strict';
import fc from 'fast-check';
import { linkText, readLink } from '../../view/playground/link';
import { cases } from '../support/generators';

const texts = fc.oneof(
  fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\r', '')),
  fc.string({
    unit: fc.constantFrom('%', '2', '0', '+', ' ', '&', 'amp;', 'code=', '#', '.', '*', '\n', '\uFEFF', '漢'),
  }),
);

const works = fc.record({
  language: fc.constantFrom('limp', 'my language.mjs'),
  text: texts,
  breakpoints: fc.array(fc.integer({ min: 1, max: 999 }), { maxLength: 3 }),
  place: fc.record({
    input: fc.option(texts, { nil: undefined }),
    eof: fc.boolean(),
    seed: fc.option(fc.integer(), { nil: undefined }),
    phase: fc.constantFrom('scan' as const, 'parse' as const, undefined),
    step: fc.nat(),
    predict: fc.boolean(),
  }),
});

const inBrowser = (hash: string) => new URL(hash, 'file:///playground.html').hash;

describe("a playground's addresses", () => {
  it('give back what was put in, and end in nothing that a mail program would drop', () =>
    fc.assert(
      fc.property(works, (work) => {
        const link = linkText(work);
        assert.deepEqual(readLink(inBrowser(link)), { ...work, place: { ...work.place }, damage: [] });
        assert.match(link, /^#[\w%&=+,.*-]*[a-z\d=]$/i);
      }),
      cases(500),
    ));

  it('that are cut anywhere after their check say so, and hold the start of their program', () =>
    fc.assert(
      fc.property(works, fc.nat(), (work, where) => {
        const link = linkText(work);
        const first = link.indexOf('check=') + 'check='.length;
        const { text = '', damage } = readLink(link.slice(0, first + (where % (link.length - first))));
        assert.ok(work.text.startsWith(text), text);
        assert.notDeepEqual(damage, []);
      }),
      cases(500),
    ));

  it('never throw, whatever they are', () =>
    fc.assert(
      fc.property(works, fc.nat(), texts, (work, where, rubbish) => {
        const link = linkText(work);
        const at = where % link.length;
        const { place } = readLink(link.slice(0, at) + rubbish + link.slice(at + 1));
        assert.ok(Number.isSafeInteger(place.step) && place.step >= 0);
      }),
      cases(500),
    ));
});
