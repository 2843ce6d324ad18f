import assert from 'node:assert/strict';
import { linkText, readLink } from '../../view/playground/link';
import { START, workOf } from '../../view/playground/work';

const TEXT = 'n := 2 * (3 + 4);\nwhile n do n := n - 1 endwhile';
const LINK = linkText({ ...workOf({ language: 'limp', text: TEXT }), place: { ...START, step: 5 } });

describe("a playground's address", () => {
  it('of the first version opens whole', () => {
    const address =
      '#lang=descartes&check=17.viomk1&input=4+5&eof=1&seed=7&phase=parse&step=12&predict=1&break=1,2&code=READ%20N%3B%0APRINT%20N%20%2E';
    const work = {
      language: 'descartes',
      text: 'READ N;\nPRINT N .',
      breakpoints: [1, 2],
      place: { input: '4 5', eof: true, seed: 7, phase: 'parse' as const, step: 12, predict: true },
    };
    assert.deepEqual(readLink(address), { ...work, damage: [] });
    assert.equal(linkText(work), address);
  });

  for (const [address, text] of [
    ['#lang=limp&code=x%20%3A%3D%201&input=4&step=1', 'x := 1'],
    ['#code=x+%3A%3D+1%2B2', 'x := 1+2'],
    ['#code=x%20:=%201+2', 'x := 1+2'],
    ['#code=x%20=%205%20%%202;', 'x = 5 % 2;'],
    ['#code=a%0D%0Ab', 'a\nb'],
    ['#code=', ''],
    ['', undefined],
  ]) {
    it(`written by hand as "${address}" is sound`, () => {
      const link = readLink(address!);
      assert.deepEqual([link.text, link.damage], [text, []]);
    });
  }

  for (const [how, mangled] of Object.entries({
    'with its ampersands escaped': LINK.replaceAll('&', '&amp;'),
    'with its escapes escaped': LINK.replaceAll('%', '%25'),
    'escaped as a whole': `#${encodeURIComponent(LINK.slice(1))}`,
    'with its escapes undone': LINK.replace(/%(?:3A|3D|3B|2B|28|29)/g, decodeURIComponent),
    'with the end of a sentence behind it': `${LINK}).`,
  })) {
    it(`${how} gives the same program and step`, () => {
      const { text, place, damage } = readLink(mangled);
      assert.deepEqual([text, place.step, damage], [TEXT, 5, []]);
    });
  }

  it('that is cut short says by how much, and keeps the rest', () => {
    const { text, place, damage } = readLink(LINK.slice(0, LINK.indexOf('%0A') + 2));
    assert.deepEqual([text, place.step], ['n := 2 * (3 + 4);', 5]);
    assert.deepEqual(damage, ["This link was cut short. It has only 17 of the program's 48 characters."]);
  });

  for (const [address, text, damage] of [
    [LINK.slice(0, LINK.indexOf('&code')), undefined, /cut short before its program/],
    [LINK.replace('while', 'whale'), TEXT.replace('while', 'whale'), /not quite the one that was sent/],
    ['#code=x%20%3A%3D%201%3', 'x := 1', /cut short or damaged/],
    ['#code=%22%E6%BC', '"', /cut short or damaged/],
    ['#code=x&step=two&phase=walk', 'x', /'step=two' and 'phase=walk'/],
    ['#code=a&&b', 'a', /no sense here: 'b'/],
    ['#__proto__=1&a&b&c&d', undefined, /'__proto__=1', 'a', 'b' and 2 more/],
    [`#code=${'x'.repeat(100_001)}`, 'x'.repeat(100_000), /at most 100,000 characters/],
  ] as const) {
    it(`says ${damage.source} of ${address.slice(0, 40)}`, () => {
      const link = readLink(address);
      assert.equal(link.text, text);
      assert.match(link.damage.join(' '), damage);
    });
  }
});
