import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkText } from '../../core/languages';
import { addressText, parseAddress } from '../../view/address';
import { PageProgram } from '../../view/page-program';
import { linkText, readLink } from '../../view/playground/link';
import { EXAMPLES } from '../support/files';
import { cases } from '../support/generators';
import { eventually } from '../support/polling';

const texts = fc.oneof(
  fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\r', '')),
  fc.string({
    unit: fc.constantFrom('%', '2', '0', '+', ' ', '&', 'amp;', 'code=', '#', '.', '*', '\n', '\uFEFF', '漢'),
  }),
);

const places = fc.record({
  input: fc.option(texts, { nil: undefined }),
  eof: fc.boolean(),
  seed: fc.option(fc.integer(), { nil: undefined }),
  phase: fc.constantFrom('scan' as const, 'parse' as const, undefined),
  step: fc.nat(),
  predict: fc.boolean(),
});

const works = fc.record({
  language: fc.constantFrom('limp', 'my language.mjs'),
  text: texts,
  breakpoints: fc.array(fc.integer({ min: 1, max: 999 }), { maxLength: 3 }),
  place: places,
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
        // A last %25 that is cut to % loses nothing, nor does %252 that is cut to %2.
        if (!(/%2?$/.test(work.text) && text === work.text)) assert.notDeepEqual(damage, []);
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

describe("a page's addresses", () => {
  const values = fc.oneof(
    fc.constantFrom(
      '',
      '0',
      '1',
      '7',
      '-1',
      '1,000',
      '2.5',
      '1e400',
      '9'.repeat(400),
      'false',
      '3+4+5',
      '%',
      '%ED%A0%80',
    ),
    fc.constantFrom('scan', 'parse', 'run', 'constructor'),
    texts,
  );
  const typed = fc
    .array(fc.tuple(fc.constantFrom('input', 'eof', 'seed', 'phase', 'step', 'predict', '__proto__', ''), values))
    .map((pairs) => inBrowser(`#${pairs.map((pair) => pair.join('=')).join('&')}`));

  it('give back what was put in', () =>
    fc.assert(
      fc.property(places, (place) => assert.deepEqual(parseAddress(inBrowser(addressText(place))), { ...place })),
      cases(300),
    ));

  /** As the page does it. */
  async function opened({ language, text }: (typeof EXAMPLES)[number], hash: string) {
    const wanted = parseAddress(hash);
    assert.ok(Number.isSafeInteger(wanted.step) && wanted.step >= 0);
    const host = { changed() {}, present() {} };
    const program = new PageProgram(checkText(text, { language }), { seed: 1 }, wanted, 'run', host);
    // Rubbish as input can keep an example busy for long.
    program.goTo({ ...wanted, step: Math.min(wanted.step, 2000) });
    await eventually(() => assert.ok(program.address));
    const { address, scene } = program;
    program.dispose();
    // These three tell of the session and its last move, and not of the place.
    return { hash: addressText(address!), shown: { ...scene.picture, epoch: 0, future: '', interrupted: false } };
  }

  it('open the page whatever they are, at a place whose own address opens the same', () =>
    fc.assert(
      fc.asyncProperty(fc.constantFrom(...EXAMPLES), typed, async (example, hash) => {
        const first = await opened(example, hash);
        assert.deepEqual(await opened(example, inBrowser(first.hash)), first);
      }),
      cases(50),
    ));
});
