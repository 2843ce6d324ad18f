import assert from 'node:assert/strict';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { many } from '../support/view-programs';
import { inBothBrowsers, SIZES } from './browser-page';

const SMALL = 'whiley := 1 + 2 * 3';
const MISTAKEN = 'x := 1;\nif x then y := 2 * else skip endif';

inBothBrowsers('the stages of a page', (view, browser) => {
  const turnTo = (stage: string) => view.click('.stages button', stage);

  it('keeps the place in each, the focus on its button, and the stage in the address', async () => {
    await view.open('a.limp', SMALL, '#step=1');
    await turnTo('Scan');
    await view.shows('.rule', /token whiley → IDENTIFIER.*since the longest match wins/);
    await view.hasFocusOn('.stages [aria-pressed="true"]');
    await view.press('ArrowRight', 'ArrowRight');
    await view.shows('.tokens tbody tr', /^1IDENTIFIERwhiley1:1\|2:=:=1:8$/);
    await turnTo('Parse');
    await view.shows('.rule', /predict 0 statement → basestatement/);
    await view.press('ArrowRight', 'ArrowRight', 'ArrowRight');
    await view.shows('.stack li', /^IDENTIFIER\|:=\|expression\|/);
    await view.hasAddress('#phase=parse&step=3');
    await turnTo('Run');
    await view.isAt(1);
    await turnTo('Scan');
    await view.hasAddress('#phase=scan&step=2');
    await view.visit(await view.address());
    await view.shows('.marked mark', /^1$/);
  });

  it('keeps typed input while another stage is shown and reloaded', async () => {
    await view.open('a.desc', 'READ A; PRINT A .', '#input=4&step=0');
    await turnTo('Parse');
    await view.hasAddress('#input=4&phase=parse&step=0');
    await view.visit(await view.address());
    await turnTo('Run');
    await view.press('End');
    await view.shows('.output', /A=4/);
  });

  it("goes to a token's match on a click, marks the table's cell, and ends in the abstract tree", async () => {
    await view.open('a.limp', SMALL, '#phase=parse');
    await view.click('.token', '*');
    await view.shows('.rule', /^match \*/);
    await view.press('ArrowLeft');
    await view.shows('.row [aria-current]', /^20"\*" element/);
    await view.shows('.row mark', /^\*$/);
    await view.press('End');
    await view.shows('.abstract-pane .node > text', /^:=\|whiley\|\+\|1\|\*\|2\|3$/);
    await view.shows(
      '.derivation-pane .stays > text:not(.caption)',
      /^IDENTIFIER\|:=\|NUMBER\|\+\|NUMBER\|\*\|NUMBER$/,
    );
  });

  it('gives nothing away under Predict', async () => {
    await view.open('a.limp', SMALL, '#phase=scan&step=1&predict=1');
    await view.shows('.rule-name', /^which token\?$/);
    await view.shows('.token', /^whiley$/);
    await view.press('r');
    await view.shows('.marked mark', /^:=$/);

    await view.open('a.limp', MISTAKEN, '#phase=parse&step=44&predict=1', SIZES.projector, ['--phase', 'parse']);
    await view.shows('.rule', /^which step\? element → \?The lookahead is else\.Show$/);
    await view.shows('.lookaheads', /^\?\|\?\|\?$/);
    await view.lacks('main.failed, .row caption, .row [aria-current]');
    await view.lacks('[aria-label="Forward one step"][aria-disabled="true"]');
    await view.press('ArrowRight');
    await view.shows('.rule-name', /^error$/);
  });

  it('steps a rejected program up to its mistake, says what could have come, and why it cannot run', async () => {
    await view.open('a.limp', MISTAKEN, '', SIZES.projector, ['--phase', 'parse']);
    await view.press('End');
    await view.shows(
      '.failed .sentence',
      /^Line 2: .* else here\. What could have come is IDENTIFIER, \( or NUMBER\.$/,
    );
    await view.shows('.row caption', /^The cell for else is empty\.$/);
    await turnTo('Run');
    await view.shows('.sentence', /^The program cannot run\. Line 2: /);
    await view.press('ArrowLeft');
    await view.shows('main:not(.failed) .rule', /^match \*/);
  });

  it('does not say under Predict that a terminal must match', async () => {
    await view.open('a.limp', SMALL, '#phase=parse&step=3&predict=1');
    await view.shows('.row p', /^A terminal has no row in the table\.$/);
    await view.press('r');
    await view.shows('.row p', /It must be the lookahead\.$/);
  });

  it('blames no cell of the table for a text that is no token, and shows its first line', async () => {
    await view.open('a.shank', 'define start()\n  Write 1 + { open\n  Write 2\n', '', SIZES.projector, [
      '--phase',
      'parse',
    ]);
    await view.press('End');
    await view.shows('.failed .sentence', /comment/);
    await view.lacks('.row caption, .row [aria-current]');
    await turnTo('Scan');
    await view.press('End');
    await view.shows('.rule .redex', /^\{ open…$/);
  });

  it('keeps the buttons for zooming off the tree on a phone', async () => {
    await view.open('a.limp', SMALL, '#phase=parse&step=30', SIZES.phone);
    const [drawing, zoom] = await Promise.all(
      ['.drawing', '.zoom'].map((selector) =>
        view.page.$eval(selector, (each) => each.getBoundingClientRect().toJSON()),
      ),
    );
    assert.ok(drawing.right <= zoom.left || zoom.bottom <= drawing.top);
  });

  it("keeps a program's text as text", async () => {
    await view.open('a.cs280', 'print "<img src=x onerror=alert(1)>";', '#phase=scan&step=1');
    await view.shows('.rule .redex', /^"<img src=x onerror=alert\(1\)>"$/);
    await turnTo('Parse');
    await view.press('End');
    await view.shows('.abstract-pane', /"<img src=x/);
    await view.lacks('main img');
  });

  it('folds the parse of a long program, and opens what lies above', async () => {
    await view.open('a.desc', `${many(5000, (at) => `V${at} := ${at}`).join(';\n')} .`, '#phase=parse&step=60000');
    await view.hasInSight('.marked mark', '.in-redex .face');
    const above = async () => Number(/… ([\d,]+) more above/.exec(await view.textOf('.node'))![1].replace(',', ''));
    const before = await above();
    await view.page.$eval('.node', (node) => node.dispatchEvent(new MouseEvent('click')));
    await eventually(async () => assert.ok((await above()) < before));
  });

  for (const [name, size] of Object.entries(SIZES)) {
    for (const file of ['limp/gcd.limp', 'cs280/strings.cs280', 'descartes/factors.desc', 'shank/sort.shank']) {
      it(`has a scan and a parse of ${file} on one screen (${name})`, async () => {
        const always = ['.stages', '[aria-label="Play"]', '.predict', '.sentence', '.marked mark'];
        await view.open(file.split('/')[1], example(file), '#phase=scan&step=21', size);
        await view.hasInSight(...always, '.tokens tbody tr');
        await view.visit((await view.address()).replace(/#.*/, '#phase=parse&step=70'));
        await view.hasInSight(...always, '.stack .redex', '.in-redex .face');
        await view.screenshot(`${browser} ${name} parse of ${file.replace('/', ' ')}`);
        await view.press('End');
        await view.hasInSight('.stages', '.sentence', '.abstract-pane .node:first-child .face');
      });
    }
  }
});
