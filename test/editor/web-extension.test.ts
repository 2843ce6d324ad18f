// The extension in the web worker host, with no Node entry to fall back on, and a folder whose scheme is not `file`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unroll } from '../support/cli';
import { example } from '../support/files';
import { eventually } from '../support/polling';
import { useVsCode, type Workbench } from './workbench';

const FACTORIAL = example('limp/factorial.limp');
const STARTER = example('languages/starter.mjs');
const LISTED = { 'unroll.languageFiles': ['starter.mjs'], 'javascript.validate.enable': false };
const DESCRIBED = /Course Language/;
const NOTIFICATION = '.notification-list-item-message';
const DIALOG = '.monaco-dialog-box';

const launching = (...configurations: object[]) => ({
  '.vscode/launch.json': JSON.stringify({
    configurations: configurations.map((each) => ({ type: 'unroll', request: 'launch', name: 'Mine', ...each })),
  }),
});

const answerDialog = (code: Workbench, button: string | RegExp) =>
  code.page.locator(`${DIALOG} .monaco-button`, { hasText: button }).click();

async function startNamed(code: Workbench, name: string) {
  await code.pick('F1', `debug ${name}`, name);
}

async function exported(code: Workbench, command: string, name: string): Promise<string> {
  await code.command(command);
  const field = code.page.locator('.quick-input-widget input[type=text]');
  await eventually(async () => assert.ok((await field.inputValue()).endsWith(name)));
  await code.page.locator('.quick-input-widget .monaco-button', { hasText: 'OK' }).click();
  await code.shows(NOTIFICATION, new RegExp(`Wrote ${name}.*download`));
  return readFileSync(join(code.folder, name), 'utf8');
}

describe('in a browser alone', () => {
  const { open, openOn } = useVsCode({ withoutNode: true });

  it('a student debugs a .txt file both ways, asks why, changes it, and runs it again', async () => {
    const code = await openOn('my work.txt', FACTORIAL, /Limp/);
    await code.clickGutter(3);
    await code.press('F5');
    await code.settled();
    await code.showsFrames(/while n · pass 1/);
    await code.shows('.debug-call-stack .file-name', /^my work\.txt/);
    await code.press('F11');
    await code.showsStop(/step 3\b/);
    await code.settled();
    await code.showsCaption(/n → 4/);
    await code.showsCaption(/now n is 4/);
    await code.press('F5');
    await code.showsVariables(/n =\s*3\nproduct =\s*4/);
    await code.press('Control+F10');
    await code.showsVariables(/n =\s*4\nproduct =\s*4/);
    await code.viewShows('.memory', /product 4/);
    await code.variable('product').click({ button: 'right' });
    await code.chooseFromMenu('Why This Value?');
    await code.shows('.pane:has([aria-label^="Why This Value"]) .monaco-list-row', /^product = 4/);
    await code.screenshot('web-debugging');

    await code.clickLine(1, 1);
    await code.type('0');
    await code.press('Control+S');
    await code.showsVariables(/n =\s*40/);
    await code.stop();
    await code.press('Control+F5');
    await code.showsConsole(/product = 815915283247897734345611269596115894272000000000/);
    assert.equal(await code.page.locator('.tab', { hasText: /^my/ }).count(), 1);
  });

  it('an untitled program is recognised, and asks for its input', async () => {
    const code = await open({ 'notes.md': '', ...launching({ program: '${file}' }) });
    await code.command('File: New Untitled Text File');
    await code.hasFocusIn('.editor-instance');
    await code.type('n := 6; while n do n := n - 1 endwhile');
    await code.showsMode(/Limp/);
    await code.press('F5');
    await code.settled();
    await code.stop();

    await code.command('Unroll: Open an Example');
    await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'average.desc' }).click();
    await code.showsMode(/Descartes/);
    await code.press('Control+F5');
    await code.hasFocusIn('.repl-input-wrapper');
    await code.type('2 4 8 0');
    await code.press('Enter');
    await code.showsConsole(/=\d\.\d{6}/);
  });

  it('the editor answers during an endless run, which can be paused and stopped', async () => {
    const code = await openOn('a.limp', 'count := 1;\nwhile count do count := count + 1 endwhile\n', /Limp/);
    await code.press('F5');
    await code.settled();
    await code.press('F5');
    await code.page.locator('[aria-label^="Pause (F6)"]:visible').first().waitFor();
    await code.goTo(2, 2);
    await code.command('Show or Focus Hover');
    await code.shows('.monaco-hover', /while/);
    await code.press('Escape');
    await code.press('F6');
    await code.showsVariables(/count =\s*\d{4}/);
    await code.press('F5');
    await code.page.locator('[aria-label^="Pause (F6)"]:visible').first().waitFor();
    await code.stop();
    await code.press('F5');
    await code.showsStop(/step 0/i);
  });

  it('a mistake is underlined, stepped up to and mended, and names are completed', async () => {
    const code = await openOn('a.limp', 'total := 1;\ntwice = total * 2', /Limp/);
    await code.hasSquiggles(true);
    await code.press('F5');
    await code.shows(DIALOG, /a\.limp:2:7/);
    await answerDialog(code, 'Step Up to the Mistake');
    await code.settled();
    await code.screenshot('web-mistake');
    await code.command('Step Through Parsing');
    await code.showsFrames(/^parser/);
    await code.stop();

    await code.clickLine(2, 11);
    await code.press('Control+.');
    await code.shows('.action-widget .monaco-list-row', /:=/);
    await code.press('Enter');
    await code.hasSquiggles(false);
    await code.clickLine(2);
    await code.type(' + tot');
    await code.shows('.suggest-widget .monaco-list-row', /total/);
  });

  it("launch.json's paths lead into the folder, and one that leads nowhere is named", async () => {
    const run = { stopOnEntry: false, stopOnExit: false };
    const code = await open({
      'week 1/a.desc': 'READ A, B; PRINT A, B .',
      'week 1/in.txt': '1 2',
      'top.txt': '3 4',
      ...launching(
        { ...run, name: 'Relative', program: 'week 1/a.desc', inputFile: 'in.txt' },
        {
          ...run,
          name: 'Rooted',
          program: '${workspaceFolder}/week 1/a.desc',
          inputFile: '${workspaceFolder}/top.txt',
        },
        { ...run, name: 'Within', program: 'a.desc', cwd: '${workspaceFolder}/week 1', input: '5 6' },
        { ...run, name: 'Shown', program: '${file}', input: '7', inputFile: '../top.txt' },
        { name: 'Misspelt', program: 'week 1/b.desc' },
        { name: 'Hungry', program: 'week 1/a.desc', inputFile: '.' },
      ),
    });
    for (const [name, printed] of Object.entries({ Relative: /A=1[^]*B=2/, Rooted: /A=3[^]*B=4/, Within: /A=5/ })) {
      await startNamed(code, name);
      await code.showsConsole(printed);
      await code.lacks('.debug-toolbar');
    }
    await code.openFile('week 1/a.desc');
    await startNamed(code, 'Shown');
    await code.showsConsole(/A=7[^]*B=3/);
    await startNamed(code, 'Misspelt');
    await code.shows(DIALOG, /week 1\/b\.desc: There is no such file/);
    await code.screenshot('web-misspelt');
    await answerDialog(code, 'Cancel');
    await startNamed(code, 'Hungry');
    await code.shows(DIALOG, /The input file .*week 1 cannot be read\. This is a folder/);
  });

  it('a tree and a page are exported, and the page runs', async () => {
    const code = await openOn('a.limp', FACTORIAL, /Limp/);
    const drawn = unroll(['tree', '-', '--format', 'svg'], { input: FACTORIAL }).stdout;
    assert.equal(await exported(code, 'Export Tree as SVG', 'a.svg'), drawn);
    await exported(code, 'Export as Page', 'a.html');
    const page = await code.page.context().newPage();
    await page.goto(`file://${join(code.folder, 'a.html')}`);
    await page.locator('.position', { hasText: 'Step' }).waitFor();
  });

  it('text that is not recognised and has no name is exported into the folder, in the language that is chosen', async () => {
    const code = await open({ 'notes.md': '' });
    await code.command('File: New Untitled Text File');
    await code.hasFocusIn('.editor-instance');
    await code.type('// Nothing yet.');
    await code.command('Export as Page');
    await code.shows('.quick-input-title', /which language/);
    await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'CS 280' }).click();
    await code.showsMode(/CS 280/);
    await code.press('Escape');
    await code.clickLine(1);
    await code.type('\nprint 1;');
    assert.match(await exported(code, 'Export as Page', 'Untitled-1.html'), /"language":"cs280"/);
  });

  it('the program that the settings name is debugged when the folder first opens', async () => {
    const code = await open({ 'a.limp': FACTORIAL }, { 'unroll.debugOnOpen': 'a.limp' });
    await code.showsStop(/step 0/i);
  });

  it('a language file that is broken from the start is offered, and leads to its mistake', async () => {
    const code = await open({ 'starter.mjs': `export default {{`, 'a.starter': 'say 1' }, LISTED);
    await code.shows(NOTIFICATION, /starter\.mjs cannot be used/);
    await code.openFile('a.starter');
    await code.press('F5');
    await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'must be mended first' }).click();
    await code.shows(DIALOG, /starter\.mjs:1:/);
  });

  it("the walkthrough's example is debugged", async () => {
    const code = await open({ 'notes.md': '' });
    await code.command('Welcome: Open Walkthrough');
    await code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'Get Started with Unroll' }).click();
    await code.page.locator('.getting-started-step a', { hasText: /^Limp$/ }).click();
    await code.shows('.tab', /factorial\.limp/);
    await code.clickGutter(3);
    await code.press('F5');
    await code.showsFrames(/while n · pass 1/);
    await code.screenshot('web-walkthrough');
  });

  it('a new language file runs its program, and takes effect when it is saved', async () => {
    const code = await open({ 'notes.md': '' });
    await code.command('Unroll: New Language File');
    await code.shows('.quick-input-title', /New Language File/);
    await code.hasFocusIn('.quick-input-widget');
    await code.type('Tally');
    await code.press('Enter');
    await code.shows('.editor-group-container.active .tab.active', /tally\.mjs/);
    await code.openFile('factorial.tally');
    await code.showsMode(DESCRIBED);
    await code.press('F5');
    await code.settled();
    await code.press('F5');
    await code.showsConsole(/4! is 24/);

    await code.openFile('tally.mjs');
    const lines = STARTER.split('\n');
    const line = lines.findIndex((each) => each.includes('a * b'));
    await code.goTo(line + 1, lines[line].indexOf('a * b') + 1);
    await code.hasFocusIn('.editor-instance');
    await code.type('10n * ');
    await code.press('Control+S');
    await code.showsConsole(/Reloaded[^]*4! is 24000\n/);
  });

  it('a language file is named in launch.json', async () => {
    const files = { 'starter.mjs': STARTER, 'a.starter': 'print 6 * 7;' };
    const code = await open({ ...files, ...launching({ program: 'a.starter', language: 'starter.mjs' }) });
    await code.openFile('a.starter');
    await code.press('Control+F5');
    await code.showsConsole(/42/);
    await code.showsMode(DESCRIBED);
  });

  it('a language file that never finishes loading is given up, at its line', async () => {
    const code = await open({ 'starter.mjs': `// Stuck.\nwhile (true);\n${STARTER}` }, LISTED);
    await code.shows(NOTIFICATION, /starter\.mjs cannot be used.*still running after 5 seconds/);
    await code.page.locator('.notification-list-item .monaco-button', { hasText: 'Go to the Mistake' }).click();
    await code.showsCursor(/Ln 2,/);
  });
});

describe('in a browser alone, in an untrusted workspace', () => {
  const { open } = useVsCode({ withoutNode: true, asksForTrust: true });

  it('a language file is loaded only once the workspace is trusted', async () => {
    const code = await open({ 'starter.mjs': `throw new Error('Loaded.');\n${STARTER}`, 'b.limp': 'x := +' }, LISTED);
    await code.shows('.statusbar-item', /Restricted Mode/);
    // Its squiggle shows that the extension and the language server are both at work.
    await code.openFile('b.limp');
    await code.hasSquiggles(true);
    assert.doesNotMatch(await code.texts(NOTIFICATION), /Loaded/);

    await code.trust();
    await code.shows(NOTIFICATION, /starter\.mjs cannot be used.*Loaded\./);
  });
});
