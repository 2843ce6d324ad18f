// The playground in a browser, used by keys and clicks.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { KeyInput } from 'puppeteer-core';
import { built, folderWith } from '../support/files';
import { eventually } from '../support/polling';
import type { BrowserPage } from './browser-page';

/** What a browser leaves of a screen of 1366 by 768. */
export const LAPTOP = { width: 1366, height: 650 };

export const linkTo = (language: string, text: string, rest = '') =>
  `#lang=${language}&code=${encodeURIComponent(text)}${rest}`;

/** Work is stored by the file's path, so in a new folder there is none. */
export const newPlayground = (others: Record<string, string> = {}) =>
  pathToFileURL(join(folderWith({ 'playground.html': built('playground.html'), ...others }), 'playground.html')).href;

export class PlaygroundPage {
  url = '';

  constructor(private readonly view: BrowserPage) {}

  async open(hash = '', size = LAPTOP) {
    await this.view.page.setViewport(size);
    await this.view.visit((this.url = newPlayground()) + hash);
  }

  /** Presses keys such as `Control+Enter`. */
  async chords(...chords: string[]) {
    const { keyboard } = this.view.page;
    for (const chord of chords) {
      const keys = chord.split('+') as KeyInput[];
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.reverse()) await keyboard.up(key);
    }
  }

  button = (text: string) => this.view.click('button', text);
  type = (text: string) => this.view.page.keyboard.type(text);
  hasText = (text: string) =>
    eventually(async () => {
      const lines = await this.view.page.$$eval('>>> .cm-line', (all) =>
        all.map((line) => (line.querySelector('.cm-placeholder') ? '' : line.textContent)),
      );
      assert.equal(lines.join('\n'), text);
    });
  hasLanguage = (key: string) =>
    eventually(async () => assert.equal(await this.view.page.$eval('.language select', ({ value }) => value), key));

  async typeAt(place: 'Home' | 'End', text: string) {
    await this.view.click('>>> .cm-content');
    await this.chords(`Control+${place}`);
    await this.type(text);
  }

  clickLineNumber = (line: number) => this.view.click('>>> .cm-lineNumbers .cm-gutterElement', String(line));

  async chooseExample(name: string) {
    const options = await this.view.page.$$eval('.examples option', (all) =>
      all.map(({ text, value }) => [text, value]),
    );
    await this.view.page.select('.examples', options.find(([text]) => text === name)![1]);
  }

  /** Works in a text field of another tab. */
  private async elsewhere<T>(work: (other: PlaygroundPage) => Promise<T>): Promise<T> {
    const page = await this.view.page.browser().newPage();
    await page.setContent('<textarea></textarea>');
    await page.click('textarea');
    const result = await work(new PlaygroundPage({ page } as BrowserPage));
    await page.close();
    await this.view.page.bringToFront();
    return result;
  }

  clipboard = () =>
    this.elsewhere(async (other) => {
      await other.chords('Control+v');
      return other.view.page.$eval('textarea', ({ value }) => value);
    });

  async pasteOverAll(text: string) {
    await this.elsewhere(async (other) => {
      await other.view.page.$eval('textarea', (field, value) => (field.value = value), text);
      await other.chords('Control+a', 'Control+c');
    });
    await this.view.click('>>> .cm-content');
    await this.chords('Control+a', 'Control+v');
  }
}
