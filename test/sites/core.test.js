import { build } from 'tsdown';
import { expect, onTestFinished, test } from 'vitest';
import { project, repo } from '../support/files.js';
import { launchBrowser } from './browser.js';

test('the main entry of core runs in a browser', async () => {
  const { root, read } = project({ 'package.json': '{}' });
  await build({
    config: false,
    cwd: root,
    entry: [`${repo}packages/core/dist/index.js`],
    format: 'iife',
    globalName: 'ruut',
    platform: 'browser',
    deps: { alwaysBundle: () => true, onlyBundle: false },
    logLevel: 'silent',
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: read('dist/index.iife.js') });
  expect(await page.evaluate(() => [ruut.prettify('{a: {b: 0}}'), ruut.prettify('日本 # c\n  b # d')])).toEqual([
    'a\n└── b',
    '日本   # c\n└── b  # d',
  ]);
});
