import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { shankStart } from '../support/programs';
import { LONG_ARRAY, many, RECURSION } from '../support/view-programs';
import { inBothBrowsers, SIZES } from './browser-page';
import { tool } from './tools';

const FACTORIAL = example('limp/factorial.limp');
const READER = 'READ A;\nREAD B;\nS := A + B;\nPRINT S .';
const PREDICT = '.predict input';

inBothBrowsers('the Rewrite view', (view) => {
  describe('memory', () => {
    it('has a box for each call, folds the middle, and shows the program of the one chosen', async () => {
      await view.open('a.shank', RECURSION, '#step=75');
      await view.shows('.call-name', /^start\|sum\|sum\|sum\|sum$/);
      await view.shows('.waits-for', /^line 10 waits for sum 12, var answer\|line 6 waits for sum n - 1, var rest/);
      await view.click('.fold', '⋮ 9 more calls');
      await view.shows('.fold', /^⋮ 3 more calls/);
      await view.click('.call-name', 'start');
      await view.shows('.program', /^sum 12, var answerWrite "the {3}sum is", answer/);
      await view.shows('.source mark', /^sum 12, var answer$/);
      await view.click('[aria-label="Forward one rewrite"]');
      await view.shows('.program mark', /^total := 0$/);
    });

    it('draws an arrow for each var parameter, also into the fold', async () => {
      await view.open('a.shank', RECURSION, '#step=75');
      await eventually(async () => assert.equal((await view.page.$$('.arrows .head')).length, 4));
    });

    it('draws a var parameter as an arrow that ends at its element', async () => {
      await view.open('a.shank', LONG_ARRAY, '#step=3');
      await eventually(async () => {
        const [head, cell] = await view.page.evaluate(() =>
          ['.arrows .head', '.element:last-child .cell'].map((each) =>
            document.querySelector(each)!.getBoundingClientRect().toJSON(),
          ),
        );
        assert.ok(head.left >= cell.left && head.right <= cell.right && Math.abs(head.top - cell.bottom) < 4);
      });
      await view.shows('.element:last-child', /^30007$/);
    });

    it('turns the pages of a long array, and says why of any element', async () => {
      await view.open('a.shank', LONG_ARRAY, '#step=2');
      await view.page.type('.pager input', '4990\n');
      await view.shows('.pager .range', /^4,98\d to 5,000, of 1 to 5,000$/);
      await view.click('[aria-label="Earlier in a"]');
      await view.shows('.pager .range', / to 4,980,/);
      await view.click('.value:has(.changed)');
      await view.shows('.why .link', /^a\[3000\] = 7 step 2/);
    });

    it('keeps the spaces of a string, and right-to-left operands in their order', async () => {
      await view.open('a.cs280', 's = "a    b"; t = s; u = "שלום" + "עולם";', '#step=1');
      for (const selector of ['.memory .cell', '.sentence'])
        assert.match(await view.page.$eval(selector, (each) => (each as HTMLElement).innerText), /"a {4}b"/);
      await view.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
      await view.shows('.rule .redex', /שלום/);
      for (const selector of ['.rule .redex', '.sentence', '.program mark', '.source mark']) {
        const [first, second] = await view.page.$eval(selector, (element) =>
          ['שלום', 'עולם'].map((word) => {
            const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
            while (walker.nextNode() && !walker.currentNode.textContent!.includes(word));
            const range = document.createRange();
            const at = walker.currentNode.textContent!.indexOf(word);
            range.setStart(walker.currentNode, at);
            range.setEnd(walker.currentNode, at + 1);
            return range.getBoundingClientRect().left;
          }),
        );
        assert.ok(first < second, selector);
      }
    });
  });

  it("marks the table's row of the rewrite that the card shows", async () => {
    await view.open('a.limp', 'a := 1; b := 2; x := (a - b) + (b - a)', '#step=4');
    await view.shows('.program', /^x := \(1 - 2\) \+ \(b - a\)$/);
    await view.showTab('Trace');
    await view.shows('.rule .rewrite', /^subtract 1 - 2 → 0$/);
    await view.shows('tr[aria-current] > *', /^next\|subtract\|1 - 2 → 0\|/);
  });

  it('marks a failing redex in one colour everywhere', async () => {
    await view.open('a.limp', 'x := 0;\ny := 5 / x', '#step=9');
    await view.shows('.sentence', /^Line 2: Division by zero/);
    const colours = await view.page.evaluate(() =>
      ['.rule .redex', '.program mark', '.source mark', '.node.in-redex .face'].map((selector) => {
        const { boxShadow, stroke } = getComputedStyle(document.querySelector(selector)!);
        return /rgb\(.*?\)/.exec(boxShadow + stroke)![0];
      }),
    );
    assert.deepEqual(new Set(colours), new Set(['rgb(194, 32, 26)']));
  });

  it('names an endless loop, and says that output is cut', async () => {
    await view.open('a.shank', shankStart('while true', `  Write "${'x'.repeat(70)}"`));
    await view.shows('.position', /of ∞/);
    await view.press('End');
    await view.shows('.endless', /The loop 'while true' never ends/);
    await view.shows('.output-pane .cut', /^cut: only the last [\d,]+ of [\d,]+ characters$/);
    await view.page.setViewport(SIZES.column);
    await eventually(async () => {
      const bottom = await view.page.$eval('.output-pane .cut', ({ firstChild }) => {
        const text = document.createRange();
        text.selectNode(firstChild!);
        return text.getBoundingClientRect().bottom;
      });
      assert.ok(bottom <= SIZES.column.height, `The note ends at ${bottom}.`);
    });
    await view.screenshot('cut-output');
  });

  it('plays to the end at the chosen speed, and pauses at a move', async () => {
    await view.open('a.limp', 'x := 1 + 2; y := x * x');
    await view.page.select('[aria-label="Speed"]', '8');
    await view.click('[aria-label="Play"]');
    await view.shows('.rule-name', /finished/);
    await view.page.waitForSelector('[aria-label="Play"]');
    await view.page.select('[aria-label="Speed"]', '0.5');
    await view.press('p');
    await view.page.waitForSelector('[aria-label="Pause"]');
    await view.press('Home');
    await view.page.waitForSelector('[aria-label="Play"]');
    await view.isAt(0);
  });

  describe('the address', () => {
    it('holds the typed input, the step and Predict, and gives the same state again', async () => {
      await view.open('a.desc', READER);
      await view.page.type('.input input', '20\n');
      await view.isAt(1);
      await view.page.keyboard.type('22\n');
      await view.isAt(2);
      await view.click(PREDICT);
      await view.press('ArrowRight');
      await view.hasAddress('#input=20+22&step=3&predict=1');
      const shown = await view.textOf('.rule, .program, .memory');
      await view.visit(await view.address());
      await view.isAt(3);
      assert.equal(await view.textOf('.rule, .program, .memory'), shown);
    });

    it('takes other input at a read that one goes back to, whose field has the focus', async () => {
      await view.open('a.desc', READER, '#input=20+22&step=2');
      await view.isAt(2);
      await view.press('ArrowLeft');
      await view.hasFocusOn('.input input');
      await view.page.keyboard.type('5\n');
      await view.isAt(2);
      await view.press('End');
      await view.shows('.output', /^S=25\.0+\n$/);
      await view.hasAddress('#input=20+5&step=8');
    });

    it('opens an address of the first version at its step, and a damaged one at the start', async () => {
      await view.open('a.limp', FACTORIAL, '#step=14');
      await view.isAt(14);
      await view.shows('.rule-name', /^while-unroll$/);
      await view.visit((await view.address()).replace('#step=14', '#step=%E0x&seed=&&='));
      await view.isAt(0);
    });
  });

  describe('Predict', () => {
    // Without the coordinates of moving nodes, whose digits can spell any number.
    const everything = () => view.page.$eval('#root', ({ innerHTML }) => innerHTML.replace(/\d+\.\d{3,}/g, ''));

    it('closes an answer that is about a later step', async () => {
      await view.open('a.limp', 'x := 61 * 7; y := x', '#step=2');
      await view.click('.memory button.value');
      await view.shows('.why', /427/);
      await view.click(PREDICT);
      await view.press('Home');
      await view.isAt(0);
      assert.doesNotMatch(await everything(), /427|multiply/);
    });

    it('does not show that the next step fails', async () => {
      await view.open('a.limp', 'x := 0;\ny := 5 / x', '#step=2&predict=1');
      await view.shows('.result', /^\?$/);
      await view.showTab('Trace');
      await view.shows('tr[aria-current]', /which rule\?/);
      assert.doesNotMatch(await everything(), /failed|error|zero|aria-disabled="true"| of 2/i);
      await view.press('r');
      await view.shows('.failed .sentence', /Division by zero/);
    });
  });

  describe('the keyboard', () => {
    it('closes the Why panel with Escape, and is then where it was', async () => {
      await view.open('a.limp', FACTORIAL, '#step=20');
      await view.page.focus('.memory button.value');
      await view.press('Enter');
      await view.hasFocusOn('.why');
      await view.press('Escape');
      await view.lacks('.why');
      await view.hasFocusOn('.memory button.value');
    });

    it('does not move the run from inside memory, the tree, the source or the table', async () => {
      await view.open('a.limp', FACTORIAL, '#step=20');
      for (const selector of ['.memory button', '.drawing', '.source', '.trace']) {
        if (selector === '.trace') await view.showTab('Trace');
        await view.page.waitForSelector(selector === '.trace' ? 'tbody tr' : selector);
        await view.page.focus(selector);
        await view.press('End', 'Home', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowDown');
        await view.isAt(20);
      }
      await view.press('Enter');
      await view.isAt(21);
      await view.press('Escape', 'ArrowRight');
      await view.isAt(22);
    });

    it('is never dropped when what has it goes', async () => {
      await view.open('a.desc', READER, '#input=1&step=1&predict=1');
      await view.page.type('.input input', '2\n');
      await view.isAt(2);
      await view.hasFocusOn('main, main *');
      await view.page.focus('.reveal');
      await view.press('Enter');
      await view.lacks('.reveal');
      await view.hasFocusOn('main, main *');
      await view.page.focus('[aria-label="To the end"]');
      await view.press('Enter');
      await view.shows('.rule-name', /finished/);
      await view.hasFocusOn('[aria-label="To the end"]');
    });
  });

  it('says how far a long move has come, and pauses it on P', async () => {
    await view.open('a.desc', 'I := 0; LOOP L: I := I + 1 REPEAT .');
    await view.press('End');
    await view.shows('.rule', /^runningat step [\d,]+Pause or Escape stops it/);
    await view.press('p');
    await view.shows('main:not(.stale) .position', /^Step \d+,\d{3}/);
    await view.lacks('.pause-icon');
  });

  it('repeats the proof while a loop that is known to be endless runs on, and pauses it on Escape', async () => {
    await view.open('a.limp', 'while 1 do skip endwhile', '#step=999999999999');
    await view.shows('.running .sentence', /never ends/);
    await view.press('Escape');
    await view.lacks('.running');
  });

  it("takes a slide show's keys while presenting", async () => {
    await view.open('a.limp', 'a := 1; b := 2; c := 3');
    await view.click('.present-icon');
    await view.hasFocusOn('main.presenting');
    await view.press(' ', 'PageDown', 'PageDown', 'PageUp');
    await view.shows('main.presenting .position', /^Step 2 /);
  });

  it('takes a step with its commas', async () => {
    await view.open('a.desc', 'I := 0; LOOP L: I := I + 1 REPEAT .', '#step=1,033');
    await view.isAt(1033);
  });

  /** The text of the printed page, none of which may be under 9 points. */
  async function printedText(pageFile: string) {
    const pdf = join(dirname(pageFile), 'step.pdf');
    await view.page.pdf({ path: pdf, format: 'a4' });
    const xml = execFileSync(tool('pdftohtml'), ['-xml', '-stdout', '-i', '-zoom', '2', pdf], { encoding: 'utf8' });
    const sizes = [...xml.matchAll(/<fontspec [^>]*size="(\d+)"/g)].map(([, size]) => Number(size) / 2);
    assert.ok(Math.min(...sizes) >= 9, sizes.join());
    return execFileSync(tool('pdftotext'), ['-raw', pdf, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
  }

  it('prints the lower levels of a derivation that is too large for the paper', async () => {
    const file = await view.open('a.shank', example('shank/sort.shank'), '#phase=parse&step=400');
    await view.hasInSight('.in-redex .face');
    const top = await view.textOf('.in-redex > text');
    const printed = await printedText(file);
    assert.match(printed, /… more above/);
    assert.ok(printed.slice(printed.indexOf('more above')).includes(top), top);
  });

  it('prints the tree and memory first, every column, and nothing under 9 points', async () => {
    const names = many(12, (at) => `item${at}`);
    const text = `${names.map((name, at) => `${name} := ${at + 1}000001`).join(';\n')};\nitem0 := item11 + 1`;
    const file = await view.open('a.limp', text, '#step=12');
    await view.showTab('Trace');
    await view.shows('tr[aria-current]', /lookup/);
    const printed = await printedText(file);
    const headings = names.map((name) => `\\b${name}\\b`).join('.*');
    assert.match(printed, new RegExp(`Tree.*Memory.*Remaining program.*Trace.*${headings}.*Source`));
    assert.match(printed, /12 assign item11 := 12000001/);
    assert.doesNotMatch(printed, /Predict|Fit/);
    await view.hasInSight('[aria-label="Play"]');
  });
});
