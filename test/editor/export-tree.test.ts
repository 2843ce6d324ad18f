import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unroll } from '../support/cli';
import { eventually } from '../support/polling';
import { useVsCode, type Workbench } from './workbench';

const PROGRAM = 'x := 1 + 2 * 3\n';

const drawn = (...words: string[]) => unroll(['tree', '-', '--format', 'svg', ...words], { input: PROGRAM }).stdout;

async function exported(code: Workbench): Promise<string> {
  await code.command('Export Tree as SVG');
  await eventually(async () =>
    assert.match(await code.page.locator('.quick-input-widget input[type=text]').inputValue(), /a\.svg$/),
  );
  await code.page.locator('.quick-input-widget .monaco-button', { hasText: 'OK' }).click();
  const path = join(code.folder, 'a.svg');
  await eventually(() => assert.ok(existsSync(path)));
  return readFileSync(path, 'utf8');
}

async function stepOnce(code: Workbench) {
  await code.settled();
  await code.press('F11');
  await code.showsStop(/step 1\b/i);
}

const showsError = (code: Workbench, message: RegExp) =>
  eventually(async () => assert.match(await code.texts('.notification-list-item-message'), message));

describe('Export Tree as SVG', () => {
  const { openOn } = useVsCode();

  it('writes the whole program outside the debugger', async () =>
    assert.equal(await exported(await openOn('a.limp', PROGRAM, /Limp/)), drawn()));

  it('writes what remains at the present step of a run', async () => {
    const code = await openOn('a.limp', PROGRAM, /Limp/);
    await code.press('F5');
    await stepOnce(code);
    assert.equal(await exported(code), drawn('--step', '1'));
  });

  it('has no tree in a scan, and writes the derivation so far in a parse', async () => {
    const code = await openOn('a.limp', PROGRAM, /Limp/);
    await code.command('Step Through Scanning');
    await code.settled();
    await code.command('Export Tree as SVG');
    await showsError(code, /no tree yet/);
    await code.command('Step Through Parsing');
    await code.showsFrames(/^parser/);
    await stepOnce(code);
    assert.equal(await exported(code), drawn('--derivation', '--step', '1'));
  });

  it('names the error of a program that has no tree', async () => {
    const code = await openOn('a.limp', 'x := 1;\ny := *', /Limp/);
    await code.command('Export Tree as SVG');
    await showsError(code, /No tree was written, because of an error on line 2/);
  });
});
