import { MISSED_BASE_CASE } from '../support/hungry-programs';
import { useBrowser } from './browser-page';

for (const [what, browser, flags, limit] of [
  ['Firefox', 'Firefox', [], 512],
  ['Chromium', 'Chromium', ['--js-flags=--max-old-space-size=4096'], 512],
  // Its heap is larger than this by the space for young objects.
  ['Chromium with a small heap', 'Chromium', ['--js-flags=--max-old-space-size=256'], 64],
] as const) {
  describe(`a page whose program misses its base case, in ${what}`, () => {
    const view = useBrowser(browser, ...flags);

    it('stops at the limit on memory, and goes back from there', async () => {
      await view.open('pad.shank', MISSED_BASE_CASE, '#step=999999999');
      await view.shows('.sentence', new RegExp(`limit of ${limit} MiB of memory`));
      await view.screenshot(`memory-limit-${what.replaceAll(' ', '-')}`);
      await view.press('ArrowLeft');
      await view.shows('main:not(.stale) .rule-name', /^concatenate$/);
    });
  });
}
