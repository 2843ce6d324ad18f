// Writing and running in the playground.
import assert from 'node:assert/strict';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { inBothBrowsers, SIZES } from './browser-page';
import { linkTo, newPlayground, PlaygroundPage } from './playground-page';

const LOOP = 'n := 3;\nwhile n do\n    n := n - 1\nendwhile';

inBothBrowsers('the playground', (view, browser) => {
  const playground = new PlaygroundPage(view);

  it('takes a typed program, fixes it, steps it, and shares it by a link', async () => {
    await playground.open();
    await playground.hasText(example('limp/factorial.limp'));
    await view.page.select('.language select', 'descartes');
    await playground.button('New');
    await playground.type('READ N;\nLOOP L:\nIF N < 1 THEN BREAK FI;\nN = N - 1\nREPEAT .');
    await view.shows('.problems .place', /^Error, line 4$/);
    await view.shows('>>> .cm-lintRange-error', /^=$/);
    await playground.button("Change to ':='");
    const text = 'READ N;\nLOOP L:\n    IF N < 1 THEN BREAK FI;\n    N := N - 1\nREPEAT .';
    await playground.hasText(text);
    await view.lacks('.problems');

    await playground.clickLineNumber(4);
    await playground.chords('Control+Enter');
    await view.hasFocusOn('.input input');
    await playground.type('7\n');
    await view.shows('>>> .marked', /^N$/);
    await playground.button('Continue');
    await view.press('ArrowRight');
    await view.shows('.rewrite', /^subtract 6 - 1 → 5$/);
    await view.shows('>>> .marked', /^N - 1$/);
    const position = await view.textOf('.position');
    await view.screenshot(`playground ${browser}`);

    await playground.button('Copy link');
    await view.shows('.copied', /^Copied/);
    await view.visit(newPlayground() + new URL(await playground.clipboard()).hash);
    await playground.hasText(text);
    await playground.hasLanguage('descartes');
    await view.shows('.position', new RegExp(`^${position}$`));
    await view.shows('.rewrite', /^subtract 6 - 1 → 5$/);
    await view.lacks('.notice');
    await playground.button('Reverse');
    await view.shows('.rewrite', /^lookup N → 6$/);
  });

  it('keeps the last good run, dimmed, and then follows the edit to the same pass', async () => {
    await playground.open(linkTo('limp', LOOP, '&step=10&break=3'));
    await playground.typeAt('Home', 'm := ');
    await view.shows('main.stale .rule', /edited, with an error.*Line 1/);
    await view.shows('.memory', /n 2/);
    await view.lacks('>>> .marked');
    await playground.type('9;\n');
    await view.isAt(11);
    await view.shows('.memory', /m 9.*n 2/);
    // The breakpoint has moved down with its line.
    await playground.chords('Control+Enter');
    await view.isAt(17);
    await eventually(async () => assert.match(await view.address(), /step=17&break=4&/));
  });

  it('colours, suggests, explains, and fixes by keys', async () => {
    await playground.open(linkTo('limp', 'total := 1;\n'));
    await playground.typeAt('End', 'while to');
    await view.shows('>>> .cm-tooltip-autocomplete li', /^total/);
    await view.press('Tab');
    await playground.type(' do total = 0 endwhile');
    await playground.chords('Control+.');
    await playground.hasText('total := 1;\nwhile total do total := 0 endwhile');
    await view.shows('>>> .cm-line .keyword', /^while\|do\|endwhile$/);
    await view.press('Home', 'F1');
    await view.shows('>>> .about', /while-unroll/);
    await view.press('Escape');
    await view.lacks('>>> .about');
    await view.page.hover('>>> .cm-line .keyword');
    await view.shows('>>> .about', /while-unroll/);
  });

  it('steps a faulty text up to its mistake, and says why a value is what it is', async () => {
    await playground.open(linkTo('limp', 'x := 2 * (3 + 4'));
    await view.shows('.nothing-yet', /cannot run\. Line 1/);
    await playground.button('Step up to the mistake');
    await view.shows('main.failed .stages [aria-pressed=true]', /^Parse$/);
    await playground.typeAt('End', ')');
    await view.lacks('main.failed');
    await playground.button('Run');
    await playground.button('Continue');
    await view.click('.memory button');
    await view.shows('.why', /^x = 14 step 3, line 1/);
  });

  it('recognises pasted text, and lets that be undone', async () => {
    await playground.open();
    await playground.pasteOverAll(example('shank/sort.shank').replaceAll('\n', '\r\n'));
    await playground.hasLanguage('shank');
    await view.isAt(0);
    await playground.button('Keep Limp');
    await playground.hasLanguage('limp');
    await view.shows('.problems', /Error/);
    await playground.pasteOverAll(example('languages/gcd.imp'));
    await playground.hasLanguage('imp.mjs');
    await playground.button('Continue');
    await view.shows('.rule-name', /^finished$/);
  });

  it('stops a loop that repeats itself, and can be paused and edited in a flood of output', async () => {
    await playground.open(linkTo('limp', 'while 1 do skip endwhile'));
    await playground.button('Continue');
    await view.shows('.endless', /never ends/);
    await playground.open(linkTo('descartes', 'N := 0; LOOP L: N := N + 1; PRINT N REPEAT .'));
    await playground.button('Continue');
    await view.shows('.rule-name', /^running$/);
    await playground.button('Pause');
    await view.shows('main:not(.stale) .output', /N=\d{3}/);
    await playground.button('Continue');
    await view.shows('.rule-name', /^running$/);
    await playground.pasteOverAll('N := 0; LOOP L: N := N + 1; PRINT N; BREAK REPEAT .');
    await view.shows('main:not(.stale) .rule-name', /^(?!running)/);
    await playground.chords('Control+Enter');
    await view.shows('.output', /^N=1\.000000\s*$/);
  });

  it('pauses from the editor, and takes Continue while it is still following an edit', async () => {
    const text = 'i := 1; while i do i := i + 1 endwhile';
    await playground.open(linkTo('limp', text));
    await playground.typeAt('End', '');
    await playground.chords('Control+Enter');
    await view.shows('.running', /at step/);
    await view.press('Escape');
    await view.shows('main:not(.stale) .position', /^Step \d+,\d{3}/);
    await playground.hasText(text);
    await playground.chords('Control+ArrowLeft', 'ArrowLeft', 'Backspace', '0', 'Control+Enter');
    await view.shows('.endless', /never ends/);
  });

  it('keeps the input for a pasted version of the program, but not for another program', async () => {
    await playground.open(linkTo('descartes', 'READ N; PRINT N .', '&input=4&step=99'));
    await playground.pasteOverAll('READ N; N := N + 1; PRINT N .');
    await view.shows('.output', /N=5/);
    await playground.pasteOverAll('READ AGE; PRINT AGE .');
    await view.shows('.sentence', /waiting for input/);
    await playground.chords('Control+a', 'Delete');
    await view.shows('.nothing-yet', /Write a program/);
  });

  it('refuses a text that is too long, and keeps the one that it has', async () => {
    await playground.open(linkTo('limp', LOOP));
    await playground.pasteOverAll('x := 1;\n'.repeat(13_000));
    await view.shows('.notice', /at most 100,000 characters/);
    await playground.hasText(LOOP);
  });

  it('can be used by the keyboard alone', async () => {
    await playground.open(linkTo('limp', LOOP));
    const tabTo = (selector: string) =>
      eventually(async () => {
        await view.press('Tab');
        assert.ok(await view.page.evaluate((wanted) => document.activeElement!.matches(wanted), selector));
      });
    await tabTo('.editor > div');
    // Keys that move in the view are text here.
    await view.page.$eval('>>> .cm-announced', (region) => {
      // What is read out stands there only for a moment.
      const note = () => (document.body.dataset.heard += region.textContent);
      new MutationObserver(note).observe(region, { childList: true });
    });
    await view.press('ArrowDown', 'ArrowDown', 'F9', 'End', 'p', 'Backspace');
    await view.page.waitForSelector('[data-heard*="Breakpoint set on line 3"]');
    await view.isAt(0);
    await playground.chords('Shift+Home', 'Escape', 'Tab');
    await view.hasFocusOn('main *');
    await tabTo('.continue');
    await view.press('Enter');
    await view.isAt(4);
    await view.press('ArrowLeft');
    await view.isAt(3);
    await tabTo('.divider');
    await view.press('ArrowRight');
    await view.page.waitForSelector('.divider[aria-valuenow="41"]');
  });

  it('shows the editor and the view in turn on a phone', async () => {
    await playground.open('#lang=shank', SIZES.phone);
    await view.hasInSight('.editor', '.language select');
    await playground.button('Watch');
    await playground.button('Continue');
    await view.shows('.output', /factorial 4 is 24/);
    await view.hasInSight('.continue', '.position', '.output');
    await view.page.waitForSelector('.writing[inert]');
    await playground.button('Menu');
    await view.hasInSight('.examples', '.menu > button');
    const small = await view.page.$$eval('.toolbar :is(button, select)', (all) =>
      all.filter((each) => each.getBoundingClientRect().height < 44).map(({ textContent }) => textContent),
    );
    assert.deepEqual(small, []);
    assert.equal(await view.page.evaluate('document.documentElement.scrollWidth'), SIZES.phone.width);
    await view.screenshot(`playground phone ${browser}`);
  });

  if (browser === 'Chromium') {
    it('names every control for a screen reader, asks for nothing, and breaks none of its own policy', async () => {
      view.page.on(
        'request',
        (request) => /^(?:file|data|about):/.test(request.url()) || view.complaints.push(request.url()),
      );
      view.page.on('console', (message) => message.type() === 'error' && view.complaints.push(message.text()));
      await playground.open(linkTo('limp', LOOP, '&step=5&break=3'));
      await playground.typeAt('End', ' wh');
      await view.shows('.problems', /Error/);
      const flat = (node: any): any[] => [node, ...(node.children ?? []).flatMap(flat)];
      const controls = flat(await view.page.accessibility.snapshot()).filter(({ role }) =>
        /^(?:button|combobox|textbox|slider|checkbox|separator)$/.test(role),
      );
      assert.ok(controls.some(({ role, name }) => role === 'textbox' && name.startsWith('Program')));
      assert.deepEqual(
        controls.filter(({ name }) => !name),
        [],
      );
    });
  }
});
