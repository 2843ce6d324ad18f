// The page holds the whole core, so this is also where the core meets an engine other than Node's.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { pageHtml } from '../../host/page';
import { unroll } from '../support/cli';
import { DEEP, nested } from '../support/deep-programs';
import { built, example, fileWith } from '../support/files';
import { eventually } from '../support/polling';
import { shankStart as start } from '../support/programs';
import { useBrowser } from './browser-page';

const PAST_THE_END = '#step=999999999';

describe('the page, in Firefox', () => {
  const view = useBrowser('Firefox');
  const { textOf, shows, isAt } = view;
  const open = (extension: string, text: string, hash = '') => view.open(`program.${extension}`, text, hash);

  /** The page ends at the step, and with the output or error, that the command does. Gives the command's result. */
  async function endsAsInNode(path: string) {
    const result = JSON.parse(unroll(['run', '--json', path]).stdout);
    const error = result.diagnostics.find(({ severity }: any) => severity === 'error');
    await shows('.rule-name', error ? /^error$/ : /^finished$/);
    await isAt(result.steps);
    if (error) assert.ok((await textOf('.sentence')).includes(error.message));
    assert.equal(await textOf('.output'), result.output);
    return { ...result, ending: error?.code ?? result.status };
  }

  for (const [language, extension] of [
    ['limp', 'limp'],
    ['cs280', 'cs280'],
    ['descartes', 'desc'],
    ['shank', 'shank'],
  ]) {
    it(`opens ${language} at a step, moves both ways, and says why`, async () => {
      const path = await open(extension, example(`${language}/factorial.${extension}`), '#step=10');
      await isAt(10);
      assert.equal(await view.page.$('#not-started'), null);
      const remaining = await textOf('.program');
      await view.page.keyboard.press('ArrowRight');
      await isAt(11);
      await eventually(async () => assert.match(await view.page.evaluate(() => location.hash), /^#step=11$/));
      assert.notEqual(await textOf('.program'), remaining);
      await view.page.click('[aria-label="Back one rewrite"]');
      await isAt(10);
      await eventually(async () => assert.equal(await textOf('.program'), remaining));

      await view.page.click('.memory button.value');
      await shows('.why .link', /^\w+ = \S+ step \d+/);
      await view.screenshot(`firefox-${language}`);

      await view.page.click('[aria-label="To the end"]');
      assert.equal((await endsAsInNode(path)).ending, 'finished');
    });
  }

  for (const [extension, text, output] of [
    ['desc', 'READ A; B := A * 2; PRINT B .', /^B=42\.000000\n$/],
    ['shank', start('variables a : integer', 'Read var a', 'Write a * 2'), /^42\n$/],
  ] as const) {
    it(`takes input for a .${extension} program`, async () => {
      await open(extension, text, PAST_THE_END);
      await view.page.locator('form.input input').fill('21');
      await view.page.keyboard.press('Enter');
      await shows('.memory', / 21/);
      await view.page.click('[aria-label="To the end"]');
      await shows('.output', output);
    });
  }

  describe('at the limits', () => {
    function ends(what: string, extension: string, text: string, ending = 'finished') {
      it(`${what}: ${ending}`, async () => {
        const path = await open(extension, text, PAST_THE_END);
        assert.equal((await endsAsInNode(path)).ending, ending);
      });
    }

    const LARGEST = (1n << (2n ** 20n)) - 1n;
    /** Leaves r at 2^(2^19), and m at the largest integer. */
    const TO_LARGEST = 'r := 2; n := 19; while n do r := r * r; n := n - 1 endwhile; m := (r - 1) * (r + 1)';

    it('computes, reads and prints the largest integer', async () => {
      const path = await open('limp', `${TO_LARGEST}; k := ${LARGEST}; off := (k - m) + (m - k)`, PAST_THE_END);
      await endsAsInNode(path);
      await shows('.memory', new RegExp(`m ${String(LARGEST).slice(0, 150)}.*off 0`));
    });

    it('adds, multiplies and divides up to the largest integer', async () => {
      const results = 'a := m - ((m - 7) + 7); b := m - (m / 3) * 3; c := m / (r - 1) - r; d := m / (m - 1)';
      await endsAsInNode(await open('limp', `${TO_LARGEST}; ${results}`, PAST_THE_END));
      await shows('.memory', /a 0.*b 0.*c 1.*d 1/);
    });

    it('explains a division of the largest integer', async () => {
      await open('limp', `q := ${LARGEST} / ${2n ** 70n}`);
      await shows('.sentence', /drops the remainder/);
    });

    ends('one past the largest integer, by a sum', 'limp', `${TO_LARGEST}; m := m + 1`, 'integer-too-large');
    ends('one past the largest integer, by a product', 'limp', `${TO_LARGEST}; m := r * r`, 'integer-too-large');
    ends('far past the largest integer', 'limp', `${TO_LARGEST}; m := m * m`, 'integer-too-large');

    it('refuses a literal one past the largest integer', async () => {
      // No page is written for a rejected program, so the text is put into a page's data.
      const text = `x := ${LARGEST + 1n}`;
      const html = await pageHtml({ name: 'a.limp', language: 'limp', text, settings: { seed: 0 } }, built);
      await view.page.goto(pathToFileURL(fileWith('page.html', html)).href);
      await shows('#start-error', /larger than the limit of 1,048,576 bits/);
      assert.equal(view.complaints.splice(0).length, 1);
    });

    for (const [what, [extension, textFor]] of Object.entries(DEEP)) {
      it(`draws and runs ${what}, 1,000 deep`, async () => {
        const path = await open(extension, textFor(1000), '#step=1');
        await isAt(1);
        await view.showTab('Trace');
        await shows('tbody th', /1/);
        await view.page.keyboard.press('End');
        assert.equal((await endsAsInNode(path)).ending, 'finished');
      });
    }
    ends(
      '1,000 parentheses in 990 blocks',
      'desc',
      `${nested('IF 1 THEN ', `A := ${nested('(', '1', ')', 1000)}`, ' FI', 990)} .`,
    );

    const doubled = (piece: string, times: number, ...rest: string[]) =>
      start(
        'variables s, t : string',
        'variables i : integer',
        `s := "${piece}"`,
        `for i from 1 to ${times}`,
        '  s := s + s',
        ...rest,
      );
    ends('the longest repeated string', 'cs280', `s = "a" * ${2 ** 24}; t = s - "b"; print s - s;`);
    ends('a longer repeated string', 'cs280', `s = "a" * ${2 ** 24 + 1};`, 'string-too-long');
    ends('the longest joined string', 'shank', doubled('é', 24, 'Right s, 2, var t', 'Write t, s < t'));
    ends('a longer joined string', 'shank', doubled('é', 24, 's := s + "a"'), 'string-too-long');
    ends('a long string outside the BMP', 'shank', doubled('😀', 23, 'Right s, 2, var t', 'Write t'));

    const recursion = (depth: number) =>
      `define f(n : integer)\n  if n > 1 then\n    f n - 1\n${start(`f ${depth - 1}`)}`;
    ends('100,000 calls', 'shank', recursion(100_000));
    ends('100,001 calls', 'shank', recursion(100_001), 'recursion-too-deep');

    const arrays = (elements: number) =>
      [
        'define f()',
        'variables a : array from 1 to 10000000 of integer',
        `variables b : array from 1 to ${elements - 10_000_000} of string`,
        '  a[10000000] := 7',
        '  Write a[10000000]',
        start('f'),
      ].join('\n');
    ends('2^24 array elements', 'shank', arrays(2 ** 24));
    ends('one more element', 'shank', arrays(2 ** 24 + 1), 'too-many-elements');

    const LONG = 8 * 2 ** 20 - 100;
    ends('8 MiB in one string', 'cs280', `s = "${'\\n'.repeat(LONG / 2)}";`);
    ends('8 MiB in one comment', 'shank', `{${'a '.repeat(LONG / 2)}}\n${start('Write 1')}`);
    ends('8 MiB in one number', 'limp', `x := ${'0'.repeat(LONG)}1`);
    ends('50,000 statements', 'limp', `x := 0${';\nx := x + 1'.repeat(50_000)}`);
    ends(
      '20,000 elsif branches',
      'shank',
      start(
        'if false then',
        '  end',
        ...Array<string[]>(20_000).fill(['elsif false then', '  end']).flat(),
        'else',
        '  Write 1',
      ),
    );
  });
});
