import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { example, folderWith } from '../support/files';
import { eventually } from '../support/polling';
import { inBothBrowsers, SIZES } from './browser-page';
import { plain, useVsCode, type Workbench } from './workbench';

const STARTER = example('languages/starter.mjs');
const PROGRAM = 'n := 0; # none yet\nwhile n < 3 do\n  n := n + 1;\n  print "tick ", n;\nend;\n';
// Every squiggle is then Unroll's.
const LISTED = { 'unroll.languageFiles': ['starter.mjs'], 'javascript.validate.enable': false };
const MODE = /Course Language/;
/** Until its language file is known, PROGRAM is taken for Limp. It is plain text only while the extension wakes. */
const GUESSED = /Limp/;

/** The colour of each piece of text in the editor. */
const coloursIn = async (code: Workbench) =>
  new Map(
    (
      await code.editor
        .locator('.view-line > span > span')
        .evaluateAll((spans) => spans.map((span) => [span.textContent!, getComputedStyle(span).color]))
    ).map(([text, colour]) => [plain(text).trim(), colour]),
  );

describe('a language file, in VS Code', () => {
  const { open } = useVsCode();

  async function openProgram(files: Record<string, string> = {}, settings: object = LISTED) {
    const code = await open({ 'starter.mjs': STARTER, 'a.starter': PROGRAM, ...files }, settings);
    await code.openFile('a.starter');
    return code;
  }

  it('is named in the settings, and its program has colours, a breakpoint and the view', async () => {
    const code = await openProgram();
    await code.showsMode(MODE);
    await eventually(async () => {
      const colours = await coloursIn(code);
      const shown = ['while', 'n', '3', '"tick "', '# none yet'].map((text) => colours.get(text) ?? assert.fail(text));
      assert.equal(new Set(shown).size, shown.length);
    });
    await code.clickGutter(3);
    await code.press('F5');
    await code.settled();
    await code.showsFrames(/while n < 3 · pass 1/);
    await code.press('F5');
    await code.showsFrames(/pass 2/);
    await code.showsVariables(/n.*1/);
    await code.showsConsole(/tick 1/);
    await code.viewShows('.program', /print "tick ", n/);
    await code.screenshot('described-breakpoint');
  });

  it('gives diagnostics, completion and rename', async () => {
    const code = await openProgram({ 'a.starter': 'total := 1;\nprint total;\n' });
    await code.showsMode(MODE);
    await eventually(async () => assert.ok((await coloursIn(code)).has('print')));
    await code.clickLine(3);
    await code.type('wh');
    await code.shows('.suggest-widget .monaco-list-row', /while/);
    await code.hasSquiggles(true);
    await code.press('Tab');
    await code.type(' 1 < 0 do end;');
    await code.hasSquiggles(false);
    await code.clickLine(2, 2);
    await code.press('F2');
    await code.hasFocusIn('.rename-box');
    await code.type('sum');
    await code.press('Enter');
    await code.showsSource('sum := 1;\nprint sum;\nwhile 1 < 0 do end;');
  });

  it('takes effect when it is saved: in the squiggles, and in a run', async () => {
    const code = await openProgram({ 'a.starter': 'n := 6 + 2;\nprint n;\n' });
    await code.showsMode(MODE);
    await code.clickGutter(2);
    await code.press('F5');
    await code.settled();
    await code.showsVariables(/n.*8/);
    await code.openFile('starter.mjs');
    const lines = STARTER.split('\n');
    const line = lines.findIndex((each) => each.includes("'add'"));
    await code.goTo(line + 1, lines[line].indexOf('a + b') + 1);
    await code.hasFocusIn('.editor-instance');
    await code.type('34n + ');
    await code.press('Control+S');
    await code.showsVariables(/n.*42/);
    await code.shows('.editor-group-container.active .tab.active', /starter\.mjs/);
    await code.screenshot('described-saved');

    await code.openFile('a.starter');
    const save = (text: string) => writeFileSync(join(code.folder, 'starter.mjs'), text);
    save(STARTER.replace('"print"', '"show"'));
    await code.hasSquiggles(true);
    await code.showsConsole(/Not reloaded\. a\.starter:2:7/);
    save(STARTER);
    await code.hasSquiggles(false);
    await code.showsVariables(/n.*8/);
  });

  it('has its mistake pointed out, at its place', async () => {
    const code = await open({ 'starter.mjs': STARTER.replace('@while\n', '@whlie\n') }, LISTED);
    await code.shows('.notification-list-item-message', /starter\.mjs cannot be used\. In Stmt, @whlie is no tag/);
    await code.page.locator('.notification-list-item .monaco-button', { hasText: 'Go to the Mistake' }).click();
    await code.hasSquiggles(true);
    await code.showsCursor(/6 selected/);
    await code.screenshot('described-mistake');
  });

  it('is named in launch.json', async () => {
    const configuration = {
      type: 'unroll',
      request: 'launch',
      name: 'a',
      program: 'a.starter',
      language: 'starter.mjs',
    };
    const code = await openProgram({ '.vscode/launch.json': JSON.stringify({ configurations: [configuration] }) }, {});
    await code.showsMode(GUESSED);
    await code.press('F5');
    await code.settled();
    await code.showsMode(MODE);
    await code.viewShows('.program', /while n < 3 do/);
  });

  it('takes the place of the built-in language with its extension', async () => {
    const negative = example('languages/limp.mjs').replace('(a > b ? a - b : 0n)', 'a - b');
    const code = await open({ 'ours.mjs': negative, 'a.limp': 'x := 3 - 5' }, { 'unroll.languageFiles': ['ours.mjs'] });
    await code.openFile('a.limp');
    await code.showsMode(MODE);
    await code.clickButton('Run This Program');
    await code.showsConsole(/x = -2/);
  });

  it('is made by New Language File, with a program that runs', async () => {
    const code = await open({ 'notes.md': '' });
    await code.command('Unroll: New Language File');
    await code.shows('.quick-input-title', /New Language File/);
    await code.hasFocusIn('.quick-input-widget');
    await code.type('Tiny C');
    await code.press('Enter');
    await code.shows('.editor-group-container.active .tab.active', /tinyc\.mjs/);
    await code.screenshot('described-new');
    assert.ok(existsSync(join(code.folder, 'unroll-language.d.ts')));
    const settings = JSON.parse(readFileSync(join(code.folder, '.vscode/settings.json'), 'utf8'));
    assert.deepEqual(settings, { 'unroll.languageFiles': ['tinyc.mjs'] });
    await code.openFile('factorial.tinyc');
    await code.showsMode(MODE);
    await code.clickButton('Run This Program');
    await code.showsConsole(/4! is 24/);
  });
});

describe('a language file, in an untrusted workspace', () => {
  const { open } = useVsCode({ asksForTrust: true });

  it('is loaded only once the workspace is trusted', async () => {
    const witness = join(folderWith(), 'loaded');
    const telling = `process.getBuiltinModule('node:fs').writeFileSync(${JSON.stringify(witness)}, '');\n${STARTER}`;
    const code = await open({ 'starter.mjs': telling, 'a.starter': PROGRAM, 'b.limp': 'x := +' }, LISTED);
    await code.page.locator('.monaco-dialog-box .monaco-button', { hasText: /^No, I don't trust/ }).click();
    // Its squiggle shows that the extension and the language server are both at work.
    await code.openFile('b.limp');
    await code.hasSquiggles(true);
    await code.openFile('a.starter');
    await code.showsMode(GUESSED);
    assert.ok(!existsSync(witness));

    await code.trust();
    await eventually(() => assert.ok(existsSync(witness)));
  });
});

inBothBrowsers('a page in a described language', (view) => {
  it('has the language built in, whatever its text holds', async () => {
    const awkward = STARTER.replace('text.slice(1, -1)', "text.slice(1, -1) + '</script><!--'").replaceAll(
      '\n',
      '\r\n',
    );
    const language = join(folderWith({ 'l.mjs': awkward }), 'l.mjs');
    await view.open('a.starter', PROGRAM, '', SIZES.projector, ['--lang', language]);
    await view.isAt(0);
    await view.press('End');
    await view.shows('.output', /tick <\/script><!--3/);
  });
});
