import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { fence } from '../../../../../test/support/files.js';
import { expanded } from '../../support.js';
import { elementsOf, runMdx } from './support.js';

/** A file name for each icon of the set. */
function namesOfIcons() {
  const manifest = createRequire(import.meta.url).resolve('material-icon-theme/dist/material-icons.json');
  const { fileNames, fileExtensions } = JSON.parse(readFileSync(manifest, 'utf8'));
  const byExtension = Object.entries(fileExtensions).map(([extension, icon]) => [icon, `a.${extension}`]);
  const byName = Object.entries(fileNames).map(([name, icon]) => [icon, name]);
  return [...new Map([...byExtension, ...byName].filter(([, name]) => /^[\w.-]+$/.test(name))).values()];
}

test('every icon has the same tags and attributes in MDX as in HTML', async () => {
  const block = fence('ruut outline output=html', ...namesOfIcons());
  const sprite = /<symbol.*<\/symbol>/s.exec(await expanded(block))[0];
  const inHtml = Array.from(sprite.matchAll(/<(\w+)([^>]*)>/g), ([, name, attributes]) => [
    name,
    ...Array.from(attributes.matchAll(/="([^"]*)"/g), ([, value]) => value.replace(/\s+/g, ' ')),
  ]);

  const page = await runMdx(await expanded(block, {}, { name: 'doc.mdx' }));
  const inMdx = elementsOf(page, 'symbol')
    .flatMap((symbol) => elementsOf(symbol))
    .map(({ type, props: { children: _, ...attributes } }) => [type, ...Object.values(attributes)]);
  expect(inMdx).toEqual(inHtml);
  expect(inMdx.map(([name]) => name)).toEqual(expect.arrayContaining(['linearGradient', 'radialGradient']));
}, 60_000);

test('included SVG gets the letter case that a browser would give it', async () => {
  const svg = '<svg><clipPath id="a"></clippath><fegaussianblur/><RECT/></svg>';
  const page = await runMdx(await expanded('include::a.md[]\n', { 'a.md': svg }, { name: 'doc.mdx' }));
  expect(elementsOf(elementsOf(page, 'svg')[0]).map(({ type }) => type)).toEqual([
    'svg',
    'clipPath',
    'feGaussianBlur',
    'rect',
  ]);
});
